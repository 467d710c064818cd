use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
}

struct View<'a>(&'a X);

impl<'a> View<'a> {
    #[formula]
    fn twice(&self) -> f32 {
        *self.0 * 2.0
    }
}

fn main() {}
