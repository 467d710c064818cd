#![deny(deprecated)]

use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 15, range = 1e-400..=1.0)]
struct Level(f64);

fn main() {
    let _ = Level::FIRST;
}
