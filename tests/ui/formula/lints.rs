use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
#[deny(unused_variables, unused_mut)]
fn law(x: X, u: U) -> X {
    let unused = x * u;
    let mut half = x * 0.5;
    half
}

#[formula]
#[deny(deprecated)]
fn no_step(n: u8) -> u8 {
    n + 1
}

fn main() {}

// Errors: 3
