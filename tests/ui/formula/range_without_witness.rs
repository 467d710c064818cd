use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
    struct Quarter: digits = 6, range = 0.0..=0.25;
}

#[formula]
fn law(u: U) -> Quarter {
    u * (1.0 - u)
}

fn main() {}
