//! The inverse sine and cosine.
//!
//! Up to 1/2, asin x is x + x³·P(x²). Above it, acos x is 2·asin s for s² = (1 − x)/2, which is
//! exact and below 1/4. The rest follows from asin x + acos x = π/2, with π/2 in two parts.
//!
//! Error budget: the polynomial errs by 0.07. The terms after the first are below 0.05 of asin s, so
//! their roundings add 0.15, and that of s adds 0.55. The worst case is asin x just above 1/2, which
//! is half of the 2·asin s that it takes from π/2. With its own two roundings that makes 2.55 of 4.
//!
//! The first part of π/2 is the greater, by less than half a last place. So an axis gives the nearest
//! float, and no result passes it.

use super::bits::{negated_by, size_bits};
use super::coefficients::{ARCSINE, QUARTER_TURN};
use super::polynomial::polynomial;
use super::sqrt;

#[inline(always)]
fn is_within_half(x: f32) -> bool {
    size_bits(x) <= 0.5f32.to_bits()
}

/// asin `x` − `x` + `addend`
#[inline(always)]
fn higher_terms(x: f32, square: f32, addend: f32) -> f32 {
    addend + x * square * polynomial(square, ARCSINE)
}

/// `quarters`·π/2 − acos |`x`|, for |`x`| above 1/2 and `quarters` of 0, 1 or 2.
#[inline(always)]
fn short_of_axis(x: f32, quarters: f32) -> f32 {
    let [first, second] = QUARTER_TURN;
    let square = 0.5 - 0.5 * x.abs();
    let sine = sqrt(square);
    let higher = higher_terms(sine, square, -0.5 * quarters * second);
    quarters * first - 2.0 * sine - 2.0 * higher
}

pub(crate) fn asin(x: f32) -> f32 {
    if is_within_half(x) {
        higher_terms(x, x * x, x)
    } else {
        negated_by(short_of_axis(x, 1.0), x.to_bits())
    }
}

pub(crate) fn acos(x: f32) -> f32 {
    let [first, second] = QUARTER_TURN;
    if is_within_half(x) {
        first - (x + higher_terms(x, x * x, -second))
    } else if x.is_sign_negative() {
        short_of_axis(x, 2.0)
    } else {
        short_of_axis(x, 0.0).abs()
    }
}
