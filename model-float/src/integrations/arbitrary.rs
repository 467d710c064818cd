//! `with(arbitrary)`: any bytes make a value, so a fuzzer wastes no input on the range check.

use arbitrary::{Error, Unstructured};

use super::grid::{Grid, packed};
use super::test_values::{at_rank, edges, ranks};
use crate::ModelFloat;

/// The bytes that one value takes: one for its kind, and at most an `i64` for the choice.
pub const FUZZ_INPUT_SIZE: (usize, Option<usize>) = (1, Some(1 + size_of::<i64>()));

/// In equal parts: edges, values uniform over the range, and values uniform over the floats in it.
///
/// # Errors
///
/// None in practice: input that has run out reads as zeros.
pub fn from_fuzz_input<T: ModelFloat>(input: &mut Unstructured<'_>) -> Result<T, Error> {
    match input.int_in_range(0..=2_u8)? {
        0 => edges().nth(input.choose_index(edges::<T>().count())?).ok_or(Error::EmptyChoose),
        1 => {
            let grid = Grid::new(packed(T::FIRST), packed(T::LAST));
            Ok(grid.at(input.int_in_range(grid.indices())?))
        }
        _ => Ok(at_rank(input.int_in_range(ranks::<T>())?)),
    }
}

/// `Arbitrary`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_arbitrary {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl<'__input> $crate::__private::arbitrary::Arbitrary<'__input> for $name {
            #[inline]
            fn arbitrary(
                __input: &mut $crate::__private::arbitrary::Unstructured<'__input>,
            ) -> $crate::__private::arbitrary::Result<Self> {
                $crate::__private::from_fuzz_input(__input)
            }

            #[inline]
            fn size_hint(
                _: ::core::primitive::usize,
            ) -> (::core::primitive::usize, ::core::option::Option<::core::primitive::usize>) {
                $crate::__private::FUZZ_INPUT_SIZE
            }
        }
    };
}
