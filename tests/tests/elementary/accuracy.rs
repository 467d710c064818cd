//! The error bounds of RM G.2.4.

use std::collections::BTreeSet;

use model_float::Check;
use model_float_tests::random::seeded;
use model_float_tests::reference::forms::{Double, Narrow, Returning, Single};
use model_float_tests::reference::{Exact, Reference, exact, size};

use crate::arguments::arguments;
use crate::function::Function::{self, Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh};
use crate::function::Function::{Acoth, Cbrt, Cot, Coth, Exp2, ExpM1, Hypot, Ln1p, Log2, Log10};
use crate::function::Function::{Cos, Cosh, Exp, Ln, Log, Powf, Sin, Sinh, Sqrt, Tan, Tanh};
use crate::oracle::Oracle;

/// The greatest relative error, in units of `Model_Epsilon` (RM G.2.4(6-9)).
fn bound(function: Function, x: f64, y: f64) -> f64 {
    match function {
        Sqrt | Sin | Cos => 2.0,
        Exp | Ln | Log | Log2 | Log10 | Tan | Cot | Asin | Acos | Atan | Atan2 => 4.0,
        Sinh | Cosh | Tanh | Asinh | Acosh | Atanh | Coth | Acoth => 8.0,
        // Ada lacks these. They are held to the bound of their kin.
        #[expect(clippy::match_same_arms, reason = "the bound has another source")]
        Cbrt | Hypot | Exp2 | ExpM1 | Ln1p => 4.0,
        Powf => 4.0 + (y * x.ln()).abs() / 32.0,
    }
}

/// The values that no rounding error may carry a result past (RM G.2.4(14-18)).
fn limits(function: Function, x: f64, pi: &Exact) -> Option<[Exact; 2]> {
    let quarter_turn = pi / Exact::from(2);
    Some(match function {
        Sin | Cos | Tanh => [Exact::NEG_ONE, Exact::ONE],
        Coth if x < 0.0 => [exact(f64::MIN), Exact::NEG_ONE],
        Cosh | Coth => [Exact::ONE, exact(f64::MAX)],
        Asin | Atan => [-&quarter_turn, quarter_turn],
        Acos => [Exact::ZERO, pi.clone()],
        Atan2 => [-pi, pi.clone()],
        _ => return None,
    })
}

#[derive(Default)]
pub struct Survey {
    /// In units of `Model_Epsilon`, over the results that do not underflow.
    pub largest_error: f64,
    pub seen: BTreeSet<&'static str>,
}

impl Survey {
    /// Holds an outcome to its result interval (RM G.2.4(2-3)), and to its limits.
    pub fn hold<T: Returning>(
        &mut self,
        call: &str,
        outcome: Result<f64, Check>,
        (truth, bound): (Exact, f64),
        limits: Option<[Exact; 2]>,
    ) {
        let (reference, epsilon) = (Reference(T::MODEL), exact(T::MODEL_EPSILON));
        let slack = &truth * &epsilon * exact(bound);
        let interval = reference.around([&truth - &slack, &truth + &slack]);
        let case = format!("{call} gave {outcome:?}");
        let Ok(result) = outcome else {
            assert!(outcome == Err(Check::Overflow) && !reference.is_safe(&interval), "{case}");
            self.seen.insert("overflow");
            return;
        };
        assert!(interval.holds(&exact(result)), "{case}, outside {interval:?}");
        // RM A.5.1(47): a result that underflows to zero keeps its sign too.
        assert_eq!(result.is_sign_negative(), truth < Exact::ZERO, "{case}");
        assert!(
            limits.is_none_or(|limits| reference.around(limits).holds(&exact(result))),
            "{case}"
        );
        if size(&truth) < exact(T::MODEL_SMALL) {
            self.seen.insert("underflow");
        } else {
            let error = size(&((exact(result) - &truth) / (truth * &epsilon)));
            self.largest_error = self.largest_error.max(error.to_f64().value());
            self.seen.insert("normal");
        }
    }
}

fn survey<T: Returning>(function: Function, count: usize) -> Survey {
    let (mut random, mut oracle, mut survey) = (seeded(1), Oracle::new(), Survey::default());
    let pi = oracle.pi();
    let is_safe = |&(x, y): &(f64, f64)| x.abs().max(y.abs()) <= T::SAFE_LAST.into();
    let cases = std::iter::repeat_with(|| arguments::<T::Repr>(&mut random, function));
    for (x, y) in cases.filter(is_safe).take(count) {
        survey.hold::<T>(
            &format!("{}({x:e}, {y:e})", function.name()),
            function.on::<T>(x, y),
            (oracle.value(function, x, y), bound(function, x, y)),
            limits(function, x, &pi),
        );
    }
    survey
}

fn check_every_function<T: Returning>(count: usize) {
    for &function in Function::ALL {
        let Survey { seen, .. } = survey::<T>(function, count);
        assert!(seen.contains("normal"), "{function:?}");
        assert!(
            seen.contains("overflow") || ![Exp, Exp2, ExpM1, Powf, Sinh, Cosh].contains(&function)
        );
        assert!(seen.contains("underflow") || ![Exp, Exp2, Powf].contains(&function));
    }
}

#[test]
fn every_f32_function_stays_in_its_result_interval() {
    check_every_function::<Single>(1500);
}

#[test]
fn every_f64_function_stays_in_its_result_interval() {
    check_every_function::<Double>(1500);
}

#[test]
fn every_function_stays_in_the_result_interval_of_a_portable_model() {
    check_every_function::<Narrow>(300);
}

#[test]
fn a_huge_power_of_a_number_near_one_is_accurate() {
    fn check<T: Returning>(x: f64, y: f64) {
        let truth = Oracle::new().value(Powf, x, y);
        let error = size(&(exact(Powf.on::<T>(x, y).unwrap()) - &truth)) / truth;
        assert!(error < exact(T::MODEL_EPSILON) * Exact::from(2), "powf({x:e}, {y:e})");
    }
    // `libm` 0.2.16 gives an infinity, a zero, and an error of 108 times `Model_Epsilon`.
    check::<Single>(0.999_999_46_f32.into(), -1.5e8);
    check::<Single>(0.999_999_46_f32.into(), 1.5e8);
    check::<Double>(0.999_999_747_842_202_4, -2_617_109_779.642_163_8);
}

#[test]
#[ignore = "slow: measures the table in docs/elementary.md"]
fn a_long_survey_prints_the_largest_errors() {
    println!("| function | RM bound | `f32` | `f64` |\n|---|---|---|---|");
    for &function in Function::ALL {
        let single = survey::<Single>(function, 50_000).largest_error;
        let double = survey::<Double>(function, 50_000).largest_error;
        let least_bound = bound(function, 1.0, 1.0);
        println!("| `{}` | {least_bound} | {single:.2} | {double:.2} |", function.name());
    }
}
