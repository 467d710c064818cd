use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Switch {
    is_on: bool,
}

#[formula]
fn law(switch: Switch, u: U) -> U {
    match switch {
        Switch { is_on: true } => if switch.is_on { u } else { u + 2.0 },
        _ => u,
    }
}

fn main() {}
