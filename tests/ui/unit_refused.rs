// Errors: 4
use model_float::{ModelFloat, declare};

#[derive(ModelFloat)]
#[model_float(digits = 6, unit = "m/s2")]
struct Acceleration(f32);

declare! {
    struct Capacity: digits = 6, unit = "J/kg*K";
    struct Twice: digits = 6, unit = "m", unit = "m";
    struct Height: digits = 6, unit = "m";
}

#[derive(ModelFloat)]
#[model_float(subtype_of = Height, unit = "ft")]
struct Feet(f32);

fn main() {}
