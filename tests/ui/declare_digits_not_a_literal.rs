const DIGITS: u32 = 6;

model_float::declare! { struct Level: digits = DIGITS; }

fn main() {
    let _ = DIGITS;
}
