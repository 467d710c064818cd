use model_float::ModelFloat;

const LOW: f32 = 1.0;
const HIGH: f32 = 5.0;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = HIGH..=LOW)]
struct Level(f32);

fn main() {
    const ONE: Level = Level::new(1.0);
    let _ = ONE + Level::LAST;
}
