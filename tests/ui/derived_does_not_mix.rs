use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 5, range = 0.0..=10.0)]
struct Parent(f32);

#[derive(ModelFloat)]
#[model_float(derived_from = Parent)]
struct Level(f32);

fn main() {
    let _ = Level::LAST + Parent::LAST;
}
