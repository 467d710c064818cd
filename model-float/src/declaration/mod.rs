//! A type's facts, worked out at compile time from its options.

mod bounds;
mod flaw;
mod limits;
mod literal;
mod number;
pub(crate) mod pick;
mod request;
mod rules;
mod warning;

pub use flaw::Clause;
pub use limits::Limits;
pub use number::{Number, primitive};
pub use request::Request;
pub use rules::assert_sound;
pub use warning::{Silence, Warning};

use crate::engine::{Format, MAX_DIGITS, Model, ModelInterval, Packed, mantissa_for_digits};
use crate::error::Subject;
use crate::units::PhysicalUnit;
use crate::{Arithmetic, MachineFloat};
use flaw::{Clauses, Flaw};

/// All that is known about a declared type.
#[derive(Debug, PartialEq, Eq)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent facts")]
pub struct Declaration {
    pub(crate) name: &'static str,
    pub(crate) format: Format,
    pub(crate) digits: u32,
    pub(crate) model: Model,
    pub(crate) first: Packed,
    pub(crate) last: Packed,
    /// Whether the upper bound was written open, so that it is the float after `last`.
    pub(crate) excludes_last: bool,
    /// Whether each bound was written, here or in a parent, and is not just the safe range's.
    pub(crate) has_bounds: [bool; 2],
    default: Packed,
    pub(crate) strict: bool,
    pub(crate) unit: Unit,
    pub(crate) physical_unit: Option<&'static PhysicalUnit>,
    /// Whether an `arithmetic` other than `Native` computes for the type, or for its parent.
    pub custom_arithmetic: bool,
    /// Whether `declare!` hides the float. If not, safe code can build an invalid value.
    pub sealed: bool,
    vanishing: Clauses,
    /// A flawed declaration still has usable facts, so that it causes one error and no more.
    flaw: Option<Flaw>,
}

impl Declaration {
    /// `Base'Digits`: the most digits that the model's mantissa honours (RM 3.5.8(2)).
    pub(crate) const fn base_digits(&self) -> u32 {
        most_digits(self.model.mantissa())
    }

    pub(crate) const fn range(&self) -> ModelInterval {
        ModelInterval { lower: self.first.finite_value(), upper: self.last.finite_value() }
    }

    pub(crate) const fn subject(&self) -> Subject {
        let safe = self.model.safe_range();
        Subject {
            name: self.name,
            format: self.format,
            range: [self.first.bits, self.last.bits],
            safe_range: [self.format.round(safe.lower).bits, self.format.round(safe.upper).bits],
        }
    }

    /// Whether a number in `clause` was not zero as written, but rounds to zero.
    #[must_use]
    pub const fn vanishes(&self, clause: Clause) -> bool {
        self.vanishing.has(clause)
    }

    /// Whether `value` is in the declared range.
    #[must_use]
    pub const fn holds(&self, value: f64) -> bool {
        self.range().contains(value)
    }
}

/// The facts of `T` for code that runs, which must not bring its unit into flash.
#[inline(always)]
pub(crate) const fn at_run_time<T: crate::ModelFloat>() -> &'static Declaration {
    const { &Declaration { physical_unit: None, ..*T::__DECLARATION } }
}

/// The `&'static Site` for an action on a type.
macro_rules! site {
    ($type:ty, $action:expr) => {
        const {
            &$crate::error::Site::new(
                const { &<$type as $crate::ModelFloat>::__DECLARATION.subject() },
                $action,
            )
        }
    };
}
pub(crate) use site;

const fn most_digits(mantissa: u32) -> u32 {
    let mut digits = MAX_DIGITS;
    while digits > 1 && mantissa_for_digits(digits) > mantissa {
        digits -= 1;
    }
    digits
}

/// What an `Arithmetic` says about itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Unit {
    pub(crate) machine_rounds: bool,
    pub(crate) denorm: bool,
    pub(crate) signed_zeros: bool,
}

impl Unit {
    const fn of<F: MachineFloat, A: Arithmetic<F>>() -> Self {
        Self { machine_rounds: A::MACHINE_ROUNDS, denorm: A::DENORM, signed_zeros: A::SIGNED_ZEROS }
    }
}
