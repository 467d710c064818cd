//! Checked operations: compute, test the range once, and leave the diagnosis to cold code.

mod bare;
mod convert;
mod failure;
mod fixed;
mod integer;
mod methods;
mod mode;
mod operators;
mod strict;
mod wrap;

pub use convert::{ConversionTarget, from_float};
pub(crate) use convert::{convert, from_integer, integer_to_float, rounded, saturating_from_float};
pub(crate) use fixed::{count, from_fixed, refuse_count};
pub use integer::Integer;
pub(crate) use integer::IntegerOps;
pub(crate) use methods::conversion_methods;
pub use mode::{ErrorMode, Outcome, Panic, Return, settle};
pub(crate) use operators::operate_bare_right;
pub(crate) use operators::{abs, deliver, neg};
pub use operators::{operate, operate_bare_left};
pub use strict::operand;
pub(crate) use strict::{audit, is_strict};
pub(crate) use wrap::wrap;

pub(crate) use crate::trusted::admit;

use failure::{fail, fail_input};

use crate::error::Site;
use crate::machine::FloatOps;
use crate::{Check, ConstraintError, MachineFloat, ModelFloat};

/// Range-checks a computed value.
#[inline(always)]
pub(crate) fn admit_result<T: ModelFloat>(
    site: &'static Site,
    result: T::Repr,
) -> Result<T, ConstraintError> {
    admit(result).ok_or_else(|| site.refuse_result(result.pack()))
}

/// A failed check that does not yet know its type and operation.
#[derive(Clone, Copy)]
pub(crate) struct Refusal<F> {
    pub(crate) check: Check,
    pub(crate) value: Option<F>,
}

impl<F: MachineFloat> Refusal<F> {
    #[inline(always)]
    pub(crate) fn new(check: Check, value: F) -> Self {
        Self { check, value: Some(value) }
    }

    #[inline(always)]
    pub(crate) fn unless(holds: bool, check: Check, value: F) -> Result<(), Self> {
        if holds { Ok(()) } else { Err(Self::new(check, value)) }
    }

    #[inline(always)]
    pub(crate) fn at(self, site: &'static Site) -> ConstraintError {
        site.error(self.check, self.value.map(F::pack))
    }
}
