use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Tank {
    level: U,
}

impl Tank {
    #[formula]
    fn fill(&mut self, u: U) {
        self.level += u;
    }
}

fn main() {}
