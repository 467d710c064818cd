//! The slopes and the local errors by which the prover of `#[formula]` lets errors cancel.

use model_float::__private::formula::{
    Format, Formula, Function as Method, Kind, Operator, Step, survey,
};
use model_float_tests::random::seeded;
use model_float_tests::reference::forms::Single;
use model_float_tests::reference::{exact, size};
use rand::RngExt;

use crate::function::Function;
use crate::oracle::Oracle;

/// Adding it and taking it away leaves an error of up to 2⁻¹⁴, far more than any function's own.
const OFFSET: f32 = 1_500.0;

const WIDTH: f32 = 0.002;

/// The bound of `let s = x + OFFSET - OFFSET; f(s) - s * factor`, for an x from `low` on.
fn bound(function: Function, low: f32, factor: f32) -> f64 {
    let (kind, literal) = (Kind::of::<Single>(), |value: f32| Step::Literal(value, value.into()));
    let steps = [
        Step::Input(kind),
        literal(low),
        literal(low + WIDTH),
        literal(OFFSET),
        literal(factor),
        Step::Call(Method::clamp, [0, 1, 2], 0),
        Step::Operate(Operator::Add, 5, 3),
        Step::Operate(Operator::Sub, 6, 3),
        Step::Call(function.in_formula(), [7; 3], 0),
        Step::Operate(Operator::Mul, 7, 4),
        Step::Operate(Operator::Sub, 8, 9),
        Step::Return(&[Some(10)]),
        Step::Output { kind, is_counted: true },
    ];
    bound_of(&steps)
}

fn bound_of(steps: &[Step]) -> f64 {
    let formula = Formula {
        name: "cancelled",
        steps,
        texts: &[""; 13],
        formats: &[Format::Single],
        on: None,
        max_error: None,
        may_fail: true,
        has_domains_of_std: false,
        debug_assertions: false,
        has_related_inputs: false,
    };
    Box::leak(Box::new(survey::<13, 2>(&formula))).report().error(0)
}

#[test]
fn an_error_cancels_against_the_slope_of_a_function_and_no_other() {
    use Function::{Atan, Cos, Cosh, Exp, ExpM1, Ln, Ln1p, Sin, Sinh, Sqrt, Tan, Tanh};
    let (mut random, mut oracle) = (seeded(21), Oracle::new());
    for function in [Sqrt, Exp, ExpM1, Ln, Ln1p, Sin, Cos, Tan, Atan, Sinh, Cosh, Tanh] {
        for low in [0.6, 2.3, if matches!(function, Sqrt | Ln) { 0.2 } else { -0.7f32 }] {
            let mut truth = |x: f32| oracle.value(function, x.into(), 0.0);
            let slope = ((truth(low + WIDTH) - truth(low)) / exact(WIDTH)).to_f32().value();
            let uncancelled = f64::from(slope.abs()) * 2f64.powi(-14);
            assert!(bound(function, low, slope) < uncancelled / 2.0, "{function:?} at {low}");
            let factors = [slope, -slope, 0.0].map(|factor| (factor, bound(function, low, factor)));
            for _ in 0..12 {
                let x = random.random_range(low..low + WIDTH);
                let (shared, true_value) = (x + OFFSET - OFFSET, truth(x));
                let value = function.on::<Single>(shared.into(), 0.0).unwrap() as f32;
                for (factor, bound) in factors {
                    let true_result = &true_value - exact(x) * exact(factor);
                    let error = size(&(exact(value - shared * factor) - true_result));
                    assert!(error <= exact(bound), "{function:?} at {x}, less {factor} times that");
                }
            }
        }
    }
}

/// `libm` is far better than that, so no computed result would show a bound that is too low.
#[test]
fn a_bound_covers_the_worst_result_that_the_standard_allows() {
    let (mut random, mut oracle) = (seeded(22), Oracle::new());
    for (function, epsilons) in [(Function::Sin, 2.0), (Function::Exp, 4.0), (Function::Atan, 4.0)]
    {
        for _ in 0..20 {
            let x: f32 = random.random_range(0.1..3.0);
            let bound = bound_of(&[
                Step::Literal(x, x.into()),
                Step::Call(function.in_formula(), [0; 3], 0),
                Step::Return(&[Some(1)]),
                Step::Output { kind: Kind::of::<Single>(), is_counted: true },
            ]);
            // RM G.2.4(2)
            let truth = oracle.value(function, x.into(), 0.0).to_f64().value();
            let least = truth * (1.0 - epsilons * f64::from(f32::EPSILON));
            let nearest = least as f32;
            let worst = if f64::from(nearest) > least { nearest.next_down() } else { nearest };
            assert!(truth - f64::from(worst) <= bound, "{function:?} at {x}");
        }
    }
}
