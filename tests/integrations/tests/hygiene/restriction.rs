//! Each option under the lints that safety teams switch on. No macro stands between, to hush them.

#![deny(clippy::restriction)]
#![expect(clippy::blanket_clippy_restriction_lints, reason = "all of them are under test")]

use model_float::{ModelFloat, declare};

/// With no range.
#[derive(ModelFloat)]
#[model_float(digits = 15, with(approx, arbitrary, bytemuck, defmt, fixed, nalgebra))]
#[repr(transparent)]
pub struct Wide(f64);

/// With a range.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = -8.0..=8.0, with(approx_05, proptest, rand, real, schemars, serde))]
pub struct Ranged(f32);

declare! {
    /// In result mode.
    pub struct Careful: digits = 6, range = 1.0..2.0, on_error = result,
        with(approx, approx_05, arbitrary, bytemuck, defmt, fixed, num_traits, proptest, rand, schemars, serde);
    /// With no range.
    pub struct Declared: digits = 6, with(nalgebra);
}
