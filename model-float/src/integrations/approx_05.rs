//! `with(approx_05)`: the traits of approx 0.5, the version that nalgebra uses.

/// `AbsDiffEq`, `RelativeEq` and `UlpsEq`.
///
/// Tolerances are bare floats, since they need not lie in the range. `RealField` demands that they
/// be of the type itself, so the second rule takes their type and its default.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_approx_05 {
    ($name:ident($float:ty), $mode:ident) => {
        $crate::__with_approx_05!($name($float): $float = <Self as $crate::ModelFloat>::MODEL_EPSILON);
    };
    ($name:ident($float:ty): $tolerance:ty = $default:expr) => {
        #[automatically_derived]
        impl $crate::__private::approx_05::AbsDiffEq for $name {
            type Epsilon = $tolerance;

            #[inline]
            fn default_epsilon() -> $tolerance {
                $default
            }

            #[inline]
            fn abs_diff_eq(&self, __other: &Self, __epsilon: $tolerance) -> ::core::primitive::bool {
                <$float as $crate::__private::approx_05::AbsDiffEq>::abs_diff_eq(
                    &$crate::__private::operand(*self),
                    &$crate::__private::operand(*__other),
                    ::core::convert::From::from(__epsilon),
                )
            }
        }

        #[automatically_derived]
        impl $crate::__private::approx_05::RelativeEq for $name {
            #[inline]
            fn default_max_relative() -> $tolerance {
                $default
            }

            #[inline]
            fn relative_eq(
                &self,
                __other: &Self,
                __epsilon: $tolerance,
                __max_relative: $tolerance,
            ) -> ::core::primitive::bool {
                <$float as $crate::__private::approx_05::RelativeEq>::relative_eq(
                    &$crate::__private::operand(*self),
                    &$crate::__private::operand(*__other),
                    ::core::convert::From::from(__epsilon),
                    ::core::convert::From::from(__max_relative),
                )
            }
        }

        #[automatically_derived]
        impl $crate::__private::approx_05::UlpsEq for $name {
            #[inline]
            fn default_max_ulps() -> ::core::primitive::u32 {
                <$float as $crate::__private::approx_05::UlpsEq>::default_max_ulps()
            }

            #[inline]
            fn ulps_eq(
                &self,
                __other: &Self,
                __epsilon: $tolerance,
                __max_ulps: ::core::primitive::u32,
            ) -> ::core::primitive::bool {
                <$float as $crate::__private::approx_05::UlpsEq>::ulps_eq(
                    &$crate::__private::operand(*self),
                    &$crate::__private::operand(*__other),
                    ::core::convert::From::from(__epsilon),
                    __max_ulps,
                )
            }
        }
    };
}
