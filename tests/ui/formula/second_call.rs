use model_float::prelude::*;

declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct T: digits = 6, range = 0.0..=60.0;
}

struct Sensor(T);

impl Sensor {
    fn get_t(&self) -> T {
        self.0
    }
}

#[formula]
fn law(x: X, s: &Sensor) -> f32 {
    if s.get_t() > 0.1 { x / s.get_t() } else { 0.0 }
}

fn main() {}
