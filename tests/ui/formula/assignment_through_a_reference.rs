use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Pid {
    kp: U,
}

#[formula]
fn law(pid: &mut Pid, u: U) {
    pid.kp = u;
}

fn main() {}
