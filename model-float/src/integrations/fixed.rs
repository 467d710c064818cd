//! `with(fixed)`: conversions from the types of the `fixed` crate.

use crate::{ConstraintError, Integer, ModelFloat, Small};

/// Converts `bits` × 2^−`fraction_bits`, with one rounding.
///
/// # Errors
///
/// `Overflow` or `Range`.
#[inline]
#[track_caller]
pub fn from_fixed_bits<T: ModelFloat>(
    bits: impl Integer,
    fraction_bits: i32,
) -> Result<T, ConstraintError> {
    // The bits go in the small, since a count cannot hold every `u128`.
    let (negative, size) = bits.sign_and_magnitude();
    T::try_from_fixed(1, Small::dyadic(negative, size, fraction_bits.saturating_neg()))
}

/// `TryFrom` for each family of fixed point types.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_fixed {
    ($name:ident($float:ty), $mode:ident) => {
        $crate::__with_fixed!(
            $name: FixedI8 FixedI16 FixedI32 FixedI64 FixedI128 FixedU8 FixedU16 FixedU32 FixedU64 FixedU128
        );
    };
    ($name:ident: $($family:ident)*) => {$(
        #[automatically_derived]
        impl<__Frac: $crate::__private::fixed::types::extra::Unsigned>
            ::core::convert::TryFrom<$crate::__private::fixed::$family<__Frac>> for $name
        {
            type Error = $crate::ConstraintError;

            #[inline]
            #[track_caller]
            fn try_from(
                __value: $crate::__private::fixed::$family<__Frac>,
            ) -> ::core::result::Result<Self, $crate::ConstraintError> {
                $crate::__private::from_fixed_bits(
                    $crate::__private::fixed::$family::to_bits(__value),
                    <__Frac as $crate::__private::fixed::types::extra::Unsigned>::I32,
                )
            }
        }
    )*};
}
