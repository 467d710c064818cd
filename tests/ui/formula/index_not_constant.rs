use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(taps: &[U; 3], i: usize) -> f32 {
    taps[i] * 2.0
}

fn main() {}
