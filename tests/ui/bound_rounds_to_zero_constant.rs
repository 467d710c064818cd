#![deny(deprecated)]

use model_float::ModelFloat;

const TINY: f64 = 1e-50;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = -1.0..=-TINY)]
struct Level(f32);

fn main() {
    let _ = Level::FIRST;
}
