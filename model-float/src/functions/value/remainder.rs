//! Remainders, by long division of the significands. That is exact on any unit, and unlike `fmod`
//! of `libm` it has no path to a panic.

use core::num::NonZeroU64;

use super::{flushed, like};
use crate::engine::Dyadic;
use crate::machine::{FloatOps, nearest};
use crate::{MachineFloat, ModelFloat};

/// |`x`| less the greatest multiple of |`divisor`| that it holds, and whether that multiple is odd.
#[inline]
pub(super) fn divide<F: MachineFloat>(x: F, divisor: F) -> (Dyadic, bool) {
    let (mut rest, scale) = x.pack().integer_and_scale();
    let (modulus, unit) = divisor.pack().integer_and_scale();
    // A divisor whose last place is the coarser one is also the greater number.
    let (Some(modulus), true) = (NonZeroU64::new(modulus), scale >= unit) else {
        return (Dyadic::new(false, rest, scale), false);
    };
    // Each round brings down as many zeros as there is room for beside a significand.
    let room = i64::from(64 - F::FORMAT.mantissa());
    let mut zeros = scale - unit;
    while zeros > room {
        rest = (rest << room) % modulus;
        zeros -= room;
    }
    rest <<= zeros;
    (Dyadic::new(false, rest % modulus, unit), rest / modulus % 2 == 1)
}

/// `x % divisor`
#[inline]
pub(crate) fn rem<T: ModelFloat>(x: T::Repr, divisor: T::Repr) -> T::Repr {
    flushed::<T>(like(x, divide(x, divisor).0))
}

#[inline]
pub(crate) fn rem_euclid<T: ModelFloat>(x: T::Repr, divisor: T::Repr) -> T::Repr {
    let rest = divide(x, divisor).0;
    let wraps = x.pack().is_negative() && !rest.is_zero();
    flushed::<T>(if wraps {
        nearest(divisor.pack().finite_value().abs().add(rest.neg()))
    } else {
        like(x, rest)
    })
}

/// RM A.5.3(45-47)
#[inline]
pub(crate) fn remainder<T: ModelFloat>(x: T::Repr, divisor: T::Repr) -> T::Repr {
    let (rest, is_odd) = divide(x, divisor);
    let modulus = divisor.pack().finite_value().abs();
    let half = modulus.scaled(-1);
    let next_is_nearer = if is_odd { half.le(rest) } else { half.lt(rest) };
    flushed::<T>(if next_is_nearer { like(-x, modulus.add(rest.neg())) } else { like(x, rest) })
}
