use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X) -> f32 {
    let error = x - 1.0;
    eror * 2.0
}

fn main() {}

// Errors: 1
