//! `hypot` and `cbrt`.
//!
//! Where a square could overflow or underflow, `hypot` scales its arguments by a power of two.
//!
//! Error budget of `hypot`: the sum of squares errs by 1, the root halves that, and is rounded itself.
//! That makes 1 of 4. The root of a rounded square is the number again, so an axis is exact.
//!
//! The bits of a float are nearly its logarithm, so a third of them is within 3.3% of its cube root.
//! A step of Newton's method makes that 0.12%. Cut to 12 digits it has an exact square, and a step of
//! Halley's method makes it 2⁻³⁰.
//!
//! Error budget of `cbrt`: 0.01 is left by the method, and a third of the rounding of the quotient adds
//! 0.17. With the last rounding that makes 0.7 of 4. The first two come to less than half a last
//! place, so a cube gives its root exactly.

use super::bits::{FRACTION, decompose, is_between, negated_by, size_bits, split, two_to};
use super::sqrt;

/// What underflows beside a number of this size is below 2⁻³⁰ of it.
const CLEAR_OF_UNDERFLOW: f32 = two_to(-96);

pub(crate) fn hypot(x: f32, y: f32) -> f32 {
    let sum = x * x + y * y;
    if is_between(sum, CLEAR_OF_UNDERFLOW, f32::MAX) { sqrt(sum) } else { scaled_hypot(x, y, sum) }
}

#[cold]
#[inline(never)]
fn scaled_hypot(x: f32, y: f32, sum: f32) -> f32 {
    let scale = if sum < 1.0 { two_to(100) } else { two_to(-70) };
    let (x, y) = (x * scale, y * scale);
    sqrt(x * x + y * y) / scale
}

pub(crate) fn cbrt(x: f32) -> f32 {
    let (size, scale) = if size_bits(x) > FRACTION {
        (x.abs(), 1.0)
    } else if size_bits(x) == 0 {
        return x;
    } else {
        let (significand, exponent) = decompose(x);
        (significand * two_to(exponent + 3 * 8), two_to(-8))
    };
    negated_by(cube_root(size) * scale, x.to_bits())
}

/// Of a positive normal number. No step is near the size of `x`, so none overflows or underflows.
#[inline(always)]
fn cube_root(x: f32) -> f32 {
    // This restores the bias. The line lies up to 6% above the root, so a thirtieth of a binade less
    // shares the error between both sides.
    const OFFSET: u32 = 1f32.to_bits() / 3 * 2 - (1 << 23) / 30;
    let root = f32::from_bits(x.to_bits() / 3 + OFFSET);
    let root = split((root + root + x / (root * root)) * (1.0 / 3.0)).0;
    let quotient = x / (root * root);
    root + root * (quotient - root) / (root + root + quotient)
}
