use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

fn same<A>(a: A) -> A {
    a
}

#[formula]
fn law() -> U {
    let n: i64 = same(1_000_000);
    (n as f32).abs() / 2147483648.0
}

fn main() {}
