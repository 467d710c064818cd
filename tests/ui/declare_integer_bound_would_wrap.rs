// The compiler's own lint is silent too where the declaration comes from another crate's macro.
#![allow(overflowing_literals)]

model_float::declare! { struct Hertz: digits = 15, range = 0..=5_000_000_000; }

fn main() {}
