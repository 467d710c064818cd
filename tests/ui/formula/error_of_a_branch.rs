use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula(max_error = 0.5)]
fn law(u: U) -> f32 {
    if u + 1.0 > 1.0 { 1.0 } else { 0.0 }
}

fn main() {}
