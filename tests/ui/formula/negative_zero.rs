use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
    struct Angle: digits = 6, range = 0.0..=4.0;
}

#[formula]
fn law(u: U) -> Angle {
    u.atan2(-1.0)
}

fn main() {}
