use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[derive(Clone, Copy)]
struct Pid {
    kp: U,
}

#[formula]
fn law(mut pid: Pid) -> f32 {
    pid.kp *= 2.0;
    pid.kp
}

fn main() {}
