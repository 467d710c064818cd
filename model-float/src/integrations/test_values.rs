//! What a search for bugs should try beside uniform values: the edges, and every magnitude.

use core::ops::RangeInclusive;

use super::grid::packed;
use crate::ModelFloat;
use crate::checked::{ErrorMode, Panic};
use crate::engine::Packed;
use crate::machine::FloatOps;

/// The bounds, ±0, ±1 and ±`MODEL_SMALL`, each with its two neighbours, as far as `T` holds them.
pub(super) fn edges<T: ModelFloat>() -> impl Iterator<Item = T> {
    [T::Repr::ZERO, T::Repr::ONE, T::MODEL_SMALL]
        .map(FloatOps::pack)
        .into_iter()
        .flat_map(|size| [size, size.with_sign(true)])
        .chain([packed(T::FIRST), packed(T::LAST)])
        .flat_map(|edge| [edge, edge.step(false), edge.step(true)])
        .filter_map(|edge| T::try_new(T::Repr::unpack(edge)).ok())
}

/// The values of `T`, each numbered by its distance from zero in floats.
pub(super) fn ranks<T: ModelFloat>() -> RangeInclusive<i64> {
    let rank = |value: Packed| {
        value.with_sign(false).bits as i64 * if value.is_negative() { -1 } else { 1 }
    };
    rank(packed(T::FIRST))..=rank(packed(T::LAST))
}

/// The value at one of the `ranks`.
pub(super) fn at_rank<T: ModelFloat>(rank: i64) -> T {
    let size = Packed { bits: rank.unsigned_abs(), format: T::Repr::FORMAT };
    Panic::settle(T::try_new(T::Repr::unpack(size.with_sign(rank < 0))))
}
