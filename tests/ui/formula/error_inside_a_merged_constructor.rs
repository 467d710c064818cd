use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula(max_error = 1e-30)]
fn law(u: U, is_on: bool) -> Option<U> {
    let scaled: U = u * 0.3;
    let result = if is_on { Some(scaled) } else { None };
    result
}

fn main() {}
