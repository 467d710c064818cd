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

    /// The count in a finite number, where 64-bit arithmetic can find it.
    #[inline(always)]
    pub(crate) const fn quick_count(self, number: Packed) -> Option<i64> {
        if !self.is_divisor() || (self.numerator | self.denominator) >> 64 != 0 {
            return None;
        }
        // Both factors move to the top of their words, so that the low word can be dropped.
        let (units, scale) = number.integer_and_scale();
        let room = 64 - number.format.mantissa();
        let zeros = (self.denominator as u64).leading_zeros();
        let high = ((units << room) as u128 * (self.denominator << zeros)) >> 64;
        let shift = (room + zeros) as i64 + self.power_of_two as i64 - scale - 65;
        if shift < 1 {
            return None;
        }
        let dividend = high as u64 >> 1 >> if shift < 64 { shift - 1 } else { 63 };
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
