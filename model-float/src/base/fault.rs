//! Why a `Base` is stuck.
//!
//! The cause travels beside the value, since many units replace the payload of a NaN. Only the
//! code that reports a fault reads it, so the compiler moves it off the hot path or drops it.

use crate::error::Site;
use crate::functions::code::{Code, TEXTS};
use crate::machine::FloatOps;
use crate::{Check, ConstraintError, ModelFloat};

// The highest of these bits is the one that is reported.
const VALIDITY: u8 = 8;
const DIVISION: u8 = 4;
const DOMAIN: u8 = 2;
const OVERFLOW: u8 = 1;

#[derive(Clone, Copy)]
pub(super) struct Cause {
    /// The checks that have failed. An operator's overflow sets none: the value alone shows it.
    checks: u8,
    /// The function that failed the highest of them. A reference would triple the size of a `Base`.
    function: Option<Code>,
}

impl Cause {
    pub(super) const NONE: Self = Self { checks: 0, function: None };
    pub(super) const VALIDITY: Self = Self { checks: VALIDITY, function: None };

    #[inline(always)]
    pub(super) fn in_function(function: Code, check: Check) -> Self {
        let checks = match check {
            Check::Validity => VALIDITY,
            Check::Division => DIVISION,
            Check::Domain => DOMAIN,
            Check::Overflow | Check::Range => OVERFLOW,
        };
        Self { checks, function: Some(function) }
    }

    #[inline(always)]
    pub(super) fn or(self, other: Self) -> Self {
        let function = if other.checks > self.checks { other.function } else { self.function };
        Self { checks: self.checks | other.checks, function }
    }

    /// `fails` must be false if an operand is stuck already.
    #[inline(always)]
    pub(super) fn or_division(self, fails: bool) -> Self {
        Self { checks: self.checks | if fails { DIVISION } else { 0 }, ..self }
    }

    #[inline(always)]
    pub(super) fn fault<T: ModelFloat>(self, value: T::Repr) -> Fault<T> {
        let (check, value) = match self.checks {
            VALIDITY.. => (Check::Validity, Some(value)),
            DIVISION.. => (Check::Division, None),
            DOMAIN.. => (Check::Domain, None),
            _ => (Check::Overflow, None),
        };
        Fault { check, value, function: self.function }
    }
}

/// A fault that has stuck, on its way to becoming an error.
#[derive(Clone, Copy)]
pub(crate) struct Fault<T: ModelFloat> {
    pub(crate) check: Check,
    value: Option<T::Repr>,
    function: Option<Code>,
}

impl<T: ModelFloat> Fault<T> {
    /// Blames the function that failed, or else `site`.
    #[inline(always)]
    pub(crate) fn at(self, site: &'static Site) -> ConstraintError {
        match self.function {
            Some(function) => {
                const { &Site::in_any_of(const { &T::__DECLARATION.subject() }, &TEXTS) }
                    .error_in(function.index(), self.check)
            }
            None => site.error(self.check, self.value.map(FloatOps::pack)),
        }
    }
}
