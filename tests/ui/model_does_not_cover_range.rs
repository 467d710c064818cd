use model_float::ModelFloat;

const ODD: model_float::Model = model_float::Model::BINARY32.with_safe_range(-8.0, 8.0);

#[derive(ModelFloat)]
#[model_float(digits = 6, model = ODD, range = 0.0..=9.0)]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
