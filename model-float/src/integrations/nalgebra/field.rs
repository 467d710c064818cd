//! `Field`, `ComplexField` and `RealField`.

/// The three impls. A method that `Real` has too forwards to the same place.
#[doc(hidden)]
#[macro_export]
macro_rules! __nalgebra_field {
    ($name:ident) => {
        #[automatically_derived]
        impl $crate::__private::simba::scalar::Field for $name {}

        #[automatically_derived]
        impl $crate::__private::simba::scalar::ComplexField for $name {
            type RealField = Self;

            $crate::__real_methods!(shared);
            $crate::__real_methods! {
                field: real(self) imaginary(self) conjugate(self) argument(self)
                modulus(self) modulus_squared(self) norm1(self)
                scale(self, __other) unscale(self, __other) powc(self, __exponent)
            }

            #[inline]
            #[track_caller]
            fn from_real(__value: Self) -> Self {
                $crate::__private::field::same(__value)
            }

            #[inline]
            #[track_caller]
            fn to_exp(self) -> (Self, Self) {
                $crate::__private::field::to_exp(self)
            }

            #[inline]
            fn is_finite(&self) -> ::core::primitive::bool {
                $crate::ModelFloat::is_valid(*self)
            }

            #[inline]
            #[track_caller]
            fn try_sqrt(self) -> ::core::option::Option<Self> {
                ::core::result::Result::ok($crate::ModelFloat::try_sqrt(self))
            }
        }

        #[automatically_derived]
        impl $crate::__private::simba::scalar::RealField for $name {
            $crate::__real_methods!(inherent: min(__other) max(__other) copysign(__sign));
            $crate::__real_methods!(real: atan2(self, __x));
            $crate::__real_methods!(field: clamp(self, __low, __high));
            $crate::__nalgebra_field! {
                pi = PI; two_pi = TAU; frac_pi_2 = FRAC_PI_2; frac_pi_3 = FRAC_PI_3; frac_pi_4 = FRAC_PI_4;
                frac_pi_6 = FRAC_PI_6; frac_pi_8 = FRAC_PI_8; frac_1_pi = FRAC_1_PI; frac_2_pi = FRAC_2_PI;
                frac_2_sqrt_pi = FRAC_2_SQRT_PI; e = E; log2_e = LOG2_E; log10_e = LOG10_E; ln_2 = LN_2; ln_10 = LN_10;
            }

            #[inline]
            fn is_sign_positive(&self) -> ::core::primitive::bool {
                !$crate::__private::real::is_sign_negative(*self)
            }

            #[inline]
            fn is_sign_negative(&self) -> ::core::primitive::bool {
                $crate::__private::real::is_sign_negative(*self)
            }

            #[inline]
            fn min_value() -> ::core::option::Option<Self> {
                ::core::option::Option::Some(<Self as $crate::ModelFloat>::FIRST)
            }

            #[inline]
            fn max_value() -> ::core::option::Option<Self> {
                ::core::option::Option::Some(<Self as $crate::ModelFloat>::LAST)
            }
        }
    };
    ($($method:ident = $constant:ident;)*) => {$(
        #[inline]
        #[track_caller]
        fn $method() -> Self {
            $crate::__private::settle::<Self, Self>($crate::__private::from_float(::core::f64::consts::$constant))
        }
    )*};
}
