//! Error bounds in cases that random formulas do not meet, as steps.

use model_float::__private::formula::Operator::{Add, Div, Mul, Sub};
use model_float::__private::formula::{Format, Formula, Function, Kind, Relation, Step, survey};

model_float::declare! {
    struct Near: digits = 6, range = 1.0..=1.001;
    struct Ten: digits = 6, range = -10.0..=10.0;
    struct Slight: digits = 6, range = 1e-8..=2e-8;
}

fn bound(steps: &[Step], formats: &[Format]) -> f64 {
    let output = Step::Output { kind: Kind::of::<f64>(), is_counted: true };
    let steps = [steps, &[output]].concat();
    let formula = Formula {
        name: "rare",
        steps: &steps,
        texts: &[""; 24],
        formats,
        on: None,
        has_domains_of_std: false,
        max_error: None,
        may_fail: true,
        debug_assertions: false,
        has_related_inputs: false,
    };
    Box::leak(Box::new(survey::<24, 4>(&formula))).report().error(0)
}

fn literal(value: f32) -> Step<'static> {
    Step::Literal(value, value.into())
}

/// Only the narrowing is left: half a place of an `f32` between 512 and 1,024.
#[test]
fn proofs_hold_where_errors_cancel_across_two_widths() {
    use Format::{Double, Single};
    let steps = [
        Step::Input(Kind::of::<Near>()),
        literal(360.0),
        Step::Operate(Add, 0, 1),
        Step::Operate(Sub, 2, 1),
        Step::Cast(3, Kind::of::<f64>()),
        Step::Literal(1000.1, 1000.1),
        Step::Operate(Mul, 4, 5),
        Step::Cast(6, Kind::of::<f32>()),
        Step::Cast(7, Kind::of::<f64>()),
        Step::Operate(Sub, 8, 6),
        Step::Return(&[Some(9)]),
    ];
    let formats = [&[Single; 5][..], &[Double; 3], &[Single], &[Double; 3]].concat();
    let bound = bound(&steps, &formats);
    assert!(bound < 1.001 * 2f64.powi(-15), "{bound:e}");
    for millionths in 0..1_000 {
        let x = 1.0 + millionths as f32 * 1e-6;
        let product = f64::from(x + 360.0 - 360.0) * 1000.1;
        // Exact arithmetic gives zero.
        assert!((f64::from(product as f32) - product).abs() <= bound, "at {x}");
    }
}

/// `let d = x + 1.0 - 1.0`, which is zero and not x. Then come a literal and the steps from 5 on.
fn after_absorption(value: f32, rest: &[Step]) -> f64 {
    let first = [
        Step::Input(Kind::of::<Slight>()),
        literal(1.0),
        Step::Operate(Add, 0, 1),
        Step::Operate(Sub, 2, 1),
        literal(value),
    ];
    bound(&[&first, rest].concat(), &[Format::Single])
}

/// The slope at the computed operands alone would give less.
#[test]
fn proofs_hold_where_an_error_is_as_large_as_its_value() {
    let square = after_absorption(0.0, &[Step::Operate(Mul, 3, 3), Step::Return(&[Some(5)])]);
    assert!(square >= 3.99e-16, "{square:e}");
    // It gives 1 / 3e-8, where exact arithmetic may give 1 / 1e-8.
    let steps = [Step::Operate(Sub, 4, 3), Step::Operate(Div, 1, 5), Step::Return(&[Some(6)])];
    assert!(after_absorption(3e-8, &steps) >= 6.66e7);
}

#[test]
fn proofs_hold_where_an_input_follows_a_value_with_an_error() {
    let steps = [
        Step::Input(Kind::of::<Ten>()),
        Step::DependsOn(5, 3),
        Step::Compare(Relation::Gt, 5, 1),
        Step::If(7),
        Step::Else(8),
        Step::End(8),
        Step::Merge(8, 4, 1),
        Step::Return(&[Some(11)]),
    ];
    assert_eq!(after_absorption(1001.0, &steps), 1000.0);
}

/// `if x.abs() > 1.0 || -x < 10.0 { 1.0 } else { near * 10.0 }`, which rounds for a NaN alone.
#[test]
fn proofs_hold_on_a_side_that_only_nan_takes() {
    let steps = [
        Step::Input(Kind::of::<f32>()),
        Step::Input(Kind::of::<Near>()),
        literal(1.0),
        literal(10.0),
        Step::Call(Function::abs, [0; 3], 0),
        Step::Compare(Relation::Gt, 4, 2),
        Step::If(5),
        Step::Return(&[Some(2)]),
        Step::Else(6),
        Step::End(6),
        Step::Call(Function::neg, [0; 3], 0),
        Step::Compare(Relation::Lt, 10, 3),
        Step::If(11),
        Step::Return(&[Some(2)]),
        Step::Else(12),
        Step::End(12),
        Step::Operate(Mul, 1, 3),
        Step::Return(&[Some(16)]),
    ];
    let near = 1f32.next_up();
    let error = (f64::from(near * 10.0) - f64::from(near) * 10.0).abs();
    assert!(error > 0.0 && bound(&steps, &[Format::Single]) >= error);
}

/// `if x > 7e-8 + 1.0 - 1.0 { 1.0 / x } else { 1.0 }`. The threshold is computed as 2⁻²³, so exact
/// arithmetic alone divides by the numbers below that.
#[test]
fn proofs_hold_where_exact_arithmetic_takes_a_side_for_more_inputs() {
    let steps = [
        Step::Input(Kind::of::<Ten>()),
        literal(1.0),
        literal(7e-8),
        Step::Operate(Add, 2, 1),
        Step::Operate(Sub, 3, 1),
        Step::Compare(Relation::Gt, 0, 4),
        Step::If(5),
        Step::Operate(Div, 1, 0),
        Step::Else(6),
        Step::End(6),
        Step::Merge(6, 7, 1),
        Step::Return(&[Some(10)]),
    ];
    assert!(bound(&steps, &[Format::Single]) >= 1.0 / 7.1e-8);
}
