//! `with(num_traits)`: the traits that are sound for any range.

use num_traits::ToPrimitive;

use crate::ModelFloat;
use crate::checked::{from_float, operand};
use crate::machine::FloatOps;

/// Converts any primitive number with one rounding, or gives `None` if `T` does not hold it.
#[inline]
#[track_caller]
pub fn from_primitive<T: ModelFloat>(number: &impl ToPrimitive) -> Option<T> {
    const EXACT_LIMIT: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;
    let wide = number.to_f64()?;
    // From the limit on, `wide` may be a rounded integer, while every float is an integer.
    match (wide.abs() >= EXACT_LIMIT, number.to_i128(), number.to_u128()) {
        (true, Some(integer), _) => T::try_from_int(integer).ok(),
        (true, _, Some(integer)) => T::try_from_int(integer).ok(),
        _ => from_float(wide).ok(),
    }
}

/// The nearest `f32`, or `None` where num-traits would give an infinity.
#[inline]
#[track_caller]
pub fn to_single(value: impl ModelFloat) -> Option<f32> {
    Some(operand(value).rounded_to::<f32>()).filter(|single| single.is_finite())
}

/// `Bounded`, the casts and the checked operations.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_num_traits {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::num_traits::Bounded for $name {
            #[inline]
            fn min_value() -> Self {
                <Self as $crate::ModelFloat>::FIRST
            }

            #[inline]
            fn max_value() -> Self {
                <Self as $crate::ModelFloat>::LAST
            }
        }

        #[automatically_derived]
        impl $crate::__private::num_traits::NumCast for $name {
            #[inline]
            fn from<__Number: $crate::__private::num_traits::ToPrimitive>(__number: __Number) -> ::core::option::Option<Self> {
                $crate::__private::from_primitive(&__number)
            }
        }

        #[automatically_derived]
        impl $crate::__private::num_traits::CheckedNeg for $name {
            #[inline]
            fn checked_neg(&self) -> ::core::option::Option<Self> {
                $crate::ModelFloat::try_neg(*self).ok()
            }
        }

        $crate::__with_num_traits!(
            casts $name: i64 to_i64 from_i64, u64 to_u64 from_u64, i128 to_i128 from_i128,
            u128 to_u128 from_u128, f64 to_f64 from_f64
        );
        $crate::__with_num_traits!(
            $mode $name: CheckedAdd checked_add try_add, CheckedSub checked_sub try_sub,
            CheckedMul checked_mul try_mul, CheckedDiv checked_div try_div
        );
    };
    (casts $name:ident: $($primitive:ident $to:ident $from:ident),*) => {
        #[automatically_derived]
        impl $crate::__private::num_traits::ToPrimitive for $name {
            #[inline]
            fn to_f32(&self) -> ::core::option::Option<::core::primitive::f32> {
                $crate::__private::to_single(*self)
            }
            $(
                #[inline]
                fn $to(&self) -> ::core::option::Option<::core::primitive::$primitive> {
                    $crate::__private::num_traits::ToPrimitive::$to(&$crate::__private::operand(*self))
                }
            )*
        }

        #[automatically_derived]
        impl $crate::__private::num_traits::FromPrimitive for $name {$(
            #[inline]
            fn $from(__number: ::core::primitive::$primitive) -> ::core::option::Option<Self> {
                $crate::__private::from_primitive(&__number)
            }
        )*}
    };
    (panic $name:ident: $($trait:ident $method:ident $try_method:ident),*) => {$(
        #[automatically_derived]
        impl $crate::__private::num_traits::$trait for $name {
            #[inline]
            fn $method(&self, __other: &Self) -> ::core::option::Option<Self> {
                $crate::ModelFloat::$try_method(*self, *__other).ok()
            }
        }
    )*};
    // These traits require an operator that returns `Self`.
    (result $name:ident: $($unavailable:tt)*) => {};
}
