model_float::declare! { struct Gain(f32): digits = 6; }

fn main() {}
