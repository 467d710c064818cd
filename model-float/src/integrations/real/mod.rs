//! `with(real)`: the traits that generic numeric code asks for. Never `Float`, which can make a NaN.

pub mod functions;

/// `Zero`, `One`, `Num`, `Signed` and `Real`, on top of `with(num_traits)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_real {
    ($name:ident($float:ty), result) => {
        ::core::compile_error!(
            "`with(real)` needs operators that return the type itself; use `on_error = panic`, or `with(num_traits)`"
        );
    };
    ($name:ident($float:ty), panic) => {
        const _: () = ::core::assert!(
            <$name as $crate::ModelFloat>::__DECLARATION.holds(-1.0)
                && <$name as $crate::ModelFloat>::__DECLARATION.holds(1.0),
            "`with(real)` needs -1, 0 and 1 in the range, for `Signed`, `Zero` and `One`; widen it, or use `with(num_traits)`",
        );

        $crate::__real_traits!($name($float));
    };
}

/// The impls of `with(real)`, which `with(nalgebra)` shares under a rule of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __real_traits {
    ($name:ident($float:ty)) => {
        $crate::__with_num_traits!($name($float), panic);

        #[automatically_derived]
        impl $crate::__private::num_traits::Zero for $name {
            $crate::__real_methods!(real: zero());

            #[inline]
            fn is_zero(&self) -> ::core::primitive::bool {
                $crate::__private::equal(*self, 0.0_f32)
            }
        }

        #[automatically_derived]
        impl $crate::__private::num_traits::One for $name {
            $crate::__real_methods!(real: one());
        }

        #[automatically_derived]
        impl ::core::ops::Rem for $name {
            type Output = Self;

            $crate::__real_methods!(real: rem(self, __divisor));
        }

        #[automatically_derived]
        impl ::core::ops::RemAssign for $name {
            #[inline]
            #[track_caller]
            fn rem_assign(&mut self, __divisor: Self) {
                *self = $crate::__private::real::rem(*self, __divisor);
            }
        }

        #[automatically_derived]
        impl $crate::__private::num_traits::Num for $name {
            type FromStrRadixErr = $crate::ParseError;

            #[inline]
            fn from_str_radix(
                __text: &::core::primitive::str,
                __radix: ::core::primitive::u32,
            ) -> ::core::result::Result<Self, $crate::ParseError> {
                $crate::__private::real::from_str_radix(__text, __radix)
            }
        }

        #[automatically_derived]
        impl $crate::__private::num_traits::Signed for $name {
            #[inline]
            #[track_caller]
            fn abs(&self) -> Self {
                Self::abs(*self)
            }

            #[inline]
            #[track_caller]
            fn abs_sub(&self, __other: &Self) -> Self {
                $crate::__private::real::abs_sub(*self, *__other)
            }

            #[inline]
            #[track_caller]
            fn signum(&self) -> Self {
                $crate::prelude::FloatMethods::signum(self)
            }

            #[inline]
            fn is_positive(&self) -> ::core::primitive::bool {
                !$crate::__private::real::is_sign_negative(*self)
            }

            #[inline]
            fn is_negative(&self) -> ::core::primitive::bool {
                $crate::__private::real::is_sign_negative(*self)
            }
        }

        // What `Real` shares with `ModelFloat` is inherent too, so that a call is not ambiguous where
        // both are in scope. The list must not grow: a user's own method could have the new name.
        const _: () = {
            // The alias keeps `clippy::same_name_method` from reporting them.
            type __Inherent = $name;

            impl __Inherent {
                $crate::__plain_forms! {
                    abs = try_abs(); floor = try_floor(); ceil = try_ceil(); round = try_round(); trunc = try_trunc();
                    sqrt = try_sqrt(); exp = try_exp(); ln = try_ln();
                    log = try_log(__base: __Base); powf = try_powf(__exponent: __Exponent);
                    sin = try_sin(); cos = try_cos(); tan = try_tan();
                    asin = try_asin(); acos = try_acos(); atan = try_atan(); atan2 = try_atan2(__x: __X);
                    sinh = try_sinh(); cosh = try_cosh(); tanh = try_tanh();
                    asinh = try_asinh(); acosh = try_acosh(); atanh = try_atanh();
                }

                /// `ModelFloat::try_powi`, which panics on failure.
                #[inline]
                #[must_use]
                #[track_caller]
                pub fn powi(self, __exponent: ::core::primitive::i32) -> Self {
                    $crate::ModelFloat::powi(self, __exponent)
                }
            }
        };

        #[automatically_derived]
        impl $crate::__private::num_traits::real::Real for $name {
            $crate::__real_methods!(shared);
            $crate::__real_methods!(inherent: min(__other) max(__other));
            $crate::__real_methods!(prelude: to_degrees() to_radians());
            $crate::__real_methods!(real: epsilon() min_positive_value() abs_sub(self, __other) atan2(self, __x));

            #[inline]
            fn min_value() -> Self {
                <Self as $crate::ModelFloat>::FIRST
            }

            #[inline]
            fn max_value() -> Self {
                <Self as $crate::ModelFloat>::LAST
            }

            #[inline]
            fn is_sign_positive(self) -> ::core::primitive::bool {
                !$crate::__private::real::is_sign_negative(self)
            }

            #[inline]
            fn is_sign_negative(self) -> ::core::primitive::bool {
                $crate::__private::real::is_sign_negative(self)
            }
        }
    };
}

/// Trait methods that forward to their namesake: an inherent method, one of `FloatMethods`, or a
/// function in a module of `__private`.
#[doc(hidden)]
#[macro_export]
macro_rules! __real_methods {
    // Those that both `Real` and `ComplexField` have.
    (shared) => {
        $crate::__real_methods! {
            inherent: abs() floor() ceil() round() trunc() sqrt() exp() ln() log(__base)
            sin() cos() tan() asin() acos() atan() sinh() cosh() tanh() asinh() acosh() atanh()
        }
        $crate::__real_methods! {
            prelude: signum() fract() recip() mul_add(__factor, __addend) hypot(__other)
            cbrt() exp2() exp_m1() ln_1p() log2() log10()
        }
        $crate::__real_methods!(real: powf(self, __exponent));

        #[inline]
        #[track_caller]
        fn powi(self, __exponent: ::core::primitive::i32) -> Self {
            $crate::__private::real::powi(self, __exponent)
        }

        #[inline]
        #[track_caller]
        fn sin_cos(self) -> (Self, Self) {
            $crate::prelude::FloatMethods::sin_cos(&self)
        }
    };
    (inherent: $($method:ident($($operand:ident)?))*) => {$(
        #[inline]
        #[track_caller]
        fn $method(self $(, $operand: Self)?) -> Self {
            Self::$method(self $(, $operand)?)
        }
    )*};
    (prelude: $($method:ident($($operand:ident),*))*) => {$(
        #[inline]
        #[track_caller]
        fn $method(self $(, $operand: Self)*) -> Self {
            $crate::prelude::FloatMethods::$method(&self $(, $operand)*)
        }
    )*};
    ($module:ident: $($method:ident($($this:ident $(, $operand:ident)*)?))*) => {$(
        #[inline]
        #[track_caller]
        fn $method($($this $(, $operand: Self)*)?) -> Self {
            $crate::__private::$module::$method($($this $(, $operand)*)?)
        }
    )*};
}
