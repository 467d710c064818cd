//! The number types under test, behind one trait so that they share their kernels.

use std::ops::{Add, Div, Mul, Sub};

use model_float::ModelFloat;
use noisy_float::{FloatChecker, NoisyFloat};
use ordered_float::NotNan;

pub trait Number:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self> + 'static
{
    fn of(value: f64) -> Self;
    fn wide(self) -> f64;
}

macro_rules! numbers {
    ($($type:ty: $of:expr, $wide:expr;)*) => {$(
        impl Number for $type {
            #[inline]
            fn of(value: f64) -> Self {
                $of(value as _)
            }

            #[inline]
            fn wide(self) -> f64 {
                f64::from($wide(self))
            }
        }
    )*};
}

/// noisy_float's own checkers are off in release builds.
pub struct AlwaysFinite;

macro_rules! width {
    ($module:ident: $float:ident, digits = $digits:literal, decorum = $decorum:ident, $apfloat:ident) => {
        pub mod $module {
            use super::*;

            pub type Bare = $float;
            pub type Ordered = NotNan<$float>;
            pub type Decorum = decorum::$decorum;
            pub type Noisy = NoisyFloat<$float, AlwaysFinite>;

            #[derive(ModelFloat)]
            #[model_float(digits = $digits)]
            pub struct Unranged($float);

            /// The range is not symmetric, which would save a comparison.
            #[derive(ModelFloat)]
            #[model_float(digits = $digits, range = -5_000.0..=10_000.0)]
            pub struct Ranged($float);

            #[derive(ModelFloat)]
            #[model_float(digits = $digits, strict)]
            pub struct Strict($float);

            /// Holds each result between its two directed roundings in software.
            #[derive(Clone, Copy)]
            pub struct Bracketed($float);

            bracketed!($float, $apfloat: Add add add_r, Sub sub sub_r, Mul mul mul_r, Div div div_r);

            impl FloatChecker<$float> for AlwaysFinite {
                #[inline]
                fn check(value: $float) -> bool {
                    value.is_finite()
                }

                #[inline]
                fn assert(value: $float) {
                    assert!(value.is_finite());
                }
            }

            numbers! {
                Bare: std::convert::identity::<$float>, std::convert::identity;
                Ordered: |value| Ordered::new(value).unwrap(), Ordered::into_inner;
                Decorum: Decorum::assert, Decorum::into_inner;
                Noisy: Noisy::new, Noisy::raw;
                Unranged: Unranged::new, Unranged::get;
                Ranged: Ranged::new, Ranged::get;
                Strict: Strict::new, Strict::get;
                Bracketed: Bracketed, |value: Bracketed| value.0;
            }
        }
    };
}

macro_rules! bracketed {
    ($float:ident, $apfloat:ident: $($trait:ident $method:ident $rounded:ident),*) => {$(
        impl $trait for Bracketed {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                use rustc_apfloat::{Float, Round, ieee::$apfloat};
                let [a, b] = [self, other].map(|value| $apfloat::from_bits(value.0.to_bits().into()));
                let [lower, upper] = [Round::TowardNegative, Round::TowardPositive]
                    .map(|direction| $float::from_bits(a.$rounded(b, direction).value.to_bits() as _));
                let result = self.0.$method(other.0);
                assert!(lower <= result && result <= upper);
                Self(result)
            }
        }
    )*};
}

width!(single: f32, digits = 6, decorum = R32, Single);
width!(double: f64, digits = 15, decorum = R64, Double);
