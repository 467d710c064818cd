//! `checked`, on bare floats.

use std::panic::{AssertUnwindSafe, catch_unwind};

use model_float::prelude::*;
use model_float_tests::random::{hard_f32, seeded};

use crate::{T, U};

fn outcome<V>(run: impl FnOnce() -> V) -> Result<V, String> {
    catch_unwind(AssertUnwindSafe(run)).map_err(|payload| *payload.downcast::<String>().unwrap())
}

/// The check that failed, and its step.
fn fault<V: std::fmt::Debug>(run: impl FnOnce() -> V) -> String {
    let text = outcome(run).unwrap_err();
    format!("{} {}", text.split(' ').next().unwrap(), text.split('`').nth(1).unwrap())
}

#[formula(checked)]
mod bare {
    pub fn least(vs: &[f32]) -> f32 {
        let mut least = f32::INFINITY;
        for v in vs {
            if v.is_nan() {
                return f32::NAN;
            }
            least = least.min(*v);
        }
        least
    }

    pub fn hidden(v: f32) -> f32 {
        1.0 / (v * v)
    }

    pub fn parsed(text: &str) -> f32 {
        let divisor = match text.parse::<f32>() {
            Ok(number) => number,
            Err(error) => panic!("{text}: {error}"),
        };
        1.0 / divisor
    }

    pub fn floored(v: f32) -> f32 {
        v.max(0.0)
    }

    pub fn counted(v: f64) -> u8 {
        (v * 2.0) as u8
    }

    pub fn of_std(x: f64, n: i32) -> [f64; 4] {
        [x.powf(2.0), x.powf(3.0), (x + 2.0).atan2(0.0), (x * 0.55).powi(n)]
    }

    pub fn chain(a: f32, b: f32, c: f32) -> f32 {
        let sum = a + b;
        let product = sum * c - a;
        (product / b + sum * sum).clamp(-1.0, 1.0)
    }
}

#[test]
fn correct_code_has_no_fault() {
    assert_eq!([bare::least(&[]), bare::least(&[2.0, f32::INFINITY])], [f32::INFINITY, 2.0]);
    assert!(bare::least(&[f32::NAN]).is_nan());
    let power = std::hint::black_box(-2.0f64 * 0.55).powi(std::hint::black_box(-13));
    assert_eq!(bare::of_std(-2.0, -13), [4.0, -8.0, 0.0, power]);
}

#[test]
fn a_fault_is_reported_at_its_step_though_the_result_would_be_finite() {
    assert_eq!(fault(|| bare::hidden(1e30)), "overflow v * v");
    assert_eq!(fault(|| bare::hidden(0.0)), "division 1.0 / (v * v)");
    assert_eq!(fault(|| bare::parsed("0")), "division 1.0 / divisor");
    assert_eq!(fault(|| bare::floored(f32::NAN)), "validity v");
    assert_eq!(fault(|| bare::counted(128.0)), "range (v * 2.0) as u8");
}

/// `bare::chain`, with each step tested as it is made.
fn chain_by_steps(a: f32, b: f32, c: f32) -> Result<f32, String> {
    let valid = |value: f32, name| {
        if value.is_finite() { Ok(value) } else { Err(format!("validity {name}")) }
    };
    let finite = |value: f32, step| {
        if value.is_finite() { Ok(value) } else { Err(format!("overflow {step}")) }
    };
    let sum = finite(valid(a, "a")? + valid(b, "b")?, "a + b")?;
    let product = finite(finite(sum * valid(c, "c")?, "sum * c")? - a, "sum * c - a")?;
    if b == 0.0 {
        return Err("division product / b".into());
    }
    let total = finite(product / b, "product / b")? + finite(sum * sum, "sum * sum")?;
    Ok(finite(total, "product / b + sum * sum")?.clamp(-1.0, 1.0))
}

/// In a release build the tests of a chain wait for its end.
#[test]
fn the_first_step_at_fault_is_found() {
    let (mut random, mut seen) = (seeded(14), std::collections::HashSet::new());
    let special = [0.0, 1.0, 3e38, -3e38, 1e20, 1e-30, f32::INFINITY, f32::NAN];
    let mut values: Vec<_> = (0..4).map(|_| hard_f32(&mut random)).collect();
    values.extend(special);
    for (a, b, c) in
        values.iter().flat_map(|&a| values.iter().flat_map(move |&b| special.map(|c| (a, b, c))))
    {
        match chain_by_steps(a, b, c) {
            Ok(expected) => assert_eq!(bare::chain(a, b, c), expected),
            Err(expected) => {
                assert_eq!(fault(|| bare::chain(a, b, c)), expected, "at {a:e}, {b:e}, {c:e}");
                seen.insert(expected);
            }
        }
    }
    assert!(seen.len() >= 8, "{seen:?}");
}

struct Tank {
    level: T,
    fills: u8,
}

impl Tank {
    #[formula(checked, report = FILL)]
    fn fill(&mut self, u: U) {
        self.fills += 1;
        self.level += u;
    }
}

#[test]
fn a_store_that_fails_leaves_its_place_as_it_was() {
    let mut tank = Tank { level: T::new(59.5), fills: 0 };
    assert_eq!(fault(|| tank.fill(U::LAST)), "range self.level += u");
    assert_eq!((tank.level.get(), tank.fills, Tank::FILL.checks()), (59.5, 1, 1));
}

#[test]
fn a_reference_to_a_literal_is_an_operand() {
    #[formula(checked)]
    #[allow(clippy::op_ref, reason = "it is the case in point")]
    fn overflowing(v: f32) -> f32 {
        v * &1e30
    }
    assert_eq!(fault(|| overflowing(1e30)), "overflow v * &1e30");
}

#[test]
#[deny(unreachable_code)]
#[allow(non_upper_case_globals, reason = "it is the case in point")]
fn checked_takes_names_that_are_no_locals_and_steps_inside_an_exponent() {
    const limits: (f32, usize) = (4.0, 2);
    type Then = fn(f32) -> f32;
    fn halved(v: f32) -> f32 {
        v / 2.0
    }
    #[formula(checked)]
    fn scaled(v: f32) -> (f32, usize, Then) {
        let then: Then = halved;
        let size = if v < limits.0 { v * 2.0 } else { unreachable!() };
        (size * 10.0_f32.powi((v + v) as i32), limits.1, then)
    }
    let (size, count, then) = scaled(1.0);
    assert_eq!((then(size), count), (100.0, 2));
}
