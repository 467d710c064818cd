use model_float::ModelFloat;

const HUGE: f64 = 1e39;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=HUGE)]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
