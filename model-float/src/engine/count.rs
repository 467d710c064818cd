//! A float as a count of smalls: the nearest integer, with ties away from zero (RM 4.6(33)).
//!
//! For a quotient q ≥ 0 that is (⌊2q⌋ + 1) / 2, rounded down. So only floors are needed, and a
//! floor may be taken in stages: ⌊⌊a / b⌋ / c⌋ = ⌊a / (b·c)⌋.

use super::fixed::wide_product;
use super::{Dyadic, Packed, Small};

impl Small {
    /// Whether a number can be divided by it.
    #[inline(always)]
    pub(crate) const fn is_divisor(self) -> bool {
        self.numerator != 0 && self.denominator != 0
    }

    /// The count in a number, if that is finite and 64-bit arithmetic can find it.
    ///
    /// It takes every number for a normal one. With the power of two within ±60, an infinity or a
    /// NaN is then too large for it, and a subnormal number still gives zero.
    #[inline(always)]
    pub(crate) const fn quick_count(self, number: Packed) -> Option<i64> {
        let is_narrow = (self.numerator | self.denominator) >> 63 == 0;
        if !self.is_divisor() || !is_narrow || self.power_of_two.unsigned_abs() > 60 {
            return None;
        }
        let Dyadic { significand, exponent, .. } = number.as_if_normal();
        // The denominator moves up to bit 62, so that the low word of the product can be dropped.
        let places = (self.denominator as u64).leading_zeros() - 1;
        let high = ((significand as u128 * (self.denominator << places)) >> 64) as u64;
        let shift = places as i64 + self.power_of_two as i64 - exponent - 1;
        if shift < 0 {
            return None;
        }
        let dividend = high >> if shift < 63 { shift } else { 63 };
        let size = ((some!(dividend.checked_div(self.numerator as u64)) + 1) >> 1) as i64;
        Some(if self.negative == number.is_negative() { size } else { -size })
    }

    /// The sign and size of the count in a finite number, if a `u128` holds the size. The small
    /// must be a divisor.
    pub(crate) const fn count(self, number: Packed) -> Option<(bool, u128)> {
        let negative = self.negative != number.is_negative();
        let (units, scale) = number.integer_and_scale();
        if units == 0 {
            return Some((negative, 0));
        }
        // Long division of the product, followed by as many zeros as its scale asks for. The
        // quotient overflows within 256 bits of the product's first, which bounds the loop.
        let (mut high, mut low) = wide_product(units as u128, self.denominator);
        let mut bits_left = 256 + scale - self.power_of_two as i64;
        let (mut size, mut remainder) = (0u128, 0u128);
        while bits_left >= 0 {
            let carry = remainder >> 127 == 1;
            remainder = remainder << 1 | high >> 127;
            (high, low) = (high << 1 | low >> 127, low << 1);
            let goes = carry || remainder >= self.numerator;
            if goes {
                remainder = remainder.wrapping_sub(self.numerator);
            }
            // The bit after the last is the half, which rounds the size up.
            if bits_left > 0 {
                size = some!(size.checked_mul(2));
            }
            size = some!(size.checked_add(goes as u128));
            bits_left -= 1;
        }
        Some((negative, size))
    }

    /// A finite number divided by the small, which must be a divisor, before any rounding.
    pub(crate) const fn quotient(self, number: Packed) -> Dyadic {
        let (units, scale) = number.integer_and_scale();
        let inverse = Self {
            numerator: self.denominator,
            denominator: self.numerator,
            power_of_two: 0,
            negative: self.negative != number.is_negative(),
        };
        match inverse.times(units as i128) {
            Some(quotient) => quotient.scaled(scale - self.power_of_two as i64),
            None => Dyadic::ZERO,
        }
    }
}
