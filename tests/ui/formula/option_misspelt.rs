use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

#[formula(report = LAW, max_eror = 0.1)]
fn law(x: X) -> X {
    x
}

fn main() {}
