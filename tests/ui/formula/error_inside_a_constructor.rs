use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula(max_error = 0.0)]
fn law(u: U) -> Option<U> {
    let rounded: U = (u + 1e7) - 1e7;
    Some(rounded)
}

fn main() {}
