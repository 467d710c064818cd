//! Each function of one argument against its error bound, on every `f32`.
//!
//! The reference is `std` in `f64`, whose own error is some 2⁻²⁹ of the bound.

use std::f32::consts::{FRAC_PI_2, PI};
use std::ops::RangeInclusive;

use model_float::prelude::*;
use model_float_tests::singles::error;
use model_float_tests::types::S;

const ANY: RangeInclusive<f32> = f32::MIN..=f32::MAX;

// Each gives the reference at a size and at its negation. A symmetry saves half the work on it.

fn odd(function: impl Fn(f64) -> f64) -> impl Fn(f64) -> [f64; 2] {
    move |size| {
        let value = function(size);
        [value, -value]
    }
}

fn even(function: impl Fn(f64) -> f64) -> impl Fn(f64) -> [f64; 2] {
    move |size| [function(size); 2]
}

fn neither(function: impl Fn(f64) -> f64) -> impl Fn(f64) -> [f64; 2] {
    move |size| [function(size), function(-size)]
}

/// The largest error over every `stride`-th float of each sign, and its argument.
fn largest_error(
    stride: usize,
    function: impl Fn(S) -> Result<S, ConstraintError>,
    reference: impl Fn(f64) -> [f64; 2],
    (bound, limits): (f64, RangeInclusive<f32>),
) -> (f64, f32) {
    let mut worst = (0.0, 0.0);
    for size in (0..f32::INFINITY.to_bits()).step_by(stride).map(f32::from_bits) {
        for (x, truth) in [size, -size].into_iter().zip(reference(size.into())) {
            let outcome = function(S::new(x)).map(S::get).map_err(|error| error.check());
            let error = match outcome {
                Ok(result) if !limits.contains(&result) => f64::INFINITY,
                _ => error(outcome, truth, bound),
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
        try_sqrt, neither(f64::sqrt), 0.5, ANY;
        try_exp, neither(f64::exp), 4.0, ANY;
        try_ln, neither(f64::ln), 4.0, ANY;
        try_asin, odd(f64::asin), 4.0, -FRAC_PI_2..=FRAC_PI_2;
        try_acos, neither(f64::acos), 4.0, 0.0..=PI;
        try_atan, odd(f64::atan), 4.0, -FRAC_PI_2..=FRAC_PI_2;
        try_sin, odd(f64::sin), 2.0, -1.0..=1.0;
        try_cos, even(f64::cos), 2.0, -1.0..=1.0;
        try_tan, odd(f64::tan), 4.0, ANY;
        try_sinh, odd(f64::sinh), 8.0, ANY;
        try_cosh, even(f64::cosh), 8.0, 1.0..=f32::MAX;
        try_tanh, odd(f64::tanh), 8.0, -1.0..=1.0;
        try_asinh, odd(f64::asinh), 8.0, ANY;
        try_acosh, neither(f64::acosh), 8.0, ANY;
        try_atanh, odd(f64::atanh), 8.0, ANY;
        try_exp2, neither(f64::exp2), 4.0, ANY;
        try_exp_m1, neither(f64::exp_m1), 4.0, -1.0..=f32::MAX;
        try_ln_1p, neither(f64::ln_1p), 4.0, ANY;
        try_log2, neither(f64::log2), 4.0, ANY;
        try_log10, neither(f64::log10), 4.0, ANY;
        try_cbrt, odd(f64::cbrt), 4.0, ANY;
        try_coth, odd(|x: f64| x.tanh().recip()), 8.0, ANY;
        try_acoth, odd(|x: f64| x.recip().atanh()), 8.0, ANY;
        try_cot, odd(|x: f64| x.tan().recip()), 4.0, ANY;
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
