//! Loops, turn by turn or with an invariant, and constant tables.

#![allow(clippy::needless_range_loop, clippy::items_after_statements)]

use core::f32::consts::{PI, TAU};

use model_float::prelude::*;

use crate::{U, X};

declare! {
    struct NearlyX: digits = 6, range = -10.01..=10.01;
    struct Angle: digits = 6, range = -PI..=PI;
    struct Level: digits = 6, range = 0.0..=5.0;
}

const N: usize = 64;

/// A triangle whose sum is 1.
const TAPS: [f32; N] = {
    let (mut taps, mut index) = ([0.0; N], 0);
    while index < N / 2 {
        taps[index] = (index + 1) as f32 / 1_056.0;
        taps[N - 1 - index] = taps[index];
        index += 1;
    }
    taps
};

#[formula(max_error = 1e-4)]
fn by_index(window: &[X; N]) -> NearlyX {
    let mut sum = 0.0;
    for i in 0..N {
        sum += TAPS[i] * window[i];
    }
    sum
}

#[formula]
fn by_zip(window: &[X; N]) -> NearlyX {
    let mut sum = 0.0;
    for (tap, x) in TAPS.iter().zip(window) {
        sum += tap * x;
    }
    sum
}

#[formula]
fn of_a_slice(window: &[X]) -> NearlyX {
    let mut sum = 0.0;
    for (x, &tap) in window.iter().zip(&TAPS) {
        sum += tap * x;
    }
    sum
}

#[formula]
fn backward(window: &[X; N]) -> NearlyX {
    let mut sum = 0.0;
    for (i, x) in window.iter().enumerate() {
        sum += TAPS[N - 1 - i] * x;
    }
    sum
}

struct Fir {
    window: [X; N],
    newest: usize,
}

impl Fir {
    #[formula]
    fn filter(&mut self, sample: X) -> NearlyX {
        self.newest = (self.newest + 1) % N;
        self.window[self.newest] = sample;
        let mut sum = 0.0;
        for i in 0..TAPS.len() {
            sum += TAPS[i] * self.window[(self.newest + N - i) % N];
        }
        sum
    }
}

#[test]
fn a_filter_of_64_taps_answers_an_impulse_with_its_taps() {
    let mut fir = Fir { window: [X::new(0.0); N], newest: 0 };
    for (index, tap) in TAPS.into_iter().enumerate() {
        assert_eq!(fir.filter(X::new(if index == 0 { 1.0 } else { 0.0 })), tap);
    }
    for filter in [by_index, by_zip, backward, |window: &[X; N]| of_a_slice(window)] {
        assert!((filter(&[X::LAST; N]).get() - 10.0).abs() < 1e-4);
    }
}

#[formula]
fn average(window: &[X; N]) -> NearlyX {
    let mut sum = 0.0;
    for x in window {
        sum += x;
    }
    sum / window.len() as f32
}

#[test]
fn an_array_has_its_length() {
    assert_eq!(average(&[X::LAST; N]), 10.0);
}

#[formula]
fn polynomial(u: U, index: usize) -> (Level, Level) {
    const COEFFICIENTS: [f32; 4] = [1.0, 2.0, 0.5, 1.5];
    let mut value = 0.0;
    for coefficient in COEFFICIENTS.iter().rev() {
        value = value * u + coefficient;
    }
    (value, 1.0 / COEFFICIENTS[index])
}

#[test]
fn a_table_is_known_by_its_values() {
    assert_eq!(polynomial(U::new(0.5), 2), (Level::new(2.3125), Level::new(2.0)));
}

#[formula]
fn mean(xs: &[X]) -> f32 {
    let (mut sum, mut count) = (0.0, 0_u32);
    for x in xs {
        sum += x;
        count += 1;
    }
    if count > 0 { sum / count as f32 } else { 0.0 }
}

#[formula]
fn root_mean_square(xs: &[X]) -> f32 {
    if xs.is_empty() {
        return 0.0;
    }
    let mut sum = 0.0;
    for x in xs {
        sum += x * x;
    }
    (sum / xs.len() as f32).sqrt()
}

#[formula]
fn low_pass(xs: &[X]) -> NearlyX {
    let mut s = 0.0;
    for x in xs {
        s = 0.9 * s + 0.1 * x;
    }
    s
}

#[formula]
fn low_pass_by_steps(xs: &[X]) -> NearlyX {
    let mut s = 0.0;
    for x in xs {
        if x == 0.0 {
            continue;
        }
        s += 0.1 * (x - s);
    }
    s
}

#[formula]
fn total(rows: &[&[X]]) -> f32 {
    let mut sum = 0.0;
    for row in rows {
        for x in *row {
            sum += x;
        }
    }
    sum
}

#[formula]
fn harmonic(n: u32) -> f32 {
    let mut sum = 0.0;
    for i in 1..=n {
        sum += 1.0 / i as f32;
    }
    sum
}

#[test]
fn a_loop_of_any_length_has_an_invariant() {
    let xs = [10.0, 0.0, -4.0].map(X::new);
    assert_eq!((mean(&xs), mean(&[]), total(&[&xs, &xs]), harmonic(2)), (2.0, 0.0, 12.0, 1.5));
    assert_eq!(root_mean_square(&[X::FIRST, X::LAST]), 10.0);
    assert!((low_pass(&xs).get() - 0.41).abs() < 1e-6);
    assert!((low_pass_by_steps(&xs).get() - 0.5).abs() < 1e-6);
}

#[formula]
fn wrapped(x: X) -> Angle {
    let mut w = 10.0 * x;
    while w > PI {
        w -= TAU;
    }
    while w < -PI {
        w += TAU;
    }
    w
}

#[formula]
fn halved(x: X) -> U {
    let mut w = x.abs();
    loop {
        if w <= 1.0 {
            break;
        }
        w *= 0.5;
    }
    w
}

#[test]
fn a_loop_is_left_as_its_exits_say() {
    assert!((wrapped(X::LAST).get() - (100.0 - 16.0 * TAU)).abs() < 1e-4);
    assert_eq!(halved(X::FIRST), 0.625);
}
