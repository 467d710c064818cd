use model_float::prelude::*;

declare! {
    struct Share: digits = 6, range = 0.0..=1.0, model = portable;
    struct Tenth: digits = 6, range = 0.0..=0.1;
}

#[formula(on = Share)]
fn law(share: Share) -> Tenth {
    share * 0.1
}

fn main() {}
