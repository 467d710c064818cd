use model_float::prelude::*;

struct Unit;

impl model_float::Arithmetic<f32> for Unit {}

declare! { struct Own: digits = 6, range = 0.0..=1.0, arithmetic = Unit; }

#[formula]
fn law(own: Own) -> f32 {
    own * 2.0
}

fn main() {}
