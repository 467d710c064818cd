#![deny(deprecated)]

model_float::declare! { struct Level: digits = 6, default = 1e-25 * 1e-25; }

fn main() {}
