use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=100.0, with(nalgebra))]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
