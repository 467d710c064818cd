//! The `Domain` and `Division` tests of each function that has one, for finite arguments.
//!
//! Each takes the same arguments as the function of its name in `value`.

#[cfg(feature = "libm")]
mod elementary;

#[cfg(feature = "libm")]
#[allow(clippy::wildcard_imports, reason = "one name for each function")]
pub(crate) use elementary::*;

use crate::checked::Refusal;
use crate::machine::FloatOps;
use crate::{Check, MachineFloat, ModelFloat};

type Test<F> = Result<(), Refusal<F>>;

#[inline(always)]
fn inside<F: MachineFloat>(holds: bool, culprit: F) -> Test<F> {
    Refusal::unless(holds, Check::Domain, culprit)
}

#[inline(always)]
fn no_pole<F: MachineFloat>(holds: bool, culprit: F) -> Test<F> {
    Refusal::unless(holds, Check::Division, culprit)
}

#[inline(always)]
pub(crate) fn clamp<T: ModelFloat>(_: T::Repr, low: T::Repr, high: T::Repr) -> Test<T::Repr> {
    inside(low <= high, low)
}

#[inline(always)]
pub(crate) fn powi<T: ModelFloat>(x: T::Repr, exponent: i32) -> Test<T::Repr> {
    no_pole(exponent >= 0 || !x.pack().is_zero(), x)
}

#[inline(always)]
pub(crate) fn leading_part<T: ModelFloat>(_: T::Repr, radix_digits: i32) -> Test<T::Repr> {
    inside(radix_digits > 0, T::Repr::from_single(radix_digits as f32))
}

#[inline(always)]
pub(crate) fn recip<T: ModelFloat>(x: T::Repr) -> Test<T::Repr> {
    no_pole(!x.pack().is_zero(), x)
}

#[inline(always)]
pub(crate) fn rem<T: ModelFloat>(_: T::Repr, divisor: T::Repr) -> Test<T::Repr> {
    recip::<T>(divisor)
}

pub(crate) use {rem as rem_euclid, rem as remainder};
