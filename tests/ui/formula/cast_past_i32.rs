use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(u: U) -> i32 {
    (u * 2147483647.0) as i32
}

fn main() {}
