use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(x: X, dt: f32) -> f32 {
    if dt <= 1e-6 || dt >= 1.0 {
        return 0.0;
    }
    x / dt
}

fn main() {}
