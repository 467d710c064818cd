model_float::declare! {
    struct Level: digits = 6, range = -100.0..=100.0;
    struct Scalar: derived_from = Level, with(nalgebra);
}

fn main() {
    let _ = Scalar::new(1.0) + Level::new(1.0).get();
}
