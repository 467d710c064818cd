use model_float::prelude::*;

declare! {
    struct T: digits = 6, range = 0.0..=60.0;
}

#[formula]
fn law(t: T) -> f32 {
    1.0 + t.ln()
}

fn main() {}
