//! The primitive functions of RM A.5.3. They work on the bits, so they are exact on any unit, for
//! subnormals too.

use super::{flushed, is_below_normal, like, with_meaningful_sign};
use crate::machine::FloatOps;
use crate::{MachineFloat, ModelFloat};

/// RM A.5.3(14-20)
pub(crate) fn exponent(x: impl MachineFloat) -> i32 {
    let value = x.pack().finite_value();
    if value.is_zero() { 0 } else { value.exponent as i32 }
}

/// RM A.5.3(51-53)
#[inline(always)]
pub(crate) fn copysign<T: ModelFloat>(x: T::Repr, sign: T::Repr) -> T::Repr {
    x.with_sign_of(with_meaningful_sign::<T>(sign))
}

#[inline(always)]
pub(crate) fn signum<T: ModelFloat>(x: T::Repr) -> T::Repr {
    copysign::<T>(T::Repr::ONE, x)
}

#[inline]
pub(crate) fn next_up<T: ModelFloat>(x: T::Repr) -> T::Repr {
    step::<T>(x, true)
}

#[inline]
pub(crate) fn next_down<T: ModelFloat>(x: T::Repr) -> T::Repr {
    step::<T>(x, false)
}

/// RM A.5.3(48-50)
#[inline]
pub(crate) fn adjacent<T: ModelFloat>(x: T::Repr, towards: T::Repr) -> T::Repr {
    let order = x.pack().finite_value().compare(towards.pack().finite_value());
    if order.is_eq() { x } else { step::<T>(x, order.is_lt()) }
}

#[inline]
fn step<T: ModelFloat>(x: T::Repr, upward: bool) -> T::Repr {
    let next = T::Repr::unpack(x.pack().step(upward));
    let leaves_zero = next.pack().is_negative() != upward;
    if !T::DENORM && leaves_zero && is_below_normal(next) {
        T::Repr::MIN_POSITIVE.with_sign_of(next)
    } else {
        flushed::<T>(next)
    }
}

#[inline]
pub(crate) fn fraction<T: ModelFloat>(x: T::Repr) -> T::Repr {
    compose::<T>(x, 0)
}

/// RM A.5.3(21-26)
#[inline]
pub(crate) fn compose<T: ModelFloat>(x: T::Repr, new_exponent: i32) -> T::Repr {
    scaled::<T>(x, i64::from(new_exponent) - i64::from(exponent(x)))
}

/// RM A.5.3(27-29)
#[inline]
pub(crate) fn scaling<T: ModelFloat>(x: T::Repr, adjustment: i32) -> T::Repr {
    scaled::<T>(x, adjustment.into())
}

#[inline]
fn scaled<T: ModelFloat>(x: T::Repr, power: i64) -> T::Repr {
    flushed::<T>(like(x, x.pack().finite_value().scaled(power)))
}

/// RM A.5.3(54-59)
#[inline]
pub(crate) fn leading_part<T: ModelFloat>(x: T::Repr, radix_digits: i32) -> T::Repr {
    let bits = radix_digits.unsigned_abs().min(T::Repr::FORMAT.mantissa());
    flushed::<T>(like(x, x.pack().finite_value().toward_zero(bits)))
}

/// RM G.2.2(8)
#[inline]
pub(crate) fn model<T: ModelFloat>(x: T::Repr) -> T::Repr {
    like(x, T::MODEL.round(x.pack().finite_value(), false))
}
