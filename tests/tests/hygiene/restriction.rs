//! Every lint that a safety team might switch on. Only those on this file's own style are excused.

#![deny(clippy::restriction, clippy::pedantic, clippy::nursery)]
#![deny(
    let_underscore_drop,
    missing_copy_implementations,
    missing_debug_implementations,
    non_local_definitions,
    redundant_lifetimes,
    rust_2018_idioms,
    single_use_lifetimes,
    trivial_casts,
    trivial_numeric_casts,
    unused,
    unused_lifetimes,
    unused_qualifications,
    unused_results
)]
#![expect(clippy::blanket_clippy_restriction_lints, reason = "all of them are under test")]

use core::f32::consts::PI;

use model_float::{ModelFloat, Native, declare};

/// In panic mode.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = -PI..=PI, default = 0.5, arithmetic = Native)]
pub struct Angle(f32);

/// In result mode, as a subtype with a named field.
#[derive(ModelFloat)]
#[model_float(subtype_of = Angle, range = -1..1, on_error = result, strict)]
pub struct Slight {
    /// The angle.
    radians: f32,
}

/// With a derive of the user's.
#[derive(ModelFloat, PartialEq)]
#[model_float(digits = 15, range = 1.0..=2.0, model = portable, skip(PartialEq))]
pub struct Ratio(f64);

declare! {
    /// In panic mode.
    pub struct Mass: digits = 9, range = 0.0..=1.0e35, default = 1, model = portable;
    /// In result mode, as a subtype.
    pub struct Load: subtype_of = Mass, range = 1..=100, on_error = result, skip(Hash);
    /// With named bounds.
    pub struct Bearing: digits = 6, range = -PI..PI, arithmetic = Native;
}
