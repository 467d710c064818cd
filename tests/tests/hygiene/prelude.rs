//! No prelude, and lints forbidden, so that an `#[allow]` in generated code would be an error.

#![forbid(
    unsafe_code,
    missing_docs,
    unused,
    unreachable_pub,
    trivial_numeric_casts,
    unused_qualifications
)]
#![forbid(
    clippy::float_cmp,
    clippy::pedantic,
    clippy::nursery,
    clippy::float_arithmetic,
    clippy::as_conversions
)]

/// No prelude, and the usual names all taken.
pub mod hostile {
    #![no_implicit_prelude]

    /// Not the crate.
    pub mod core {}
    /// Not the crate.
    pub mod model_float {}

    /// Not the prelude's.
    pub enum Taken {
        /// Not the prelude's.
        Ok,
        /// Not the prelude's.
        Err,
        /// Not the prelude's.
        Some,
        /// Not the prelude's.
        None,
    }
    pub use Taken::{Err, None, Ok, Some};
    pub use {
        Taken as Result, Taken as Option, Taken as Output, Taken as Copy, Taken as bool,
        Taken as str,
    };

    /// In panic mode.
    #[derive(::model_float::ModelFloat)]
    #[model_float(digits = 6, range = -1..=1, default = 0.5, strict)]
    pub struct R(f32);

    /// In result mode, as a subtype.
    #[derive(::model_float::ModelFloat)]
    #[model_float(subtype_of = R, range = 0.0..1.0, on_error = result)]
    pub struct T(f32);

    ::model_float::declare! {
        /// Without a procedural macro.
        pub struct F: digits = 9, range = 0..=1, arithmetic = ::model_float::Native, model = portable;
    }
}

/// No warning for the methods that a private type never uses.
pub mod private {
    #[derive(model_float::ModelFloat)]
    #[model_float(digits = 6)]
    struct Private(f32);

    /// A quarter.
    #[must_use]
    pub const fn quarter() -> f32 {
        Private::new(0.25).get()
    }
}

#[test]
fn generated_code_needs_no_name_from_its_surroundings() {
    assert_eq!(hostile::R::default() * hostile::T::new(0.5), private::quarter());
    assert_eq!(hostile::F::new(0.5) / 2.0, 0.25);
}
