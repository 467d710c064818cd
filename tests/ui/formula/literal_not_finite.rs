use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X) -> Result<f32, ConstraintError> {
    Ok(x.min(1e39))
}

fn main() {}
