//! `ConstraintError`.

mod integer;
mod site;
mod wording;

use core::fmt;

use crate::engine::{Format, Packed};
pub(crate) use integer::{IntegerRange, IntegerText, integer_range};
pub(crate) use site::{FunctionText, Site, Subject};

/// The check that a [`ConstraintError`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Check {
    /// An input is NaN or infinite, or a formula has met a value that was built without a check.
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
/// It is `Copy` and takes at most 24 bytes. It prints the type, the operation and the offending
/// value, and the bounds if they are the cause. The wording may change, so a program should read
/// [`check`](Self::check), [`value`](Self::value) and [`type_name`](Self::type_name).
///
/// ```
/// use model_float::{Check, ModelFloat};
///
/// model_float::declare! { struct Percent: digits = 6, range = 0.0..=100.0; }
///
/// let error = Percent::new(90.0).try_add(20.0).unwrap_err();
/// assert_eq!(error.check(), Check::Range);
/// assert_eq!((error.type_name(), error.value()), ("Percent", Some(110.0)));
/// assert_eq!(
///     error.to_string(),
///     "range check failed in Percent addition: 110.0 is outside 0.0..=100.0",
/// );
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ConstraintError {
    site: &'static Site,
    // A `Packed` taken apart, because its padding would make the error too large. Without a
    // format, the bits pick one of the site's functions, if it has any.
    bits: u64,
    format: Option<Format>,
    check: Check,
}

impl ConstraintError {
    /// Which check failed.
    #[must_use]
    pub const fn check(&self) -> Check {
        self.check
    }

    /// The offending value, exactly: the input, divisor, argument or result that the message
    /// shows. It is `None` for a fault that stuck to a [`Base`](crate::Base), which keeps no value.
    #[must_use]
    pub const fn value(&self) -> Option<f64> {
        Some(some!(self.culprit()).to_f64())
    }

    /// The name of the type whose check failed, as it was declared. For a conversion to an integer
    /// or a bare float, that is the source. For a step of a formula it is the type that the step
    /// must fit, which may be a primitive.
    #[must_use]
    pub const fn type_name(&self) -> &'static str {
        self.site.type_name()
    }

    const fn culprit(&self) -> Option<Packed> {
        Some(Packed { bits: self.bits, format: some!(self.format) })
    }

    /// Leaves the formatting to the panic handler, so that one which prints nothing links none.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn raise(self) -> ! {
        // The fields travel in registers, and not at all where the handler ignores them.
        #[cold]
        #[inline(never)]
        #[track_caller]
        fn raise(site: &'static Site, check: Check, bits: u64, format: Option<Format>) -> ! {
            let error = ConstraintError { site, bits, format, check };
            panic!("{error}")
        }
        raise(self.site, self.check, self.bits, self.format)
    }

    /// The same panic from a `const fn`, which can only pass on a finished text.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub(crate) const fn raise_const(self) -> ! {
        panic!("{}", self.message().as_str())
    }
}

impl fmt::Debug for ConstraintError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ConstraintError({self})")
    }
}

impl core::error::Error for ConstraintError {}
