//! The primitive integers as sources and targets of conversions.

use super::ConversionTarget;
use crate::declaration::site;
use crate::engine::{Format, Packed};
use crate::error::IntegerRange;
use crate::machine::FloatOps as _;
use crate::{Check, ConstraintError, MachineFloat, ModelFloat};

/// A primitive integer type. No other type can implement it.
#[expect(private_bounds, reason = "this seals the trait, and keeps its workings from users")]
pub trait Integer: IntegerOps {}

pub(crate) trait IntegerOps: Copy {
    const RANGE: &'static IntegerRange;

    /// Rounds once, to nearest.
    fn to_float<F: MachineFloat>(self) -> F;
    fn sign_and_magnitude(self) -> (bool, u128);
}

/// The size of the nearest integer, ties away from zero (RM 4.6(33)), if a `u128` holds it.
#[inline]
fn rounded_size(number: Packed) -> Option<u128> {
    let value = number.value()?;
    let significand = u128::from(value.significand) << 64;
    match value.exponent {
        ..0 => Some(0),
        0..128 => Some(((significand >> (127 - value.exponent)) + 1) >> 1),
        128 => Some(significand),
        _ => None,
    }
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {}

        impl IntegerOps for $integer {
            const RANGE: &'static IntegerRange = &IntegerRange {
                name: stringify!($integer),
                least: $integer::MIN as i128,
                greatest: $integer::MAX as u128,
            };

            #[inline]
            fn to_float<F: MachineFloat>(self) -> F {
                match F::FORMAT {
                    Format::Single => F::from_single(self as f32),
                    Format::Double => F::from_double(self as f64),
                }
            }

            #[inline]
            fn sign_and_magnitude(self) -> (bool, u128) {
                (self.max(0) != self, self.abs_diff(0) as u128)
            }
        }

        impl ConversionTarget for $integer {
            #[inline]
            fn __admit<S: ModelFloat>(value: S::Repr) -> Option<Self> {
                let size = rounded_size(value.pack())?;
                if value.pack().is_negative() {
                    0i128.checked_sub_unsigned(size)?.try_into().ok()
                } else {
                    size.try_into().ok()
                }
            }

            #[inline]
            fn __refuse<S: ModelFloat>(value: S::Repr) -> ConstraintError {
                const ACTION: &str = concat!("conversion to ", stringify!($integer));
                let check = if value.is_finite() { Check::Range } else { Check::Validity };
                const { &site!(S, ACTION).with_integer(Self::RANGE) }
                    .error(check, Some(value.pack()))
            }

            #[inline]
            fn __nearest_bound<S: ModelFloat>(value: S::Repr) -> Self {
                if value.pack().is_negative() { Self::MIN } else { Self::MAX }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
