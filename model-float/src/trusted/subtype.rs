//! From a subtype to its parent.

use super::{Valid, admit};
use crate::ModelFloat;
use crate::declaration::{Declaration, at_run_time};
use crate::engine::Packed;
use crate::machine::FloatOps;

/// A subtype's value as its parent's. That of a sealed subtype needs no check, since the ranges nest.
///
/// # Panics
///
/// If the value was built without a check, and the parent does not hold it.
#[inline(always)]
#[track_caller]
pub fn into_parent<S: ModelFloat, T: ModelFloat>(value: S) -> T {
    let float: T::Repr = crate::checked::operand(value).rounded_to();
    let (subtype, parent) = (at_run_time::<S>(), at_run_time::<T>());
    if const { S::__DECLARATION.sealed && T::__DECLARATION.range().covers(S::__DECLARATION.range()) }
    {
        // Valid: a sealed `S` lies in its own range, which lies in that of `T`.
        return Valid::assume(float);
    }
    match admit(float) {
        Some(valid) => valid,
        None => unchecked_value(subtype, parent.name, float.pack()),
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn unchecked_value(subtype: &Declaration, parent: &str, value: Packed) -> ! {
    let Declaration { name, first, last, .. } = subtype;
    panic!(
        "invalid value in conversion to {parent}: this {name} was built without a check, and {value} is outside {first}..={last}"
    )
}
