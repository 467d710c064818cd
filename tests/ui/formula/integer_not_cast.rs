use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X, count: u16) -> f32 {
    x / count
}

fn main() {}
