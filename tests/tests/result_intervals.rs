//! Result intervals that were worked out elsewhere, and the attributes of models.

use model_float::{Model, ModelInterval, Operation};
use model_float_tests::outcomes::panic_message;
use model_float_tests::reference::{Interval, Reference, from_parts};

/// The lower and upper bound, each as (m, e) for m·2^e.
type Bounds = [(i64, i64); 2];

const fn bounds(interval: ModelInterval) -> Bounds {
    [interval.lower().to_parts(), interval.upper().to_parts()]
}

const fn two_to(power: i64) -> f64 {
    f64::from_bits(((1023 + power) as u64) << 52)
}

fn parse_row(line: &str) -> (Model, Operation, Option<Bounds>) {
    let [model, name, a, b, lower, upper] = line.split('\t').collect::<Vec<_>>()[..] else {
        panic!("not six columns: {line}")
    };
    let model = match model {
        "binary32" => Model::BINARY32,
        "binary64" => Model::BINARY64,
        _ => Model::portable(model.strip_prefix("portable").unwrap().parse().unwrap()),
    };
    let float = |hex| f64::from_bits(u64::from_str_radix(hex, 16).unwrap());
    let operation = match name {
        "add" => Operation::Add(float(a), float(b)),
        "sub" => Operation::Sub(float(a), float(b)),
        "mul" => Operation::Mul(float(a), float(b)),
        "div" => Operation::Div(float(a), float(b)),
        "neg" => Operation::Neg(float(a)),
        "abs" => Operation::Abs(float(a)),
        "pow" => Operation::Pow(float(a), b.parse().unwrap()),
        "convert" => Operation::Convert(float(a)),
        _ => panic!("unknown operation: {line}"),
    };
    let parts = |bound: &str| {
        let (m, e) = bound.split_once('p').unwrap();
        (m.parse().unwrap(), e.parse().unwrap())
    };
    (model, operation, (lower != "none").then(|| [parts(lower), parts(upper)]))
}

fn rows() -> Vec<(Model, Operation, Option<Bounds>)> {
    let lines = include_str!("../data/result-intervals.tsv").lines();
    let rows: Vec<_> = lines.filter(|line| !line.starts_with('#')).map(parse_row).collect();
    assert_eq!(rows.len(), 6000);
    rows
}

#[test]
fn the_engine_gives_every_recorded_interval() {
    for (model, operation, expected) in rows() {
        let interval = model.result_interval(operation);
        assert_eq!(interval.map(bounds), expected, "{operation:?} in {model:?}");
    }
}

#[test]
fn the_rational_reference_gives_every_recorded_interval() {
    for (model, operation, expected) in rows() {
        let expected = expected.map(|bounds| Interval::hull(bounds.map(from_parts)));
        let interval = Reference(model).result_interval(operation);
        assert_eq!(interval, expected, "{operation:?} in {model:?}");
    }
}

#[test]
fn worked_examples_hold_in_constants_and_at_run_time() {
    macro_rules! check {
        ($model:expr, $operation:expr, $expected:expr) => {
            assert_eq!(const { bounds($model.result_interval($operation).unwrap()) }, $expected);
            assert_eq!($model.result_interval($operation).map(bounds), Some($expected));
        };
    }
    use Operation::{Add, Div, Mul, Pow};
    check!(Model::BINARY32, Div(1.0, 3.0), [(5_592_405, -24), (11_184_811, -25)]);
    check!(Model::BINARY32, Mul(two_to(-100), two_to(-100)), [(0, 0), (1, -126)]);
    check!(Model::BINARY32, Mul(two_to(-130), two_to(100)), [(0, 0), (1, -26)]);
    check!(Model::BINARY32, Add(f32::MAX as f64, 1.0), [(0xff_ffff, 104), (1, 128)]);
    check!(Model::BINARY32, Pow(1.1f32 as f64, 5), [(844_371, -19), (6_754_971, -22)]);
    check!(Model::portable(6), Add(0.1f32 as f64, 0.2f32 as f64), [(629_145, -21), (314_573, -20)]);
}

