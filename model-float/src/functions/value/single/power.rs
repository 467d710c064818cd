//! `exp2` and `powf`.
//!
//! 2^p is 2^k·2^r for the nearest whole k, so r is at most 1/2 in size. 2^r is 1 + r·P(r).
//!
//! x^y is 2^(y·log₂ x). x is 2^e·m for an m from √½ to √2, and log₂ m is s·2/ln 2 + s³·Q(s²) for
//! s = (m − 1)/(m + 1), which is at most 0.172 in size. One float would lose too much of the exponent,
//! so each factor in it is split into 12 leading digits, whose products are exact, and a small rest.
//!
//! Error budget of `exp2`: r is exact, and the polynomial errs by 0.07. The roundings in its second
//! term, which is below 0.42 of the result, add 0.5. With the last rounding that makes 1.1 of 4.
//!
//! Error budget of `powf`: the second term of the logarithm is below 0.0101 of it, and takes nine
//! roundings, that of s counted thrice and that of the last sums included. The rests are below 2⁻¹⁰ of
//! it, and they and the polynomial add 0.007. So the exponent errs by 0.053, and the result by |y·ln x|
//! times that. Two roundings of r add 0.35 to the budget of `exp2`. That makes 1.45 + 0.053·|y·ln x|,
//! which is below 4 + |y·ln x|/32 up to 117, and the format ends at 104.

use core::f32::consts::FRAC_1_SQRT_2;

use super::bits::{FRACTION_WIDTH, Whole, decompose, is_between, scaled, size_bits, split};
use super::coefficients::{LOGARITHM, POWER_OF_TWO, SHORT_TWO_OVER_LN_2};
use super::polynomial::polynomial;

/// Up to this size of the exponent, the power is a normal number.
const NORMAL: f32 = 125.0;
/// Past this size, it is infinite or zero.
const EXTREME: f32 = 160.0;

pub(crate) fn exp2(x: f32) -> f32 {
    // Adding −0 changes no number, so nothing remains of it.
    power_of_two(x, -0.0)
}

/// Of the size of `x`.
pub(crate) fn powf(x: f32, exponent: f32) -> f32 {
    // RM A.5.1(41)
    if exponent.to_bits() == 1f32.to_bits() {
        return x.abs();
    }
    let (normal, scale) = if is_between(x, f32::MIN_POSITIVE, f32::MAX) {
        (x, 0)
    } else if size_bits(x) == 0 {
        return power_of_zero(exponent);
    } else {
        decompose(x)
    };
    let ((high, low), (leading, rest)) = (logarithm(normal, scale), split(exponent));
    power_of_two(leading * high, rest * high + exponent * low)
}

#[cold]
fn power_of_zero(exponent: f32) -> f32 {
    match (size_bits(exponent), exponent.is_sign_negative()) {
        (0, _) => 1.0,
        (_, false) => 0.0,
        (_, true) => f32::INFINITY,
    }
}

/// 2^(`high` + `low`), where `low` is far the smaller.
#[inline(always)]
fn power_of_two(high: f32, low: f32) -> f32 {
    let power = high + low;
    let whole = Whole::nearest(power);
    let rest = high - whole.float() + low;
    let significand = 1.0 + rest * polynomial(rest, POWER_OF_TWO);
    if size_bits(power) <= NORMAL.to_bits() {
        f32::from_bits(significand.to_bits().wrapping_add(whole.low_bits() << FRACTION_WIDTH))
    } else if size_bits(power) <= EXTREME.to_bits() {
        scaled(significand, whole.integer())
    } else if power.is_sign_negative() {
        0.0
    } else {
        f32::INFINITY
    }
}

/// `scale` + log₂ `x` for a positive normal `x`: its 12 leading digits, and the rest.
#[inline(always)]
fn logarithm(x: f32, scale: i32) -> (f32, f32) {
    let binades = x.to_bits().wrapping_sub(FRAC_1_SQRT_2.to_bits()) as i32 >> FRACTION_WIDTH;
    let significand = f32::from_bits(x.to_bits().wrapping_add_signed(-binades << FRACTION_WIDTH));

    // The numerator is exact, and so is its difference from twice the leading digits of s.
    let (numerator, denominator) = (significand - 1.0, significand + 1.0);
    let (s_high, (leading, rest)) = (split(numerator / denominator).0, split(numerator));
    let s_low = (numerator - 2.0 * s_high - s_high * leading - s_high * rest) / denominator;

    let (s, [slope_high, slope_low]) = (s_high + s_low, SHORT_TWO_OVER_LN_2);
    let linear = s_high * slope_high;
    let lost = s_low * slope_high + s * slope_low;
    let lesser = lost + s * s * s * polynomial(s * s, LOGARITHM);

    let whole = (binades + scale) as f32;
    let high = split(whole + linear + lesser).0;
    (high, whole - high + linear + lesser)
}
