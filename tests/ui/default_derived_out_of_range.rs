#![deny(deprecated)]

use model_float::ModelFloat;

#[derive(ModelFloat, Default)]
#[model_float(digits = 6, range = 1.0..=2.0)]
struct Level(f32);

fn main() {
    let _ = Level::FIRST;
}
