use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[formula]
fn law(three: [U; 3]) -> U {
    let two: [U; 2] = three;
    two[0]
}

fn main() {}
