//! Many values behind one branch, for the slice kernels.

use super::Valid;
use crate::ModelFloat;

/// Replaces each element by `compute(index, element)` if all the results are in the range, and
/// tells whether they were. It has no branch for each, so that it vectorises.
#[inline(always)]
pub(crate) fn admit_block<T: ModelFloat, const LENGTH: usize>(
    block: &mut [T; LENGTH],
    compute: impl Fn(usize, &T) -> T::Repr,
) -> bool {
    let mut results = [T::__LIMITS.range.first; LENGTH];
    let mut tally = T::__LIMITS.range.tally();
    // The test must run in the loop that computes, or the compiler takes the vectors apart for it.
    for index in 0..LENGTH {
        results[index] = compute(index, &block[index]);
        tally.include(results[index]);
    }
    let all_hold = tally.all_hold(&results);
    if all_hold {
        for index in 0..LENGTH {
            // Valid: each result has passed the range test.
            block[index] = Valid::assume(results[index]);
        }
    }
    all_hold
}
