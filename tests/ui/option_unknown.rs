use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6, size = "m")]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
