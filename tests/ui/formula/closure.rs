use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X) -> f32 {
    let twice = |y| y * 2.0;
    twice(x)
}

fn main() {}
