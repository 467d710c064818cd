//! The methods of `FloatMethods` that are exact or have the bits of `std`, and `%` on `Base`.

use model_float::prelude::*;
use model_float_tests::arithmetics::{Truncating, TwoStepsOff};
use model_float_tests::every_form;
use model_float_tests::outcomes::{bits, failed, panic_message};
use model_float_tests::random::{pick, seeded};
use model_float_tests::reference::forms::{Double, Single};
use model_float_tests::reference::{Float, exact, nearest};
use model_float_tests::types::{P, Q, S, W};

/// What a function must give where `std` gives `value`.
fn like_std(value: impl Into<f64>, is_pole: bool) -> Result<u64, Check> {
    match value.into() {
        _ if is_pole => Err(Check::Division),
        value if value.is_finite() => Ok(value.to_bits()),
        _ => Err(Check::Overflow),
    }
}

fn pairs<F: Float>() -> Vec<(F, F)> {
    let least = F::narrow(0.0).neighbours()[1].into();
    let sizes = [0.0, least, 3.0 * least, 0.1, 1.0, 1.5, 360.0, F::GREATEST];
    let edges: Vec<F> = sizes.into_iter().flat_map(|size| [size, -size]).map(F::narrow).collect();
    let mut random = seeded(1);
    let hard = (0..5000).map(|_| F::hard_pair(&mut random));
    edges.iter().flat_map(|&x| edges.iter().map(move |&y| (x, y))).chain(hard).collect()
}

macro_rules! against_std {
    ($type:ty, $float:ty) => {
        for (x, y) in pairs::<$float>() {
            against_std!($type, x, signum, try_signum(), false);
            against_std!($type, x, fract, try_fract(), false);
            against_std!($type, x, recip, try_recip(), x == 0.0);
            against_std!($type, x, to_degrees, try_to_degrees(), false);
            against_std!($type, x, to_radians, try_to_radians(), false);
            against_std!($type, x, rem_euclid, try_rem_euclid(y), y == 0.0);

            let (a, b) = (Base::<$type>::new(x), Base::<$type>::new(y));
            let (mut by_base, mut by_bare) = (a, a);
            by_base %= b;
            by_bare %= y;
            for rest in [a % b, a % y, x % b, by_base, by_bare] {
                assert_eq!(bits(rest.try_convert::<W>()), like_std(x % y, y == 0.0), "{x:e} % {y:e}");
            }
        }
    };
    ($type:ty, $x:ident, $name:ident, $try_name:ident($($y:ident)?), $is_pole:expr) => {
        assert_eq!(
            every_form!($type, $x, $name, $try_name($($y)?)).map(f64::to_bits),
            like_std($x.$name($($y)?), $is_pole),
            "{}{:?}", stringify!($name), ($x, $($y)?),
        );
    };
}

#[test]
fn the_everyday_methods_have_the_bits_of_std() {
    against_std!(Single, f32);
    against_std!(Double, f64);
}

#[test]
fn mul_add_rounds_once() {
    macro_rules! run {
        ($type:ty, $float:ty) => {
            let mut random = seeded(2);
            for (x, y) in pairs::<$float>() {
                let (hard, product) = (<$float>::hard(&mut random), x * y);
                let z =
                    pick(&mut random, &[hard, hard, -product, product * <$float>::EPSILON, -0.0]);
                if !z.is_finite() {
                    continue;
                }
                let sum = exact(x) * exact(y) + exact(z);
                // An exact zero has the sign that the two exact operations give.
                let expected: $float = if sum.is_zero() { product + z } else { nearest(&sum) };
                let outcome = every_form!($type, x, mul_add, try_mul_add(y, z)).map(f64::to_bits);
                assert_eq!(outcome, like_std(expected, false), "{x:e} * {y:e} + {z:e}");
            }
        };
    }
    run!(Single, f32);
    run!(Double, f64);
}

#[test]
fn mul_add_is_not_misled_by_a_sum_that_rounds_to_a_tie_in_f64() {
    // Each product is half a last place of the addend, less 2⁻⁴⁶ of that.
    let (above, below) = (1.0 + f32::EPSILON, 1.0 - f32::EPSILON);
    for (scale, addend) in [(-12, above), (-75, f32::from_bits(0x0040_0001))] {
        for (x, z) in [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)] {
            let (x, y) = (x * above * 2f32.powi(scale), below * 2f32.powi(scale));
            assert_eq!(S::new(x).mul_add(y, z * addend), z * addend);
        }
    }
}

#[test]
fn sin_cos_gives_both_or_neither() {
    let (x, (sine, cosine)) = (P::new(1.0), P::new(1.0).sin_cos());
    assert_eq!((sine, cosine), (x.sin(), x.cos()));
    assert_eq!(failed(P::new(2.0).try_sin_cos()), Some(Check::Range));

    for (a, b) in [x.base().sin_cos(), x.base().try_sin_cos().unwrap()] {
        assert_eq!((a.convert::<P>(), b.convert::<P>()), (sine, cosine));
    }
    let stuck = x.base() / 0.0;
    assert_eq!(failed(stuck.try_sin_cos()), Some(Check::Division));
    assert_eq!(failed(stuck.sin_cos().1.try_convert::<P>()), Some(Check::Division));
}

#[test]
fn a_plain_form_panics_with_the_error_of_its_try_form() {
    for (message, error) in [
        (panic_message(|| Q::LAST.recip()), Q::LAST.try_recip().unwrap_err()),
        (panic_message(|| P::LAST.hypot(f32::NAN)), P::LAST.try_hypot(f32::NAN).unwrap_err()),
        (panic_message(|| P::new(2.0).sin_cos()), P::new(2.0).try_sin_cos().unwrap_err()),
    ] {
        assert_eq!(message, error.to_string());
    }
}

#[test]
fn a_remainder_by_a_literal_takes_the_width_of_the_type() {
    assert_eq!((S::new(7.5).base() % 2.0).convert::<S>(), 1.5);
    assert_eq!((W::new(7.5).base() % 2.0).convert::<W>(), 1.5);
    assert_eq!(
        failed((S::new(7.5).base() % f32::INFINITY).try_convert::<S>()),
        Some(Check::Validity)
    );
}

#[test]
fn a_reciprocal_and_a_change_of_unit_run_in_the_arithmetic_of_the_type() {
    declare! {
        struct Chopping: digits = 6, arithmetic = Truncating;
        struct Faulty: digits = 6, arithmetic = TwoStepsOff, strict;
    }
    assert_eq!(Chopping::new(3.0).recip(), (1.0f32 / 3.0).next_down());
    assert!(panic_message(|| Faulty::new(1.0).try_to_degrees()).starts_with("strict mode"));
    assert!(panic_message(|| Faulty::new(1.0).base().to_radians()).starts_with("strict mode"));
}

#[test]
fn a_glob_import_of_the_root_leaves_the_new_names_to_the_user() {
    mod released {
        #[allow(clippy::wildcard_imports, reason = "that is the subject")]
        use model_float::*;

        pub trait Mine: ModelFloat {
            fn hypot(&self) -> &'static str {
                "mine"
            }
        }

        impl<T: ModelFloat> Mine for T {}

        pub fn call(x: impl ModelFloat) -> &'static str {
            x.hypot()
        }
    }
    assert_eq!(released::call(P::FIRST), "mine");
}
