use model_float::ModelFloat;

#[derive(ModelFloat)]
#[model_float(digits = 5, range = 0.0..=10.0)]
struct Parent(f32);

#[derive(ModelFloat)]
#[model_float(subtype_of = Parent, range = 0.0..=11.0)]
struct Level(f32);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
