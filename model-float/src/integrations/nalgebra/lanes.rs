//! `SimdValue`: to simba, a scalar is a vector of one lane.
//!
//! The trait declares two methods `unsafe`, because they may skip the check of a lane's index.
//! These ignore the index, as simba's do for `f64`, so their bodies are safe.

/// `SimdValue` and `PrimitiveSimdValue`.
#[doc(hidden)]
#[macro_export]
macro_rules! __nalgebra_lanes {
    ($name:ident) => {
        #[automatically_derived]
        impl $crate::__private::simba::simd::SimdValue for $name {
            const LANES: ::core::primitive::usize = 1;
            type Element = Self;
            type SimdBool = ::core::primitive::bool;

            #[inline]
            #[track_caller]
            fn splat(__value: Self) -> Self {
                $crate::__private::field::same(__value)
            }

            #[inline]
            #[track_caller]
            fn extract(&self, _: ::core::primitive::usize) -> Self {
                $crate::__private::field::same(*self)
            }

            #[inline]
            #[track_caller]
            unsafe fn extract_unchecked(&self, _: ::core::primitive::usize) -> Self {
                $crate::__private::field::same(*self)
            }

            #[inline]
            #[track_caller]
            fn replace(&mut self, _: ::core::primitive::usize, __value: Self) {
                *self = $crate::__private::field::same(__value);
            }

            #[inline]
            #[track_caller]
            unsafe fn replace_unchecked(&mut self, _: ::core::primitive::usize, __value: Self) {
                *self = $crate::__private::field::same(__value);
            }

            #[inline]
            #[track_caller]
            fn select(self, __condition: ::core::primitive::bool, __other: Self) -> Self {
                $crate::__private::field::same(if __condition { self } else { __other })
            }
        }

        #[automatically_derived]
        impl $crate::__private::simba::simd::PrimitiveSimdValue for $name {}
    };
}
