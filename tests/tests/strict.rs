//! Strict mode: it catches faulty arithmetic, and lets every conforming one pass.

use model_float::{Arithmetic, Check, Model, ModelFloat, Native, STRICT, slice};
use model_float_tests::arithmetics::{
    ByReciprocal, EarlyOverflow, EarlyUnderflow, FlushToZero, NoGuardDigit, SilentOverflow,
    Truncating, TwoStepsOff,
};
use model_float_tests::outcomes::{bits, failed, panic_message};
use model_float_tests::random::{hard_pair_f32, hard_pair_f64, seeded};
use rand::RngExt;

macro_rules! on_f32 {
    ($($name:ident: $($option:meta),*;)*) => {$(
        #[derive(ModelFloat)]
        #[model_float(digits = 6, $($option),*)]
        struct $name(f32);
    )*};
}

const NO_OVERFLOW_CHECK: Model = Model::BINARY32.with_machine_overflows(false);
const RECIPROCAL: Model = Model::BINARY32.with_reciprocal_division(true);

on_f32! {
    Unguarded: strict, arithmetic = NoGuardDigit;
    Off: strict, arithmetic = TwoStepsOff;
    Early: strict, arithmetic = EarlyOverflow;
    Shallow: strict, arithmetic = EarlyUnderflow;
    Silent: strict, arithmetic = SilentOverflow;
    DeclaredSilent: strict, arithmetic = SilentOverflow, model = NO_OVERFLOW_CHECK;
    Reciprocal: strict, arithmetic = ByReciprocal;
    DeclaredReciprocal: strict, arithmetic = ByReciprocal, model = RECIPROCAL;
    OffByFeature: arithmetic = TwoStepsOff;
    Forgeable: strict, range = 0.0..=1.0;
}

#[test]
fn a_violation_names_the_operation_the_operands_the_result_and_the_interval() {
    assert_eq!(
        panic_message(|| Off::new(2.0).try_mul(4.0)),
        "strict mode: the arithmetic of Off breaks its model: 2.0 * 4.0 delivered 8.000001907348633, \
         but its result interval is [8.0, 8.0]"
    );
}

#[test]
fn strict_mode_catches_each_faulty_arithmetic() {
    for message in [
        panic_message(|| Unguarded::new(1.0).try_sub(1f32.next_down())),
        panic_message(|| Off::new(0.1).try_mul(0.3)),
        panic_message(|| Off::new(0.1).try_powi(2)),
        panic_message(|| Off::new(0.1).base() * 0.3),
        panic_message(|| Off::try_product([0.1, 0.3])),
        panic_message(|| {
            model_float::slice::try_map(&[Off::new(0.1); 99], &mut [Off::LAST; 99], |x| x * x)
        }),
        panic_message(|| Early::new(1e20).try_mul(1e15)),
        panic_message(|| Shallow::new(1e-20).try_mul(1e-15)),
        panic_message(|| Silent::LAST.try_mul(2.0)),
        panic_message(|| Reciprocal::new(41.0).try_div(41.0)),
    ] {
        assert!(message.contains("breaks its model"), "{message}");
    }
}

#[test]
fn a_model_that_declares_the_anomaly_allows_it() {
    assert_eq!(DeclaredSilent::LAST * 2.0, 1.0);
    assert_eq!(DeclaredReciprocal::new(41.0) / 41.0, 1f32.next_down());
    const { assert!(!DeclaredSilent::MACHINE_OVERFLOWS) };
}

#[test]
fn the_feature_makes_every_type_strict() {
    // If another package had switched the feature on, the relaxed paths would go untested.
    assert_eq!(STRICT, cfg!(feature = "strict"));
    let caught = std::panic::catch_unwind(|| OffByFeature::new(2.0) * 4.0).is_err();
    assert_eq!(caught, STRICT);
}

#[test]
fn strict_mode_catches_an_operand_built_without_a_check() {
    let forged = Forgeable(9.0);
    assert!(!forged.is_valid() && Forgeable::LAST.is_valid());
    for message in [
        panic_message(|| forged.try_mul(0.0)),
        panic_message(|| Forgeable::FIRST.try_mul(forged)),
        panic_message(|| 0.0 * forged),
        panic_message(|| forged.base()),
        panic_message(|| forged.try_neg()),
        panic_message(|| forged.try_sin()),
        panic_message(|| forged.try_convert::<u8>()),
        panic_message(|| f32::from(forged)),
        panic_message(|| forged == 9.0),
        panic_message(|| Forgeable::FIRST < forged),
        panic_message(|| forged.cmp(&Forgeable::FIRST)),
    ] {
        assert!(
            message.contains("Forgeable was built without a check, and 9.0 is outside 0.0..=1.0"),
            "{message}"
        );
    }
}

