use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(taps: &[U; 3]) -> f32 {
    let mut sum = 0.0;
    for i in 0..3 {
        sum += taps[i + 1];
    }
    sum
}

fn main() {}
