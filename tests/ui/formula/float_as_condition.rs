use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X) -> f32 {
    if x { 1.0 } else { 0.0 }
}

fn main() {}
