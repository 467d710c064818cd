use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct Degrees: digits = 6, range = 0.0..=360.0;
}

#[formula]
fn wrapped(x: X) -> Degrees {
    x - 360.0 * (x / 360.0).floor()
}

fn main() {}
