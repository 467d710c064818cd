use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6, rnage = 0.0..=1.0, on_error = result)]
struct Level(f32);

fn main() {
    let _ = (Level::new(1.0) + Level::LAST).is_ok();
}
