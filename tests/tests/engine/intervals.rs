//! Model intervals, and the result intervals of all but powers.

use std::collections::BTreeSet;

use model_float::{Model, Operation};
use model_float_tests::random::seeded;
use model_float_tests::reference::{Exact, Interval, Reference, exact, from_parts, nearest};

use crate::cases::{BINARY, NOT_FINITE, UNARY, any_model, assert_reached, hard_pair};

fn kind(reference: Reference, interval: Option<&Interval>) -> &'static str {
    match interval {
        None => "none",
        Some(interval) if !reference.is_safe(interval) => "unsafe",
        Some(interval) if interval.lower == interval.upper => "point",
        Some(interval) if interval.holds(&Exact::ZERO) => "underflow",
        Some(_) => "inexact",
    }
}

#[test]
fn the_interval_of_a_value_matches_the_reference() {
    let (mut random, mut seen) = (seeded(1), BTreeSet::new());
    for _ in 0..4000 {
        let model = any_model(&mut random);
        let (value, _) = hard_pair(&mut random, model);
        let expected = Reference(model).interval_of(value);
        assert_eq!(model.interval_of(value).map(Interval::from), expected, "{value:e} {model:?}");
        seen.insert(kind(Reference(model), expected.as_ref()));
    }
    assert_reached(&seen, ["unsafe", "point", "underflow", "inexact"]);
}

#[test]
fn every_operator_gives_the_result_interval_of_the_reference() {
    let (mut random, mut seen) = (seeded(2), BTreeSet::new());
    for _ in 0..5000 {
        let model = any_model(&mut random);
        let (a, b) = hard_pair(&mut random, model);
        let operations = BINARY.map(|of| of(a, b)).into_iter().chain(UNARY.map(|of| of(a)));
        for (index, operation) in operations.enumerate() {
            let expected = Reference(model).result_interval(operation);
            let interval = model.result_interval(operation).map(Interval::from);
            assert_eq!(interval, expected, "{operation:?} in {model:?}");
            seen.insert((index, kind(Reference(model), expected.as_ref())));
        }
    }
    let kinds = |index| ["unsafe", "point", "underflow", "inexact"].map(|kind| (index, kind));
    assert_reached(&seen, (0..7).flat_map(kinds).chain([(3, "none")]));
}

#[test]
fn reciprocal_division_widens_the_interval_of_a_quotient() {
    let (mut random, mut seen) = (seeded(3), BTreeSet::new());
    for _ in 0..2000 {
        let model = any_model(&mut random).with_reciprocal_division(true);
        let (a, b) = hard_pair(&mut random, model);
        let division = Operation::Div(a, b);
        let interval = model.result_interval(division).map(Interval::from);
        assert_eq!(interval, Reference(model).result_interval(division), "{division:?} {model:?}");

        let direct = Reference(model.with_reciprocal_division(false)).result_interval(division);
        if let Some((interval, direct)) = interval.zip(direct) {
            assert!(interval.covers(&direct), "{division:?} in {model:?}");
            seen.insert(if interval == direct { "equal" } else { "wider" });
        }
    }
    assert_reached(&seen, ["equal", "wider"]);
}

#[test]
fn bounds_compare_convert_and_contain_as_their_exact_values_do() {
    let (mut random, mut seen) = (seeded(4), BTreeSet::new());
    for _ in 0..2000 {
        let model = any_model(&mut random);
        let (a, b) = hard_pair(&mut random, model);
        let interval = model.result_interval(Operation::Mul(a, b)).unwrap();
        let expected = Interval::from(interval);
        assert_eq!(interval.upper().cmp(&interval.lower()), expected.upper.cmp(&expected.lower));
        for bound in [interval.lower(), interval.upper()] {
            let parts = bound.to_parts();
            assert!(parts.0 % 2 != 0 || parts == (0, 0), "{parts:?}");
            let float: f64 = nearest(&from_parts(parts));
            assert_eq!(bound.to_f64(), float.is_finite().then_some(float));
            seen.insert(float.is_finite());
            for value in [float.next_down(), float, float.next_up(), f64::NAN] {
                let is_inside = value.is_finite() && expected.holds(&exact(value));
                assert_eq!(interval.contains(value), is_inside, "{value:e} in {interval:?}");
            }
        }
    }
    assert_reached(&seen, [false, true]);
}

#[test]
fn an_operand_that_is_not_finite_has_no_interval_and_must_raise() {
    for model in [Model::BINARY64, Model::portable(3).with_machine_overflows(false)] {
        for bad in NOT_FINITE {
            assert_eq!(model.interval_of(bad), None);
            let binary = BINARY.into_iter().flat_map(|of| [of(bad, 1.0), of(1.0, bad)]);
            let powers = [-1, 0, 1, 100].map(|n| Operation::Pow(bad, n));
            for operation in binary.chain(UNARY.map(|of| of(bad))).chain(powers) {
                assert_eq!(model.result_interval(operation), None, "{operation:?}");
                let conforms = [None, Some(0.0), Some(1.0), Some(bad)]
                    .map(|delivered| model.verify(operation, delivered).is_ok());
                assert_eq!(conforms, [true, false, false, false], "{operation:?}");
            }
        }
    }
}
