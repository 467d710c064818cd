//! The text of an error.

use core::fmt;

use super::site::{Detail, Place};
use super::{Check, ConstraintError};
use crate::engine::Packed;
use crate::text::{Message, Numbers};

/// The limit on a message that must be built in one piece.
const MESSAGE_CAPACITY: usize = 256;

/// The numbers stand before the piece with this index.
const NUMBERS_AT: usize = 6;

impl ConstraintError {
    /// The text in one piece, for a `const fn`. Very long names cut it short.
    pub(crate) const fn message(&self) -> Message<MESSAGE_CAPACITY> {
        let (mut message, mut numbers) = (Message::new(), Numbers::new());
        let (pieces, mut index) = (self.pieces(&mut numbers), 0);
        while index < pieces.len() {
            if index == NUMBERS_AT {
                message.text(numbers.as_str());
            }
            message.text(pieces[index]);
            index += 1;
        }
        message
    }

    /// The text in pieces, so that only the part with numbers needs a buffer.
    const fn pieces(&self, numbers: &mut Numbers) -> [&'static str; 9] {
        let (site, check) = (self.site, self.check);
        let index = self.bits as usize;
        let (action, detail) = match site.place {
            Place::Action(Some(functions)) if index < functions.len() => {
                (functions[index].name, &functions[index].detail)
            }
            _ => (site.action, &site.detail),
        };
        let mut pieces =
            [check.name(), " check failed in ", site.subject.name, " ", action, ": ", "", "", ""];
        pieces[NUMBERS_AT] = match (check, *detail) {
            (Check::Domain, Detail::Domain(reason)) => reason,
            _ => self.describe(numbers),
        };
        if let Place::Step(step) = site.place {
            [pieces[2], pieces[3], pieces[4], pieces[5]] = [action, ", at `", step, "`: "];
            // A formula mixes types, so it says whose bounds it shows.
            if matches!(check, Check::Overflow | Check::Range) {
                [pieces[7], pieces[8]] = [" of ", site.type_name()];
            }
        }
        pieces
    }

    /// Writes the value and any float bounds, and returns the words that follow them.
    const fn describe(&self, text: &mut Numbers) -> &'static str {
        let subject = self.site.subject;
        let integer = if let Detail::Integer(integer) = self.site.detail { integer } else { None };
        match self.culprit() {
            None => text.text("an intermediate value"),
            Some(value) => {
                let keeps_size = matches!(integer, Some(integer) if integer.is_followed_by(value));
                // The shortest digits of an `f32` could read as the `f64` bound that it misses.
                text.float_as(value, subject.format, keeps_size)
            }
        };
        // A formula takes a value that was built without a check for invalid.
        let is_finite = matches!(self.culprit(), Some(value) if value.is_finite());
        let (words, &[first, last]) = match (self.check, integer) {
            (Check::Validity, _) if !is_finite => return " is not a finite number",
            (Check::Division, _) => return " is a zero divisor or a pole",
            (Check::Domain, _) => return " is outside the domain",
            (Check::Range | Check::Validity, Some(integer)) => return integer.outside,
            (Check::Range | Check::Validity, None) => (" is outside ", &subject.range),
            (Check::Overflow, _) => (" is outside the safe range ", &subject.safe_range),
        };
        let format = subject.format;
        text.text(words).float(Packed { bits: first, format });
        text.text("..=").float(Packed { bits: last, format });
        ""
    }
}

impl fmt::Display for ConstraintError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut numbers = Numbers::new();
        for (index, piece) in self.pieces(&mut numbers).iter().enumerate() {
            if index == NUMBERS_AT {
                numbers.write_ascii(f)?;
            }
            f.write_str(piece)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use std::string::ToString;

    use crate::checked::IntegerOps;
    use crate::engine::{Format, Packed};
    use crate::error::{Check, Site, Subject};

    #[test]
    fn a_step_of_a_formula_shows_its_text_and_whose_bounds_it_misses() {
        const STEP: Site = Site::in_formula(Subject::of_format(Format::Single), "gain", "π * x");
        const CAST: Site = STEP.with_integer(u8::RANGE);
        const CLAMP: Site = STEP.with_domain("the bounds are reversed");
        let value = Packed::single(256.0);
        let cases = [
            (
                STEP.refuse_input(Packed::double(1e39)),
                "f32",
                "overflow",
                "1e39 is outside the safe range -3.4028235e38..=3.4028235e38 of f32",
            ),
            (CAST.refuse_result(value), "u8", "range", "256.0 is outside 0..=255 of u8"),
            (CLAMP.error(Check::Domain, Some(value)), "f32", "domain", "the bounds are reversed"),
            (
                CLAMP.refuse_input(Packed::single(f32::NAN)),
                "f32",
                "validity",
                "NaN is not a finite number",
            ),
        ];
        for (error, name, check, cause) in cases {
            let expected = std::format!("{check} check failed in gain, at `π * x`: {cause}");
            assert_eq!((error.to_string(), error.type_name()), (expected.clone(), name));
            assert_eq!(error.message().as_str(), expected);
        }
    }
}
