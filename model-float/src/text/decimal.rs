//! Floats in error messages.
//!
//! `core::fmt` cannot run in a `const fn`, and its float printing is large for a microcontroller.
//! This prints a short decimal that reads back as the same float, laid out as `{:?}` does. It
//! scales the number into [1, 10) with 120 fraction bits, then takes digits until what is left
//! is less than the distance to the edge of the float's rounding interval.

use core::fmt;

use super::Message;
use crate::engine::Packed;

const FRACTION_BITS: u32 = 120;
const ONE: u128 = 1 << FRACTION_BITS;

/// Far above the error of all scaling steps together, and far below any rounding interval.
const SCALING_ERROR: u128 = 1 << 24;

/// The number `digits` × 10^`power`.
struct Decimal {
    digits: u64,
    power: i32,
}

/// A finite number that is not zero, as a value in [1, 10) times `ONE`, and a power of ten.
const fn scientific(number: Packed) -> (u128, i32) {
    let exact = number.finite_value();
    let mut value = (exact.significand as u128) << (FRACTION_BITS - 63);
    let (mut twos, mut tens) = (exact.exponent - 1, 0);
    while twos != 0 {
        if twos > 0 {
            (value, twos) = (value * 2, twos - 1);
        } else {
            (value, twos) = (value / 2, twos + 1);
        }
        if value >= 10 * ONE {
            (value, tens) = (value / 10, tens + 1);
        } else if value < ONE {
            (value, tens) = (value * 10, tens - 1);
        }
    }
    (value, tens)
}

const fn shortest(number: Packed) -> Decimal {
    let (mut rest, mut power) = scientific(number);
    let (units, _) = number.integer_and_scale();
    let half_unit = rest / (2 * units as u128);
    let mut room_above = half_unit - SCALING_ERROR;
    // Below a power of two the floats stand twice as close.
    let mut room_below =
        if units.is_power_of_two() { half_unit / 2 } else { half_unit } - SCALING_ERROR;
    let mut digits = 0;
    loop {
        digits = digits * 10 + (rest / ONE) as u64;
        rest %= ONE;
        let (may_stop, may_round_up) = (rest < room_below, ONE - rest < room_above);
        if may_stop || may_round_up {
            digits += (may_round_up && (!may_stop || rest >= ONE / 2)) as u64;
            break;
        }
        (rest, room_below, room_above, power) =
            (rest * 10, room_below * 10, room_above * 10, power - 1);
    }
    while digits % 10 == 0 {
        (digits, power) = (digits / 10, power + 1);
    }
    Decimal { digits, power }
}

impl<const CAPACITY: usize> Message<CAPACITY> {
    pub(crate) const fn float(&mut self, number: Packed) -> &mut Self {
        if number.is_nan() {
            return self.text("NaN");
        }
        if number.is_negative() {
            self.byte(b'-');
        }
        if !number.is_finite() {
            return self.text("inf");
        }
        if number.is_zero() {
            return self.text("0.0");
        }
        let Decimal { digits, power } = shortest(number);
        let trailing = digits.ilog10() as i32;
        let leading_power = power + trailing;
        if matches!(leading_power, -4..16) {
            self.positional(digits, power);
            return if power < 0 { self } else { self.text(".0") };
        }
        self.positional(digits, -trailing)
            .byte(b'e')
            .integer(leading_power < 0, leading_power.unsigned_abs() as u128)
    }

    /// Writes `digits` × 10^`power` without an exponent.
    const fn positional(&mut self, digits: u64, power: i32) -> &mut Self {
        let leading_power = power + digits.ilog10() as i32;
        let mut place = if leading_power > 0 { leading_power } else { 0 };
        while place >= 0 || place >= power {
            if place == -1 {
                self.byte(b'.');
            }
            let is_significant = power <= place && place <= leading_power;
            let digit =
                if is_significant { digits / 10u64.pow((place - power) as u32) % 10 } else { 0 };
            self.byte(b'0' + digit as u8);
            place -= 1;
        }
        self
    }
}

impl fmt::Display for Packed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(Message::<32>::new().float(*self).as_str())
    }
}
