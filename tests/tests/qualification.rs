//! `qualify` and `best_model`.

use std::sync::atomic::{AtomicUsize, Ordering};

use model_float::{Arithmetic, Model, ModelFloat, Native, Operation, best_model, qualify};
use model_float_tests::arithmetics::{
    ByReciprocal, EarlyOverflow, EarlyUnderflow, FlushToZero, NoGuardDigit, SilentOverflow,
    Truncating, TwoStepsOff,
};

#[test]
fn the_native_unit_earns_the_attributes_of_its_formats() {
    let (single, double) =
        (best_model::<f32, Native>().unwrap(), best_model::<f64, Native>().unwrap());
    assert_eq!((single.mantissa(), single.emin(), single.safe_last()), (24, -125, f32::MAX.into()));
    assert_eq!((double.mantissa(), double.emin(), double.safe_first()), (53, -1021, f64::MIN));
    assert_eq!((single, double), (Model::BINARY32, Model::BINARY64));
}

#[test]
fn the_native_unit_meets_weaker_models_but_no_stronger_one() {
    for digits in [1, 6] {
        assert_eq!(qualify::<f32, Native>(Model::portable(digits)), Ok(()));
    }
    assert_eq!(qualify::<f64, Native>(Model::new(1, 1)), Ok(()));
    assert!(qualify::<f32, Native>(Model::new(25, -125)).is_err());
    assert!(qualify::<f32, Native>(Model::new(24, -126).with_safe_range(-8.0, 8.0)).is_err());
}

#[test]
fn flushing_and_truncating_units_qualify() {
    assert_eq!(qualify::<f32, FlushToZero>(Model::BINARY32), Ok(()));
    assert_eq!(qualify::<f32, Truncating>(Model::BINARY32), Ok(()));
}

#[test]
fn qualification_reports_the_operation_that_is_at_fault() {
    let first_fault = |result: Result<(), model_float::Violation>| result.unwrap_err().operation();
    let model = Model::BINARY32;
    assert!(matches!(
        first_fault(qualify::<f32, NoGuardDigit>(model)),
        Operation::Add(..) | Operation::Sub(..)
    ));
    assert!(matches!(first_fault(qualify::<f32, TwoStepsOff>(model)), Operation::Mul(..)));
    assert!(matches!(first_fault(qualify::<f32, SilentOverflow>(model)), Operation::Mul(..)));
    assert!(matches!(first_fault(qualify::<f32, ByReciprocal>(model)), Operation::Div(..)));
    assert!(qualify::<f32, EarlyOverflow>(model).unwrap_err().delivered().unwrap().is_infinite());
    assert_eq!(qualify::<f32, EarlyUnderflow>(model).unwrap_err().delivered(), Some(0.0));
}

#[test]
fn a_missing_guard_digit_costs_one_digit_of_the_mantissa() {
    assert_eq!(best_model::<f32, NoGuardDigit>(), Ok(Model::new(23, -125)));
}

#[test]
fn early_overflow_and_underflow_cost_range_but_no_digits() {
    let limit = f64::from(EarlyOverflow::LIMIT);
    assert_eq!(
        best_model::<f32, EarlyOverflow>(),
        Ok(Model::BINARY32.with_safe_range(-limit, limit))
    );
    let shallow = Model::new(24, -99).with_safe_range(f32::MIN.into(), f32::MAX.into());
    assert_eq!(best_model::<f32, EarlyUnderflow>(), Ok(shallow));
}

#[test]
fn anomalies_that_the_model_can_state_are_found() {
    assert_eq!(
        best_model::<f32, SilentOverflow>(),
        Ok(Model::BINARY32.with_machine_overflows(false))
    );
    let reciprocal = best_model::<f32, ByReciprocal>().unwrap();
    assert_eq!((reciprocal.mantissa(), reciprocal.reciprocal_division()), (24, true));
}

#[test]
fn a_unit_that_misses_exact_results_earns_no_model() {
    assert!(matches!(
        best_model::<f32, TwoStepsOff>().unwrap_err().operation(),
        Operation::Mul(..)
    ));
}

#[test]
fn a_type_qualifies_its_own_arithmetic_against_its_own_model() {
    model_float::declare! {
        struct Claimed: digits = 6, arithmetic = NoGuardDigit;
        struct Portable: digits = 6, arithmetic = NoGuardDigit, model = portable;
    }
    assert!(Claimed::qualify().is_err());
    assert_eq!(Portable::qualify(), Ok(()));
}

#[test]
fn qualification_takes_a_bounded_number_of_steps() {
    static SUMS: AtomicUsize = AtomicUsize::new(0);
    struct Counting;

    impl Arithmetic<f64> for Counting {
        fn add(a: f64, b: f64) -> f64 {
            SUMS.fetch_add(1, Ordering::Relaxed);
            a + b
        }
    }
    assert_eq!(qualify::<f64, Counting>(Model::BINARY64), Ok(()));
    let operations = 4 * SUMS.load(Ordering::Relaxed);
    assert!((10_000..20_000).contains(&operations), "{operations}");
}
