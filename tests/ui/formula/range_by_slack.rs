use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(u: U) -> U {
    u.powf(2.2)
}

fn main() {}
