//! `with(approx)`: tolerances are bare floats, since they need not lie in the range.

/// `AbsDiffEq`, `RelativeEq` and `UlpsEq`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_approx {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::approx::AbsDiffEq for $name {
            type Epsilon = $float;

            #[inline]
            fn default_epsilon() -> $float {
                <Self as $crate::ModelFloat>::MODEL_EPSILON
            }

            #[inline]
            fn abs_diff_eq(&self, __other: &Self, __epsilon: $float) -> ::core::primitive::bool {
                $crate::__private::approx::AbsDiffEq::abs_diff_eq(
                    &$crate::__private::operand(*self),
                    &$crate::__private::operand(*__other),
                    __epsilon,
                )
            }
        }

        #[automatically_derived]
        impl $crate::__private::approx::RelativeEq for $name {
            #[inline]
            fn default_relative_epsilon() -> $float {
                <Self as $crate::ModelFloat>::MODEL_SMALL
            }

            #[inline]
            fn default_max_relative() -> $float {
                <Self as $crate::ModelFloat>::MODEL_EPSILON
            }

            #[inline]
            fn relative_eq(
                &self,
                __other: &Self,
                __epsilon: $float,
                __max_relative: $float,
            ) -> ::core::primitive::bool {
                $crate::__private::approx::RelativeEq::relative_eq(
                    &$crate::__private::operand(*self),
                    &$crate::__private::operand(*__other),
                    __epsilon,
                    __max_relative,
                )
            }
        }

        #[automatically_derived]
        impl $crate::__private::approx::UlpsEq for $name {
            #[inline]
            fn default_max_ulps() -> ::core::primitive::u32 {
                <$float as $crate::__private::approx::UlpsEq>::default_max_ulps()
            }

            #[inline]
            fn ulps_eq(
                &self,
                __other: &Self,
                __epsilon: $float,
                __max_ulps: ::core::primitive::u32,
            ) -> ::core::primitive::bool {
                $crate::__private::approx::UlpsEq::ulps_eq(
                    &$crate::__private::operand(*self),
                    &$crate::__private::operand(*__other),
                    __epsilon,
                    __max_ulps,
                )
            }
        }
    };
}
