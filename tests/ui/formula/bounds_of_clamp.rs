use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(x: X, u: U) -> f32 {
    x.clamp(u, 0.5)
}

fn main() {}
