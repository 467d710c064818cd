use model_float::prelude::*;

declare! {
    struct A: digits = 6, range = 0.0..=100.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn blend(a: A, b: A, u: U) -> A {
    u * a + (1.0 - u) * b
}

fn main() {}
