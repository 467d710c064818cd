#![deny(deprecated)]

model_float::declare! { struct Level: digits = 6, range = 1e-50..=1.0; }

fn main() {}
