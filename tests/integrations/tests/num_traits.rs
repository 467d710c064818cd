//! `with(num_traits)` and `with(real)`

use model_float::ModelFloat;
use model_float_tests::outcomes::panic_message;
use nalgebra::Matrix2;
use num_complex::Complex;
use num_traits::real::Real;
use num_traits::{
    Bounded, CheckedAdd, CheckedDiv, CheckedMul, CheckedNeg, CheckedSub, Float, FromPrimitive, Num,
    NumAssign, One, Signed, ToPrimitive, Zero, cast,
};
use static_assertions::{assert_impl_all, assert_not_impl_any};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 1.0..=1e20, with(num_traits))]
struct Large(f32);

#[derive(ModelFloat)]
#[model_float(digits = 15, range = -1e3..=1e3, with(num_traits, real))]
struct R(f64);

model_float::declare! {
    struct Careful: digits = 6, on_error = result, with(num_traits);
    struct Declared: digits = 6, with(real, num_traits);
}

assert_impl_all!(Declared: Real, Signed, NumAssign, Bounded);
assert_impl_all!(Careful: Bounded, num_traits::NumCast, CheckedNeg);
assert_not_impl_any!(R: Float);
assert_not_impl_any!(Large: Zero, One);

#[test]
fn casts_round_once_and_refuse_what_is_out_of_range() {
    let awkward = (1u64 << 60) + (1 << 36) + 1;
    assert_eq!(cast::<u64, Large>(awkward).unwrap().to_u64(), Some((1 << 60) + (1 << 37)));
    assert_eq!(Large::from_u64(awkward), cast(awkward));
    assert_eq!(cast::<f64, Large>(2.5).unwrap().to_f64(), Some(2.5));
    assert_eq!(
        [Large::from_i8(0), Large::from_f32(f32::NAN), cast(1e300), cast(u128::MAX)],
        [None; 4]
    );
    model_float::declare!(struct Wide: digits = 15, with(num_traits););
    assert_eq!([0.1, 1e300].map(|value| Wide::new(value).to_f32()), [Some(0.1), None]);
    assert_eq!((Large::new(2.9).to_u8(), Large::LAST.to_u8()), (Some(2), None));
    assert_eq!(
        (<Large as Bounded>::min_value(), <Large as Bounded>::max_value()),
        (Large::FIRST, Large::LAST)
    );
}

#[test]
fn checked_operations_give_none_for_a_failed_check() {
    let (two, six) = (Large::new(2.0), Large::new(6.0));
    let results = [
        six.checked_add(&two),
        six.checked_sub(&two),
        six.checked_mul(&two),
        six.checked_div(&two),
    ];
    assert_eq!(results.map(Option::unwrap), [8.0, 4.0, 12.0, 3.0]);
    assert_eq!(
        [
            two.checked_sub(&six),
            two.checked_div(&six),
            two.checked_neg(),
            Large::LAST.checked_mul(&two)
        ],
        [None; 4]
    );
}

#[test]
fn nalgebra_multiplies_matrices_and_keeps_the_checks() {
    let matrix = Matrix2::new(1.0, 2.0, 3.0, 4.0).map(R::new);
    assert_eq!((matrix * matrix).map(R::get), Matrix2::new(7.0, 10.0, 15.0, 22.0));
    assert!(panic_message(|| matrix * (matrix * R::new(50.0))).contains("range check failed in R"));
}

#[test]
fn num_complex_computes_and_keeps_the_checks() {
    let complex = |re, im| Complex::new(R::new(re), R::new(im));
    assert_eq!(complex(1.0, 2.0) * complex(3.0, -4.0), complex(11.0, 2.0));
    assert_eq!(complex(11.0, 2.0) / complex(3.0, -4.0), complex(1.0, 2.0));
    assert!(
        panic_message(|| complex(1.0, 2.0) / Complex::<R>::zero())
            .contains("division check failed")
    );
}

#[test]
fn a_method_of_both_traits_is_not_ambiguous() {
    let x = R::new(4.0);
    assert_eq!(
        [x.sqrt(), x.abs(), x.powi(2), x.floor(), x.max(x), x.min(1.0), x.powf(0.5)],
        [2.0, 4.0, 16.0, 4.0, 4.0, 1.0, 2.0]
    );
    assert_eq!(Large::new(4.0).sqrt(), 2.0);
}

#[test]
fn each_method_of_real_agrees_with_the_bare_float() {
    fn everything<T: Real + Signed>(x: T, y: T) -> Vec<f64> {
        let (above_one, negative) = (y, -y);
        let (sine, cosine) = x.sin_cos();
        let flag = |holds| if holds { T::one() } else { T::zero() };
        [
            vec![
                negative.floor(),
                negative.ceil(),
                negative.round(),
                negative.trunc(),
                negative.fract(),
            ],
            vec![
                Real::abs(negative),
                Signed::abs(&negative),
                Real::signum(negative),
                Signed::signum(&x),
            ],
            vec![Real::abs_sub(x, y), Real::abs_sub(y, x), Signed::abs_sub(&y, &x), negative % x],
            vec![x.mul_add(y, x), x.recip(), x.powi(-3), x.powf(y), x.sqrt(), x.cbrt(), x.hypot(y)],
            vec![x.exp(), x.exp2(), x.exp_m1(), x.ln(), x.ln_1p(), x.log(y), x.log2(), x.log10()],
            vec![x.to_degrees(), x.to_radians(), Real::max(x, y), Real::min(x, y), sine, cosine],
            vec![x.sin(), x.cos(), x.tan(), x.asin(), x.acos(), x.atan(), x.atan2(y)],
            vec![x.sinh(), x.cosh(), x.tanh(), x.asinh(), above_one.acosh(), x.atanh()],
            vec![
                T::epsilon(),
                T::min_positive_value(),
                flag(x.is_zero()),
                flag(T::zero().is_zero()),
            ],
            vec![
                flag(x.is_sign_positive()),
                flag(x.is_sign_negative()),
                flag(x.is_positive()),
                flag(x.is_negative()),
            ],
        ]
        .concat()
        .iter()
        .map(|value| value.to_f64().unwrap())
        .collect()
    }
    for (index, (ours, bare)) in
        everything(R::new(0.6), R::new(2.7)).into_iter().zip(everything(0.6, 2.7)).enumerate()
    {
        assert!(
            (ours - bare).abs() <= 4.0 * f64::EPSILON * bare.abs(),
            "{index}: {ours} and {bare}"
        );
    }
}

#[test]
fn real_panics_where_a_float_would_give_a_nan() {
    assert!(panic_message(|| Real::sqrt(R::new(-1.0))).starts_with("domain"));
    assert!(panic_message(|| R::new(-2.0).ln_1p()).starts_with("domain"));
    assert!(panic_message(|| R::new(-1.0).ln_1p()).starts_with("division"));
    assert!(panic_message(|| R::one() % R::zero()).starts_with("division"));
    assert!(panic_message(|| R::new(10.0).exp2()).starts_with("range"));
    assert_eq!(R::from_str_radix("1.5", 10), Ok(R::new(1.5)));
    assert!(R::from_str_radix("10", 16).unwrap_err().to_string().contains("only radix 10"));
}
