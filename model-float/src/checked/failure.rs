//! The cold way out of an operation that fails. All operations on floats of one width share it, so
//! each costs a program only its site and a call.

use super::{ErrorMode, Refusal};
use crate::error::Site;
use crate::{Check, ConstraintError, MachineFloat};

/// Fails for an operator. Harmless constants stand in for the operands that cannot be at fault, so
/// that the hot path need not keep those in registers.
#[inline(always)]
#[track_caller]
pub(super) fn fail<M: ErrorMode, V, F: MachineFloat>(
    site: &'static Site,
    bare: Option<F>,
    divisor: Option<F>,
    result: F,
) -> M::Outcome<V> {
    M::fail_on(site, bare.unwrap_or(F::ZERO), divisor.unwrap_or(F::ONE), result, explain)
}

/// Fails for a value from outside, of either width.
#[inline(always)]
#[track_caller]
pub(super) fn fail_input<M: ErrorMode, V, F: MachineFloat>(
    site: &'static Site,
    input: F,
) -> M::Outcome<V> {
    if site.has_format(F::FORMAT) {
        fail::<M, V, F>(site, Some(input), None, input)
    } else {
        M::fail(move || site.refuse_input(input.pack()))
    }
}

/// Builds the error inline from the cold diagnosis, so that the caller still sees an `Err`.
#[inline(always)]
fn explain<F: MachineFloat>(
    site: &'static Site,
    bare: F,
    divisor: F,
    result: F,
) -> ConstraintError {
    let (check, value) = diagnose(site, bare, divisor, result);
    Refusal::new(check, value).at(site)
}

#[cold]
#[inline(never)]
fn diagnose<F: MachineFloat>(site: &Site, bare: F, divisor: F, result: F) -> (Check, F) {
    match site.check_of_input(bare.pack()) {
        Check::Range if divisor.pack().is_zero() => (Check::Division, divisor),
        // A bare operand need not be in the declared range.
        Check::Range => (site.check_of_result(result.pack()), result),
        check => (check, bare),
    }
}
