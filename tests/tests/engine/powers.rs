//! The result interval of exponentiation.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use model_float::{Model, Operation};
use model_float_tests::random::{pick, seeded};
use model_float_tests::reference::{Exact, Interval, Reference, exact, size};
use rand::RngExt;

use crate::cases::{any_model, assert_reached, hard_base};

/// The result interval of each way to bracket `factors` factors, one by one.
fn associations(reference: Reference, base: &Interval, factors: u32) -> Vec<Interval> {
    let mut intervals = if factors == 1 { vec![base.clone()] } else { Vec::new() };
    for split in 1..=factors / 2 {
        let rights = associations(reference, base, factors - split);
        for left in associations(reference, base, split) {
            intervals.extend(rights.iter().map(|right| reference.product(&left, right)));
        }
    }
    intervals
}

#[test]
fn a_power_is_the_hull_of_its_associations_taken_one_by_one() {
    let (mut random, mut seen) = (seeded(10), BTreeSet::new());
    for _ in 0..150 {
        let (model, factors) = (any_model(&mut random), random.random_range(1..=9));
        let base = hard_base(&mut random, model, factors);
        let reference = Reference(model);
        let each = associations(reference, &reference.interval_of(base).unwrap(), factors);
        let hull = Interval::hull(each.iter().flat_map(Interval::bounds));
        seen.insert(if each.contains(&hull) { "one association" } else { "several" });
        let power = Operation::Pow(base, factors as i32);
        assert_eq!(model.result_interval(power).map(Interval::from), Some(hull), "{power:?}");
    }
    assert_reached(&seen, ["one association", "several"]);
}

#[test]
fn powers_up_to_64_match_the_reference_exactly() {
    let (mut random, mut seen) = (seeded(11), BTreeSet::new());
    let exponents = (-64..=64_i32).chain([-64, 64].repeat(4)).chain((-8..=8).cycle().take(700));
    for exponent in exponents {
        let model = any_model(&mut random);
        let power =
            Operation::Pow(hard_base(&mut random, model, exponent.unsigned_abs()), exponent);
        let expected = Reference(model).result_interval(power);
        assert_eq!(
            model.result_interval(power).map(Interval::from),
            expected,
            "{power:?} {model:?}"
        );
        seen.insert(match expected {
            None => "none",
            Some(interval) if !Reference(model).is_safe(&interval) => "unsafe",
            Some(interval) if interval.holds(&Exact::ZERO) => "underflow",
            Some(interval) if interval.upper < Exact::ZERO => "negative",
            Some(_) => "positive",
        });
    }
    assert_reached(&seen, ["none", "unsafe", "underflow", "negative", "positive"]);
}

#[test]
fn beyond_64_the_outer_bound_holds_the_exact_hull_and_stays_close() {
    let (mut random, mut seen) = (seeded(12), BTreeSet::new());
    for _ in 0..60 {
        let (model, factors) = (any_model(&mut random), random.random_range(65..=80));
        let exponent = factors as i32 * pick(&mut random, &[1, 1, -1]);
        let power = Operation::Pow(hard_base(&mut random, model, factors), exponent);
        let outer = model.result_interval(power).map(Interval::from);
        let Some(hull) = Reference(model).result_interval(power) else {
            assert_eq!(outer, None, "{power:?} in {model:?}");
            seen.insert("none");
            continue;
        };
        // With few digits, the allowance for rounding is as large as the power itself.
        if model.mantissa() < 16 || hull.holds(&Exact::ZERO) {
            assert!(outer.is_none_or(|outer| outer.covers(&hull)), "{power:?} in {model:?}");
            seen.insert("coarse");
            continue;
        }
        let outer = outer.unwrap();
        assert!(outer.covers(&hull), "{power:?} in {model:?}: {outer:?} misses {hull:?}");
        let epsilon = exact(2f64.powi(1 - model.mantissa() as i32));
        let slack = size(&hull.upper) * epsilon * Exact::from(2 * factors);
        let limit = Interval::hull([hull.lower - &slack, hull.upper + &slack]);
        assert!(limit.covers(&outer), "{power:?} in {model:?}: {outer:?} exceeds {limit:?}");
        seen.insert("close");
    }
    assert_reached(&seen, ["none", "coarse", "close"]);
}

fn parts(model: Model, base: f64, exponent: i32) -> Option<[(i64, i64); 2]> {
    let interval = model.result_interval(Operation::Pow(base, exponent))?;
    Some([interval.lower().to_parts(), interval.upper().to_parts()])
}

#[test]
fn extreme_powers_of_zero_and_of_powers_of_two_are_exact() {
    let (model, max) = (Model::BINARY64, i64::from(i32::MAX));
    assert_eq!(parts(model, -1.0, i32::MAX), Some([(-1, 0); 2]));
    assert_eq!(parts(model, -1.0, i32::MIN), Some([(1, 0); 2]));
    assert_eq!(parts(model, -8.0, i32::MAX), Some([(-1, 3 * max); 2]));
    assert_eq!(parts(model, 2.0, i32::MIN), Some([(0, 0), (1, -1022)]));
    assert_eq!(parts(model, -0.5, i32::MAX), Some([(-1, -1022), (0, 0)]));
    assert_eq!(parts(model, 0.5, i32::MIN), None);
    assert_eq!(parts(model, 0.0, i32::MAX), Some([(0, 0); 2]));
    assert_eq!(parts(model, 0.0, i32::MIN), None);
    assert_eq!(parts(model, 0.0, 0), Some([(1, 0); 2]));
}

#[test]
fn extreme_exponents_return_at_once_with_bounds_around_the_true_power() {
    let start = Instant::now();
    let logarithm = |(m, e): (i64, i64)| (m as f64).log2() + e as f64;
    for model in [Model::BINARY32, Model::BINARY64, Model::portable(1), Model::new(2, 1)] {
        for base in [1f64.next_up(), 1.000_000_1, 1.5, 3.0, 1e30, f64::MAX] {
            for exponent in [i32::MAX, i32::MIN] {
                let [lower, upper] = parts(model, base, exponent).unwrap().map(logarithm);
                let expected = base.log2() * f64::from(exponent);
                assert!(lower <= expected && expected <= upper, "{base} ** {exponent} {model:?}");
            }
        }
    }
    // Microseconds are enough. One step for each factor would take minutes.
    assert!(start.elapsed() < Duration::from_secs(5));
}
