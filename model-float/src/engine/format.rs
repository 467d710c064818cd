//! The bit patterns of `f32` and `f64`, and their exact values.

use super::dyadic::{Dyadic, shift_right_marking_loss};

/// One of the two IEEE 754 formats. Every other constant follows from its two field widths.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// `f32`
    Single,
    /// `f64`
    Double,
}

impl Format {
    #[inline]
    pub(crate) const fn mantissa(self) -> u32 {
        match self {
            Self::Single => f32::MANTISSA_DIGITS,
            Self::Double => f64::MANTISSA_DIGITS,
        }
    }

    #[inline]
    const fn exponent_width(self) -> u32 {
        match self {
            Self::Single => 8,
            Self::Double => 11,
        }
    }

    #[inline]
    pub(crate) const fn emax(self) -> i32 {
        1 << (self.exponent_width() - 1)
    }

    #[inline]
    pub(crate) const fn emin(self) -> i32 {
        3 - self.emax()
    }

    #[inline]
    const fn sign_bit(self) -> u64 {
        1 << (self.exponent_width() + self.mantissa() - 1)
    }

    #[inline]
    const fn infinity_bits(self) -> u64 {
        ((1 << self.exponent_width()) - 1) << (self.mantissa() - 1)
    }

    /// The bits of a value that is a normal number of this format.
    #[inline(always)]
    pub(super) const fn pack_normal(self, value: Dyadic) -> Packed {
        let binades = (value.exponent - self.emin() as i64) as u64;
        let size =
            (binades << (self.mantissa() - 1)) + (value.significand >> (64 - self.mantissa()));
        Packed { bits: size | (self.sign_bit() * value.negative as u64), format: self }
    }

    /// The nearest number of this format, ties to even, or an infinity beyond the largest.
    #[inline]
    pub(crate) const fn round(self, value: Dyadic) -> Packed {
        let emin = self.emin() as i64;
        let size = if value.exponent > self.emax() as i64 {
            self.infinity_bits()
        } else {
            let exponent = if value.exponent < emin { emin } else { value.exponent };
            let surplus = 62 - self.mantissa() as i64 + (exponent - value.exponent);
            // Two bits beyond the mantissa: the half, and whether anything lies below it.
            let extended = shift_right_marking_loss(value.significand, surplus);
            let rounded = (extended + 1 + ((extended >> 2) & 1)) >> 2;
            // The leading bit, and any carry from rounding, add into the exponent field.
            (((exponent - emin) as u64) << (self.mantissa() - 1)) + rounded
        };
        Packed { bits: size, format: self }.with_sign(value.negative)
    }
}

/// A float of either format, held as its bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Packed {
    pub(crate) bits: u64,
    pub(crate) format: Format,
}

impl Packed {
    #[inline]
    pub(crate) const fn single(value: f32) -> Self {
        Self { bits: value.to_bits() as u64, format: Format::Single }
    }

    #[inline]
    pub(crate) const fn double(value: f64) -> Self {
        Self { bits: value.to_bits(), format: Format::Double }
    }

    #[inline]
    const fn size_bits(self) -> u64 {
        self.bits & !self.format.sign_bit()
    }

    #[inline]
    pub(crate) const fn is_negative(self) -> bool {
        self.bits & self.format.sign_bit() != 0
    }

    #[inline]
    pub(crate) const fn is_zero(self) -> bool {
        self.size_bits() == 0
    }

    #[inline]
    pub(crate) const fn is_finite(self) -> bool {
        self.size_bits() < self.format.infinity_bits()
    }

    pub(crate) const fn is_nan(self) -> bool {
        self.size_bits() > self.format.infinity_bits()
    }

    #[inline]
    pub(crate) const fn with_sign(self, negative: bool) -> Self {
        let sign = if negative { self.format.sign_bit() } else { 0 };
        Self { bits: self.size_bits() | sign, ..self }
    }

