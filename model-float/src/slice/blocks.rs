//! The branch-free part of the kernels. It stops at the first block with a failure, and leaves
//! that block and the last partial one to scalar code.

use crate::ModelFloat;
use crate::trusted::admit_block;

/// Elements for each test: as many as stay in the vector registers until they are stored.
const BLOCK: usize = if cfg!(feature = "simd") { 64 } else { 16 };

/// Stores `compute(x, y)` for whole blocks in which every result is in range. Returns the count.
#[inline(always)]
pub(super) fn fill<X: Copy, Y: Copy, U: ModelFloat>(
    xs: &[X],
    ys: &[Y],
    out: &mut [U],
    compute: impl Fn(X, Y) -> U::Repr,
) -> usize {
    with_widest_vectors(
        #[inline(always)]
        move || {
            let mut written = 0;
            let inputs = xs.chunks_exact(BLOCK).zip(ys.chunks_exact(BLOCK));
            for ((xs, ys), out) in inputs.zip(out.chunks_exact_mut(BLOCK)) {
                let results = xs.iter().zip(ys).map(
                    #[inline(always)]
                    |(&x, &y)| compute(x, y),
                );
                if !admit_block::<U, BLOCK>(results, out) {
                    break;
                }
                written += BLOCK;
            }
            written
        },
    )
}

/// As [`fill`], with each result stored in place of its operand.
#[inline(always)]
pub(super) fn update<T: ModelFloat>(xs: &mut [T], compute: impl Fn(T) -> T::Repr) -> usize {
    with_widest_vectors(
        #[inline(always)]
        move || {
            let mut written = 0;
            for block in xs.chunks_exact_mut(BLOCK) {
                let operands: [T; BLOCK] = core::array::from_fn(|index| block[index]);
                let results = operands.iter().map(
                    #[inline(always)]
                    |&x| compute(x),
                );
                if !admit_block::<T, BLOCK>(results, block) {
                    break;
                }
                written += BLOCK;
            }
            written
        },
    )
}

/// The number of floats in the leading whole blocks that are all in range.
#[inline(always)]
pub(super) fn valid_prefix<T: ModelFloat>(floats: &[T::Repr]) -> usize {
    with_widest_vectors(
        #[inline(always)]
        move || {
            let mut valid = 0;
            for block in floats.chunks_exact(BLOCK) {
                if !block.iter().fold(true, |all_hold, &float| {
                    all_hold & T::__LIMITS.range.hold_without_branch(float)
                }) {
                    break;
                }
                valid += BLOCK;
            }
            valid
        },
    )
}

/// With the `simd` feature, compiles `kernel` for several instruction sets and runs the best.
#[inline(always)]
fn with_widest_vectors(kernel: impl FnOnce() -> usize) -> usize {
    #[cfg(feature = "simd")]
    return pulp::Arch::new().dispatch(kernel);
    #[cfg(not(feature = "simd"))]
    kernel()
}
