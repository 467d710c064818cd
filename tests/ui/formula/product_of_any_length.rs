use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn product(xs: &[X]) -> f32 {
    let mut product = 1.0;
    for x in xs {
        product *= x;
    }
    product
}

fn main() {}
