//! `min`, `max` and `clamp`. Of equal values each keeps the first, which matters for two zeros.

use crate::ModelFloat;

#[inline(always)]
pub(crate) fn min<T: ModelFloat>(x: T::Repr, other: T::Repr) -> T::Repr {
    if other < x { other } else { x }
}

#[inline(always)]
pub(crate) fn max<T: ModelFloat>(x: T::Repr, other: T::Repr) -> T::Repr {
    if other > x { other } else { x }
}

#[inline(always)]
pub(crate) fn clamp<T: ModelFloat>(x: T::Repr, low: T::Repr, high: T::Repr) -> T::Repr {
    min::<T>(max::<T>(x, low), high)
}
