//! `ConstraintError`, and the cold code that works out which check failed.

use core::fmt;

use crate::engine::{Format, Packed};
use crate::text::Message;

/// The check that a [`ConstraintError`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Check {
    /// An input is NaN or infinite.
    Validity,
    /// A divisor is zero, or an argument is at a pole, as in ln 0.
    Division,
    /// An argument is outside a function's domain.
    Domain,
    /// A value is outside the safe range.
    Overflow,
    /// A value is in the safe range, but outside the declared range or the target integer's.
    Range,
}

impl Check {
    pub(crate) const fn name(self) -> &'static str {
        match self {
            Self::Validity => "validity",
            Self::Division => "division",
            Self::Domain => "domain",
            Self::Overflow => "overflow",
            Self::Range => "range",
        }
    }
}

impl fmt::Display for Check {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A failed check: Ada's `Constraint_Error`.
///
/// It is `Copy`, takes at most 24 bytes, and prints the type, the operation, the offending value
/// and the bounds. The wording may change, so match on [`check`](Self::check).
///
/// ```
/// use model_float::{Check, ModelFloat};
///
/// model_float::declare! { struct Percent: digits = 6, range = 0.0..=100.0; }
///
/// let error = Percent::new(90.0).try_add(20.0).unwrap_err();
/// assert_eq!(error.check(), Check::Range);
/// assert_eq!(
///     error.to_string(),
///     "range check failed in Percent addition: 110.0 is outside 0.0..=100.0",
/// );
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ConstraintError {
    site: &'static Site,
    // A `Packed` taken apart, because its padding would make the error too large.
    bits: u64,
    format: Option<Format>,
    check: Check,
}

/// The longest message, with room for a type name of about 90 bytes.
const MESSAGE_CAPACITY: usize = 256;

impl ConstraintError {
    /// Which check failed.
    #[must_use]
    pub const fn check(&self) -> Check {
        self.check
    }

    /// Leaves the formatting to the panic handler, so that one which prints nothing links none.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        panic!("{self}")
    }

    /// The same panic from a `const fn`, which can only pass on a finished text.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub(crate) const fn raise_const(self) -> ! {
        panic!("{}", self.message().as_str())
    }

    pub(crate) const fn message(&self) -> Message<MESSAGE_CAPACITY> {
        let Site { subject, action, integer_range } = *self.site;
        let mut message = Message::new();
        message.text(self.check.name()).text(" check failed in ");
        message.text(subject.name).text(" ").text(action).text(": ");
        match self.format {
            Some(format) => message.float(Packed { bits: self.bits, format }),
            None => message.text("an intermediate value"),
        };
        message.text(match self.check {
            Check::Validity => " is not a finite number; the range is ",
            Check::Division => " is a zero divisor or a pole; the range is ",
            Check::Domain => " is outside the domain; the range is ",
            Check::Overflow => " is outside the safe range ",
            Check::Range => " is outside ",
        });
        if let Some(&(least, greatest)) = integer_range {
            message.integer(least < 0, least.unsigned_abs()).text("..=").integer(false, greatest);
        } else if matches!(self.check, Check::Overflow) {
            message.float(subject.safe_first).text("..=").float(subject.safe_last);
        } else {
            message.float(subject.first).text("..=").float(subject.last);
        }
        message
    }
}

impl fmt::Display for ConstraintError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message().as_str())
    }
}

impl fmt::Debug for ConstraintError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConstraintError({self})")
    }
}

impl core::error::Error for ConstraintError {}

/// What an error says about the type whose check failed.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Subject {
    pub(crate) name: &'static str,
    pub(crate) first: Packed,
    pub(crate) last: Packed,
    pub(crate) safe_first: Packed,
    pub(crate) safe_last: Packed,
}

/// The parts of an error that are known at compile time.
#[derive(PartialEq, Eq)]
pub(crate) struct Site {
    pub(crate) subject: &'static Subject,
    pub(crate) action: &'static str,
    /// The bounds of the target, for a conversion to an integer.
    pub(crate) integer_range: Option<&'static (i128, u128)>,
}

impl Site {
    /// The error for a known check. The value is `None` where a `Base` has lost it.
    #[inline]
    pub(crate) const fn error(
        &'static self,
        check: Check,
        value: Option<Packed>,
    ) -> ConstraintError {
        match value {
            Some(Packed { bits, format }) => {
                ConstraintError { site: self, bits, format: Some(format), check }
            }
            None => ConstraintError { site: self, bits: 0, format: None, check },
        }
    }

    /// The error for a computed value that is not in the declared range.
    #[inline]
    pub(crate) const fn refuse_result(&'static self, result: Packed) -> ConstraintError {
        self.error(self.check_of_result(result), Some(result))
    }

    /// The error for a value from outside that is not in the declared range once rounded.
    #[inline]
    pub(crate) const fn refuse_input(&'static self, input: Packed) -> ConstraintError {
        self.error(self.check_of_input(input), Some(input))
    }

    #[cold]
    #[inline(never)]
    pub(crate) const fn check_of_result(&self, result: Packed) -> Check {
        let Subject { safe_first, safe_last, .. } = *self.subject;
        if result.is_between(safe_first, safe_last) { Check::Range } else { Check::Overflow }
    }

    #[cold]
    #[inline(never)]
    pub(crate) const fn check_of_input(&self, input: Packed) -> Check {
        if input.is_finite() {
            self.check_of_result(input.converted(self.subject.first.format))
        } else {
            Check::Validity
        }
    }
}
