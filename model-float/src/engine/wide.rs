//! Integers that hold any sum or difference of a few floats, in units of the least `f64`.

use super::{Dyadic, Packed};

/// The power of two of the unit.
const SCALE: i64 = (f64::MIN_EXP - f64::MANTISSA_DIGITS as i32) as i64;

/// A float takes up to 2,098 bits, which leaves 14 for carries and the sign.
const LIMBS: usize = 33;

/// In two's complement, with the lowest limb first.
pub(super) struct Wide([u64; LIMBS]);

impl Wide {
    const ZERO: Self = Self([0; LIMBS]);

    /// The value of a finite float.
    pub(super) const fn of(number: Packed) -> Self {
        let (units, scale) = number.integer_and_scale();
        let (mut size, mut index) = (Self::ZERO, 0);
        while index < LIMBS {
            size.0[index] = match scale - SCALE - 64 * index as i64 {
                shift @ 0..64 => units << shift,
                shift @ -63..0 => units >> -shift,
                _ => 0,
            };
            index += 1;
        }
        if number.is_negative() { Self::ZERO.sub(&size) } else { size }
    }

    pub(super) const fn is_negative(&self) -> bool {
        self.0[LIMBS - 1] >> 63 == 1
    }

    pub(super) const fn add(&self, other: &Self) -> Self {
        self.add_multiple(1, other)
    }

    pub(super) const fn sub(&self, other: &Self) -> Self {
        self.add_multiple(-1, other)
    }

    const fn add_multiple(&self, factor: i128, other: &Self) -> Self {
        let (mut sum, mut carry, mut index) = (Self::ZERO, 0, 0);
        while index < LIMBS {
            carry += self.0[index] as i128 + factor * other.0[index] as i128;
            sum.0[index] = carry as u64;
            (carry, index) = (carry >> 64, index + 1);
        }
        sum
    }

    /// Half of a number that is not negative.
    pub(super) const fn half(&self) -> Self {
        let (mut half, mut index) = (Self::ZERO, 0);
        while index < LIMBS {
            let above = if index + 1 < LIMBS { self.0[index + 1] } else { 0 };
            half.0[index] = above << 63 | self.0[index] >> 1;
            index += 1;
        }
        half
    }

    /// The leading 64 bits, with any loss marked in the lowest.
    pub(super) const fn value(&self) -> Dyadic {
        let size = Self::ZERO.add_multiple(if self.is_negative() { -1 } else { 1 }, self);
        // Reads from the top until the window holds more than 64 bits.
        let (mut window, mut scale, mut index) = (0u128, SCALE, LIMBS);
        while index > 0 {
            index -= 1;
            if window >> 64 == 0 {
                (window, scale) = (window << 64 | size.0[index] as u128, SCALE + 64 * index as i64);
            } else {
                window |= (size.0[index] != 0) as u128;
            }
        }
        let surplus = 64u32.saturating_sub(window.leading_zeros());
        let marked = (window >> surplus) as u64 | (window.trailing_zeros() < surplus) as u64;
        Dyadic::new(self.is_negative(), marked, scale + surplus as i64)
    }
}
