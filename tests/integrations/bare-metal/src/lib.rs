//! The generated code of each `with(...)` option, for a target without `std`.

#![no_std]

#[cfg(feature = "core")]
model_float::declare! {
    pub struct Scalar: digits = 6, with(nalgebra);
    pub struct Gain: digits = 15, range = -1.0..=1.0, with(approx, approx_05, bytemuck, defmt, fixed, rand, real, serde);
}

#[cfg(feature = "alloc")]
model_float::declare!(pub struct Heading: digits = 6, range = 0.0..360.0, with(schemars););
