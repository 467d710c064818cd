//! The reduction of an angle above 2¹² radians, in integers.
//!
//! The angle is m·2^e for a whole m of 24 bits, and m·2^e·2/π is its number of quarter turns. The
//! digits of 2/π above that of 2^(1 − e) add only whole turns. The next 96 give the two bits of the
//! axis and 62 of a fraction, to within 2⁻⁶¹.
//!
//! Error budget: no `f32` comes within 2⁻³¹ of a whole number of quarter turns, so the fraction is
//! good to a relative 2⁻³⁰. Its leading 32 bits are multiplied by as many of π/2, and cut to 32
//! again. All that makes 0.03, and the rounding to `f32` adds 0.5.

use super::angle::Angle;
use super::bits::{FRACTION, FRACTION_WIDTH, negated_by, size_bits, two_to};
use super::coefficients::{FIXED_QUARTER_TURN, QUARTERS_PER_RADIAN};

/// The angle |`x`|.
#[cold]
#[inline(never)]
pub(super) fn reduce(x: f32) -> Angle {
    let significand = u64::from(x.to_bits() & FRACTION | (FRACTION + 1));
    // e is the exponent field less 150, and the table has 30 digits before that of 2¹.
    let skipped = (size_bits(x) >> FRACTION_WIDTH).wrapping_sub(150 - 30);
    let product = |word: u32| significand * u64::from(digits(skipped.wrapping_add(32 * word)));
    let quarters = (product(0) << 32).wrapping_add(product(1)).wrapping_add(product(2) >> 32);

    // Read with a sign, the fraction is the way from the nearer axis.
    let fraction = (quarters << 2) as i64;
    let axis = (quarters.wrapping_add(1 << 61) >> 62) as u32;
    let size = fraction.unsigned_abs() | 1;
    let zeros = size.leading_zeros();
    let radians = (((size << zeros) >> 32) * u64::from(FIXED_QUARTER_TURN)) >> 32;
    let rest = radians as u32 as f32 * two_to(-31 - zeros as i32);
    Angle { axis, rest: negated_by(rest, (fraction >> 32) as u32) }
}

/// The 32 digits of the table that follow the first `skipped`.
fn digits(skipped: u32) -> u32 {
    let word = |index: u32| u64::from(QUARTERS_PER_RADIAN[index as usize % 8]);
    let pair = word(skipped / 32) << 32 | word(skipped / 32 + 1);
    (pair << (skipped % 32) >> 32) as u32
}
