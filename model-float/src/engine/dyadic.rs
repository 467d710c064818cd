//! Binary numbers with a 64-bit significand and no practical limit on the exponent.
//!
//! A result that needs more than 64 bits is cut off, and its lowest bit is set to record the loss.
//! The stored value then lies strictly between the same two numbers of up to 60 bits as the exact
//! one, so rounding it to a model or a format gives the answer that the exact value would give.

use core::cmp::Ordering;

const TOP_BIT: u64 = 1 << 63;

/// The number ±0.`significand` × 2^`exponent`, in the canonical form of RM A.5.3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Dyadic {
    /// Never set for zero.
    pub(crate) negative: bool,
    /// Zero, or with its top bit set.
    pub(crate) significand: u64,
    pub(crate) exponent: i64,
}

impl Dyadic {
    /// Its exponent is below every other, so that zero needs no case of its own in comparisons.
    pub(crate) const ZERO: Self = Self { negative: false, significand: 0, exponent: i64::MIN / 4 };
    pub(crate) const ONE: Self = Self::power_of_two(0);

    #[inline]
    pub(crate) const fn power_of_two(power: i64) -> Self {
        Self { negative: false, significand: TOP_BIT, exponent: power + 1 }
    }

    /// The number ±`integer` × 2^`scale`.
    #[inline]
    pub(crate) const fn new(negative: bool, integer: u64, scale: i64) -> Self {
        if integer == 0 {
            return Self::ZERO;
        }
        let zeros = integer.leading_zeros();
        Self { negative, significand: integer << zeros, exponent: scale + 64 - zeros as i64 }
    }

    #[inline]
    pub(crate) const fn is_zero(self) -> bool {
        self.significand == 0
    }

    pub(crate) const fn is_power_of_two(self) -> bool {
        self.significand == TOP_BIT
    }

    #[inline]
    pub(crate) const fn with_sign(self, negative: bool) -> Self {
        Self { negative: negative && !self.is_zero(), ..self }
    }

    #[inline]
    pub(crate) const fn neg(self) -> Self {
        self.with_sign(!self.negative)
    }

    #[inline]
    pub(crate) const fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// The number times 2^`power`.
    pub(crate) const fn scaled(self, power: i64) -> Self {
        if self.is_zero() { self } else { Self { exponent: self.exponent + power, ..self } }
    }

    #[inline]
    const fn is_smaller_in_size(self, other: Self) -> bool {
        self.exponent < other.exponent
            || (self.exponent == other.exponent && self.significand < other.significand)
    }

    /// On a narrower processor each copy would take over a hundred bytes of flash.
    #[cfg_attr(target_pointer_width = "64", inline)]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(crate) const fn lt(self, other: Self) -> bool {
        match (self.negative, other.negative) {
            (false, false) => self.is_smaller_in_size(other),
            (true, true) => other.is_smaller_in_size(self),
            (negative, _) => negative,
        }
    }

    #[inline]
    pub(crate) const fn le(self, other: Self) -> bool {
        !other.lt(self)
    }

    pub(crate) const fn compare(self, other: Self) -> Ordering {
        if self.lt(other) {
            Ordering::Less
        } else if other.lt(self) {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    pub(crate) const fn min(self, other: Self) -> Self {
        if other.lt(self) { other } else { self }
    }

    pub(crate) const fn max(self, other: Self) -> Self {
        if self.lt(other) { other } else { self }
    }

    /// The sum of two numbers of at most 60 bits.
    ///
    /// The smaller one loses bits only if it lies more than three places below the larger. At
    /// most one leading bit then cancels, so the mark of the loss stays among the lowest three.
    #[inline]
    pub(crate) const fn add(self, other: Self) -> Self {
        let (large, small) =
            if self.is_smaller_in_size(other) { (other, self) } else { (self, other) };
        let aligned =
            shift_right_marking_loss(small.significand, large.exponent - small.exponent + 1);
        let half = large.significand >> 1;
        let total = if large.negative == small.negative { half + aligned } else { half - aligned };
        Self::new(large.negative, total, large.exponent - 63)
    }

    #[inline]
    pub(crate) const fn mul(self, other: Self) -> Self {
        let product = self.significand as u128 * other.significand as u128;
        let marked = (product >> 64) as u64 | (product as u64 != 0) as u64;
        Self::new(self.negative != other.negative, marked, self.exponent + other.exponent - 64)
    }

    /// The quotient by a divisor that is not zero.
    pub(crate) const fn div(self, other: Self) -> Self {
        let dividend = (self.significand as u128) << 63;
        // The bit is set already. Setting it again shows the compiler that nothing can panic.
        let divisor = (other.significand | TOP_BIT) as u128;
        let quotient = dividend / divisor;
        let marked = quotient as u64 | (quotient * divisor != dividend) as u64;
        Self::new(self.negative != other.negative, marked, self.exponent - other.exponent - 63)
    }

    /// The square root of the size.
    pub(crate) const fn sqrt(self) -> Self {
        // One place less for an odd exponent leaves a power of two that has an exact root.
        let odd = self.exponent & 1;
        let radicand = (self.significand as u128) << (64 - odd);
        let root = radicand.isqrt();
        let marked = root as u64 | (root * root != radicand) as u64;
        Self::new(false, marked, (self.exponent + odd) / 2 - 64)
    }

    /// The nearest number of `bits` bits that is no larger in size.
    #[inline]
    pub(crate) const fn toward_zero(self, bits: u32) -> Self {
        Self { significand: self.significand & !(u64::MAX >> bits), ..self }
    }

    /// The nearest number of `bits` bits that is no smaller in size.
    #[inline]
    pub(crate) const fn away_from_zero(self, bits: u32) -> Self {
        match self.significand.checked_add(u64::MAX >> bits) {
            Some(significand) => Self { significand, ..self }.toward_zero(bits),
            None => Self::power_of_two(self.exponent).with_sign(self.negative),
        }
    }

    /// The pair (m, e) with value m × 2^e and m odd, for a number of at most 63 bits.
    pub(crate) const fn to_parts(self) -> (i64, i64) {
        if self.is_zero() {
            return (0, 0);
        }
        let zeros = self.significand.trailing_zeros();
        let odd = (self.significand >> zeros) as i64;
        (if self.negative { -odd } else { odd }, self.exponent - 64 + zeros as i64)
    }
}

/// Shifts right, and sets the lowest bit if any set bit fell off.
#[inline]
pub(super) const fn shift_right_marking_loss(value: u64, places: i64) -> u64 {
    if places >= 64 {
        return (value != 0) as u64;
    }
    let kept = value >> places;
    kept | (kept << places != value) as u64
}
