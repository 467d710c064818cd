use model_float::ModelFloat;

model_float::declare! { struct Other: digits = 6, range = 0.0..=1.0; }

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=Other::LAST)]
struct Level(f32);

fn main() {
    let _ = Level::FIRST;
}

// Errors: 3
