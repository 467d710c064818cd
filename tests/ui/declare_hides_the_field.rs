model_float::declare! { struct Mass: digits = 7, range = 0.0..=1.0; }

fn main() {
    let mut mass = Mass::new(1.0);
    mass.0.0 = 9.0;
}
