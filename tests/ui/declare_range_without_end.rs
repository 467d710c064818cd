model_float::declare! { struct Gain: digits = 6, range = 0.0..=; }

fn main() {}

// Errors: 2
// Refused with: `..=` needs an upper bound
