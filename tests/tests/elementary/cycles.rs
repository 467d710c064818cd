//! The trigonometric functions with a cycle.

use std::f64::consts::TAU;

use model_float::prelude::*;
use model_float_tests::every_form;
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::reference::forms::{Double, Narrow, Returning, Single};
use model_float_tests::reference::{Exact, Float, exact, nearest};
use rand::RngExt;

use crate::accuracy::Survey;
use crate::arguments::{any_size, arguments, signed};
use crate::function::Function::{self, Acos, Asin, Atan2, Cos, Cot, Sin, Tan};
use crate::oracle::Oracle;

const FORWARD: [Function; 4] = [Sin, Cos, Tan, Cot];
const INVERSE: [Function; 3] = [Asin, Acos, Atan2];

/// The form of `function` that takes a cycle. Only `Atan2` reads `second`.
pub fn call<T: Returning>(
    function: Function,
    first: f64,
    second: f64,
    cycle: f64,
) -> Result<f64, Check> {
    let [x, second, cycle] = [first, second, cycle].map(T::Repr::narrow);
    match function {
        Sin => every_form!(T, x, sin_cycle, try_sin_cycle(cycle)),
        Cos => every_form!(T, x, cos_cycle, try_cos_cycle(cycle)),
        Tan => every_form!(T, x, tan_cycle, try_tan_cycle(cycle)),
        Cot => every_form!(T, x, cot_cycle, try_cot_cycle(cycle)),
        Asin => every_form!(T, x, asin_cycle, try_asin_cycle(cycle)),
        Acos => every_form!(T, x, acos_cycle, try_acos_cycle(cycle)),
        _ => every_form!(T, x, atan2_cycle, try_atan2_cycle(second, cycle)),
    }
}

fn any_cycle<T: Returning>(random: &mut Random) -> f64 {
    let (size, least) = (any_size::<T::Repr>(random), T::Repr::narrow(0.0).neighbours()[1].into());
    let subnormal = least * f64::from(random.random_range(1..40));
    let cycle = pick(random, &[360.0, 1.0, 6400.0, TAU, size, size, size, subnormal]);
    T::Repr::narrow(cycle.clamp(least, T::SAFE_LAST.into())).into()
}

/// An angle of any size, within a few turns, or beside a whole number of eighths.
fn any_angle<F: Float>(random: &mut Random, cycle: f64) -> f64 {
    let eighths = random.random::<i32>() >> random.random_range(0..31);
    let beside = F::narrow(f64::from(eighths) / 8.0 * cycle).neighbours().map(Into::into);
    let (size, turns) = (any_size::<F>(random), random.random_range(0.0..2.0));
    let angle = pick(random, &[size, turns * cycle, beside[0], beside[1]]);
    F::narrow(signed(random, angle)).into()
}

fn survey<T: Returning>(function: Function, count: usize) -> Survey {
    let (mut random, mut oracle, mut survey) = (seeded(3), Oracle::new(), Survey::default());
    for _ in 0..count {
        let cycle = any_cycle::<T>(&mut random);
        let is_forward = FORWARD.contains(&function);
        let (x, y) = if is_forward {
            (any_angle::<T::Repr>(&mut random, cycle), 0.0)
        } else {
            arguments::<T::Repr>(&mut random, function)
        };
        let turn = exact(cycle);
        if x.abs().max(y.abs()) > T::SAFE_LAST.into()
            || (is_forward && (exact(x) * exact(4.0) / &turn).is_int())
        {
            continue;
        }
        let (truth, limits) = if is_forward {
            let (sine, cosine) = oracle.sin_cos(x, cycle);
            let within_one = Some([Exact::NEG_ONE, Exact::ONE]);
            match function {
                Sin => (sine, within_one),
                Cos => (cosine, within_one),
                Tan => (sine / cosine, None),
                _ => (cosine / sine, None),
            }
        } else {
            // RM G.2.4(14): the result stays in its quadrant.
            let truth = oracle.value(function, x, y) / oracle.pi() / exact(2.0) * &turn;
            let sign = if function == Acos { 1.0 } else { x.signum() };
            let is_left = if function == Acos { x < 0.0 } else { y < 0.0 };
            let quadrant = if is_left { [0.25, 0.5] } else { [0.0, 0.25] };
            (truth, Some(quadrant.map(|turns| exact(turns * sign) * &turn)))
        };
        survey.hold::<T>(
            &format!("{}_cycle({x:e}, {y:e}, {cycle:e})", function.name()),
            call::<T>(function, x, y, cycle),
            (truth, bound(function)),
            limits,
        );
    }
    survey
}

fn bound(function: Function) -> f64 {
    if [Sin, Cos].contains(&function) { 2.0 } else { 4.0 }
}

#[test]
fn a_function_with_a_cycle_stays_in_its_result_interval_for_any_angle() {
    for function in FORWARD.into_iter().chain(INVERSE) {
        for Survey { seen, .. } in
            [survey::<Single>(function, 1500), survey::<Double>(function, 1500)]
        {
            let edge = match function {
                Cos => "normal",
                Cot => "overflow",
                _ => "underflow",
            };
            assert!(seen.contains("normal") && seen.contains(edge), "{function:?}: {seen:?}");
        }
        assert!(survey::<Narrow>(function, 300).seen.contains("normal"));
    }
}

