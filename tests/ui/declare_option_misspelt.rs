model_float::declare! { struct Mass: digits = 6, rnage = 0.0..=1.0; }

fn main() {}
