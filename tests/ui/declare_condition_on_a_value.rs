model_float::declare! { struct Level: digits = 6, #[cfg(test)] range = 0.0..=1.0; }

fn main() {}
