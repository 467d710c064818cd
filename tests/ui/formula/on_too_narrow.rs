use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula(on = X)]
fn law(x: X) -> f64 {
    x * 2.0
}

fn main() {}
