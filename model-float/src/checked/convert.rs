//! Conversions into a declared type (RM G.2.1(10)).

use super::{ErrorMode, Integer, admit, audit, fail, fail_input, is_strict, operand};
use crate::declaration::site;
use crate::engine::{Operation, Small};
use crate::error::Site;
use crate::machine::FloatOps;
use crate::{ConstraintError, MachineFloat, ModelFloat};

/// What [`try_convert`](ModelFloat::try_convert) can give: a model float, a primitive integer,
/// `f32` or `f64`.
///
/// It is not meant to be implemented outside this crate.
#[diagnostic::on_unimplemented(
    message = "cannot convert to `{Self}`, which is not a model float, a primitive integer, `f32` or `f64`"
)]
pub trait ConversionTarget: Sized {
    /// `None` if `value`, a number of type `S`, is out of range or not finite.
    #[doc(hidden)]
    #[track_caller]
    fn __admit<S: ModelFloat>(value: S::Repr) -> Option<Self>;

    /// What to blame for a value that was not admitted.
    #[doc(hidden)]
    fn __site<S: ModelFloat>() -> &'static Site;

    /// The bound nearest to a finite value that was not admitted.
    #[doc(hidden)]
    fn __nearest_bound<S: ModelFloat>(value: S::Repr) -> Self;
}

impl<T: ModelFloat> ConversionTarget for T {
    #[inline(always)]
    fn __admit<S: ModelFloat>(value: S::Repr) -> Option<T> {
        admit(rounded::<T>(value, is_strict::<S>()))
    }

    #[inline(always)]
    fn __site<S: ModelFloat>() -> &'static Site {
        site!(T, "conversion")
    }

    #[inline(always)]
    fn __nearest_bound<S: ModelFloat>(value: S::Repr) -> T {
        // Not against a bound: a unit that flushes could take the value for equal to that.
        if value.rounded_to::<T::Repr>() < T::__LIMITS.middle { T::FIRST } else { T::LAST }
    }
}

/// Converts a value of a declared type, which has no stuck fault to look for.
#[inline(always)]
#[track_caller]
pub(crate) fn convert<S: ModelFloat, U: ConversionTarget, M: ErrorMode>(value: S) -> M::Outcome<U> {
    let value = operand(value);
    match U::__admit::<S>(value) {
        Some(converted) => M::succeed(converted),
        None => fail_input::<M, U, _>(U::__site::<S>(), value),
    }
}

#[inline(always)]
#[track_caller]
pub(crate) fn rounded<T: ModelFloat>(value: impl MachineFloat, source_is_strict: bool) -> T::Repr {
    let result = value.rounded_to();
    if source_is_strict || is_strict::<T>() {
        audit::<T>(Operation::Convert(value.widened()), result);
    }
    result
}

/// Rounds a bare float of either width to `T`, then checks it.
///
/// # Errors
///
/// `Validity`, `Overflow` or `Range`.
#[inline]
#[track_caller]
pub fn from_float<T: ModelFloat>(value: impl MachineFloat) -> Result<T, ConstraintError> {
    admit(rounded::<T>(value, false)).ok_or_else(|| T::__site::<T>().refuse_input(value.pack()))
}

#[inline(always)]
#[track_caller]
pub(crate) fn saturating_from_float<T: ModelFloat, M: ErrorMode>(value: T::Repr) -> M::Outcome<T> {
    if value.is_finite() {
        M::succeed(admit(value).unwrap_or_else(|| T::__nearest_bound::<T>(value)))
    } else {
        fail_input::<M, T, _>(site!(T, "construction"), value)
    }
}

#[inline(always)]
#[track_caller]
pub(crate) fn from_integer<T: ModelFloat, M: ErrorMode>(integer: impl Integer) -> M::Outcome<T> {
    let result = integer_to_float::<T>(integer);
    match admit(result) {
        Some(value) => M::succeed(value),
        None => fail::<M, T, _>(site!(T, "conversion from an integer"), None, None, result),
    }
}

#[inline(always)]
#[track_caller]
pub(crate) fn integer_to_float<T: ModelFloat>(integer: impl Integer) -> T::Repr {
    let result = integer.to_float();
    if is_strict::<T>() {
        let (negative, size) = integer.sign_and_magnitude();
        audit::<T>(Operation::Fixed(1, Small::dyadic(negative, size, 0)), result);
    }
    result
}
