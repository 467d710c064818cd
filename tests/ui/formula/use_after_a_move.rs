use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Pid {
    gain: U,
    name: String,
}

#[formula]
fn law(pid: Pid, x: X) -> X {
    drop(pid);
    x * pid.gain
}

fn main() {}
