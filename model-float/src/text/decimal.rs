//! Floats in messages, with the digits and the layout of `{:?}`.
//!
//! `core::fmt` cannot run in a `const fn`, and its float printing is large for a microcontroller.

use core::fmt;

use super::digits::{Digits, Float};
use super::{Message, Numbers};
use crate::engine::{Format, Packed};

/// The sign and the exponent field, and the fraction field at the top of its word.
#[inline(always)]
const fn split(bits: u64, format: Format) -> (i32, u64) {
    ((bits >> (format.mantissa() - 1)) as i32, bits << (65 - format.mantissa()))
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    #[inline]
    pub(crate) const fn float(&mut self, number: Packed) -> &mut Self {
        self.float_as(number, number.format, false)
    }

    /// Writes the number as one of `format`, if that is the wider. With `keeps_size`, it gives all
    /// the digits where the shortest would be smaller in size.
    #[inline(never)]
    pub(crate) const fn float_as(
        &mut self,
        number: Packed,
        format: Format,
        keeps_size: bool,
    ) -> &mut Self {
        // With a constant format in each arm, the shifts are constants too.
        let (head, fraction) = match number.format {
            Format::Single => split(number.bits, Format::Single),
            Format::Double => split(number.bits, Format::Double),
        };
        let all_ones = 2 * number.format.emax() - 1;
        let field = head & all_ones;
        if field == all_ones && fraction != 0 {
            return self.text("NaN");
        }
        if head != field {
            self.byte(b'-');
        }
        if field == all_ones || (field == 0 && fraction == 0) {
            return self.text(if field == 0 { "0.0" } else { "inf" });
        }
        // The significand of a subnormal number lacks the leading one.
        let mut float = Float {
            significand: fraction >> 1 | ((field != 0) as u64) << 63,
            exponent: number.format.emin() + field - (field != 0) as i32,
            mantissa: number.format.mantissa(),
        };
        if float.mantissa < format.mantissa() {
            float.mantissa = format.mantissa();
            while float.significand >> 63 == 0 {
                (float.significand, float.exponent) = (float.significand << 1, float.exponent - 1);
            }
        }
        let mut digits = Digits::new();
        let power = float.shortest(&mut digits, keeps_size);
        if matches!(power, -4..16) {
            return self.positional(digits.bytes(), power, -1);
        }
        self.positional(digits.bytes(), 0, 0).text(if power < 0 { "e-" } else { "e" });
        self.exponent(power.unsigned_abs())
    }

    /// Writes the digits with the first in the place of 10^`power`. Zeros fill the places down to
    /// that of 10^`lowest`, and up to the units.
    #[inline(never)]
    const fn positional(&mut self, mut digits: &[u8], power: i32, lowest: i32) -> &mut Self {
        let mut place = if power > 0 { power } else { 0 };
        while place >= lowest || !digits.is_empty() {
            if place == -1 {
                self.byte(b'.');
            }
            let mut digit = b'0';
            if let (true, [first, rest @ ..]) = (place <= power, digits) {
                (digit, digits) = (*first, rest);
            }
            self.byte(digit);
            place -= 1;
        }
        self
    }

    /// Writes up to three digits, without the 128-bit arithmetic of `integer`.
    const fn exponent(&mut self, size: u32) -> &mut Self {
        if size >= 100 {
            self.byte(b'0' + (size / 100) as u8);
        }
        if size >= 10 {
            self.byte(b'0' + (size / 10 % 10) as u8);
        }
        self.byte(b'0' + (size % 10) as u8)
    }
}

impl fmt::Display for Packed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Numbers::new().float(*self).write_ascii(f)
    }
}
