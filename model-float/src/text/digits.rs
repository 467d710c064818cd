//! The shortest decimal digits that read back as a float, by the method of Steele and White.
//!
//! The number is the fraction `rest / scale`, and a quarter of its last place is `quarter / scale`.
//! Each turn multiplies both by ten and takes out the whole part as a digit. It stops once the digits
//! so far, or those with the last one raised, lie nearer to the float than to its neighbours. All
//! is exact, and done by one small loop, since flash matters here and speed does not.

use super::Message;

/// Enough for 2¹²⁷ in full.
pub(super) type Digits = Message<39>;

#[derive(Clone, Copy)]
enum Register {
    Rest,
    Quarter,
    Scale,
    Scratch,
}
use Register::{Quarter, Rest, Scale, Scratch};

/// The rows for a quarter of 2^±`twos`: room for that, a mantissa and two factors of ten.
const fn rows(twos: u32) -> usize {
    (twos / u16::BITS + 5) as usize
}

/// Integers side by side, with a row for each limb, the lowest first.
struct Registers {
    rows_in_use: usize,
    rows: [[u16; 4]; rows(1076)],
}

impl Registers {
    /// Sets `target` to 2^`twos`, from zero.
    const fn power_of_two(&mut self, target: Register, twos: u32) {
        let row = (twos / u16::BITS) as usize;
        if row < self.rows.len() {
            self.rows[row][target as usize] = 1 << (twos % u16::BITS);
        }
    }

    /// Sets `target` to `rest`·Rest + `quarter`·Quarter + `scale`·Scale + `carry`, and tells whether
    /// that is negative.
    #[inline(never)]
    const fn set(&mut self, target: Register, [rest, quarter, scale, carry]: [i8; 4]) -> bool {
        let (mut index, mut sum) = (0, carry as i32);
        while index < self.rows_in_use && index < self.rows.len() {
            let row = &mut self.rows[index];
            sum += rest as i32 * row[Rest as usize] as i32
                + quarter as i32 * row[Quarter as usize] as i32
                + scale as i32 * row[Scale as usize] as i32;
            row[target as usize] = sum as u16;
            (index, sum) = (index + 1, sum >> u16::BITS);
        }
        sum < 0
    }
}

/// The number 0.`significand` × 2^`exponent`, which is not zero, as a float of `mantissa` bits.
pub(super) struct Float {
    pub(super) significand: u64,
    pub(super) exponent: i32,
    pub(super) mantissa: u32,
}

impl Float {
    /// Writes the digits, and returns the power of ten of the first. With `keeps_size`, which is for
    /// a power of two, digits that would fall short of the number run on until they are exact.
    pub(super) const fn shortest(self, digits: &mut Digits, keeps_size: bool) -> i32 {
        let twos = self.exponent - self.mantissa as i32 - 2;
        let mut registers =
            Registers { rows_in_use: rows(twos.unsigned_abs()), rows: [[0; 4]; rows(1076)] };
        let (large, one) = if twos > 0 { (Quarter, Scale) } else { (Scale, Quarter) };
        registers.power_of_two(large, twos.unsigned_abs());
        registers.power_of_two(one, 0);
        let (mut bits, mut bit, mut count) = (self.significand, 0, 0);
        while count < self.mantissa {
            (bit, bits, count) = ((bits >> 63) as i8, bits << 1, count + 1);
            registers.set(Rest, [2, 4 * bit, 0, 0]);
        }

        // A decimal at a midpoint reads back as the float whose last bit is 0. Below a power of two
        // the floats stand twice as close.
        let may_stop = [1, if self.significand == 1 << 63 { -1 } else { -2 }, 0, bit - 1];
        let may_raise = [-1, -2, 1, bit - 1];

        // From below one, no raised digit reaches ten: the digit before would have been raised.
        let mut power = 0;
        while registers.set(Scratch, may_raise) {
            registers.set(Scale, [0, 0, 10, 0]);
            power += 1;
        }
        let mut has_begun = false;
        loop {
            registers.set(Rest, [10, 0, 0, 0]);
            registers.set(Quarter, [0, 10, 0, 0]);
            let mut digit = b'0';
            while !registers.set(Rest, [1, 0, -1, 0]) {
                digit += 1;
            }
            // One subtraction too many has wrapped round, and this wraps back.
            registers.set(Rest, [1, 0, 1, 0]);
            let mut stops = registers.set(Scratch, may_stop);
            if registers.set(Scratch, may_raise)
                && !(stops && registers.set(Scratch, [2, 0, -1, 0]))
            {
                (digit, stops) = (digit + 1, true);
            } else if stops && keeps_size {
                registers.set(Quarter, [0; 4]);
                stops = registers.set(Scratch, may_stop);
            }
            power -= !has_begun as i32;
            has_begun |= digit != b'0';
            if has_begun {
                digits.byte(digit);
            }
            if stops {
                return power;
            }
        }
    }
}
