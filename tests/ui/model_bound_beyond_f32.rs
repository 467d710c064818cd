use model_float::ModelFloat;

const ODD: model_float::Model = model_float::Model::BINARY32.with_safe_range(-1.0, f32::MAX as f64 * 2.0);

#[derive(ModelFloat)]
#[model_float(digits = 6, model = ODD)]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
