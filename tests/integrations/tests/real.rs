//! `with(real)`, where num-traits asks for other results than Ada does.

use std::panic::{AssertUnwindSafe, catch_unwind};

use model_float::ModelFloat;
use model_float_tests::outcomes::panic_message;
use num_traits::real::Real;
use num_traits::{Signed, Zero};

#[derive(ModelFloat)]
#[model_float(digits = 15, with(real))]
struct Double(f64);

#[derive(ModelFloat)]
#[model_float(digits = 6, range = -10.0..=1.0, with(real))]
struct Skewed(f32);

model_float::declare! {
    struct Portable: digits = 6, model = portable, with(real);
    struct WidePortable: digits = 15, model = portable, with(real);
}

/// A method that the user wrote, under a name that `Real` and `FloatMethods` have.
impl Skewed {
    fn hypot(self, other: Self) -> f32 {
        self.get().hypot(other.get())
    }
}

#[test]
fn a_method_of_the_users_own_keeps_its_name() {
    assert_eq!(Skewed::new(-3.0).hypot(Skewed::new(-4.0)), 5.0_f32);
}

/// A name, and a function of up to two numbers.
type Method<T> = (&'static str, fn(T, T) -> T);

fn methods<T: Real + Signed>() -> Vec<Method<T>> {
    fn flag<T: Real>(holds: bool) -> T {
        if holds { T::one() } else { T::zero() }
    }
    macro_rules! list {
        ($($unary:ident)*; $($binary:ident)*; $($name:literal: $other:expr,)*) => {
            vec![
                $((stringify!($unary), |x, _| Real::$unary(x)),)*
                $((stringify!($binary), Real::$binary),)*
                $(($name, $other),)*
            ]
        };
    }
    list! {
        floor ceil round trunc fract abs signum recip sqrt cbrt exp exp2 exp_m1 ln ln_1p log2 log10
        to_degrees to_radians sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh;
        powf log max min abs_sub hypot atan2;
        "%": |x, y| x % y,
        "mul_add": |x, y| x.mul_add(y, x),
        "powi": |x, y| x.powi(y.to_i32().unwrap_or(i32::MIN)),
        "sin_cos": |x, _| x.sin_cos().0.atan2(x.sin_cos().1),
        "is_sign_positive": |x, _| flag(x.is_sign_positive()),
        "is_sign_negative": |x, _| flag(x.is_sign_negative()),
        "Signed::abs_sub": |x, y| Signed::abs_sub(&x, &y),
        "Signed::signum": |x, _| Signed::signum(&x),
        "is_positive": |x, _| flag(x.is_positive()),
        "is_negative": |x, _| flag(x.is_negative()),
    }
}

fn assert_each_method_agrees<T>(tiny: f64, huge: f64)
where
    T: ModelFloat<Repr: Real + Signed> + Real + Signed,
{
    let sizes = [0.0, tiny, 0.5, 1.0, 2.0, 2.5, 3.0, huge];
    let numbers = sizes.into_iter().flat_map(|size| [size, -size]);
    let numbers: Vec<T::Repr> = numbers.map(|number| num_traits::cast(number).unwrap()).collect();
    let (epsilon, least): (f64, f64) = (T::MODEL_EPSILON.into(), T::MODEL_SMALL.into());
    for ((name, ours), (_, bare)) in methods::<T>().into_iter().zip(methods::<T::Repr>()) {
        for (&x, &y) in numbers.iter().flat_map(|x| numbers.iter().map(move |y| (x, y))) {
            let call = || ours(T::try_new(x).unwrap(), T::try_new(y).unwrap()).get().into();
            let found: Option<f64> = catch_unwind(AssertUnwindSafe(call)).ok();
            let expected: f64 = bare(x, y).into();
            // Dividing by the logarithm of zero gives a bare float a zero, which means nothing.
            let is_defined = expected.is_finite() && !(name == "log" && y.is_zero());
            let agrees = found.map_or(!is_defined, |found| {
                is_defined && (found - expected).abs() <= 4.0 * epsilon * expected.abs() + least
            });
            assert!(agrees, "{name} of {x:?} and {y:?} is {found:?}, not {expected:?}");
        }
    }
}

#[test]
fn each_method_panics_only_where_the_bare_float_gives_no_number() {
    model_float::declare!(struct Single: digits = 6, strict, with(real););

    assert_each_method_agrees::<Single>(1e-30, 1e30);
    assert_each_method_agrees::<Double>(1e-200, 1e200);
}

#[test]
fn atan2_of_two_zeros_is_that_of_the_bare_float() {
    for (y, x) in [(0.0, 0.0), (-0.0, 0.0), (0.0, -0.0), (-0.0, -0.0)] {
        let angle = Real::atan2(Double::new(y), Double::new(x));
        assert_eq!(angle.get().to_bits(), f64::atan2(y, x).to_bits(), "{y}, {x}");
    }
}

#[test]
fn powf_is_that_of_the_bare_float_wherever_that_is_finite() {
    let odd_limit = 2f64.powi(53) - 1.0;
    for x in [-4.0, -1.0, -0.25, -0.0, 0.0, 4.0] {
        for y in [-1e300, -odd_limit, -3.0, -2.0, -0.5, -0.0, 0.0, 0.5, 1.0, 2.0, 3.0, odd_limit] {
            let ours = || Real::powf(Double::new(x), Double::new(y));
            let bare = f64::powf(x, y);
            if bare.is_finite() {
                assert_eq!(ours().get().to_bits(), bare.to_bits(), "{x}, {y}");
            } else {
                let check = match x {
                    _ if bare.is_nan() => "domain",
                    0.0 => "division",
                    _ => "overflow",
                };
                assert!(
                    panic_message(ours)
                        .starts_with(&format!("{check} check failed in Double powf"))
                );
            }
        }
    }
}

#[test]
fn only_the_signed_power_must_lie_in_the_range() {
    assert_eq!(Real::powf(Skewed::new(-2.0), Skewed::new(1.0)), -2.0);
    assert!(
        panic_message(|| Real::powf(Skewed::new(-0.5), Skewed::new(-2.0))).starts_with("range")
    );
}

#[test]
fn a_negative_power_may_underflow() {
    assert_eq!(Real::powi(Double::new(1e200), -2), 0.0);
    assert_eq!(Real::powi(Double::new(-2.0), -1073), -1e-323);
    assert!(panic_message(|| Real::powi(Double::new(1e-200), -2)).starts_with("overflow"));
    assert!(panic_message(|| Real::powi(Double::new(0.0), -2)).starts_with("division"));
}

#[test]
fn without_denorm_a_negative_power_underflows_to_zero() {
    struct NoSubnormals;

    impl model_float::Arithmetic<f32> for NoSubnormals {
        const DENORM: bool = false;
    }
    model_float::declare!(struct Flushed: digits = 6, arithmetic = NoSubnormals, with(real););

    let power = |x, exponent| Real::powi(Flushed::new(x), exponent).get().to_bits();
    assert_eq!([power(1e20, -2), power(-1e13, -3)], [0.0, -0.0].map(f32::to_bits));
}

#[test]
fn the_methods_of_the_type_keep_the_rules_of_ada() {
    let (zero, two) = (Double::new(0.0), Double::new(2.0));
    assert!(panic_message(|| zero.atan2(zero)).starts_with("domain"));
    assert!(panic_message(|| (-two).powf(two)).starts_with("domain"));
}

#[test]
fn the_least_positive_value_is_the_least_normal_float_under_any_model() {
    assert_eq!(Portable::min_positive_value(), f32::MIN_POSITIVE);
    assert_eq!(WidePortable::min_positive_value(), f64::MIN_POSITIVE);
}

#[test]
fn fract_and_the_remainder_have_the_signs_of_the_bare_float() {
    for x in [-2.5, -2.0, -0.0, 0.0, 2.0] {
        assert_eq!(Real::fract(Double::new(x)).get().to_bits(), x.fract().to_bits(), "{x}");
        assert_eq!((Double::new(x) % Double::new(2.0)).get().to_bits(), (x % 2.0).to_bits());
    }
}

#[test]
fn beside_the_prelude_a_bare_operand_needs_the_name_of_the_trait() {
    use model_float::prelude::*;

    let x = Double::new(3.0);
    assert_eq!([x.hypot(Double::new(4.0)), FloatMethods::hypot(&x, 4.0)], [5.0; 2]);
}

#[test]
fn no_forged_operand_gives_an_invalid_result() {
    let methods: [fn(Skewed, Skewed) -> Skewed; 12] = [
        Real::max,
        Real::min,
        Real::abs_sub,
        Real::atan2,
        Real::powf,
        Real::hypot,
        |x, y| x % y,
        |x, y| Real::mul_add(x, y, y),
        |x, _| Real::powi(x, -1),
        |x, _| Real::signum(x),
        |x, _| Real::fract(x),
        |x, _| Real::floor(x),
    ];
    let operands = [f32::NAN, f32::NEG_INFINITY, 50.0, 1.0].map(Skewed);
    for (method, x) in methods.iter().flat_map(|method| operands.map(|x| (method, x))) {
        for y in operands {
            let result = catch_unwind(|| method(x, y));
            assert!(result.ok().is_none_or(Skewed::is_valid), "{x:?}, {y:?}");
        }
    }
}

#[test]
fn a_negative_power_whose_divisor_overflows_is_tiny() {
    model_float::declare!(struct Single: digits = 6, with(real););
    for (x, exponent) in [(3.75_f32, -70), (-3.75, -71), (1.25, -400), (1.000_000_1, -750_000_001)]
    {
        let expected = f64::from(x).powf(exponent.into());
        let found = f64::from(Real::powi(Single::new(x), exponent).get());
        assert!((found - expected).abs() <= 3e-45, "{x} to the {exponent} is {found:e}");
    }
}
