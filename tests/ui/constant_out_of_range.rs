use model_float::ModelFloat;

const TOO_HIGH: Level = Level::new(101.0);

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=100.0)]
struct Level(f32);

fn main() {
    let _ = TOO_HIGH;
}
