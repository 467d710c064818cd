model_float::declare! { struct Mass: digits = 7, range = 0.0..=1.0; }

fn main() {
    let _ = Mass(9.0);
}
