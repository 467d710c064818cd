//! Code that was written without the attribute, and takes `checked` as it is.

#![deny(unused)]

use std::cell::Cell;
use std::ops::Deref;
use std::panic::catch_unwind;

use model_float::formula;

use crate::X;

/// A scalar that is not `Copy`, as those of nalgebra need not be.
#[derive(Clone, Debug, PartialEq)]
struct Samples(Vec<f32>);

impl Samples {
    fn abs(self) -> Self {
        Self(self.0.into_iter().map(f32::abs).collect())
    }

    fn max(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    fn log(&mut self, sample: f32) -> usize {
        self.0.push(sample);
        self.0.len()
    }

    fn min(&self, others: &[f32]) -> usize {
        self.0.len().min(others.len())
    }
}

struct Recorder {
    samples: Samples,
}

#[formula(checked)]
fn recorded(mut recorder: Recorder, more: Samples, gain: f32) -> (usize, Samples) {
    let limits = &vec![gain; 9];
    let count = recorder.samples.log(gain * 2.0) + more.min(limits);
    let sizes = recorder.samples.abs();
    (count, sizes.max(more))
}

#[test]
fn another_types_method_may_move_or_change_its_receiver() {
    let recorder = Recorder { samples: Samples(vec![-1.0]) };
    assert_eq!(recorded(recorder, Samples(vec![7.0]), -1.5), (3, Samples(vec![1.0, 3.0, 7.0])));
}

impl Reading {
    fn log(&mut self, level: f32) -> i32 {
        self.level = level;
        self.count
    }
}

#[formula(checked, report = RELOGGED)]
fn relogged(mut reading: Reading, level: f32) -> (i32, f32) {
    reading.level = 1.0;
    (reading.log(level), reading.level * 2.0)
}

#[test]
fn what_such_a_method_may_have_changed_is_tested_again() {
    assert_eq!(relogged(Reading { count: 5, level: 0.0 }, 3.0), (5, 6.0));
    assert!(RELOGGED.checks() > 0);
}

struct Counted(Cell<u8>);

impl Deref for Counted {
    type Target = Reading;

    fn deref(&self) -> &Reading {
        self.0.set(self.0.get() + 1);
        &Reading { count: -3, level: -0.5 }
    }
}

struct Reading {
    count: i32,
    level: f32,
}

#[formula(checked)]
fn sizes(reading: &Counted) -> (i32, f32) {
    (reading.count.abs(), reading.level.abs())
}

#[test]
fn a_receiver_is_reached_once() {
    let reading = Counted(Cell::new(0));
    assert_eq!((sizes(&reading), reading.0.get()), ((3, 0.5), 2));
}

/// As `sqrt` and its kin are in code without `std`.
mod extension {
    pub(super) trait Cotangent {
        fn cot(self) -> Self;
    }

    impl Cotangent for f32 {
        fn cot(self) -> f32 {
            self.tan().recip()
        }
    }
}

#[test]
fn the_import_that_gave_a_float_its_method_is_still_used() {
    use extension::Cotangent;

    #[formula(checked)]
    fn slope(angle: f32) -> f32 {
        (angle * 0.5).cot()
    }

    assert!((slope(std::f32::consts::FRAC_PI_2) - 1.0).abs() < 1e-6);
}

/// No trait of the crate is in scope here.
#[formula(checked)]
fn declared(x: X, lent: &X, bare: &f32, pair: (X, f32)) -> [f32; 6] {
    let twice = &lent;
    [
        x.abs().sqrt() + x.powi(2),
        x.max(*bare) + x.clamp(-1.0, pair.1),
        lent.min(1.0) + lent.hypot(3.0) + twice.max(x),
        bare.max(x) + bare.signum(),
        pair.0.mul_add(x, 1.0) + pair.0.copysign(*bare),
        x.scaling(1) + x.sin_cos().0 * 0.0,
    ]
}

#[test]
fn declared_values_take_the_methods_as_bare_ones_do() {
    let four = X::new(4.0);
    assert_eq!(declared(four, &four, &-2.0, (four, 3.0)), [18.0, 7.0, 10.0, 3.0, 13.0, 8.0]);
}

#[formula(checked)]
fn shaper(is_square: bool) -> fn(f32) -> f32 {
    if is_square { |x: f32| x * x } else { |x: f32| x + 1.0 }
}

#[test]
fn a_closure_captures_no_more_than_it_did_and_is_checked() {
    assert_eq!((shaper(true)(3.0), shaper(false)(3.0)), (9.0, 4.0));
    assert!(catch_unwind(|| shaper(true)(1e30)).is_err());
}

#[formula(checked)]
fn raised(x: f32, exponent: u8) -> f32 {
    x.powf(exponent as _) - 1.0
}

#[test]
fn a_cast_takes_its_type_from_the_method() {
    assert_eq!(raised(2.0, 3), 7.0);
}
