use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
    struct Bump: digits = 6, range = 0.0..=0.2;
}

#[formula]
fn law(u: U) -> Bump {
    u * (1.0 - u)
}

fn main() {}
