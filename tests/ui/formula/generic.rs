use model_float::prelude::*;

#[formula]
fn law<F: ModelFloat>(x: F) -> F {
    x
}

fn main() {}
