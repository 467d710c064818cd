use model_float::prelude::*;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=1.0)]
struct Share {
    value: f32,
}

#[formula]
fn law(share: Share) -> Share {
    Share { value: share * 2.0 }
}

fn main() {}
