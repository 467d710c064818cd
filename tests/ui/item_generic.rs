use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6)]
struct Level<T>(T);

fn main() {}
