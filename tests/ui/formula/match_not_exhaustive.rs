use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula]
fn law(x: X, count: u8) -> f32 {
    match count {
        0 => x,
        1 => 0.0,
    }
}

fn main() {}
