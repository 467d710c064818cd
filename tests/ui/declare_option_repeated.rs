model_float::declare! { struct Mass: digits = 6, range = 0.0..=1.0, range = 0.0..=2.0; }

fn main() {}
