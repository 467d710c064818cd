//! The trigonometric functions with a cycle.
//!
//! With q a quarter of the cycle, the rest is |x| − k·q for the nearest whole k. k has at most 12
//! digits, and q is split into two parts of as many, so the products are exact. The first difference
//! is of two numbers within a factor of two. The second is below q, and a multiple of its last place
//! or again such a difference. So the rest is exact. It becomes radians as rest/q·π/2.
//!
//! That needs k small, and no underflow. Other arguments are first brought there, exactly: the angle
//! by a long division, and both by a power of two.
//!
//! Error budget: the quotient, π/2 and their product err by 1.23, and by 1.06 near an eighth of a
//! turn. A sine passes on at most that, but less as its own error grows, a cosine 0.8 times as much, and
//! a tangent 1.6 times. With the budget of `angle`, that makes 1.85 of 2, and 3.85 of 4.

use core::f32::consts::FRAC_PI_2;

use super::angle::Angle;
use super::bits::{FRACTION_WIDTH, Whole, decompose, is_between, is_nonzero_below};
use super::bits::{negated_by, scaled, size_bits, split, two_to};
use crate::functions::value::remainder::divide;

/// An angle below 2 to this power is enlarged, so that no step underflows. It stays its own sine.
const LEAST_EXPONENT: i32 = -60;

/// The size of an angle, within 2⁹ turns of a cycle, both of a moderate size.
#[derive(Clone, Copy)]
struct Moderate {
    size: f32,
    cycle: f32,
}

/// The arguments, and the power of two by which a tiny angle was enlarged.
#[inline(always)]
fn moderate(x: f32, cycle: f32) -> (Moderate, i32) {
    let is_moderate = is_between(cycle, two_to(LEAST_EXPONENT / 2), two_to(-LEAST_EXPONENT / 2))
        && size_bits(x) <= cycle.to_bits() + (9 << FRACTION_WIDTH)
        && !is_nonzero_below(x, two_to(LEAST_EXPONENT));
    if is_moderate { (Moderate { size: x.abs(), cycle }, 0) } else { made_moderate(x, cycle) }
}

#[cold]
#[inline(never)]
fn made_moderate(x: f32, cycle: f32) -> (Moderate, i32) {
    let (rest, (cycle, cycle_exponent)) = (divide(x, cycle).0, decompose(cycle));
    if rest.is_zero() {
        return (Moderate { size: 0.0, cycle }, 0);
    }
    let exponent = rest.exponent as i32 - cycle_exponent;
    let kept = exponent.max(LEAST_EXPONENT);
    // A remainder has no more digits than its operands.
    let size = (rest.significand >> 32) as u32 as f32 * two_to(kept - 32);
    (Moderate { size, cycle }, kept - exponent)
}

impl Moderate {
    /// The nearest axis, and the way from it in the unit of the cycle.
    #[inline(always)]
    fn reduce(self) -> (u32, f32) {
        let quarter = 0.25 * self.cycle;
        let quarters = Whole::nearest(self.size / quarter);
        let (k, (leading, rest)) = (quarters.float(), split(quarter));
        (quarters.low_bits(), self.size - k * leading - k * rest)
    }

    #[inline(always)]
    fn angle(self) -> Angle {
        let (axis, rest) = self.reduce();
        Angle { axis, rest: rest / (0.25 * self.cycle) * FRAC_PI_2 }
    }
}

/// The number of quarter turns in |`x`|, modulo 4, if it is a whole number.
pub(crate) fn quarter_turns(x: f32, cycle: f32) -> Option<u8> {
    let (axis, rest) = moderate(x, cycle).0.reduce();
    (rest == 0.0).then_some(axis as u8 % 4)
}

/// An odd function of `x`, which at |`x`| is `value`·2^`power`. Adding zero gives an exact zero the
/// sign of `x`.
#[inline(always)]
fn odd(x: f32, value: f32, power: i32) -> f32 {
    let value = negated_by(value + 0.0, x.to_bits());
    if power == 0 { value } else { scaled(value, power) }
}

pub(crate) fn sin_cycle(x: f32, cycle: f32) -> f32 {
    let (arguments, enlarged) = moderate(x, cycle);
    odd(x, arguments.angle().sine(), -enlarged)
}

pub(crate) fn cos_cycle(x: f32, cycle: f32) -> f32 {
    moderate(x, cycle).0.angle().plus_quarter_turn().sine() + 0.0
}

pub(crate) fn tan_cycle(x: f32, cycle: f32) -> f32 {
    let (arguments, enlarged) = moderate(x, cycle);
    odd(x, arguments.angle().tangent(), -enlarged)
}

pub(crate) fn cot_cycle(x: f32, cycle: f32) -> f32 {
    let (arguments, enlarged) = moderate(x, cycle);
    odd(x, -arguments.angle().plus_quarter_turn().tangent(), enlarged)
}
