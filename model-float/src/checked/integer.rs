//! The primitive integers as sources and targets of conversions.

use super::ConversionTarget;
use crate::declaration::site;
use crate::engine::{Format, Packed};
use crate::error::{IntegerRange, Site, integer_range};
use crate::machine::FloatOps as _;
use crate::{MachineFloat, ModelFloat};

/// A primitive integer type. No other type can implement it.
#[expect(private_bounds, reason = "this seals the trait, and keeps its workings from users")]
pub trait Integer: IntegerOps {}

pub(crate) trait IntegerOps: Copy {
    const RANGE: &'static IntegerRange;

    /// Rounds once, to nearest.
    fn to_float<F: MachineFloat>(self) -> F;
    fn sign_and_magnitude(self) -> (bool, u128);
    fn from_sign_and_magnitude(negative: bool, size: u128) -> Option<Self>;
    fn from_signed(value: i64) -> Option<Self>;
}

/// The first and last floats that round into an integer's range, with ties away from zero.
///
/// They are the neighbours of the two ties. Where a format has no room for the half, the upper tie
/// rounds outward to a power of two, and the lower one inward to the least integer.
const fn roundable(integer: &IntegerRange, format: Format) -> (Packed, Packed) {
    let least = Packed::double(integer.least as f64).converted(format);
    let below = Packed::double(integer.least as f64 - 0.5).converted(format);
    let above = Packed::double(integer.greatest as f64 + 0.5).converted(format);
    (if below.bits == least.bits { least } else { below.step(true) }, above.step(false))
}

/// The nearest integer, ties away from zero (RM 4.6(33)), for a float that is known to have one.
/// It doubles, subtracts and truncates, all exactly, so the unit's rounding plays no part.
macro_rules! round {
    ($value:ident, $float:ident, $integer:ident) => {{
        let value = $value.rounded_to::<$float>();
        if $integer::BITS < isize::BITS {
            let halves = (value + value) as isize;
            (if $integer::MIN == 0 { (halves + 1) >> 1 } else { halves - halves / 2 }) as $integer
        } else {
            let whole = value as $integer;
            let rest = value - whole as $float;
            whole + $integer::from(rest >= 0.5) - $integer::from(rest <= -0.5)
        }
    }};
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Integer for $integer {}

        impl IntegerOps for $integer {
            const RANGE: &'static IntegerRange = integer_range!($integer);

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

            #[inline]
            fn from_sign_and_magnitude(negative: bool, size: u128) -> Option<Self> {
                if negative {
                    0i128.checked_sub_unsigned(size)?.try_into().ok()
                } else {
                    size.try_into().ok()
                }
            }

            #[inline]
            fn from_signed(value: i64) -> Option<Self> {
                value.try_into().ok()
            }
        }

        impl ConversionTarget for $integer {
            #[inline(always)]
            fn __admit<S: ModelFloat>(value: S::Repr) -> Option<Self> {
                let (first, last) = const { roundable(Self::RANGE, S::Repr::FORMAT) };
                value.pack().is_between(first, last).then(|| match S::Repr::FORMAT {
                    Format::Single => round!(value, f32, $integer),
                    Format::Double => round!(value, f64, $integer),
                })
            }

            #[inline(always)]
            fn __site<S: ModelFloat>() -> &'static Site {
                const ACTION: &str = concat!("conversion to ", stringify!($integer));
                const { &site!(S, ACTION).with_integer(Self::RANGE) }
            }

            #[inline]
            fn __nearest_bound<S: ModelFloat>(value: S::Repr) -> Self {
                if value.pack().is_negative() { Self::MIN } else { Self::MAX }
            }
        }
    )*};
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
