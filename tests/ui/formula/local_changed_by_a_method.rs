use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(a: U, b: U) -> [U; 2] {
    let mut window = [a, b];
    window.swap(0, 1);
    window
}

fn main() {}
