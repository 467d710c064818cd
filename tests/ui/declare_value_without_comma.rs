model_float::declare! { struct Level: default = 1.0 digits = 6; }

fn main() {}
