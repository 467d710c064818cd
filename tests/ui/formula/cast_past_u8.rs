use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(u: U) -> u8 {
    (u * 256.0) as u8
}

fn main() {}
