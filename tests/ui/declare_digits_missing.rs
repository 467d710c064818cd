model_float::declare! { struct Mass: range = 0.0..=1.0; }

fn main() {}
