//! Each function of one argument against its error bound, on every `f32`.
//!
//! The reference is `std` in `f64`, whose own error is some 2⁻²⁹ of the bound.

use std::f32::consts::{FRAC_PI_2, PI};
use std::ops::RangeInclusive;

use model_float::prelude::*;
use model_float_tests::types::S;

const EPSILON: f64 = f32::EPSILON as f64;
const SMALL: f64 = f32::MIN_POSITIVE as f64;
const ANY: RangeInclusive<f32> = f32::MIN..=f32::MAX;

/// The error in units of `EPSILON`, or infinity for an outcome that nothing excuses.
fn error(outcome: Result<f32, Check>, truth: f64, bound: f64) -> f64 {
    let conforms = match outcome.map(f64::from) {
        Ok(_) if !truth.is_finite() => false,
        Ok(result) if result.is_sign_negative() != truth.is_sign_negative() => false,
        Ok(result) if truth.abs() >= SMALL => return ((result - truth) / truth).abs() / EPSILON,
        Ok(result) if truth == 0.0 => result == 0.0,
        // The result interval of an underflow reaches from zero to `Model_Small`, or just past it.
        Ok(result) => result.abs() <= SMALL.max(truth.abs() * (1.0 + bound * EPSILON)),
        Err(Check::Domain) => truth.is_nan(),
        Err(Check::Division) => truth.is_infinite(),
        Err(Check::Overflow) => truth.abs() * (1.0 + bound * EPSILON) > f64::from(f32::MAX),
        Err(_) => false,
    };
    if conforms { 0.0 } else { f64::INFINITY }
}

/// The largest error over every `stride`-th float of each sign, and its argument.
fn largest_error(
    stride: usize,
    function: impl Fn(S) -> Result<S, ConstraintError>,
    reference: impl Fn(f64) -> f64,
    (bound, limits): (f64, RangeInclusive<f32>),
) -> (f64, f32) {
    let mut worst = (0.0, 0.0);
    for sign in [1.0, -1.0] {
        for bits in (0..f32::INFINITY.to_bits()).step_by(stride) {
            let x = f32::from_bits(bits).copysign(sign);
            let outcome = function(S::new(x)).map(S::get).map_err(|error| error.check());
            let error = match outcome {
                Ok(result) if !limits.contains(&result) => f64::INFINITY,
                _ => error(outcome, reference(x.into()), bound),
            };
            if error > worst.0 {
                worst = (error, x);
            }
        }
    }
    worst
}

/// Prints a row for each function, and gives the names of those that break their bounds.
fn survey(stride: usize) -> Vec<&'static str> {
    let mut broken = Vec::new();
    macro_rules! hold {
        ($($try_name:ident, $reference:expr, $bound:literal, $limits:expr;)*) => {$(
            let name = stringify!($try_name).trim_start_matches("try_");
            let (error, x) = largest_error(stride, |x| x.$try_name(), $reference, ($bound, $limits));
            println!("| `{name}` | {} | {error:.2} | {x:e} |", $bound);
            if error > $bound {
                broken.push(name);
            }
        )*};
    }
    println!("| function | bound | largest error | at |\n|---|---|---|---|");
    // The limits are those of RM G.2.4(14-18). Both `f32` constants lie just above their true values.
    hold! {
        try_sqrt, f64::sqrt, 0.5, ANY;
        try_exp, f64::exp, 4.0, ANY;
        try_ln, f64::ln, 4.0, ANY;
        try_asin, f64::asin, 4.0, -FRAC_PI_2..=FRAC_PI_2;
        try_acos, f64::acos, 4.0, 0.0..=PI;
        try_atan, f64::atan, 4.0, -FRAC_PI_2..=FRAC_PI_2;
        try_sin, f64::sin, 2.0, -1.0..=1.0;
        try_cos, f64::cos, 2.0, -1.0..=1.0;
        try_tan, f64::tan, 4.0, ANY;
        try_sinh, f64::sinh, 8.0, ANY;
        try_cosh, f64::cosh, 8.0, 1.0..=f32::MAX;
        try_tanh, f64::tanh, 8.0, -1.0..=1.0;
        try_asinh, f64::asinh, 8.0, ANY;
        try_acosh, f64::acosh, 8.0, ANY;
        try_atanh, f64::atanh, 8.0, ANY;
        try_exp2, f64::exp2, 4.0, ANY;
        try_exp_m1, f64::exp_m1, 4.0, -1.0..=f32::MAX;
        try_ln_1p, f64::ln_1p, 4.0, ANY;
        try_log2, f64::log2, 4.0, ANY;
        try_log10, f64::log10, 4.0, ANY;
        try_cbrt, f64::cbrt, 4.0, ANY;
        try_coth, |x: f64| x.tanh().recip(), 8.0, ANY;
        try_acoth, |x: f64| x.recip().atanh(), 8.0, ANY;
        try_cot, |x: f64| x.tan().recip(), 4.0, ANY;
    }
    broken
}

#[test]
fn each_function_meets_its_bound_on_evenly_spaced_singles() {
    assert_eq!(survey(200_003), [""; 0]);
}

#[test]
#[ignore = "slow: measures a column of the table in docs/elementary.md"]
fn each_function_meets_its_bound_on_every_single() {
    assert_eq!(survey(1), [""; 0]);
}
