//! Conversions from and to fixed point numbers.

use super::{ErrorMode, Integer, IntegerOps, admit, audit, fail, is_strict};
use crate::declaration::site;
use crate::engine::{Format, Operation, Packed, Small};
use crate::machine::{FloatOps, nearest};
use crate::{Check, ConstraintError, MachineFloat, ModelFloat};

#[inline(always)]
#[track_caller]
pub(crate) fn from_fixed<T: ModelFloat, M: ErrorMode>(count: i128, small: Small) -> M::Outcome<T> {
    let site = site!(T, "conversion from fixed point");
    let Some(result) = by_division(count, small).or_else(|| exactly(count, small)) else {
        return fail::<M, T, _>(site, None, Some(T::Repr::ZERO), T::Repr::ZERO);
    };
    if is_strict::<T>() {
        audit::<T>(Operation::Fixed(count, small), result);
    }
    match admit(result) {
        Some(value) => M::succeed(value),
        None => fail::<M, T, _>(site, None, None, result),
    }
}

#[inline(never)]
fn exactly<F: MachineFloat>(count: i128, small: Small) -> Option<F> {
    small.times(count).map(nearest)
}

/// The float nearest to `count × small`, where the unit finds it with one rounding. With a constant
/// small and a narrow count, all the tests fold away.
#[inline(always)]
fn by_division<F: MachineFloat>(count: i128, small: Small) -> Option<F> {
    let (dividend, divisor, power) = small.quick_times(count)?;
    // With the power in -64..=64, the divisor and the quotient are normal numbers in either width.
    let scale = f32::from_bits(((f32::MAX_EXP - 1 - power) as u32) << (f32::MANTISSA_DIGITS - 1));
    let are_exact = |format: Format| {
        // Dividing by a power of two is exact, which leaves the one rounding to the dividend.
        let size = if divisor.count_ones() == 1 { 0 } else { dividend.unsigned_abs() };
        (size | divisor.unsigned_abs()) >> format.mantissa() == 0
    };
    if are_exact(F::FORMAT) {
        // A 32-bit processor has an instruction for the narrower integer only.
        let float =
            |wide: i64| i32::try_from(wide).map_or_else(|_| wide.to_float::<F>(), i32::to_float);
        return Some(float(dividend) / (float(divisor) * F::from_single(scale)));
    }
    if (dividend.unsigned_abs() | divisor.unsigned_abs()) >> f64::MANTISSA_DIGITS != 0 {
        return None;
    }
    // The midpoints between `f32`s are `f64`s, so the first rounding cannot cross one. It can
    // only mislead the second by landing on one.
    let quotient = dividend as f64 / (divisor as f64 * f64::from(scale));
    let is_midpoint =
        quotient.to_bits().trailing_zeros() == f64::MANTISSA_DIGITS - f32::MANTISSA_DIGITS - 1;
    (!is_midpoint).then(|| F::from_double(quotient))
}

/// The count of smalls in a number, if that is finite and `I` holds the count.
#[inline(always)]
pub(crate) fn count<I: Integer>(value: impl MachineFloat, small: Small) -> Option<I> {
    match small.quick_count(value.pack()) {
        Some(count) => I::from_signed(count),
        None => count_exactly(value.pack(), small),
    }
}

/// The error for a finite number of type `S` that has no count.
#[inline(always)]
pub(crate) fn refuse_count<S: ModelFloat, I: Integer>(
    value: S::Repr,
    small: Small,
) -> ConstraintError {
    let (check, shown) = diagnose(value.pack(), small);
    const { &site!(S, "conversion to a count of smalls").with_integer(I::RANGE) }
        .error(check, Some(Packed::double(shown)))
}

#[cold]
#[inline(never)]
fn count_exactly<I: Integer>(value: Packed, small: Small) -> Option<I> {
    if !small.is_divisor() || !value.is_finite() {
        return None;
    }
    let (negative, size) = small.count(value)?;
    I::from_sign_and_magnitude(negative, size)
}

/// The value to show is the quotient, since that is what misses the integer's bounds. It is
/// rounded outward, so that it stays outside them.
#[cold]
#[inline(never)]
fn diagnose(value: Packed, small: Small) -> (Check, f64) {
    if small.is_divisor() {
        (Check::Range, nearest(small.quotient(value).away_from_zero(f64::MANTISSA_DIGITS)))
    } else {
        (Check::Division, 0.0)
    }
}
