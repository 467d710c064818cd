//! Rounding to `f32` and `f64`, and the checks that a rounded value meets.

use model_float::{Check, MachineFloat, ModelFloat};

use super::{Exact, exponent, nearest_even, two_to};
use crate::random::{Random, hard_f32, hard_f64, hard_pair_f32, hard_pair_f64};

/// What a test needs to be generic over `f32` and `f64`.
pub trait Float: MachineFloat {
    /// The number of binary digits.
    const PRECISION: i64;
    /// The exponent of the least normal number, in the canonical form.
    const EMIN: i64;
    /// The greatest finite number.
    const GREATEST: f64;

    /// Rounds with `as`.
    fn narrow(value: f64) -> Self;
    /// The neighbours below and above, by `std`.
    fn neighbours(self) -> [Self; 2];
    /// A hard operand.
    fn hard(random: &mut Random) -> Self;
    /// A hard pair of operands.
    fn hard_pair(random: &mut Random) -> (Self, Self);
}

macro_rules! float {
    ($float:ident, $hard:ident, $hard_pair:ident) => {
        impl Float for $float {
            const PRECISION: i64 = Self::MANTISSA_DIGITS as i64;
            const EMIN: i64 = Self::MIN_EXP as i64;
            const GREATEST: f64 = Self::MAX as f64;

            fn narrow(value: f64) -> Self {
                value as Self
            }

            fn neighbours(self) -> [Self; 2] {
                [self.next_down(), self.next_up()]
            }

            fn hard(random: &mut Random) -> Self {
                $hard(random)
            }

            fn hard_pair(random: &mut Random) -> (Self, Self) {
                $hard_pair(random)
            }
        }
    };
}

float!(f32, hard_f32, hard_pair_f32);
float!(f64, hard_f64, hard_pair_f64);

/// Rounds as IEEE 754 does: to nearest with ties to even, and to an infinity beyond the largest
/// number. An exact zero is +0, and an underflow keeps its sign.
pub fn nearest<F: Float>(value: &Exact) -> F {
    let last_place = two_to(exponent(value).max(F::EMIN) - F::PRECISION);
    let rounded = Exact::from(nearest_even(&(value / &last_place))) * last_place;
    // The format holds `rounded` unless it overflows, so neither step rounds again.
    let sign = if *value < Exact::ZERO { -1.0 } else { 1.0 };
    F::narrow(rounded.to_f64().value().copysign(sign))
}

/// What `outcomes::bits` must give where `T` is to take a computed value.
///
/// # Errors
///
/// The check that must fail.
pub fn admitted<T: ModelFloat>(value: impl Into<f64>) -> Result<u64, Check> {
    let value = value.into();
    if !(T::SAFE_FIRST.into()..=T::SAFE_LAST.into()).contains(&value) {
        Err(Check::Overflow)
    } else if !(T::FIRST.get().into()..=T::LAST.get().into()).contains(&value) {
        Err(Check::Range)
    } else {
        Ok(value.to_bits())
    }
}
