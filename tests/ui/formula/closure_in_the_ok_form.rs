use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(x: Option<X>, u: U) -> Result<Option<f32>, ConstraintError> {
    Ok(x.map(|x| x / u))
}

fn main() {}