    /// Whether the number lies in `first..=last`, two finite numbers of its format.
    ///
    /// Among floats of one sign, the bits rise with the size, on to infinity and the NaNs. With
    /// constant bounds this folds to one integer comparison, or two if they differ in sign and size.
    #[inline(always)]
    pub(crate) const fn is_between(self, first: Self, last: Self) -> bool {
        let (first_size, last_size) = (first.size_bits(), last.size_bits());
        if !first.is_negative() && first_size != 0 {
            self.bits.wrapping_sub(first.bits) <= last.bits - first.bits
        } else if last.is_negative() && last_size != 0 {
            self.bits.wrapping_sub(last.bits) <= first.bits - last.bits
        } else if first_size == last_size {
            self.size_bits() <= last_size
        } else {
            // As an unsigned integer every positive float is below every negative one, and as a
            // signed integer it is above.
            let signed = match self.format {
                Format::Single => self.bits as i32 as i64,
                Format::Double => self.bits as i64,
            };
            self.bits <= first.with_sign(true).bits && signed <= last_size as i64
        }
    }

    /// The exact value, or `None` for an infinity or a NaN.
    #[inline]
    pub(crate) const fn value(self) -> Option<Dyadic> {
        if self.is_finite() { Some(self.finite_value()) } else { None }
    }

    /// The exact value of a normal number, which needs no search for its leading bit.
    #[inline(always)]
    pub(super) const fn normal_value(self) -> Option<Dyadic> {
        let value = self.as_if_normal();
        let (emin, emax) = (self.format.emin() as i64, self.format.emax() as i64);
        if emin <= value.exponent && value.exponent <= emax { Some(value) } else { None }
    }

    /// The same for any bits. Those of other numbers give an exponent just outside the format's.
    #[inline(always)]
    pub(super) const fn as_if_normal(self) -> Dyadic {
        let binades = (self.size_bits() >> (self.format.mantissa() - 1)) as i64 - 1;
        let significand = self.bits << (64 - self.format.mantissa()) | 1 << 63;
        let exponent = self.format.emin() as i64 + binades;
        Dyadic { negative: self.is_negative(), significand, exponent }
    }

    /// The exact value of a number that is known to be finite.
    #[inline]
    pub(crate) const fn finite_value(self) -> Dyadic {
        let (integer, scale) = self.integer_and_scale();
        Dyadic::new(self.is_negative(), integer, scale)
    }

    /// The size as a count of units in the last place, and the power of two of that unit.
    #[inline]
    pub(crate) const fn integer_and_scale(self) -> (u64, i64) {
        let fraction_width = self.format.mantissa() - 1;
        let binades = (self.size_bits() >> fraction_width).saturating_sub(1);
        let lowest_scale = self.format.emin() as i64 - self.format.mantissa() as i64;
        (self.size_bits() - (binades << fraction_width), lowest_scale + binades as i64)
    }

    /// The neighbour of a finite number, upward or downward. Zero keeps the sign it came from.
    pub(crate) const fn step(self, upward: bool) -> Self {
        if self.is_zero() {
            Self { bits: 1, ..self }.with_sign(!upward)
        } else if self.is_negative() == upward {
            Self { bits: self.bits - 1, ..self }
        } else {
            Self { bits: self.bits + 1, ..self }
        }
    }

    /// The nearest number in `format`. It never meets the unit, which might flush a subnormal.
    #[inline]
    pub(crate) const fn converted(self, format: Format) -> Self {
        let size = match self.value() {
            _ if self.format as u8 == format as u8 => return self,
            Some(value) => format.round(value),
            None => {
                let quiet_bit = (self.is_nan() as u64) << (format.mantissa() - 2);
                Self { bits: format.infinity_bits() | quiet_bit, format }
            }
        };
        size.with_sign(self.is_negative())
    }

    #[inline]
    pub(crate) const fn to_f32(self) -> f32 {
        f32::from_bits(self.converted(Format::Single).bits as u32)
    }

    #[inline]
    pub(crate) const fn to_f64(self) -> f64 {
        f64::from_bits(self.converted(Format::Double).bits)
    }
}