/// The outcome of every operation on one pair. Strict mode panics if any breaks the model.
fn outcomes<T: ModelFloat>(
    a: T::Repr,
    b: T::Repr,
    exponent: i32,
) -> Option<[Result<u64, Check>; 8]> {
    let x = T::try_new(a).ok()?;
    let formula = ((x.base() - b) * x / b).try_convert();
    Some(
        [
            x.try_add(b),
            x.try_sub(b),
            x.try_mul(b),
            x.try_div(b),
            x.try_neg(),
            x.try_abs(),
            x.try_powi(exponent),
            formula,
        ]
        .map(bits),
    )
}

#[test]
fn conforming_arithmetics_pass_with_the_same_bits_as_without_strict_mode() {
    macro_rules! compare {
        ($float:ty, $pair:ident, $($option:meta),*) => {{
            #[derive(ModelFloat)]
            #[model_float(strict, $($option),*)]
            struct Strict($float);

            #[derive(ModelFloat)]
            #[model_float($($option),*)]
            struct Relaxed($float);

            let mut random = seeded(1);
            for _ in 0..3_000 {
                let ((a, b), exponent) = ($pair(&mut random), random.random_range(-9..=9) * random.random_range(1..=9));
                assert_eq!(outcomes::<Strict>(a, b, exponent), outcomes::<Relaxed>(a, b, exponent));
            }
        }};
    }
    compare!(f32, hard_pair_f32, digits = 6, arithmetic = Native);
    compare!(f32, hard_pair_f32, digits = 6, arithmetic = FlushToZero);
    compare!(f32, hard_pair_f32, digits = 6, arithmetic = Truncating);
    compare!(f32, hard_pair_f32, digits = 3, model = portable, arithmetic = Truncating);
    compare!(f64, hard_pair_f64, digits = 15);
    compare!(f64, hard_pair_f64, digits = 15, model = portable);
}

#[test]
fn a_slice_kernel_judges_no_element_after_its_first_failure() {
    // `Early` breaks its model on the square of each element but the first, which has a zero divisor.
    let mut xs = [Early::new(1e18); 256];
    xs[0] = Early::new(0.0);
    let mut out = xs;
    let error = slice::try_map(&xs, &mut out, |x| x * x / x).unwrap_err();
    assert_eq!((error.index(), error.check()), (Some(0), Some(Check::Division)));

    let message = panic_message(move || slice::try_map(&xs[1..], &mut out[1..], |x| x * x / x));
    assert!(message.starts_with("strict mode"), "{message}");
}

#[test]
fn an_overflow_that_rounds_to_the_largest_number_is_still_an_error() {
    on_f32!(Chopped: arithmetic = Truncating;);
    assert_eq!(Truncating::mul(f32::MAX, 2.0), f32::MAX);
    assert_eq!(failed(Chopped::LAST.try_mul(2.0)), Some(Check::Overflow));
    assert_eq!(failed(Chopped::FIRST.try_div(1e-40)), Some(Check::Overflow));
    assert_eq!(failed(Chopped::new(1e30).try_powi(-2)), Some(Check::Overflow));
    assert_eq!(Chopped::LAST + 1.0, Chopped::LAST);
    const { assert!(!Chopped::MACHINE_ROUNDS && Chopped::DENORM) };
}

#[test]
fn a_custom_arithmetic_sees_no_zero_divisor_and_no_stuck_value() {
    struct Picky;

    impl Arithmetic<f32> for Picky {
        fn div(a: f32, b: f32) -> f32 {
            assert!(a.is_finite() && b.is_finite() && b != 0.0);
            a / b
        }
    }
    on_f32!(Guarded: arithmetic = Picky;);
    let one = Guarded::new(1.0);
    assert_eq!(failed(one.try_div(0.0)), Some(Check::Division));
    assert_eq!(failed(one.try_div(f32::NAN)), Some(Check::Validity));
    assert_eq!(
        failed((one / (one.base() / 0.0) / one).try_convert::<Guarded>()),
        Some(Check::Division)
    );
}
