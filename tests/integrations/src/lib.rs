//! Types for the tests to use from another crate, and the manual's page on integrations as doctests.

#![no_std]

model_float::declare! {
    /// With a range.
    pub struct Seconds(f32): digits = 6, range = 0.0..=60.0,
        with(approx, approx_05, arbitrary, bytemuck, defmt, fixed, num_traits, proptest, rand, schemars, serde);
    /// With none.
    pub struct Scalar(f64): digits = 15, with(nalgebra);
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/integrations.md")]
mod manual {}
