use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(u: U) -> f32 {
    let mut sum = 0.0;
    for _ in 0..10_000 {
        sum += u;
    }
    sum
}

fn main() {}
