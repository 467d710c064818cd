use model_float::ModelFloat;

type Real = f32;

#[derive(ModelFloat)]
#[model_float(digits = 7)]
struct Level(Real);

fn main() {
    let _ = Level::new(1.0) + Level::LAST;
}
