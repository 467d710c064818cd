const HUGE: f64 = 1e39;

model_float::declare! { struct Mass: digits = 6, range = 0.0..=HUGE; }

fn main() {}
