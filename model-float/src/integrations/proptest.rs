//! `with(proptest)`: values weighted toward the places where float code breaks.

extern crate alloc;

use alloc::vec::Vec;
use core::fmt::Debug;

use proptest::sample::select;
use proptest::strategy::{BoxedStrategy, Strategy, Union};

use super::grid::{Grid, packed};
use crate::ModelFloat;
use crate::engine::Packed;
use crate::machine::FloatOps;

/// In equal parts: edges, values uniform over the range, and values uniform over the floats in
/// it, which reach every order of magnitude.
pub fn strategy<T: ModelFloat + Debug>() -> BoxedStrategy<T> {
    let (first, last) = (packed(T::FIRST), packed(T::LAST));
    let admit = |value: Packed| T::try_new(T::Repr::unpack(value)).ok();

    let sizes = [T::Repr::ZERO, T::Repr::ONE, T::MODEL_SMALL].map(FloatOps::pack);
    let landmarks =
        sizes.into_iter().flat_map(|size| [size, size.with_sign(true)]).chain([first, last]);
    let edges =
        landmarks.flat_map(|edge| [edge, edge.step(false), edge.step(true)]).filter_map(admit);

    let grid = Grid::new(first, last);
    let rank = |value: Packed| {
        value.with_sign(false).bits as i64 * if value.is_negative() { -1 } else { 1 }
    };
    let ranked =
        move |rank: i64| admit(Packed { bits: rank.unsigned_abs(), ..first }.with_sign(rank < 0));

    Union::new([
        select(edges.collect::<Vec<T>>()).boxed(),
        grid.indices().prop_map(move |index| grid.at(index)).boxed(),
        (rank(first)..=rank(last)).prop_filter_map("in range", ranked).boxed(),
    ])
    .boxed()
}

/// `Arbitrary`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_proptest {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::proptest::arbitrary::Arbitrary for $name {
            type Parameters = ();
            type Strategy = $crate::__private::proptest::strategy::BoxedStrategy<Self>;

            #[inline]
            fn arbitrary_with((): ()) -> Self::Strategy {
                $crate::__private::strategy()
            }
        }
    };
}
