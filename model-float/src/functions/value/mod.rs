//! What each function computes, with no check.
//!
//! None can panic, unless the type is strict and its arithmetic breaks its model. For arguments
//! that are not finite or that fail the test in `domain`, the result means nothing. Otherwise an
//! overflow gives a value outside the safe range.

#![allow(clippy::wildcard_imports, reason = "one name for each function")]

/// With the feature `single-fpu` and a type of `f32`, returns what this function of `single` gives.
#[cfg(feature = "libm")]
macro_rules! prefer_single {
    ($function:ident($($argument:expr),+)) => {
        #[cfg(feature = "single-fpu")]
        if const { matches!(T::Repr::FORMAT, crate::engine::Format::Single) } {
            let result = super::single::$function($($argument.rounded_to()),+);
            return flushed::<T>(T::Repr::from_single(result));
        }
    };
}

#[cfg(feature = "libm")]
mod cycle;
#[cfg(feature = "libm")]
mod elementary;
mod integral;
mod power;
mod primitive;
mod remainder;
mod selection;
#[cfg(feature = "single-fpu")]
mod single;

pub(crate) use crate::checked::{abs, neg};
#[cfg(feature = "libm")]
pub(crate) use {cycle::*, elementary::*};
pub(crate) use {integral::*, power::*, primitive::*, remainder::*, selection::*};

use crate::checked::{deliver, is_strict};
use crate::engine::{Dyadic, Operator};
use crate::machine::{FloatOps, nearest};
use crate::{MachineFloat, ModelFloat};

#[inline(always)]
#[track_caller]
pub(crate) fn recip<T: ModelFloat>(x: T::Repr) -> T::Repr {
    // `Base` calls this on a stuck value too, whose reciprocal the audit would take for a fault.
    if is_strict::<T>() && !x.is_finite() {
        return x;
    }
    deliver::<T>(Operator::Div, T::Repr::ONE, x)
}

#[inline(always)]
#[track_caller]
pub(crate) fn to_degrees<T: ModelFloat>(x: T::Repr) -> T::Repr {
    deliver::<T>(Operator::Mul, x, T::Repr::DEGREES_PER_RADIAN)
}

#[inline(always)]
#[track_caller]
pub(crate) fn to_radians<T: ModelFloat>(x: T::Repr) -> T::Repr {
    deliver::<T>(Operator::Mul, x, T::Repr::RADIANS_PER_DEGREE)
}

/// The float nearest to `result`, with the sign of `x` even if it is zero.
#[inline]
fn like<F: MachineFloat>(x: F, result: Dyadic) -> F {
    nearest::<F>(result).with_sign_of(x)
}

#[inline(always)]
fn is_below_normal<F: MachineFloat>(x: F) -> bool {
    x.abs().pack().bits < F::MIN_POSITIVE.pack().bits
}

/// Without `DENORM` a subnormal is no machine number (RM A.5.3(9)), so zero stands in for it.
#[inline(always)]
pub(crate) fn flushed<T: ModelFloat>(result: T::Repr) -> T::Repr {
    if !T::DENORM && is_below_normal(result) { T::Repr::ZERO.with_sign_of(result) } else { result }
}

/// Without `SIGNED_ZEROS` the sign bit of a zero is an accident, which must not decide a result.
#[inline(always)]
fn with_meaningful_sign<T: ModelFloat>(x: T::Repr) -> T::Repr {
    if !T::SIGNED_ZEROS && x.pack().is_zero() { T::Repr::ZERO } else { x }
}
