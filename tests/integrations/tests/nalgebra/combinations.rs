//! Integrations that include one another, and traits that share the names of their methods.

use approx_05::{assert_relative_eq, assert_relative_ne};
use model_float::ModelFloat;
use nalgebra::{RealField, Vector2};
use num_traits::real::Real;
use static_assertions::{assert_impl_all, assert_not_impl_any};

use crate::Double;

#[derive(ModelFloat)]
#[model_float(digits = 6, with(num_traits, approx_05, real, approx, nalgebra))]
struct IncludedFirst(f32);

model_float::declare! {
    struct IncludedLast: digits = 15, with(nalgebra, approx, real, approx_05, num_traits);
    struct Repeated: digits = 6, model = portable, with(nalgebra, serde, nalgebra, serde);
    struct Child: derived_from = IncludedLast, with(nalgebra);
    struct Level: digits = 6, range = 1.0..=2.0, with(approx_05);
}

#[derive(ModelFloat)]
#[model_float(digits = 6, with(serde, real))]
#[cfg_attr(test, model_float(with(proptest, nalgebra)))]
struct Merged(f32);

model_float::declare! {
    struct DeclaredMerged: digits = 6, with(serde, real), #[cfg(test)] with(proptest, nalgebra, serde),
        #[cfg(not(test))] with(schemars);
}

assert_impl_all!(Merged: RealField, serde::Serialize, proptest::arbitrary::Arbitrary);
assert_impl_all!(DeclaredMerged: RealField, serde::Serialize, proptest::arbitrary::Arbitrary);
assert_not_impl_any!(DeclaredMerged: schemars::JsonSchema);
assert_impl_all!(IncludedFirst: RealField, Real, approx::UlpsEq<Epsilon = f32>);
assert_impl_all!(IncludedLast: RealField, Real, approx::UlpsEq<Epsilon = f64>);
assert_impl_all!(Repeated: RealField, serde::Serialize);
assert_impl_all!(Child: RealField);

#[test]
fn approx_compares_vectors_with_either_kind_of_tolerance() {
    let (a, b) = (Vector2::new(1.0, 1.5), Vector2::new(1.0, 1.501));
    assert_relative_ne!(a.cast::<Double>(), b.cast::<Double>());
    assert_relative_eq!(a.cast::<Double>(), b.cast::<Double>(), epsilon = Double::new(0.01));
    let levels = |vector: Vector2<f64>| vector.cast::<f32>().map(Level::new);
    assert_relative_ne!(levels(a), levels(b));
    assert_relative_eq!(levels(a), levels(b), epsilon = 0.01);
}

/// Calls every method that two of the traits share, with the prelude and `$traits` in scope.
macro_rules! unambiguous {
    ($($test:ident: $type:ty, $($trait:path),*;)*) => {$(
        #[test]
        #[allow(unused_imports, reason = "a trait that loses every call is in scope all the same")]
        fn $test() {
            use model_float::prelude::*;
            $(use $trait;)*

            let [zero, one, x, y] = [0.0, 1.0, 4.0, 3.0].map(<$type>::new);
            assert_eq!([x.sqrt(), x.hypot(y), x.powi(2), x.powf(one), x.abs()], [2.0, 5.0, 16.0, 4.0, 4.0]);
            assert_eq!([x.signum(), x.fract(), x.recip(), x.mul_add(y, y)], [1.0, 0.0, 0.25, 15.0]);
            assert_eq!([x.exp2(), x.log2(), one.cbrt(), x.copysign(-y)], [16.0, 2.0, 1.0, -4.0]);
            assert_eq!([x.min(y), x.max(y), x.clamp(zero, y), x.log(x)], [3.0, 4.0, 3.0, 1.0]);
            assert_eq!([x.floor(), x.ceil(), x.round(), x.trunc()], [4.0; 4]);
            assert_eq!([zero.exp(), zero.cos(), zero.cosh(), zero.sin_cos().1], [1.0; 4]);
            assert_eq!([zero.exp_m1(), zero.ln_1p(), one.ln(), one.log10()], [0.0; 4]);
            assert_eq!([zero.sin(), zero.tan(), zero.asin(), one.acos(), zero.atan()], [0.0; 5]);
            assert_eq!([zero.sinh(), zero.tanh(), zero.asinh(), one.acosh(), zero.atanh()], [0.0; 5]);
            assert_eq!([zero.atan2(x), zero.to_degrees(), zero.to_radians()], [0.0; 3]);
            assert_eq!(x.try_sqrt(), Ok(<$type>::new(2.0)));
        }
    )*};
}

model_float::declare!(struct OnlyReal: digits = 15, with(real););

unambiguous! {
    beside_real: OnlyReal, num_traits::real::Real;
    beside_real_field: Double, nalgebra::RealField;
    beside_complex_field: Double, nalgebra::ComplexField;
    beside_all: Double, nalgebra::ComplexField, nalgebra::RealField, num_traits::real::Real, num_traits::Signed;
}
