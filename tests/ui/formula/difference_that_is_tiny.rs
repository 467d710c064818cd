use model_float::prelude::*;

declare! {
    struct A: digits = 6, range = 0.0..=100.0;
}

#[formula]
fn slope(a: A, b: A) -> f32 {
    if a > b { 1.0 / (a - b) } else { 0.0 }
}

fn main() {}
