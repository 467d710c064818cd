//! The text of an error.

use core::fmt;

use super::{Check, ConstraintError, IntegerRange};
use crate::engine::{Format, Packed};
use crate::text::Message;

/// The part of a message that holds numbers. The longest has three integers of 39 digits.
type Numbers = Message<144>;

/// The limit on a message that must be built in one piece.
const MESSAGE_CAPACITY: usize = 256;

impl ConstraintError {
    /// The text in one piece, for a `const fn`. Very long names cut it short.
    pub(crate) const fn message(&self) -> Message<MESSAGE_CAPACITY> {
        let (mut message, mut numbers) = (Message::new(), Numbers::new());
        let pieces = self.pieces(&mut numbers);
        let mut rest = pieces.as_slice();
        while let [piece, tail @ ..] = rest {
            message.text(piece);
            rest = tail;
        }
        message
    }

    /// The text in pieces, so that names and source text need no buffer.
    const fn pieces<'a>(&self, numbers: &'a mut Numbers) -> [&'a str; 9] {
        let (site, check) = (self.site, self.check);
        let cause = match (check, site.domain) {
            (Check::Domain, Some(reason)) => reason,
            _ => self.describe(numbers).as_str(),
        };
        let [first, between, second, colon] = match site.step {
            Some(step) => [site.action, ", at `", step, "`: "],
            None => [site.subject.name, " ", site.action, ": "],
        };
        // A formula mixes types, so it says whose bounds it shows.
        let [of, owner] = match (check, site.step) {
            (Check::Overflow | Check::Range, Some(_)) => [" of ", site.type_name()],
            _ => ["", ""],
        };
        [check.name(), " check failed in ", first, between, second, colon, cause, of, owner]
    }

    const fn describe<'a>(&self, text: &'a mut Numbers) -> &'a mut Numbers {
        let (subject, integer) = (self.site.subject, self.site.integer);
        match (self.culprit(), integer) {
            (None, _) => text.text("an intermediate value"),
            (Some(value), Some(integer)) if is_just_above(value, integer) => {
                text.integer(false, integer.greatest + 1).text(".0")
            }
            // The shortest digits of an `f32` could read as the `f64` bound that it misses.
            (Some(value), _) => text.float(match subject.first.format {
                Format::Single => value,
                Format::Double => value.converted(Format::Double),
            }),
        };
        let (words, first, last) = match (self.check, integer) {
            (Check::Validity, _) => return text.text(" is not a finite number"),
            (Check::Division, _) => return text.text(" is a zero divisor or a pole"),
            (Check::Domain, _) => return text.text(" is outside the domain"),
            (Check::Range, Some(&IntegerRange { least, greatest, .. })) => {
                text.text(" is outside ").integer(least < 0, least.unsigned_abs());
                return text.text("..=").integer(false, greatest);
            }
            (Check::Range, None) => (" is outside ", subject.first, subject.last),
            (Check::Overflow, _) => {
                (" is outside the safe range ", subject.safe_first, subject.safe_last)
            }
        };
        text.text(words).float(first).text("..=").float(last)
    }
}

/// Whether `value` is the power of two that follows the greatest integer. Its shortest digits may
/// fall within the bounds. Those of any other float outside them cannot, since they stay nearer to
/// it than to its neighbour. The shortest digits of 2¹²⁸ lie above it.
const fn is_just_above(value: Packed, integer: &IntegerRange) -> bool {
    let width = (u128::BITS - integer.greatest.leading_zeros()) as i64;
    let Some(exact) = value.value() else { return false };
    width < 128 && !exact.negative && exact.is_power_of_two() && exact.exponent == width + 1
}

impl fmt::Display for ConstraintError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces(&mut Numbers::new()).iter().try_for_each(|piece| f.write_str(piece))
    }
}
