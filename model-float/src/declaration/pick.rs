//! How `declare!` chooses between `f32` and `f64` (RM 3.5.7(10)).

use super::most_digits;
use crate::ModelFloat;
use crate::engine::{Format, Packed};

/// Turns a constant `bool` into a type.
pub struct Pick<const CONDITION: bool>;

/// The float of a type from `declare!`, by whether `f32` is enough.
///
/// `T` is that type. Naming it tells the coherence check that no other crate can add an impl.
pub trait Picked<T> {
    /// `f32` or `f64`.
    type Float;
}

impl<T> Picked<T> for Pick<true> {
    type Float = f32;
}

impl<T> Picked<T> for Pick<false> {
    type Float = f64;
}

/// Whether `f32` has this many digits.
#[must_use]
pub const fn single_has_digits(digits: u32) -> bool {
    digits <= most_digits(Format::Single.mantissa())
}

/// Whether `bound` rounds to a finite `f32`.
#[must_use]
pub const fn single_reaches(bound: f64) -> bool {
    Packed::double(bound).converted(Format::Single).is_finite()
}

/// Whether a parent type is an `f32`.
#[must_use]
pub const fn is_single<T: ModelFloat>() -> bool {
    T::MACHINE_MANTISSA == Format::Single.mantissa()
}
