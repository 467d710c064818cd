//! The methods of `ComplexField` and `RealField` that `Real` lacks.

#![expect(missing_docs, reason = "each is the trait method of the same name")]

use crate::ModelFloat;
use crate::checked::{ErrorMode, Panic, from_float, operand, operate};
use crate::engine::Operator;
use crate::integrations::real::functions::{one, zero};
use crate::machine::FloatOps;

pub use crate::integrations::real::functions::powf as powc;
pub use {modulus as norm1, same as conjugate, same as real};

/// Whether the range is the whole safe range, which a parent's range could narrow too.
#[must_use]
pub const fn has_no_range<T: ModelFloat>() -> bool {
    T::__DECLARATION.range().covers(T::MODEL.safe_range())
}

/// The value itself, checked so that a forged one does not spread through a matrix.
#[inline]
#[track_caller]
pub fn same<T: ModelFloat>(x: T) -> T {
    Panic::settle(T::try_new(operand(x)))
}

#[inline]
#[must_use]
pub fn imaginary<T: ModelFloat>(_: T) -> T {
    zero()
}

#[inline]
#[track_caller]
pub fn argument<T: ModelFloat>(x: T) -> T {
    if is_below_zero(x) { Panic::settle(from_float(core::f64::consts::PI)) } else { zero() }
}

#[inline]
#[track_caller]
pub fn to_exp<T: ModelFloat>(x: T) -> (T, T) {
    if is_below_zero(x) {
        (modulus(x), Panic::settle(one::<T>().try_neg()))
    } else {
        (same(x), one())
    }
}

#[inline]
#[track_caller]
pub fn modulus<T: ModelFloat>(x: T) -> T {
    Panic::settle(x.try_abs())
}

#[inline]
#[track_caller]
pub fn modulus_squared<T: ModelFloat>(x: T) -> T {
    scale(x, x)
}

#[inline]
#[track_caller]
pub fn scale<T: ModelFloat>(x: T, factor: T) -> T {
    operate::<T, Panic>(Operator::Mul, x, factor)
}

#[inline]
#[track_caller]
pub fn unscale<T: ModelFloat>(x: T, divisor: T) -> T {
    operate::<T, Panic>(Operator::Div, x, divisor)
}

/// As simba's impl for `f64`, this takes bounds in either order, and tests `low` first.
#[inline]
#[track_caller]
pub fn clamp<T: ModelFloat>(x: T, low: T, high: T) -> T {
    match operand(x) {
        value if value < operand(low) => same(low),
        value if value > operand(high) => same(high),
        _ => same(x),
    }
}

#[inline]
#[track_caller]
fn is_below_zero<T: ModelFloat>(x: T) -> bool {
    operand(x) < T::Repr::ZERO
}
