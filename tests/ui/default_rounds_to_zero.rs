#![deny(deprecated)]

use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6, default = 1e-50)]
struct Level(f32);

fn main() {
    let _ = Level::FIRST;
}
