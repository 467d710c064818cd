//! Exponentiation, and the primitive functions of RM A.5.3. The latter work on the bits, so they
//! are exact on any unit, for subnormals too.

use super::on_base;
use crate::checked::{Refusal, power};
use crate::engine::{Dyadic, Packed};
use crate::{Check, MachineFloat};

macro_rules! table {
    ($define:ident) => {
        $define! {
            /// The value to an integer power, by repeated multiplication. Any value to the power 0
            /// is 1.
            powi, try_powi(x; exponent)
                fails "`Division` for zero to a negative power. A negative power also fails with \
`Overflow` if the positive one would."
                => power::<T>(x, exponent);
            /// The greatest integer that is not above the value.
            floor, try_floor(x) => Ok(integral(x, Rounding::Down));
            /// The least integer that is not below the value.
            #[doc(alias = "Ceiling")]
            ceil, try_ceil(x) => Ok(integral(x, Rounding::Up));
            /// The nearest integer, with ties away from zero.
            #[doc(alias = "Rounding")]
            round, try_round(x) => Ok(integral(x, Rounding::TiesAway));
            /// The nearest integer, with ties to the even one.
            #[doc(alias = "Unbiased_Rounding", alias = "Machine_Rounding")]
            round_ties_even, try_round_ties_even(x) => Ok(integral(x, Rounding::TiesEven));
            /// The integer part.
            #[doc(alias = "Truncation")]
            trunc, try_trunc(x) => Ok(integral(x, Rounding::TowardZero));
            /// The size of the value with the sign of `sign`. The sign of a zero counts.
            #[doc(alias = "Copy_Sign")]
            copysign, try_copysign(x, sign) => Ok(with_sign_of(x.pack(), sign));
            /// The next machine number above the value.
            #[doc(alias = "Succ")]
            next_up, try_next_up(x) => Ok(step(x, true));
            /// The next machine number below the value.
            #[doc(alias = "Pred")]
            next_down, try_next_down(x) => Ok(step(x, false));
            /// The next machine number in the direction of `towards`, or the value itself if the
            /// two are equal.
            adjacent, try_adjacent(x, towards) => Ok(adjacent(x, towards));
            /// The value scaled by a power of two to a size in `0.5..1.0`. Zero stays zero.
            ///
            /// This is the first half of C's `frexp`, not Rust's `fract`.
            fraction, try_fraction(x) => Ok(compose(x, 0));
            /// The fraction of the value, times 2^`exponent`. A subnormal result is rounded to
            /// nearest.
            compose, try_compose(x; exponent) => Ok(compose(x, exponent));
            /// The value times 2^`adjustment`. A subnormal result is rounded to nearest.
            scaling, try_scaling(x; adjustment)
                => Ok(like(x, x.pack().finite_value().scaled(adjustment.into())));
            /// The value less the nearest multiple of `divisor`, with ties to the even multiple.
            ///
            /// This is the remainder of IEEE 754, not Rust's `%`.
            remainder, try_remainder(x, divisor) fails "`Division` if `divisor` is zero."
                => remainder(x, divisor);
            /// The value cut off after its first `radix_digits` binary digits.
            leading_part, try_leading_part(x; radix_digits)
                fails "`Domain` unless `radix_digits` is positive."
                => leading_part(x, radix_digits);
            /// The value if it is a model number, and else the next one toward zero.
            model, try_model(x) => Ok(like(x, T::MODEL.round(x.pack().finite_value(), false)));
        }
    };
}
pub(crate) use table;

use crate::machine::FloatOps as _;
table!(on_base);

/// RM A.5.3(14-20)
pub(crate) fn exponent(x: impl MachineFloat) -> i32 {
    let value = x.pack().finite_value();
    if value.is_zero() { 0 } else { value.exponent as i32 }
}

fn with_sign_of<F: MachineFloat>(size: Packed, sign: F) -> F {
    F::unpack(size.with_sign(sign.pack().is_negative()))
}

/// The float nearest to `result`, with the sign of `x` even if it is zero.
fn like<F: MachineFloat>(x: F, result: Dyadic) -> F {
    with_sign_of(F::FORMAT.round(result), x)
}

#[derive(Clone, Copy)]
enum Rounding {
    Down,
    Up,
    TiesAway,
    TiesEven,
    TowardZero,
}

/// RM A.5.3(30-44)
#[inline]
fn integral<F: MachineFloat>(x: F, rounding: Rounding) -> F {
    let (units, scale) = x.pack().integer_and_scale();
    if scale >= 0 {
        return x;
    }
    // With 63 places or more, all of `units` is a fraction below one half.
    let places = (-scale).min(63);
    let (whole, part, half) = (units >> places, units & ((1 << places) - 1), 1 << (places - 1));
    let grows = match rounding {
        Rounding::Down => part != 0 && x.pack().is_negative(),
        Rounding::Up => part != 0 && !x.pack().is_negative(),
        Rounding::TiesAway => part >= half,
        Rounding::TiesEven => part + (whole & 1) > half,
        Rounding::TowardZero => false,
    };
    like(x, Dyadic::new(false, whole + u64::from(grows), 0))
}

fn step<F: MachineFloat>(x: F, upward: bool) -> F {
    F::unpack(x.pack().step(upward))
}

/// RM A.5.3(48-50)
fn adjacent<F: MachineFloat>(x: F, towards: F) -> F {
    let order = x.pack().finite_value().compare(towards.pack().finite_value());
    if order.is_eq() { x } else { step(x, order.is_lt()) }
}

/// RM A.5.3(21-26)
fn compose<F: MachineFloat>(x: F, new_exponent: i32) -> F {
    like(x, x.pack().finite_value().scaled(i64::from(new_exponent) - i64::from(exponent(x))))
}

/// RM A.5.3(54-59)
fn leading_part<F: MachineFloat>(x: F, radix_digits: i32) -> Result<F, Refusal<F>> {
    Refusal::unless(radix_digits > 0, Check::Domain, F::from_single(radix_digits as f32))?;
    let bits = radix_digits.unsigned_abs().min(F::FORMAT.mantissa());
    Ok(like(x, x.pack().finite_value().toward_zero(bits)))
}

/// RM A.5.3(45-47), by long division on the two significands.
fn remainder<F: MachineFloat>(x: F, divisor: F) -> Result<F, Refusal<F>> {
    Refusal::unless(!divisor.pack().is_zero(), Check::Division, divisor)?;
    let (a, b) = (x.pack().finite_value(), divisor.pack().finite_value());
    if a.exponent < b.exponent - 1 {
        return Ok(x);
    }
    // In units of 2^scale, which leave the divisor one bit below the top so that `rest` can double.
    let (modulus, scale) = (b.significand >> 1, b.exponent - 63);
    let mut rest = a.significand >> 2;
    let mut quotient_is_odd = false;
    for _ in b.exponent - 1..a.exponent {
        rest *= 2;
        quotient_is_odd = rest >= modulus;
        rest -= if quotient_is_odd { modulus } else { 0 };
    }
    let result = if 2 * rest + u64::from(quotient_is_odd) > modulus {
        Dyadic::new(!a.negative, modulus - rest, scale)
    } else {
        Dyadic::new(a.negative, rest, scale)
    };
    Ok(if result.is_zero() { like(x, result) } else { crate::machine::nearest(result) })
}
