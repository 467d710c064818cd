//! Conversions that wrap round the range, as angles do.

use super::{admit, is_strict, rounded};
use crate::declaration::{Declaration, site};
use crate::engine::{Format, Packed, Period};
use crate::machine::{FloatOps, nearest};
use crate::{Check, ConstraintError, ModelFloat};

/// A range as it was written, for numbers of some format.
struct Turn {
    /// The bounds, in a format that holds them and the numbers.
    first: Packed,
    end: Packed,
    period: Period,
}

impl Turn {
    /// `None` if the range lacks a bound or has no length.
    const fn of(declaration: &Declaration, source: Format) -> Option<Self> {
        if !matches!(declaration.has_bounds, [true, true]) {
            return None;
        }
        let Declaration { first, last, format, excludes_last, .. } = *declaration;
        let end = if excludes_last { last.step(true) } else { last };
        let wider = if source.mantissa() > format.mantissa() { source } else { format };
        let (first, end) = (first.converted(wider), end.converted(wider));
        Some(Self { first, end, period: some!(Period::new(first, end, wider.mantissa())) })
    }
}

/// `value` modulo the length of the range of `T`, exactly, and then rounded once.
#[inline(always)]
#[track_caller]
pub(crate) fn wrap<S: ModelFloat, T: ModelFloat>(value: S::Repr) -> Result<T, ConstraintError> {
    let refuse = |check| site!(T, "wrapping").error(check, Some(value.pack()));
    let Some(turn) = (const { Turn::of(T::__DECLARATION, S::Repr::FORMAT) }) else {
        let check = if value.is_finite() { Check::Range } else { Check::Validity };
        return admit(rounded::<T>(value, is_strict::<S>())).ok_or_else(|| refuse(check));
    };
    let result = if value.pack().converted(turn.first.format).is_between(turn.first, turn.end) {
        rounded::<T>(value, is_strict::<S>())
    } else if value.is_finite() {
        nearest(turn.period.reduce(value.pack()))
    } else {
        return Err(refuse(Check::Validity));
    };
    // Rounding leaves the range only for an excluded end, which is a whole turn from the start.
    Ok(admit(result).unwrap_or(T::FIRST))
}
