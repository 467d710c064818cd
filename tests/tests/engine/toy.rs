//! Every pair of operands in a model with four digits, against the definition itself.
//!
//! Nothing is rounded here: the model numbers are listed, and an interval is found by searching
//! the list. Values are counted in units of 1/256, which makes every operand an integer.

use std::collections::BTreeSet;

use model_float::{Model, ModelInterval, Truth};

use crate::cases::{BINARY, assert_reached};
use crate::relations::RELATIONS;

const TOY: Model = Model::new(4, -1);
const ONE: i64 = 256;
const SAFE_LAST: i64 = 15 * ONE;

/// A numerator in units, and a positive denominator.
type Fraction = (i64, i64);

const OPERATORS: [fn(i64, i64) -> Fraction; 4] = [
    |a, b| (a + b, 1),
    |a, b| (a - b, 1),
    |a, b| (a * b, ONE),
    |a, b| (a * ONE * b.signum(), b.abs()),
];

/// Zero and ±0.1xxx₂ × 2^e for e from −1 to `emax`, in order.
fn model_numbers(emax: i32) -> Vec<i64> {
    let sizes = (-1..=emax).flat_map(|e| (0b1000..=0b1111).map(move |digits| digits << (e + 4)));
    let numbers: BTreeSet<i64> = sizes.flat_map(|size: i64| [size, -size]).chain([0]).collect();
    numbers.into_iter().collect()
}

/// Each model number to one binade past the safe range, and a value inside each gap.
fn operands() -> Vec<i64> {
    let numbers = model_numbers(5);
    let between = numbers.windows(2).map(|pair| pair[0].midpoint(pair[1]));
    between.chain(numbers.iter().copied()).chain([1, -1]).collect()
}

fn smallest_interval(numbers: &[i64], values: impl IntoIterator<Item = Fraction>) -> [i64; 2] {
    values.into_iter().fold([i64::MAX, i64::MIN], |[lower, upper], (numerator, denominator)| {
        let index = numbers.partition_point(|number| number * denominator < numerator);
        let below = if numbers[index] * denominator == numerator { index } else { index - 1 };
        [lower.min(numbers[below]), upper.max(numbers[index])]
    })
}

/// Each operand, with the distinct values among itself and the bounds of its interval.
fn operands_with_choices(numbers: &[i64]) -> Vec<(f64, Vec<i64>)> {
    let with_choices = |operand| {
        let [lower, upper] = smallest_interval(numbers, [(operand, 1)]);
        (float(operand), if lower == upper { vec![operand] } else { vec![lower, operand, upper] })
    };
    operands().into_iter().map(with_choices).collect()
}

fn pairs<'a>(a: &'a [i64], b: &'a [i64]) -> impl Iterator<Item = (i64, i64)> + 'a {
    a.iter().flat_map(move |&a| b.iter().map(move |&b| (a, b)))
}

fn float(units: i64) -> f64 {
    units as f64 / ONE as f64
}

fn floats(interval: ModelInterval) -> [f64; 2] {
    [interval.lower(), interval.upper()].map(|bound| bound.to_f64().unwrap())
}

#[test]
fn every_toy_operation_has_the_interval_and_the_verdicts_of_the_definition() {
    let (numbers, mut seen) = (model_numbers(11), BTreeSet::new());
    let operands = operands_with_choices(&numbers);
    assert_eq!(operands.len(), 227);
    for (a, a_choices) in &operands {
        for (b, b_choices) in &operands {
            for (index, operation) in BINARY.map(|of| of(*a, *b)).into_iter().enumerate() {
                let interval = TOY.result_interval(operation).map(floats);
                if index == 3 && b_choices.contains(&0) {
                    assert_eq!(interval, None, "{operation:?}");
                    seen.insert("none");
                    continue;
                }
                let results = pairs(a_choices, b_choices).map(|(a, b)| OPERATORS[index](a, b));
                let [lower, upper] = smallest_interval(&numbers, results);
                assert_eq!(interval, Some([lower, upper].map(float)), "{operation:?}");

                let is_safe = -SAFE_LAST <= lower && upper <= SAFE_LAST;
                let verdicts = [Some(lower - 1), Some(lower), Some(upper), Some(upper + 1), None]
                    .map(|delivered| TOY.verify(operation, delivered.map(float)).is_ok());
                assert_eq!(verdicts, [false, true, true, false, !is_safe], "{operation:?}");
                seen.insert(if is_safe { "safe" } else { "unsafe" });
            }
        }
    }
    assert_reached(&seen, ["none", "safe", "unsafe"]);
}

#[test]
fn every_toy_relation_has_the_answers_of_the_definition() {
    let comparisons = [i64::eq, i64::ne, i64::lt, i64::le, i64::gt, i64::ge];
    let operands = operands_with_choices(&model_numbers(5));
    for (a, a_choices) in &operands {
        for (b, b_choices) in &operands {
            for (relation, holds) in RELATIONS.into_iter().zip(comparisons) {
                let gives =
                    |answer| pairs(a_choices, b_choices).any(|(a, b)| holds(&a, &b) == answer);
                let expected = match (gives(true), gives(false)) {
                    (true, true) => Truth::Either,
                    (true, false) => Truth::True,
                    _ => Truth::False,
                };
                assert_eq!(TOY.relation(*a, relation, *b), expected, "{a} {relation:?} {b}");
            }
        }
    }
}
