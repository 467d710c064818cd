//! The results of a formula that need no check.

use super::Valid;
use crate::ModelFloat;

/// Builds the value that a formula stores in a declared type.
///
/// Its one caller does so only for a step whose plan has no test.
#[inline(always)]
pub(crate) fn proved<T: ModelFloat>(value: T::Repr) -> T {
    // Valid: only `checks` makes such a plan, once the prover has found the value within the range
    // of `T`. The attribute writes the data flow and the sites from one reading of the body.
    Valid::assume(value)
}
