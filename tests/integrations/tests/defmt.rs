//! `with(defmt)`, through the logger that defmt has for tests.

use defmt::export::{fetch_bytes, fmt};

model_float::declare!(struct Level: digits = 6, range = 0.0..=100.0, with(defmt););

#[test]
fn a_value_is_logged_as_its_float_and_an_error_as_its_message() {
    fmt(&Level::new(1.5));
    assert!(fetch_bytes().windows(4).any(|bytes| bytes == 1.5f32.to_le_bytes()));

    fmt(&Level::try_new(101.0).unwrap_err());
    assert!(String::from_utf8_lossy(&fetch_bytes()).contains("101.0 is outside 0.0..=100.0"));
}
