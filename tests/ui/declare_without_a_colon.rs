model_float::declare! { struct Gain(f32); }

fn main() {}
