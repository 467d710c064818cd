//! `FromStr` for declared types.
//!
//! `core` does the rounding, but cannot be given every text as it is: it knows no underscores, and
//! it clamps a long exponent, which is wrong beside an equally long run of digits. So one pass
//! checks the syntax and rewrites the number as a bounded string of digits and a small exponent.

use core::fmt;

use super::Message;
use crate::declaration::site;
use crate::machine::FloatOps;
use crate::{Check, ConstraintError, MachineFloat, ModelFloat, checked};

/// Why a text is not a value of a type.
///
/// The text is a decimal number with an optional sign, point and exponent, such as `-1.5e3`.
/// A minus may be `-` or `−` (U+2212). White space around the number is ignored, and so is a single
/// `_` between two digits.
///
/// ```
/// use model_float::{ModelFloat, ParseError};
///
/// model_float::declare! { struct Percent: digits = 6, range = 0.0..=100.0; }
///
/// assert_eq!(" 1.5\r\n".parse(), Ok(Percent::new(1.5)));
/// assert!(matches!("101".parse::<Percent>(), Err(ParseError::Constraint(_))));
/// assert_eq!(
///     "1,5".parse::<Percent>().unwrap_err().to_string(),
///     "not a number: unexpected ',' at byte 1",
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// The text is empty, or all white space.
    Empty,
    /// A character cannot stand where it does.
    #[non_exhaustive]
    Unexpected {
        /// The character.
        found: char,
        /// Its offset in the text, in bytes.
        position: usize,
    },
    /// The text ends where a digit must follow.
    Incomplete,
    /// The text is a number, an infinity or a NaN that the type does not hold.
    Constraint(ConstraintError),
}

impl ParseError {
    /// The check that failed, or `None` for a fault of syntax.
    #[must_use]
    pub const fn check(&self) -> Option<Check> {
        match self {
            Self::Constraint(error) => Some(error.check()),
            _ => None,
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("not a number: the text is empty"),
            Self::Unexpected { found, position } => {
                write!(f, "not a number: unexpected {found:?} at byte {position}")
            }
            Self::Incomplete => {
                f.write_str("not a number: the text ends where a digit must follow")
            }
            Self::Constraint(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for ParseError {}

impl From<ConstraintError> for ParseError {
    fn from(error: ConstraintError) -> Self {
        Self::Constraint(error)
    }
}

/// Reads a `T`, in time linear in the text.
///
/// # Errors
///
/// If the text is not a number, or not one that `T` holds.
#[inline]
pub fn parse<T: ModelFloat>(text: &str) -> Result<T, ParseError> {
    // What `core` accepts of a short text, it reads as the grammar does.
    let plain = if text.len() <= DECISIVE_DIGITS { text.parse().ok() } else { None };
    plain.and_then(checked::admit).map_or_else(|| parse_in_full(text), Ok)
}

fn parse_in_full<T: ModelFloat>(text: &str) -> Result<T, ParseError> {
    let site = site!(T, "parsing");
    // A byte order mark opens the first field of many files.
    let unindented = text.trim_start_matches('\u{feff}').trim_start();
    let number = unindented.trim_end();
    if number.is_empty() {
        return Err(ParseError::Empty);
    }
    match read::<T::Repr>(&mut Cursor {
        rest: number,
        end: text.len() - unindented.len() + number.len(),
    }) {
        Ok(value) => Ok(checked::admit_result(site, value)?),
        Err(error) => Err(special::<T::Repr>(number)
            .map_or(error, |special| site.refuse_input(special.pack()).into())),
    }
}

/// The infinity or NaN that a text names. Nothing else that the grammar refuses is read by `core`.
fn special<F: MachineFloat>(text: &str) -> Option<F> {
    match text.strip_prefix(MINUS_SIGN) {
        Some(name) if !name.starts_with(['+', '-']) => name.parse().ok().map(F::neg),
        _ => text.parse().ok(),
    }
}

/// U+2212, which data sheets and some locales print in place of the hyphen.
const MINUS_SIGN: char = '\u{2212}';

/// No midpoint between two `f64`s has more significant digits. Of those beyond, it only matters
/// whether any is not zero.
const DECISIVE_DIGITS: usize = 768;

/// Every number of this order or beyond overflows, and every reciprocal of one underflows.
const EXPONENT_LIMIT: i64 = 9999;

fn read<F: MachineFloat>(cursor: &mut Cursor<'_>) -> Result<F, ParseError> {
    let negative = cursor.sign();
    // The number is 0.`digits` × 10^`exponent`.
    let mut digits = Message::<{ DECISIVE_DIGITS + 16 }>::new();
    digits.text("0.");
    let (mut significant, mut has_tail, mut exponent) = (0, false, 0i64);
    let mut take = |digit: u8, is_whole: bool| {
        let is_leading_zero = significant == 0 && digit == 0;
        exponent += i64::from(is_whole) - i64::from(is_leading_zero);
        if significant == DECISIVE_DIGITS {
            has_tail |= digit != 0;
        } else if !is_leading_zero {
            digits.byte(b'0' + digit);
            significant += 1;
        }
    };
    let has_whole = cursor.digits(|digit| take(digit, true));
    let has_fraction = cursor.skip(&['.']) && cursor.digits(|digit| take(digit, false));
    if !has_whole && !has_fraction {
        return Err(cursor.fault());
    }
    let exponent =
        exponent.saturating_add(written_exponent(cursor)?).clamp(-EXPONENT_LIMIT, EXPONENT_LIMIT);
    if !cursor.rest.is_empty() {
        return Err(cursor.fault());
    }
    digits
        .text(if has_tail { "1e" } else { "0e" })
        .integer(exponent < 0, exponent.unsigned_abs().into());
    let size: F = digits.as_str().parse().map_err(|_| ParseError::Incomplete)?;
    Ok(if negative { -size } else { size })
}

fn written_exponent(cursor: &mut Cursor<'_>) -> Result<i64, ParseError> {
    if !cursor.skip(&['e', 'E']) {
        return Ok(0);
    }
    let negative = cursor.sign();
    let mut size = 0i64;
    if !cursor.digits(|digit| size = size.saturating_mul(10).saturating_add(digit.into())) {
        return Err(cursor.fault());
    }
    Ok(if negative { -size } else { size })
}

struct Cursor<'a> {
    rest: &'a str,
    /// The offset of the end of `rest` in the whole text.
    end: usize,
}

impl Cursor<'_> {
    fn skip(&mut self, one_of: &[char]) -> bool {
        self.rest.strip_prefix(one_of).map(|rest| self.rest = rest).is_some()
    }

    /// Skips a sign, and tells whether it was a minus.
    fn sign(&mut self) -> bool {
        !self.skip(&['+']) && self.skip(&['-', MINUS_SIGN])
    }

    /// Passes on a run of digits, and tells whether there was one.
    fn digits(&mut self, mut take: impl FnMut(u8)) -> bool {
        let mut any = false;
        loop {
            let rest = self.rest.strip_prefix('_').filter(|_| any).unwrap_or(self.rest);
            let mut characters = rest.chars();
            let Some(digit) = characters.next().and_then(|character| character.to_digit(10)) else {
                return any;
            };
            take(digit as u8);
            (self.rest, any) = (characters.as_str(), true);
        }
    }

    fn fault(&self) -> ParseError {
        match self.rest.chars().next() {
            Some(found) => ParseError::Unexpected { found, position: self.end - self.rest.len() },
            None => ParseError::Incomplete,
        }
    }
}
