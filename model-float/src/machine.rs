//! The two machine formats, as generic code sees them.

use core::fmt::{Debug, Display};
use core::ops::{Add, Div, Mul, Neg, Sub};
use core::str::FromStr;

use crate::engine::{Dyadic, Format, Packed};

/// `f32` or `f64`. No other type can implement it.
#[diagnostic::on_unimplemented(message = "a model float needs an `f32` or `f64`, not `{Self}`")]
#[expect(private_bounds, reason = "this seals the trait, and keeps its workings from users")]
pub trait MachineFloat:
    FloatOps
    + Copy
    + Debug
    + Display
    + PartialOrd
    + Into<f64>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Send
    + Sync
    + 'static
{
}

/// What the crate needs of a float.
pub(crate) trait FloatOps: Copy + FromStr {
    const FORMAT: Format;
    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;
    const INFINITY: Self;
    /// A NaN that vector code can select with one `or`, where any other value takes a blend.
    const ALL_ONES: Self;
    /// The least normal number.
    const MIN_POSITIVE: Self;
    const DEGREES_PER_RADIAN: Self;
    const RADIANS_PER_DEGREE: Self;

    fn pack(self) -> Packed;
    fn unpack(packed: Packed) -> Self;
    fn abs(self) -> Self;
    fn with_sign_of(self, sign: Self) -> Self;
    fn is_finite(self) -> bool;
    fn from_single(value: f32) -> Self;
    fn from_double(value: f64) -> Self;
    /// Rounds on the floating point unit.
    fn rounded_to<G: MachineFloat>(self) -> G;

    /// Widens on the bits, for the engine.
    #[inline(never)]
    fn widened(self) -> f64 {
        self.pack().to_f64()
    }
}

/// The float nearest to an exact value, ties to even.
#[inline]
pub(crate) fn nearest<F: MachineFloat>(exact: Dyadic) -> F {
    F::unpack(F::FORMAT.round(exact))
}

macro_rules! machine_float {
    ($float:ident, $format:ident, $pack:ident, $unpack:ident, $from:ident) => {
        impl MachineFloat for $float {}

        impl FloatOps for $float {
            const FORMAT: Format = Format::$format;
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;
            const MAX: Self = $float::MAX;
            const INFINITY: Self = $float::INFINITY;
            const ALL_ONES: Self = $float::from_bits(!0);
            const MIN_POSITIVE: Self = $float::MIN_POSITIVE;
            const DEGREES_PER_RADIAN: Self = $float::to_degrees(1.0);
            const RADIANS_PER_DEGREE: Self = $float::to_radians(1.0);

            #[inline]
            fn pack(self) -> Packed {
                Packed::$pack(self)
            }

            #[inline]
            fn unpack(packed: Packed) -> Self {
                packed.$unpack()
            }

            #[inline]
            fn abs(self) -> Self {
                $float::abs(self)
            }

            #[inline]
            fn with_sign_of(self, sign: Self) -> Self {
                $float::copysign(self, sign)
            }

            #[inline]
            fn is_finite(self) -> bool {
                $float::is_finite(self)
            }

            #[inline]
            fn from_single(value: f32) -> Self {
                value as Self
            }

            #[inline]
            fn from_double(value: f64) -> Self {
                value as Self
            }

            #[inline]
            fn rounded_to<G: MachineFloat>(self) -> G {
                G::$from(self)
            }
        }
    };
}

machine_float!(f32, Single, single, to_f32, from_single);
machine_float!(f64, Double, double, to_f64, from_double);
