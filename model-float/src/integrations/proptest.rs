//! `with(proptest)`: values weighted toward the places where float code breaks.

extern crate alloc;

use alloc::vec::Vec;
use core::fmt::Debug;

use proptest::sample::select;
use proptest::strategy::{BoxedStrategy, Strategy, Union};

use super::grid::{Grid, packed};
use super::test_values::{at_rank, edges, ranks};
use crate::ModelFloat;

/// In equal parts: edges, values uniform over the range, and values uniform over the floats in
/// it, which reach every order of magnitude.
pub fn strategy<T: ModelFloat + Debug>() -> BoxedStrategy<T> {
    let grid = Grid::new(packed(T::FIRST), packed(T::LAST));
    Union::new([
        select(edges().collect::<Vec<T>>()).boxed(),
        grid.indices().prop_map(move |index| grid.at(index)).boxed(),
        ranks::<T>().prop_map(at_rank).boxed(),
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
