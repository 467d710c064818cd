use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 6)]
struct Level(pub f32);

fn main() {
    const ONE: Level = Level::new(1.0);
    let _ = ONE + Level::LAST;
}
