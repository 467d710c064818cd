use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

fn fill(u: &mut U) {
    *u = U::LAST;
}

#[formula]
fn law(mut u: U) -> f32 {
    fill(&mut u);
    u * 2.0
}

fn main() {}
