//! The results of a formula that need no check.

use super::Valid;
use crate::ModelFloat;

/// Builds a result of a formula, or the value of one of its typed `let`s.
///
/// Its one caller does so only for a step whose plan has no test.
#[inline(always)]
pub(crate) fn proved<T: ModelFloat>(value: T::Repr) -> T {
    // Valid: only `prove` makes such a plan, once every walk over the inputs has found the value
    // within the range of `T`. The attribute writes the plan and the code from one list of steps.
    Valid::assume(value)
}
