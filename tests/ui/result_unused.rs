#![deny(unused_must_use)]

model_float::declare! { struct Percent: digits = 6, range = 0.0..=100.0; }

fn main() {
    Percent::new(80.0).clamp(0.0, 50.0);
}

// Refused with: this gives a new value
