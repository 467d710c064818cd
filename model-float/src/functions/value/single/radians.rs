//! The trigonometric functions in radians.
//!
//! Up to 2¹², the threshold of RM G.2.4(10), the rest is |x| − k·π/2 for the nearest whole k, with
//! π/2 in four parts. k and the first three parts have at most 12 digits, so their products are exact.
//! So are the first two differences, which are multiples of 2⁻²⁴ and below 1. Larger angles go to
//! `large_angle`, which errs less.
//!
//! Error budget: the last two differences round, so the rest errs by 1. The last part and its product
//! are off by k·2⁻⁶⁰, which tells only on a rest so small that the third difference is exact. A sine or
//! a cosine passes on at most that 1, and a tangent 1.6 times as much. With the budget of `angle`, that
//! makes 1.8 of 2, and 3.75 of 4.

use core::f32::consts::FRAC_2_PI;

use super::angle::Angle;
use super::bits::{Whole, negated_by, size_bits, two_to};
use super::coefficients::SHORT_QUARTER_TURN;
use super::large_angle;

const THRESHOLD: f32 = two_to(12);

/// The angle |`x`|. A signed one would lose the sign of a zero.
#[inline(always)]
fn reduce(x: f32) -> Angle {
    if size_bits(x) > THRESHOLD.to_bits() {
        return large_angle::reduce(x);
    }
    let quarters = Whole::nearest(x.abs() * FRAC_2_PI);
    let (k, [first, second, third, fourth]) = (quarters.float(), SHORT_QUARTER_TURN);
    Angle {
        axis: quarters.low_bits(),
        rest: x.abs() - k * first - k * second - k * third - k * fourth,
    }
}

pub(crate) fn sin(x: f32) -> f32 {
    negated_by(reduce(x).sine(), x.to_bits())
}

pub(crate) fn cos(x: f32) -> f32 {
    reduce(x).plus_quarter_turn().sine()
}

pub(crate) fn sin_cos(x: f32) -> (f32, f32) {
    let (sine, cosine) = reduce(x).sine_and_cosine();
    (negated_by(sine, x.to_bits()), cosine)
}

pub(crate) fn tan(x: f32) -> f32 {
    negated_by(reduce(x).tangent(), x.to_bits())
}

pub(crate) fn cot(x: f32) -> f32 {
    negated_by(reduce(x).plus_quarter_turn().tangent(), !x.to_bits())
}
