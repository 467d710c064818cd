use model_float::prelude::*;

declare! {
    struct T: digits = 6, range = 0.0..=60.0;
}

struct Counter {
    time: T,
}

impl Counter {
    fn advance(&mut self) {
        self.time = T::LAST;
    }
}

#[formula]
fn law(counter: &mut Counter) -> f32 {
    counter.advance();
    counter.time * 2.0
}

fn main() {}
