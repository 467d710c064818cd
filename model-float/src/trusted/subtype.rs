//! From a subtype to its parent.

use super::Valid;
use crate::ModelFloat;
use crate::machine::FloatOps;

/// A subtype's value as its parent's. It needs no check at run time, since the ranges nest.
///
/// # Panics
///
/// If they do not, which a declaration that compiles rules out.
#[inline(always)]
#[track_caller]
pub fn into_parent<S: ModelFloat, T: ModelFloat>(value: S) -> T {
    let nests = const { T::__DECLARATION.range().covers(S::__DECLARATION.range()) };
    assert!(nests, "not a subtype");
    // Valid: an `S` lies in its own range, which lies in that of `T`.
    Valid::assume(crate::checked::operand(value).rounded_to())
}
