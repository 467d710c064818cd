use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct T: digits = 6, range = 0.0..=60.0;
}

#[formula]
fn law(x: X, t: T) -> f32 {
    Ok(x / t + 1.0)
}

fn main() {}
