use model_float::prelude::*;

declare! {
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Context<'a> {
    gains: &'a mut [U; 2],
}

#[formula]
fn law(context: Context<'_>) -> f32 {
    context.gains.swap(0, 1);
    context.gains[0] * 2.0
}

fn main() {}
