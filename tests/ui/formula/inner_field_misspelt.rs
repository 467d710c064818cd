use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Gains {
    kp: U,
}

struct Pid {
    gains: Gains,
}

#[formula]
fn law(pid: &Pid, x: X) -> X {
    x * pid.gainz.kp
}

fn main() {}

// Errors: 1
