use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

fn double(k: &mut f32) {
    *k *= 2.0;
}

#[formula]
fn law(u: U) -> f32 {
    let mut k = 1.0;
    double(&mut k);
    k * u
}

fn main() {}
