use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X) -> f32 {
    x.get() * 2.0
}

fn main() {}
