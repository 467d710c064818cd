//! `verify`, case by case of the delivery rule.

use std::collections::BTreeSet;

use model_float::{Model, Operation};
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::reference::{Reference, Rule, nearest};
use rand::RngExt;

use crate::cases::{BINARY, NOT_FINITE, UNARY, any_model, assert_reached, hard_base, hard_pair};

fn any_operation(random: &mut Random, model: Model) -> Operation {
    let (a, b) = hard_pair(random, model);
    match random.random_range(0..8) {
        0 => pick(random, &UNARY)(a),
        1 => Operation::Div(a, b),
        2 => Operation::Pow(a, random.random_range(-2..=2)),
        3 => {
            let exponent: i32 = random.random_range(-6..=3);
            Operation::Pow(hard_base(random, model, exponent.unsigned_abs()), exponent)
        }
        _ => pick(random, &BINARY)(a, b),
    }
}

/// The name of the case, and the values on both sides of each bound.
fn name_and_edges(rule: &Rule) -> (&'static str, Vec<f64>) {
    let (name, interval) = match rule {
        Rule::Safe(interval) => ("safe", interval),
        Rule::Unsafe(interval) => ("unsafe", interval),
        Rule::UnsafeProduct(interval) => ("unsafe product", interval),
        Rule::Unbounded(interval) => ("unbounded", interval),
        Rule::Undefined => return ("undefined", Vec::new()),
    };
    let bounds = interval.bounds().map(|bound| nearest::<f64>(&bound));
    (name, bounds.iter().flat_map(|&bound| [bound.next_down(), bound, bound.next_up()]).collect())
}

#[test]
fn verify_agrees_with_the_reference_in_every_case_of_the_rule() {
    let (mut random, mut seen) = (seeded(20), BTreeSet::new());
    for _ in 0..5000 {
        let model = any_model(&mut random);
        let operation = any_operation(&mut random, model);
        let rule = Reference(model).rule(operation);
        let (name, edges) = name_and_edges(&rule);
        let values = edges.into_iter().chain([0.0, -0.0, f64::MAX, f64::MIN]).chain(NOT_FINITE);
        for delivered in values.map(Some).chain([None]) {
            let expected = Reference(model).allows(&rule, delivered);
            assert_eq!(
                model.verify(operation, delivered).is_ok(),
                expected,
                "{operation:?} gave {delivered:?} under {rule:?} in {model:?}"
            );
            let outcome = match (delivered, expected) {
                (Some(_), true) => "takes a value",
                (Some(_), false) => "refuses a value",
                (None, true) => "takes an error",
                (None, false) => "refuses an error",
            };
            seen.insert((name, model.machine_overflows(), outcome));
        }
    }
    let mut cases = Vec::new();
    for overflows in [false, true] {
        let safe = ["takes a value", "refuses a value", "refuses an error"];
        cases.extend(safe.map(|outcome| ("safe", overflows, outcome)));
        let undefined = ["refuses a value", "takes an error"];
        cases.extend(undefined.map(|outcome| ("undefined", overflows, outcome)));
        for name in ["unsafe", "unsafe product", "unbounded"] {
            cases.extend([(name, overflows, "takes a value"), (name, overflows, "takes an error")]);
            cases.push((name, true, "refuses a value"));
        }
    }
    assert_reached(&seen, cases);
}

/// Small enough to work by hand: `Model_Small` is 1/8, and the safe range is ±30.
const SMALL: Model = Model::new(4, -2);

fn verdicts<const N: usize>(model: Model, operation: Operation, values: [f64; N]) -> [bool; N] {
    values.map(|value| model.verify(operation, Some(value)).is_ok())
}

#[test]
fn a_subnormal_divisor_allows_every_quotient_from_that_by_model_small_outward() {
    let (yes, no) = (true, false);
    let values = [-1e300, -24.0, -23.9, 0.0, 23.9, 24.0, 1e300, f64::INFINITY];
    for (a, b, expected) in [
        (3.0, 0.01, [no, no, no, no, no, yes, yes, no]),
        (-3.0, -0.01, [no, no, no, no, no, yes, yes, no]),
        (3.0, -0.01, [yes, yes, no, no, no, no, no, no]),
        (0.0, 0.01, [no, no, no, yes, no, no, no, no]),
        (0.01, 0.01, [no, no, no, yes, yes, yes, yes, no]),
        (-0.01, 0.01, [yes, yes, yes, yes, no, no, no, no]),
        (3.0, 0.0, [no; 8]),
        (0.0, -0.0, [no; 8]),
    ] {
        assert_eq!(verdicts(SMALL, Operation::Div(a, b), values), expected, "{a} / {b}");
        assert_eq!(SMALL.verify(Operation::Div(a, b), None), Ok(()));
    }
}

#[test]
fn a_negative_power_may_raise_only_if_it_or_its_product_is_unsafe() {
    let model = SMALL.with_safe_range(-4.0, 4.0);
    assert!(model.verify(Operation::Pow(2.0, -2), None).is_err());
    // The result 1/8 is safe, but the product 8 is not. A division has no such excuse.
    assert!(model.verify(Operation::Pow(2.0, -3), None).is_ok());
    assert!(model.verify(Operation::Div(1.0, 8.0), None).is_err());
    assert_eq!(verdicts(model, Operation::Pow(2.0, -3), [0.0, 0.125]), [false, true]);
}

#[test]
fn a_violation_reports_the_operation_the_outcome_and_the_interval() {
    let third = Operation::Div(1.0, 3.0);
    for delivered in [Some(0.5), None] {
        let violation = SMALL.verify(third, delivered).unwrap_err();
        assert_eq!((violation.operation(), violation.delivered()), (third, delivered));
        assert_eq!(violation.interval().unwrap().to_string(), "[0.3125, 0.34375]");
    }
    assert_eq!(SMALL.verify(Operation::Div(1.0, 0.0), Some(1.0)).unwrap_err().interval(), None);
}
