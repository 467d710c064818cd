use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(gain: Option<U>) -> f32 {
    match gain {
        Some(u) => u,
        None => 0.0,
    }
}

fn main() {}
