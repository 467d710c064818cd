//! Inherent methods, which settle a call that two traits in scope would make ambiguous: any two of
//! ours, `Real`, `Signed`, `ComplexField` and `RealField`. `with(real)` has those of `ModelFloat`.

/// The methods that more than one of those traits has, with the meaning that ours give them.
#[doc(hidden)]
#[macro_export]
macro_rules! __nalgebra_inherent {
    ($name:ident) => {
        const _: () = {
            // The alias keeps `clippy::same_name_method` from reporting them.
            type __Inherent = $name;

            impl __Inherent {
                $crate::__plain_forms!(copysign = try_copysign(__sign: __Sign););
                $crate::__nalgebra_inherent! {
                    signum() -> Self; fract() -> Self; recip() -> Self; cbrt() -> Self;
                    exp2() -> Self; exp_m1() -> Self; ln_1p() -> Self; log2() -> Self; log10() -> Self;
                    hypot(__other: __Other) -> Self; sin_cos() -> (Self, Self);
                    mul_add(__factor: __Factor, __addend: __Addend) -> Self;
                }

                /// `ModelFloat::try_sqrt`. For an `Option`, call `ComplexField::try_sqrt(x)`.
                ///
                /// # Errors
                ///
                /// `Domain` for a negative value.
                #[inline]
                #[track_caller]
                pub fn try_sqrt(self) -> ::core::result::Result<Self, $crate::ConstraintError> {
                    $crate::ModelFloat::try_sqrt(self)
                }
            }
        };
    };
    ($($method:ident($($operand:ident: $type:ident),*) -> $result:ty;)*) => {$(
        #[doc = ::core::concat!("`FloatMethods::", ::core::stringify!($method), "`, which panics on failure.")]
        #[inline]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        pub fn $method<$($type: $crate::Operand<Self>),*>(self $(, $operand: $type)*) -> $result {
            $crate::prelude::FloatMethods::$method(&self $(, $operand)*)
        }
    )*};
}
