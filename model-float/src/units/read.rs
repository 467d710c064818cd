//! Reads the text of a unit. What two readers could take in two ways is refused.
//!
//! ```text
//! product = power {("*" | "·") power} {"/" power}
//! power   = (symbol | "1" | "(" product ")") ["^" ["-"] digits | "²" | "³"]
//! ```

use super::dimension::{Dimension, Symbol};
use super::{PhysicalUnit, si};

const DEEPEST_PARENTHESES: u32 = 8;

const EMPTY: &str = "`unit` is empty; write `\"1\"` for a pure number, or leave the option out";
const NO_SYMBOL: &str = "`unit` lacks a symbol beside an operator or in parentheses; write it as in `\"m/s^2\"` or `\"1/s\"`";
const NO_OPERATOR: &str =
    "`unit` has two factors with nothing between them; join them with `*`, as in `\"N*m\"`";
const NUMBER: &str = "`unit` has a number that is no exponent; write a power as in `\"m/s^2\"`, and give a scaled unit a symbol of its own";
const PRODUCT_AFTER_QUOTIENT: &str =
    "`unit` has a `*` after a `/`, which is ambiguous; write `\"J/(kg*K)\"` or `\"J*K/kg\"`";
const EXPONENT: &str =
    "`unit` has an exponent that is not one integer; write it as in `\"s^2\"` or `\"s^-1\"`";
const UNPAIRED: &str = "`unit` has a parenthesis without its partner; add that, or remove it";
const CHARACTER: &str = "`unit` has a character that is no letter and no operator; use `*`, `/` and `^`, as in `\"kg*m^-1/s\"`";
const LONG_SYMBOL: &str = "`unit` has a symbol of more than 16 bytes; shorten it";
const TOO_DEEP: &str = "`unit` has parentheses more than 8 deep; remove some";
const TOO_LARGE: &str = "`unit` has more than 8 symbols once SI's are in base units, or an exponent beyond 99; give a part of it a symbol of its own";

/// The `?` operator, which a `const fn` cannot use.
macro_rules! read {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(reason) => return Err(reason),
        }
    };
}

/// The unit that `text` names.
///
/// # Errors
///
/// Why it names none, with the remedy.
pub const fn read_unit(text: &'static str) -> Result<PhysicalUnit, &'static str> {
    let mut reader = Reader { rest: text.as_bytes() };
    if reader.peek().is_empty() {
        return Err(EMPTY);
    }
    let dimension = read!(reader.product(0));
    if reader.rest.is_empty() { Ok(PhysicalUnit { text, dimension }) } else { Err(UNPAIRED) }
}

struct Reader {
    rest: &'static [u8],
}

impl Reader {
    /// What is left after any spaces.
    const fn peek(&mut self) -> &'static [u8] {
        self.rest = self.rest.trim_ascii_start();
        self.rest
    }

    /// It stops at the end, or before a `)`.
    const fn product(&mut self, depth: u32) -> Result<Dimension, &'static str> {
        let (mut product, mut sign) = (Dimension::ONE, 1);
        loop {
            let (factor, exponent) = (read!(self.factor(depth)), read!(self.exponent()));
            let Some(next) = product.times(&factor, sign * exponent) else { return Err(TOO_LARGE) };
            product = next;
            (self.rest, sign) = match self.peek() {
                [] | [b')', ..] => return Ok(product),
                [b'/', rest @ ..] => (rest, -1),
                // The second is `·`.
                [b'*', rest @ ..] | [0xC2, 0xB7, rest @ ..] if sign > 0 => (rest, 1),
                [b'*', ..] | [0xC2, 0xB7, ..] => return Err(PRODUCT_AFTER_QUOTIENT),
                [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => return Err(NUMBER),
                [b'^', ..] | [0xC2, 0xB2 | 0xB3, ..] => return Err(EXPONENT),
                [b'(', ..] => return Err(NO_OPERATOR),
                rest if letter(rest).is_some() => return Err(NO_OPERATOR),
                _ => return Err(CHARACTER),
            };
        }
    }

    const fn factor(&mut self, depth: u32) -> Result<Dimension, &'static str> {
        match self.peek() {
            [b'(', ..] if depth == DEEPEST_PARENTHESES => Err(TOO_DEEP),
            [b'(', rest @ ..] => {
                self.rest = rest;
                let inner = read!(self.product(depth + 1));
                let [b')', rest @ ..] = self.rest else { return Err(UNPAIRED) };
                self.rest = rest;
                Ok(inner)
            }
            [b'1', rest @ ..] => {
                self.rest = rest;
                Ok(Dimension::ONE)
            }
            [b'0'..=b'9', ..] => Err(NUMBER),
            [] | [b')' | b'*' | b'/' | b'^', ..] | [0xC2, 0xB2 | 0xB3 | 0xB7, ..] => Err(NO_SYMBOL),
            _ => Ok(si::meaning(read!(self.symbol()))),
        }
    }

    const fn symbol(&mut self) -> Result<Symbol, &'static str> {
        let (mut bytes, mut length) = ([0; size_of::<Symbol>()], 0);
        while let Some((mut spelling, rest)) = letter(self.rest) {
            if length + spelling.len() > bytes.len() {
                return Err(LONG_SYMBOL);
            }
            while let [byte, more @ ..] = spelling {
                (bytes[length], spelling) = (*byte, more);
                length += 1;
            }
            self.rest = rest;
        }
        if length == 0 { Err(CHARACTER) } else { Ok(Symbol::from_be_bytes(bytes)) }
    }

    /// It is 1 if none is written.
    const fn exponent(&mut self) -> Result<i32, &'static str> {
        let sign;
        (self.rest, sign) = match self.peek() {
            // `²` and `³`
            [0xC2, last @ (0xB2 | 0xB3), rest @ ..] => {
                self.rest = rest;
                return Ok(*last as i32 - 0xB0);
            }
            [b'^', rest @ ..] => match rest.trim_ascii_start() {
                [b'-', digits @ ..] => (digits, -1),
                digits => (digits, 1),
            },
            _ => return Ok(1),
        };
        let (mut size, before) = (0i32, self.rest.len());
        while let [digit @ b'0'..=b'9', rest @ ..] = self.rest {
            size = size.saturating_mul(10).saturating_add((*digit - b'0') as i32);
            self.rest = rest;
        }
        if self.rest.len() == before || matches!(self.rest, [b'.', ..]) {
            return Err(EXPONENT);
        }
        Ok(sign * size)
    }
}

/// If `text` starts with a character of a symbol: its one spelling, and what follows it.
const fn letter(text: &[u8]) -> Option<(&[u8], &[u8])> {
    match text {
        [b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'%', ..] => Some(text.split_at(1)),
        // The micro sign, and the Greek mu.
        [0xC2, 0xB5, rest @ ..] | [0xCE, 0xBC, rest @ ..] => Some((b"u", rest)),
        // The ohm sign, and the Greek omega.
        [0xE2, 0x84, 0xA6, rest @ ..] | [0xCE, 0xA9, rest @ ..] => Some((b"ohm", rest)),
        // `°`
        [0xC2, 0xB0, rest @ ..] => Some((b"deg", rest)),
        // `×` and `÷`, which stand among the Latin letters.
        [0xC3, 0x97 | 0xB7, ..] => None,
        // Latin, Greek and Cyrillic.
        [0xC3..=0xC9 | 0xCE..=0xD3, _, ..] => Some(text.split_at(2)),
        _ => None,
    }
}
