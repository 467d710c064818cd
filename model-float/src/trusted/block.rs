//! Many values behind one branch, for the slice kernels.

use super::Valid;
use crate::ModelFloat;

/// Stores a block of values if all are in the range, and tells whether they were. It has no branch
/// for each value, so that it vectorises together with the code that yields them.
#[inline(always)]
pub(crate) fn admit_block<T: ModelFloat, const LENGTH: usize>(
    values: impl Iterator<Item = T::Repr>,
    out: &mut [T],
) -> bool {
    let mut block = [T::__LIMITS.range.first; LENGTH];
    let mut all_hold = true;
    for (slot, value) in block.iter_mut().zip(values) {
        *slot = value;
        all_hold &= T::__LIMITS.range.hold_without_branch(value);
    }
    if all_hold {
        for (slot, value) in out.iter_mut().zip(block) {
            // Valid: each value has passed the range test, or is still the lower bound.
            *slot = Valid::assume(value);
        }
    }
    all_hold
}
