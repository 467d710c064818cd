use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Pid {
    kp: U,
}

impl Pid {
    #[formula(report = STEP)]
    fn step(&self, x: X) -> f32 {
        self.kq * x
    }
}

fn main() {}
