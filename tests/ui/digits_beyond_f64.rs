use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 16)]
struct Level(f64);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
