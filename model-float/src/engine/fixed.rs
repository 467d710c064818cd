//! The exact value of a fixed point number.

use core::fmt;

use super::Dyadic;

/// The value of one count of a fixed point number: Ada's *small*. It is an exact ratio.
///
/// ```
/// use model_float::{ModelFloat, Small};
///
/// model_float::declare! { struct Volts: digits = 6, range = 0.0..=3.3; }
///
/// // A 12-bit converter with a 3.3 V reference.
/// const STEP: Small = Small::ratio(33, 10 * 4095);
/// assert_eq!(Volts::try_from_fixed(4095_u16, STEP)?, 3.3);
/// # Ok::<(), model_float::ConstraintError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Small {
    pub(super) numerator: u128,
    pub(super) denominator: u128,
    pub(super) power_of_two: i32,
    pub(super) negative: bool,
}

impl Small {
    /// The value `numerator / denominator`.
    ///
    /// With a zero denominator, every conversion fails its `Division` check.
    #[inline]
    #[must_use]
    pub const fn ratio(numerator: i128, denominator: i128) -> Self {
        Self {
            numerator: numerator.unsigned_abs(),
            denominator: denominator.unsigned_abs(),
            power_of_two: 0,
            negative: (numerator < 0) != (denominator < 0),
        }
    }

    /// The value 2^`exponent`. The Q15 format has `Small::power_of_two(-15)`.
    #[inline]
    #[must_use]
    pub const fn power_of_two(exponent: i32) -> Self {
        Self::dyadic(false, 1, exponent)
    }

    /// The value 10^`exponent`. Thousandths are `Small::power_of_ten(-3)`.
    ///
    /// # Panics
    ///
    /// Unless `exponent` is in `-55..=55`.
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn power_of_ten(exponent: i32) -> Self {
        let Some(fives) = 5u128.checked_pow(exponent.unsigned_abs()) else {
            panic!("a small's power of ten must be in -55..=55")
        };
        let (numerator, denominator) = if exponent < 0 { (1, fives) } else { (fives, 1) };
        Self { numerator, denominator, power_of_two: exponent, negative: false }
    }

    /// The value ±`size` × 2^`power_of_two`.
    #[inline]
    pub(crate) const fn dyadic(negative: bool, size: u128, power_of_two: i32) -> Self {
        Self { numerator: size, denominator: 1, power_of_two, negative }
    }

    /// The value of `count` smalls, or `None` if the denominator is zero.
    pub(crate) const fn times(self, count: i128) -> Option<Dyadic> {
        if self.denominator == 0 {
            return None;
        }
        if count == 0 || self.numerator == 0 {
            return Some(Dyadic::ZERO);
        }
        let (count_size, count_shift) = normalized(count.unsigned_abs());
        let (numerator, numerator_shift) = normalized(self.numerator);
        let (denominator, denominator_shift) = normalized(self.denominator);
        let (high, low) = wide_product(count_size, numerator);
        let quotient = leading_quotient(high, low, denominator);
        let scale =
            self.power_of_two as i64 + denominator_shift - count_shift - numerator_shift + 65;
        Some(Dyadic::new(self.negative != (count < 0), quotient, scale))
    }

    /// The same value as (a, b, k), meaning a / b × 2^k, if an `i64` holds a, and b > 0, and
    /// k is in -64..=64.
    #[inline(always)]
    pub(crate) const fn quick_times(self, count: i128) -> Option<(i64, i64, i32)> {
        let is_narrow =
            (self.numerator | self.denominator) >> 63 == 0 && count as i64 as i128 == count;
        if !is_narrow || self.denominator == 0 || self.power_of_two.unsigned_abs() > 64 {
            return None;
        }
        let numerator =
            if self.negative { -(self.numerator as i64) } else { self.numerator as i64 };
        Some((
            some!(numerator.checked_mul(count as i64)),
            self.denominator as i64,
            self.power_of_two,
        ))
    }

    /// The sign, an odd numerator and denominator in lowest terms, and the power of two.
    fn reduced(self) -> (bool, u128, u128, i64) {
        let Self { numerator, denominator, .. } = self;
        if numerator == 0 || denominator == 0 {
            return (false, 0, denominator.min(1), 0);
        }
        let (mut common, mut rest) = (numerator, denominator);
        while rest != 0 {
            (common, rest) = (rest, common % rest);
        }
        let (numerator, denominator) = (numerator / common, denominator / common);
        let (above, below) = (numerator.trailing_zeros(), denominator.trailing_zeros());
        let power = i64::from(self.power_of_two) + i64::from(above) - i64::from(below);
        (self.negative, numerator >> above, denominator >> below, power)
    }
}

/// Compares values, however they were written. All smalls with a zero denominator are equal.
impl PartialEq for Small {
    fn eq(&self, other: &Self) -> bool {
        self.reduced() == other.reduced()
    }
}

impl Eq for Small {}

/// A non-zero value shifted until its top bit is set, and the length of the shift.
const fn normalized(value: u128) -> (u128, i64) {
    let zeros = value.leading_zeros();
    (value << zeros, zeros as i64)
}

/// The upper and lower halves of the 256-bit product.
pub(super) const fn wide_product(a: u128, b: u128) -> (u128, u128) {
    const LOW: u128 = u64::MAX as u128;
    let lowest = (a & LOW) * (b & LOW);
    let first_cross = (a >> 64) * (b & LOW) + (lowest >> 64);
    let second_cross = (a & LOW) * (b >> 64) + (first_cross & LOW);
    let high = (a >> 64) * (b >> 64) + (first_cross >> 64) + (second_cross >> 64);
    (high, a.wrapping_mul(b))
}

/// (`high`·2¹²⁸ + `low`) / `divisor` / 2⁶⁵ by long division, with any loss marked in the lowest
/// bit.
///
/// The divisor is at least 2¹²⁷ and `high` is under 2¹²⁸, so `high` holds it once at most: that is
/// the first bit, and each of 63 more brings down one bit of `low`. The product of two normalized
/// factors is at least 2²⁵⁴, so the quotient exceeds 2⁶¹, which leaves the mark below 60 bits.
const fn leading_quotient(high: u128, mut low: u128, divisor: u128) -> u64 {
    let mut remainder = high;
    let mut carry = false;
    let mut quotient = 0;
    let mut bit = 1 << 63;
    while bit != 0 && (carry || remainder != 0 || low != 0) {
        if carry || remainder >= divisor {
            remainder = remainder.wrapping_sub(divisor);
            quotient |= bit;
        }
        carry = remainder >> 127 == 1;
        remainder = remainder << 1 | low >> 127;
        low <<= 1;
        bit >>= 1;
    }
    quotient | (carry || remainder != 0 || low != 0) as u64
}

impl fmt::Display for Small {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.negative { "-" } else { "" };
        write!(f, "{sign}{}/{}", self.numerator, self.denominator)?;
        match self.power_of_two {
            0 => Ok(()),
            power => write!(f, "*2^{power}"),
        }
    }
}
