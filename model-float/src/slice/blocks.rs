//! The branch-free part of the kernels. It stops at the first block with a failure, and leaves
//! that block and the last partial one to scalar code.
//!
//! A block is an indexed array. With `zip` inside it, whether the compiler learns its length in
//! time to vectorise depends on what else the user's crate holds.

use super::{rest, rest_mut};
use crate::ModelFloat;
use crate::trusted::admit_block;

/// Elements for each test: as many as stay in the vector registers until they are stored.
const BLOCK: usize = 16;

/// The same for the wider registers of the feature `simd`. These blocks go first, and the short
/// ones still follow, so that the feature leaves no more to scalar code.
const WIDE_BLOCK: usize = 32;

/// Stores `compute(x, y)` for whole blocks in which every result is in range. Returns the count.
#[inline(always)]
pub(super) fn fill<X: Copy, Y: Copy, U: ModelFloat>(
    xs: &[X],
    ys: &[Y],
    out: &mut [U],
    compute: impl Fn(X, Y) -> U::Repr + Copy,
) -> usize {
    let all = &mut *out;
    let done = with_widest_vectors(
        xs.len(),
        #[inline(always)]
        move || fill_blocks::<WIDE_BLOCK, _, _, _>(xs, ys, all, compute),
    );
    done + fill_blocks::<BLOCK, _, _, _>(
        rest(xs, done),
        rest(ys, done),
        rest_mut(out, done),
        compute,
    )
}

/// As [`fill`], with each result stored in place of its operand.
#[inline(always)]
pub(super) fn update<T: ModelFloat>(xs: &mut [T], compute: impl Fn(T) -> T::Repr + Copy) -> usize {
    let all = &mut *xs;
    let done = with_widest_vectors(
        all.len(),
        #[inline(always)]
        move || update_blocks::<WIDE_BLOCK, _>(all, compute),
    );
    done + update_blocks::<BLOCK, _>(rest_mut(xs, done), compute)
}

/// The number of floats in the leading whole blocks that are all in range.
#[inline(always)]
pub(super) fn valid_prefix<T: ModelFloat>(floats: &[T::Repr]) -> usize {
    let done = with_widest_vectors(
        floats.len(),
        #[inline(always)]
        move || valid_blocks::<WIDE_BLOCK, T>(floats),
    );
    done + valid_blocks::<BLOCK, T>(rest(floats, done))
}

#[inline(always)]
fn fill_blocks<const LENGTH: usize, X: Copy, Y: Copy, U: ModelFloat>(
    xs: &[X],
    ys: &[Y],
    out: &mut [U],
    compute: impl Fn(X, Y) -> U::Repr,
) -> usize {
    let mut done = 0;
    let inputs = xs.chunks_exact(LENGTH).zip(ys.chunks_exact(LENGTH));
    for ((xs, ys), out) in inputs.zip(out.chunks_exact_mut(LENGTH)) {
        let (Some(x), Some(y), Some(block)) = (
            xs.first_chunk::<LENGTH>(),
            ys.first_chunk::<LENGTH>(),
            out.first_chunk_mut::<LENGTH>(),
        ) else {
            break;
        };
        if !admit_block(
            block,
            #[inline(always)]
            |index, _| compute(x[index], y[index]),
        ) {
            break;
        }
        done += LENGTH;
    }
    done
}

#[inline(always)]
fn update_blocks<const LENGTH: usize, T: ModelFloat>(
    mut xs: &mut [T],
    compute: impl Fn(T) -> T::Repr,
) -> usize {
    let mut done = 0;
    while let Some((block, more)) = xs.split_first_chunk_mut::<LENGTH>() {
        if !admit_block(
            block,
            #[inline(always)]
            |_, &x| compute(x),
        ) {
            break;
        }
        xs = more;
        done += LENGTH;
    }
    done
}

#[inline(always)]
fn valid_blocks<const LENGTH: usize, T: ModelFloat>(mut floats: &[T::Repr]) -> usize {
    let mut done = 0;
    while let Some((block, more)) = floats.split_first_chunk::<LENGTH>() {
        let mut tally = T::__LIMITS.range.tally();
        for &float in block {
            tally.include(float);
        }
        if !tally.all_hold(block) {
            break;
        }
        floats = more;
        done += LENGTH;
    }
    done
}

/// With the feature `simd`, compiles `kernel` for several instruction sets and runs the best.
/// Without it, or for too few elements, nothing is done.
///
/// The bound makes the closure an `FnOnce` alone. Any other is called through a shim, which is not
/// inlined and so keeps SSE2.
#[inline(always)]
#[cfg_attr(not(feature = "simd"), expect(unused_variables))]
fn with_widest_vectors(length: usize, kernel: impl FnOnce() -> usize) -> usize {
    #[cfg(feature = "simd")]
    if length >= WIDE_BLOCK {
        return pulp::Arch::new().dispatch(kernel);
    }
    0
}
