model_float::declare! { struct Other: digits = 6, range = 0.0..=1.0; }

model_float::declare! { struct Level: digits = 6, range = Other::FIRST..=1.0; }

fn main() {}

// Errors: 3
