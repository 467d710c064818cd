use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

#[derive(PartialEq)]
enum Mode {
    On,
}

#[formula]
fn law(u: U, mode: Mode) -> U {
    if mode == Mode::On { u } else { 0.0 }
}

fn main() {}
