use model_float::ModelFloat;

const ODD: model_float::Model = model_float::Model::BINARY64;

#[derive(ModelFloat)]
#[model_float(digits = 6, model = ODD)]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
