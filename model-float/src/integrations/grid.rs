//! Evenly spaced floats between two bounds, for uniform random values.
//!
//! The usual `low + u * (high - low)` overflows on a wide range, and can round out of a narrow
//! one. Instead, take the widest spacing of floats in the range: all its multiples there are
//! floats, so a uniform integer gives a uniform value with no rounding at all.

use core::ops::RangeInclusive;

use crate::ModelFloat;
use crate::checked::{ErrorMode, Panic};
use crate::engine::{Dyadic, Packed};
use crate::machine::{FloatOps, nearest};

#[derive(Clone, Copy, Debug)]
pub(super) struct Grid {
    first: i64,
    last: i64,
    /// The spacing is 2 to this power.
    scale: i64,
}

impl Grid {
    /// The grid over `low..=high`, which must not be empty.
    ///
    /// Floats lie furthest apart just inside the larger bound. That bound is a multiple of this
    /// spacing, at most 2^mantissa times it, so the grid has a point and every point is a float.
    /// The indices run from ⌈low / spacing⌉, which is −⌊−low / spacing⌋, to ⌊high / spacing⌋.
    pub(super) fn new(low: Packed, high: Packed) -> Self {
        // The spacing just inside a bound, which is finer if the bound is a power of two.
        let inner_scale = |bound: Packed| bound.with_sign(false).step(false).integer_and_scale().1;
        let scale = inner_scale(low).max(inner_scale(high));
        // An arithmetic shift divides and rounds down. A power of two has its own unit at twice the
        // spacing, so the count is doubled first, which keeps the shift from being negative.
        let floor = |bound: Packed, negative: bool| {
            let (units, own_scale) = bound.integer_and_scale();
            let doubled = if negative { -2 * units as i64 } else { 2 * units as i64 };
            doubled >> (scale - own_scale + 1).min(63)
        };
        Self {
            first: -floor(low, !low.is_negative()),
            last: floor(high, high.is_negative()),
            scale,
        }
    }

    pub(super) fn indices(self) -> RangeInclusive<i64> {
        self.first..=self.last
    }

    /// The point at one of the `indices`, on a grid whose bounds are values of `T`.
    pub(super) fn at<T: ModelFloat>(self, index: i64) -> T {
        Panic::settle(T::try_new(nearest(Dyadic::new(index < 0, index.unsigned_abs(), self.scale))))
    }
}

/// The bits of a value.
pub(super) fn packed(value: impl ModelFloat) -> Packed {
    crate::checked::operand(value).pack()
}
