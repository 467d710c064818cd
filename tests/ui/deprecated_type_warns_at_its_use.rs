#![deny(deprecated)]

use model_float::ModelFloat;

#[deprecated = "use another"]
#[derive(ModelFloat)]
#[model_float(digits = 6)]
struct Level(f32);

fn main() {
    let _ = Level::FIRST;
}
