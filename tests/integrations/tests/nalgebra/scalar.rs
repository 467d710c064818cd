//! Each method of simba's traits, beside simba's own impls for the bare floats.

use model_float::ModelFloat;
use model_float_tests::outcomes::panic_message;
use nalgebra::{ComplexField, RealField, SimdValue};

use crate::{Double, Single};

/// The methods that round at most once, so that the bits must agree.
fn exact<T: RealField + Copy>(x: T, y: T) -> Vec<T> {
    let flag = |holds| if holds { T::one() } else { T::zero() };
    let mut replaced = x;
    replaced.replace(0, y);
    [
        vec![T::pi(), T::two_pi(), T::frac_pi_2(), T::frac_pi_3(), T::frac_pi_4(), T::frac_pi_6()],
        vec![T::frac_pi_8(), T::frac_1_pi(), T::frac_2_pi(), T::frac_2_sqrt_pi(), T::e()],
        vec![T::log2_e(), T::log10_e(), T::ln_2(), T::ln_10(), T::default_epsilon()],
        vec![T::min_value().unwrap(), T::max_value().unwrap(), T::default_max_relative()],
        vec![T::from_real(x), x.real(), x.imaginary(), x.conjugate(), x.argument(), x.signum()],
        vec![x.abs(), x.modulus(), x.modulus_squared(), x.norm1(), x.scale(y), x.unscale(y)],
        vec![x.to_exp().0, x.to_exp().1, x.to_polar().0, x.to_polar().1, y.recip()],
        vec![x.floor(), x.ceil(), x.round(), x.trunc(), x.fract(), x.mul_add(y, x)],
        vec![x.copysign(y), y.copysign(x), x.max(y), x.min(y), x.clamp(-y, y), x.clamp(y, -y)],
        vec![flag(x.is_sign_positive()), flag(x.is_sign_negative()), flag(x.is_finite())],
        vec![x.try_sqrt().unwrap_or(y), x.abs().sqrt()],
        vec![T::splat(x), x.extract(0), replaced, x.select(true, y), x.select(false, y)],
        vec![x.map_lanes(|lane| -lane), x.zip_map_lanes(y, |a, b| a - b)],
        vec![flag(x.abs_diff_eq(&y, y)), flag(x.relative_eq(&y, T::zero(), y))],
    ]
    .concat()
}

fn elementary<T: RealField + Copy>(x: T, y: T) -> Vec<T> {
    [
        vec![x.sin(), x.cos(), x.tan(), x.sin_cos().0, x.sin_cos().1, x.asin(), x.acos(), x.atan()],
        vec![x.sinh(), x.cosh(), x.tanh(), x.asinh(), y.acosh(), x.atanh(), x.atan2(y)],
        vec![x.sinc(), x.sinhc(), x.cosc(), x.coshc(), x.sinh_cosh().0, x.hypot(y), x.cbrt()],
        vec![x.exp(), x.exp2(), x.exp_m1(), x.ln(), x.ln_1p(), x.log(y), x.log2(), x.log10()],
        vec![x.powi(-3), x.powf(y), x.powc(y), (-y).powf(T::one()), (-y).powc(T::one())],
        vec![T::zero().atan2(T::zero()), T::zero().powf(T::zero())],
    ]
    .concat()
}

fn assert_exact<T>()
where
    T: RealField + ModelFloat<Repr: RealField + From<f32>>,
{
    let bits = |float: T::Repr| float.into().to_bits();
    for x in [-2.5, -2.0, -0.0, 0.0, 0.3, 7.5].map(T::Repr::from) {
        for y in [-0.7, 3.0].map(T::Repr::from) {
            let ours = exact(T::try_new(x).unwrap(), T::try_new(y).unwrap());
            for (index, (ours, bare)) in ours.into_iter().zip(exact(x, y)).enumerate() {
                assert_eq!(bits(ours.get()), bits(bare), "{index} of {x} and {y}: {ours}, {bare}");
            }
        }
    }
}

#[test]
fn exact_methods_have_the_bits_of_the_bare_float() {
    assert_exact::<Single>();
    assert_exact::<Double>();
}

#[test]
fn elementary_methods_agree_with_the_bare_float() {
    let ours = elementary(Double::new(0.6), Double::new(2.7));
    for (index, (ours, bare)) in ours.into_iter().zip(elementary(0.6, 2.7)).enumerate() {
        assert!((ours.get() - bare).abs() <= 4.0 * f64::EPSILON * bare.abs(), "{index}: {ours}");
    }
}

#[test]
fn a_forged_operand_does_not_come_back_as_a_result() {
    let methods: [fn(Double, Double) -> Double; 13] = [
        |forged, _| ComplexField::real(forged),
        |forged, _| ComplexField::from_real(forged),
        |forged, _| ComplexField::conjugate(forged),
        |forged, _| ComplexField::modulus(forged),
        |forged, _| ComplexField::to_exp(forged).0,
        |forged, _| SimdValue::splat(forged),
        |forged, _| forged.extract(0),
        |forged, _| nalgebra::convert(forged),
        |forged, valid| forged.select(true, valid),
        |forged, valid| RealField::clamp(forged, valid, forged),
        RealField::max,
        RealField::copysign,
        ComplexField::powc,
    ];
    for method in methods {
        for forged in [Double(f64::NAN), Double(f64::INFINITY)] {
            let message = panic_message(|| method(forged, Double::new(1.0)));
            assert!(message.contains("check failed") || message.contains("invalid operand"));
        }
    }
    assert!(!ComplexField::is_finite(&Double(f64::NAN)));
}
