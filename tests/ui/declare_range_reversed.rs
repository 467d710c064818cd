model_float::declare! { struct Mass: digits = 6, range = 5.0..=1.0; }

fn main() {}
