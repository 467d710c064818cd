use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X) -> f32 {
    let mut y = x;
    while y > 1.0 {
        y /= 2.0;
    }
    y
}

fn main() {}
