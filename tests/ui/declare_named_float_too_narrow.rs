model_float::declare! { struct Level(f32): digits = 7; }

fn main() {}
