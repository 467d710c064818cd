//! The inverse trigonometric functions with a cycle.
//!
//! An angle in radians is divided by 2π as `f32` rounds it, and multiplied by the cycle. So the
//! floats nearest to π/2 and π become exactly a quarter and a half of a turn, and no angle passes
//! them (RM G.2.4(11, 14)). `atan2_cycle` takes the inverse tangent in the first octant, and reflects
//! it in turns, where the axes are exact.
//!
//! A tiny angle is its own sine and tangent. It could underflow in turns though it does not in a
//! large cycle, so its exponent is kept apart.
//!
//! Error budget: 2π errs by 0.24, and the quotient and the product by 0.5 each. With 2.55 of
//! `arcsine` that makes 3.8 of 4. For `atan2_cycle` the slope errs by 0.5, `libm`'s inverse tangent by
//! 0.71, and the reflection by 0.5, which makes 3 of 4.

use core::f32::consts::TAU;

use super::arcsine::{acos, asin};
use super::bits::{decompose, is_between, is_nonzero_below, negated_by, scaled, size_bits, two_to};

const TINY_EXPONENT: i32 = -40;
const TINY: f32 = two_to(TINY_EXPONENT);

pub(crate) fn asin_cycle(x: f32, cycle: f32) -> f32 {
    if is_nonzero_below(x, TINY) { at_any_scale(x, 1.0, cycle) } else { asin(x) / TAU * cycle }
}

pub(crate) fn acos_cycle(x: f32, cycle: f32) -> f32 {
    acos(x) / TAU * cycle
}

pub(crate) fn atan2_cycle(y: f32, x: f32, cycle: f32) -> f32 {
    let (low, high) = in_order(y, x);
    if is_nonzero_below(low, TINY) || !is_between(high, TINY, 1.0 / TINY) {
        return at_any_scale(y, x, cycle);
    }
    reflected(low / high, y, x) * cycle
}

/// The lesser size, and the greater.
#[inline(always)]
fn in_order(y: f32, x: f32) -> (f32, f32) {
    if size_bits(y) > size_bits(x) { (x.abs(), y.abs()) } else { (y.abs(), x.abs()) }
}

/// The angle of (`x`, `y`) in turns, given the lesser size over the greater.
#[inline(always)]
fn reflected(slope: f32, y: f32, x: f32) -> f32 {
    let octant = libm::atanf(slope) / TAU;
    let turns = match (size_bits(y) > size_bits(x), x.is_sign_negative()) {
        (false, false) => octant,
        (true, false) => 0.25 - octant,
        (true, true) => 0.25 + octant,
        (false, true) => 0.5 - octant,
    };
    negated_by(turns, y.to_bits())
}

/// `atan2_cycle`, with no underflow on the way.
#[cold]
#[inline(never)]
fn at_any_scale(y: f32, x: f32, cycle: f32) -> f32 {
    let (low, high) = in_order(y, x);
    let ((rise, rise_exponent), (run, run_exponent)) = (decompose(low), decompose(high));
    let exponent = rise_exponent - run_exponent;
    let kept = exponent.max(TINY_EXPONENT);
    let turns = reflected(if size_bits(low) == 0 { 0.0 } else { rise / run * two_to(kept) }, y, x);
    // Beside any other axis, the enlarged slope is still lost in the rounding.
    if kept == exponent || turns.abs() > TINY {
        return turns * cycle;
    }
    let (cycle, cycle_exponent) = decompose(cycle);
    scaled(turns * cycle, exponent - kept + cycle_exponent)
}
