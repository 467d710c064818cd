use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(taps: &[U]) -> f32 {
    taps[0] * 2.0
}

fn main() {}