fn attributes(model: Model) -> (u32, i32, f64, f64) {
    (model.mantissa(), model.emin(), model.safe_first(), model.safe_last())
}

#[test]
fn the_binary_models_have_the_attributes_of_their_formats() {
    assert_eq!(attributes(Model::BINARY32), (24, -125, f32::MIN.into(), f32::MAX.into()));
    assert_eq!(attributes(Model::BINARY64), (53, -1021, f64::MIN, f64::MAX));
    assert_eq!(Model::new(24, -125), Model::BINARY32);
    assert_eq!(Model::new(53, -1021), Model::BINARY64);
}

#[test]
fn a_new_model_is_safe_as_far_as_an_ieee_format_with_its_emin() {
    assert_eq!(attributes(Model::new(11, -13)), (11, -13, -65504.0, 65504.0));
    assert_eq!(attributes(Model::new(1, 1)), (1, 1, -2.0, 2.0));
}

#[test]
fn portable_models_follow_from_their_digits() {
    for digits in 1..=15 {
        let mantissa = (f64::from(digits) * std::f64::consts::LOG2_10).ceil() as i64 + 1;
        let last = two_to(4 * mantissa) * (1.0 - two_to(-mantissa));
        let expected = (mantissa as u32, -4 * mantissa as i32, -last, last);
        assert_eq!(attributes(Model::portable(digits)), expected);
    }
}

#[test]
fn each_builder_changes_only_its_own_attribute() {
    let switches = |model: Model| (model.machine_overflows(), model.reciprocal_division());
    for model in [Model::BINARY32, Model::BINARY64, Model::portable(3), Model::new(4, -2)] {
        assert_eq!(switches(model), (true, false));

        let silent = model.with_machine_overflows(false);
        assert_eq!((attributes(silent), switches(silent)), (attributes(model), (false, false)));
        assert_eq!(silent.with_machine_overflows(true), model);

        let inverse = model.with_reciprocal_division(true);
        assert_eq!((attributes(inverse), switches(inverse)), (attributes(model), (true, true)));
        assert_eq!(inverse.with_reciprocal_division(false), model);

        let narrow = silent.with_reciprocal_division(true).with_safe_range(-3.0, 12.0);
        assert_eq!(attributes(narrow), (model.mantissa(), model.emin(), -3.0, 12.0));
        assert_eq!(switches(narrow), (false, true));
    }
}

#[test]
fn a_model_refuses_attributes_outside_their_limits() {
    for mantissa in [0, 54, 256 + 24, u32::MAX] {
        let message = panic_message(|| Model::new(mantissa, -125));
        assert_eq!(message, "a model's mantissa must be in 1..=53");
    }
    for emin in [i32::MIN, -1022, 2, i32::MAX] {
        assert_eq!(panic_message(|| Model::new(24, emin)), "a model's emin must be in -1021..=1");
    }
    for digits in [0, 16, u32::MAX] {
        let message = panic_message(|| Model::portable(digits));
        assert_eq!(message, "a portable model's digits must be in 1..=15");
    }
}

#[test]
fn a_safe_range_must_be_finite_and_hold_zero() {
    let (infinity, nan) = (f64::INFINITY, f64::NAN);
    for (first, last) in
        [(1.0, 2.0), (-2.0, -1.0), (1.0, -1.0), (-infinity, 1.0), (-1.0, infinity), (nan, 1.0)]
    {
        let message = panic_message(|| Model::BINARY32.with_safe_range(first, last));
        assert_eq!(message, "a safe range must have finite bounds and hold zero");
    }
    assert_eq!(attributes(Model::BINARY32.with_safe_range(0.0, 1.0)), (24, -125, 0.0, 1.0));
}
