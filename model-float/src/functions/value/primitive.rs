//! The primitive functions of RM A.5.3. They work on the bits, so they are exact on any unit, for
//! subnormals too.

use super::{flushed, is_below_normal, like, with_meaningful_sign};
use crate::engine::Packed;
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
    let (from, to) = (rank(x), rank(towards));
    if from == to { x } else { step::<T>(x, from < to) }
}

/// The number of floats from zero up to `x`. Unlike the unit, it never takes a subnormal for zero.
#[inline(always)]
fn rank(x: impl MachineFloat) -> i64 {
    let size = x.pack().with_sign(false).bits as i64;
    if x.pack().is_negative() { -size } else { size }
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
    // From one normal number to another, only the exponent field changes.
    let (packed, width) = (x.pack(), T::Repr::FORMAT.mantissa() - 1);
    let field = |x: T::Repr| (x.pack().with_sign(false).bits >> width) as i64;
    let normal = 1..=field(T::Repr::MAX);
    if normal.contains(&field(x)) && normal.contains(&(field(x) + power)) {
        T::Repr::unpack(Packed { bits: packed.bits.wrapping_add_signed(power << width), ..packed })
    } else {
        flushed::<T>(like(x, x.pack().finite_value().scaled(power)))
    }
}

/// RM A.5.3(54-59)
#[inline]
pub(crate) fn leading_part<T: ModelFloat>(x: T::Repr, radix_digits: i32) -> T::Repr {
    let bits = radix_digits.unsigned_abs().min(T::Repr::FORMAT.mantissa());
    if is_below_normal(x) {
        flushed::<T>(like(x, x.pack().finite_value().toward_zero(bits)))
    } else {
        cut_normal(x, bits)
    }
}

/// RM G.2.2(8)
#[inline]
pub(crate) fn model<T: ModelFloat>(x: T::Repr) -> T::Repr {
    // No model has a `Model_Small` below the least normal number.
    if rank(x.abs()) < rank(T::__LIMITS.small) {
        T::Repr::ZERO.with_sign_of(x)
    } else {
        cut_normal(x, T::MODEL.mantissa())
    }
}

/// A normal number, cut off after its first `digits` binary digits, of which there is at least one.
#[inline(always)]
fn cut_normal<F: MachineFloat>(x: F, digits: u32) -> F {
    let kept = u64::MAX << F::FORMAT.mantissa().saturating_sub(digits);
    F::unpack(Packed { bits: x.pack().bits & kept, ..x.pack() })
}
