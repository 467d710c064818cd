//! What an error knows at compile time, and the cold code that works out which check failed.

use super::integer::IntegerText;
use super::{Check, ConstraintError, IntegerRange};
use crate::engine::{Format, Packed};

/// What an error says about the type whose check failed.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Subject {
    pub(crate) name: &'static str,
    pub(crate) format: Format,
    /// The bits of the bounds. A `Packed` would repeat the format, and double their size in flash.
    pub(crate) range: [u64; 2],
    pub(crate) safe_range: [u64; 2],
}

impl Subject {
    /// A bare float, whose range and safe range are all its finite values.
    pub(crate) const fn of_format(format: Format) -> &'static Self {
        const fn symmetric(name: &'static str, last: Packed) -> Subject {
            let range = [last.with_sign(true).bits, last.bits];
            Subject { name, format: last.format, range, safe_range: range }
        }
        match format {
            Format::Single => const { &symmetric("f32", Packed::single(f32::MAX)) },
            Format::Double => const { &symmetric("f64", Packed::double(f64::MAX)) },
        }
    }
}

/// The parts of an error that are known at compile time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Site {
    pub(super) subject: &'static Subject,
    /// The operation, or the name of the formula.
    pub(super) action: &'static str,
    pub(super) place: Place,
    pub(super) detail: Detail,
}

/// Like `Detail`, it takes two words.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// The source text of a step of a formula.
    Step(&'static str),
    /// The site's own action, or else one of these functions, which the error picks. Only a
    /// program that holds such a site links their names.
    Action(Option<&'static &'static [FunctionText]>),
}

/// What an error says about a function whose fault stuck to a `Base`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct FunctionText {
    pub(crate) name: &'static str,
    pub(super) detail: Detail,
}

impl FunctionText {
    pub(crate) const fn new(name: &'static str) -> Self {
        Self { name, detail: Detail::Integer(None) }
    }

    /// As [`Site::with_domain`].
    pub(crate) const fn with_domain(self, reason: &'static str) -> Self {
        Self { detail: Detail::Domain(reason), ..self }
    }
}

/// No site needs both of these, so they share two words.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    /// Why a `Domain` check fails here, where the value alone would not tell.
    Domain(&'static str),
    /// The target, for a conversion to an integer.
    Integer(Option<&'static IntegerText>),
}

impl Site {
    /// An operation on a type.
    pub(crate) const fn new(subject: &'static Subject, action: &'static str) -> Self {
        Self { subject, action, place: Place::Action(None), detail: Detail::Integer(None) }
    }

    /// The step of the formula `function` whose source text is `step`.
    pub(crate) const fn in_formula(
        subject: &'static Subject,
        function: &'static str,
        step: &'static str,
    ) -> Self {
        Self { place: Place::Step(step), ..Self::new(subject, function) }
    }

    /// Any of `functions` on a type. Its errors come from [`error_in`](Self::error_in).
    pub(crate) const fn in_any_of(
        subject: &'static Subject,
        functions: &'static &'static [FunctionText],
    ) -> Self {
        Self { place: Place::Action(Some(functions)), ..Self::new(subject, "") }
    }

    /// The same site, where a `Domain` error gives `reason` in place of the value.
    pub(crate) const fn with_domain(self, reason: &'static str) -> Self {
        Self { detail: Detail::Domain(reason), ..self }
    }

    /// The same site, where a `Range` error shows the bounds of an integer.
    pub(crate) const fn with_integer(self, integer: &'static IntegerRange) -> Self {
        Self { detail: Detail::Integer(Some(integer.text)), ..self }
    }

    /// The same site, where a `Validity` error is about what a proof assumed. The words take the
    /// place of an integer's bounds, so that they add no code to the printing of other errors.
    pub(crate) const fn with_assumption(self) -> Self {
        const TEXT: &IntegerText =
            &IntegerText::new("operand", 0, " is not what the proof took it to be");
        Self { detail: Detail::Integer(Some(TEXT)), ..self }
    }

    #[inline(always)]
    pub(crate) const fn has_format(&self, format: Format) -> bool {
        self.subject.format as u8 == format as u8
    }

    pub(super) const fn type_name(&self) -> &'static str {
        match self {
            Self { place: Place::Step(_), detail: Detail::Integer(Some(integer)), .. } => {
                integer.name
            }
            _ => self.subject.name,
        }
    }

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

    /// The error of the function with this index, which takes the place of the lost value.
    #[inline]
    pub(crate) const fn error_in(&'static self, index: u8, check: Check) -> ConstraintError {
        ConstraintError { site: self, bits: index as u64, format: None, check }
    }

    /// The error for a computed value that is not in the declared range.
    #[inline]
    pub(crate) const fn refuse_result(&'static self, result: Packed) -> ConstraintError {
        self.error(self.check_of_result(result), Some(result))
    }

    /// The error for a value from outside that is not in the declared range once rounded.
    #[inline(always)]
    pub(crate) const fn refuse_input(&'static self, input: Packed) -> ConstraintError {
        // A site is a constant, so only a program that mixes widths links the rounding.
        let check = if self.has_format(input.format) {
            self.check_of_input(input)
        } else {
            self.check_of_other_width(input)
        };
        self.error(check, Some(input))
    }

    /// The check that a number of the subject's format fails, if it is not in the declared range.
    #[cold]
    #[inline(never)]
    pub(crate) const fn check_of_result(&self, result: Packed) -> Check {
        // A safe range holds zero, and among floats of one sign the bits rise with the size.
        let negative = result.is_negative();
        let bits = self.subject.safe_range[!negative as usize];
        let bound = Packed { bits, ..result }.with_sign(negative);
        if result.bits <= bound.bits { Check::Range } else { Check::Overflow }
    }

    #[cold]
    #[inline]
    pub(crate) const fn check_of_input(&self, input: Packed) -> Check {
        if input.is_finite() { self.check_of_result(input) } else { Check::Validity }
    }

    #[cold]
    #[inline(never)]
    const fn check_of_other_width(&self, input: Packed) -> Check {
        let rounded = input.converted(self.subject.format);
        if input.is_finite() { self.check_of_result(rounded) } else { Check::Validity }
    }
}
