use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct U: digits = 6, range = 0.0..=1.0;
}

struct Limiter<const N: usize>(X);

impl<const N: usize> Limiter<N> {
    const GAIN: f32 = 0.5;

    #[formula]
    fn halved(&self) -> X {
        self.0 * Self::GAIN
    }
}

fn main() {}
