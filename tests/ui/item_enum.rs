use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6)]
enum Level {
    Some(f32),
}

fn main() {}
