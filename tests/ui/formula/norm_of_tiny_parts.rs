use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct Sine: digits = 6, range = -1.0..=1.0;
}

#[formula]
fn cosine(x: X, y: X) -> Sine {
    let norm = (x * x + y * y).sqrt();
    if norm != 0.0 { x / norm } else { 0.0 }
}

fn main() {}
