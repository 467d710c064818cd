use model_float::ModelFloat;

const ODD: model_float::Model = model_float::Model::BINARY32.with_safe_range(-10_000.0, 9_999.0);

#[derive(ModelFloat)]
#[model_float(digits = 1, model = ODD)]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