#[test]
fn each_quarter_turn_gives_an_exact_result_or_a_pole() {
    fn run<T: Returning>() {
        let (mut random, mut cases) = (seeded(4), 0);
        for _ in 0..3000 {
            let cycle = any_cycle::<T>(&mut random);
            let (few, doublings) = (random.random_range(0..12_i128), random.random_range(0..100));
            let quarters = few << pick(&mut random, &[0, 0, 0, doublings]);
            let angle = Exact::from(quarters) * exact(cycle) / exact(4.0);
            let x: f64 = nearest::<T::Repr>(&angle).into();
            if !x.is_finite() || exact(x) != angle {
                continue;
            }
            let pole = Err(Check::Division);
            let [sine, cosine, tangent, cotangent] = match quarters % 4 {
                0 => [Ok(0.0), Ok(1.0), Ok(0.0), pole],
                1 => [Ok(1.0), Ok(0.0), pole, Ok(0.0)],
                2 => [Ok(0.0), Ok(-1.0), Ok(0.0), pole],
                _ => [Ok(-1.0), Ok(0.0), pole, Ok(0.0)],
            };
            for sign in [1.0, -1.0] {
                let odd = |outcome: Result<f64, Check>| outcome.map(|value| sign * value);
                assert_eq!(
                    FORWARD.map(|function| call::<T>(function, sign * x, 0.0, cycle).map(f64::to_bits)),
                    [odd(sine), cosine, odd(tangent), odd(cotangent)].map(|outcome| outcome.map(f64::to_bits)),
                    "{:e} of {cycle:e}", sign * x,
                );
            }
            cases += 1;
        }
        assert!(cases > 1500, "{cases}");
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn an_angle_on_an_axis_is_the_nearest_float_to_its_part_of_the_cycle() {
    fn run<T: Returning>() {
        let mut random = seeded(5);
        for _ in 0..300 {
            let (cycle, size) = (any_cycle::<T>(&mut random), any_cycle::<T>(&mut random));
            let mut cases = vec![(Acos, 1.0, 0.0, 0.0), (Acos, -1.0, 0.0, 0.5)];
            for sign in [1.0, -1.0] {
                let zero = sign * 0.0;
                cases.extend([
                    (Asin, zero, 0.0, zero),
                    (Asin, sign, 0.0, sign / 4.0),
                    (Acos, zero, 0.0, 0.25),
                    (Atan2, zero, size, zero),
                    (Atan2, zero, -size, sign / 2.0),
                    (Atan2, size, zero, 0.25),
                    (Atan2, -size, zero, -0.25),
                ]);
            }
            for (function, x, y, turns) in cases {
                let expected: f64 = T::Repr::narrow(turns * cycle).into();
                let outcome = call::<T>(function, x, y, cycle).map(f64::to_bits);
                assert_eq!(
                    outcome,
                    Ok(expected.to_bits()),
                    "{function:?}({x:e}, {y:e}, {cycle:e})"
                );
            }
        }
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn a_cycle_that_is_not_positive_is_outside_the_domain_even_at_a_pole() {
    for function in FORWARD.into_iter().chain(INVERSE) {
        for (x, cycle) in [(0.5, 0.0), (0.5, -0.0), (0.0, -4.0), (1.0, -4.0), (0.5, -1e-45)] {
            assert_eq!(call::<Single>(function, x, 1.0, cycle), Err(Check::Domain), "{function:?}");
        }
        assert_eq!(call::<Double>(function, 0.5, 1.0, f64::NAN), Err(Check::Validity));
    }
    for (function, x) in [(Asin, 1f64.next_up()), (Acos, -1f64.next_up()), (Atan2, -0.0)] {
        assert_eq!(call::<Double>(function, x, 0.0, 360.0), Err(Check::Domain), "{function:?}");
    }
}

#[test]
fn the_angles_of_a_set_square_give_exact_results_in_degrees() {
    for (function, x, expected) in [
        (Sin, 30.0, 0.5),
        (Sin, -750.0, -0.5),
        (Cos, 60.0, 0.5),
        (Cos, 240.0, -0.5),
        (Tan, 45.0, 1.0),
        (Cot, 135.0, -1.0),
        (Atan2, 1.0, 45.0),
    ] {
        assert_eq!(call::<Single>(function, x, 1.0, 360.0), Ok(expected), "{function:?}({x})");
        assert_eq!(call::<Double>(function, x, 1.0, 360.0), Ok(expected), "{function:?}({x})");
    }
}

#[test]
#[ignore = "slow: measures the table in docs/elementary.md"]
fn a_long_survey_prints_the_largest_errors_with_a_cycle() {
    for function in FORWARD.into_iter().chain(INVERSE) {
        let single = survey::<Single>(function, 50_000).largest_error;
        let double = survey::<Double>(function, 50_000).largest_error;
        println!(
            "| `{}_cycle` | {} | {single:.2} | {double:.2} |",
            function.name(),
            bound(function)
        );
    }
}
