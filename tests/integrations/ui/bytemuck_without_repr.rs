#![deny(deprecated)]

use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=100.0, with(bytemuck))]
struct Level(f32);

fn main() {
    let _ = bytemuck::bytes_of(&Level::LAST);
}
