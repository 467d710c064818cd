//! `report` and `max_error`. The expected figures are worked out by hand.

use model_float::prelude::*;

use crate::{Position, Sine, T, U, X};

/// Half the spacing of `f32` between 2^`binade` and twice that.
fn rounding(binade: i32) -> f64 {
    2f64.powi(binade - 24)
}

#[track_caller]
fn assert_just_above(bound: f64, least: f64) {
    assert!(least <= bound && bound <= least * 1.001, "{bound:e} for {least:e}");
}

#[formula(report = SUM, max_error = 3.1e-5)]
fn sum(x: X, t: T) -> f32 {
    x * t
}

#[test]
fn one_rounding_is_half_a_place() {
    assert_eq!((sum(X::LAST, T::LAST), SUM.range(0)), (600.0, (-600.0, 600.0)));
    assert_just_above(SUM.error(0), rounding(9));
}

struct Reading {
    count: u8,
    is_valid: bool,
    levels: [f32; 2],
}

impl Reading {
    #[formula(report = MADE)]
    fn made(u: U, x: X) -> (Self, X) {
        if u > 0.5 {
            return (Self { levels: [3.0, -u], count: 200, is_valid: false }, 0.0);
        }
        (Self { count: (u * 100.0) as u8, is_valid: true, levels: [x.abs(), u] }, x)
    }
}

#[test]
fn numbers_are_counted_in_the_last_result_written() {
    let (reading, _) = Reading::made(U::new(0.25), X::new(-2.0));
    assert_eq!((reading.count, reading.is_valid, reading.levels), (25, true, [2.0, 0.25]));
    let ranges = [0, 1, 2, 3].map(|index| Reading::MADE.range(index));
    assert_eq!(ranges, [(0.0, 200.0), (0.0, 10.0), (-1.0, 0.5), (-10.0, 10.0)]);
    assert_eq!([0, 1, 2, 3].map(|index| Reading::MADE.error(index)), [1.0, 0.0, 0.0, 0.0]);
}

#[test]
#[should_panic = "the index is past the numbers"]
fn an_index_past_them_panics() {
    let _ = Reading::MADE.error(4);
}

#[derive(Clone, Copy)]
struct State {
    level: X,
}

#[formula(report = KEPT)]
fn kept(state: State, u: U, is_held: bool) -> State {
    if is_held {
        return state;
    }
    State { level: u }
}

#[test]
fn a_report_covers_a_result_that_passes_through() {
    assert_eq!(kept(State { level: X::FIRST }, U::LAST, true).level, -10.0);
    assert_eq!(KEPT.range(0), (-10.0, 10.0));
}

#[formula(report = BRANCHES)]
fn branches(x: X, u: U) -> (f32, f32, f32) {
    let d = x * u;
    let saturated = if d > 1.0 { 1.0 } else { d };
    (saturated, if d > 1.0 { 5.0 } else { 0.0 }, if u > 0.5 { 5.0 } else { 0.0 })
}

#[formula(max_error = 0.0)]
fn on_a_narrow_input(u: U, position: Position) -> f64 {
    if u > 0.5 { position } else { 0.0 }
}

#[test]
fn a_branch_adds_an_error_only_if_it_may_flip_and_its_sides_do_not_meet() {
    assert_eq!(branches(X::new(4.0), U::new(0.5)), (1.0, 5.0, 0.0));
    assert!(BRANCHES.error(0) <= 2.1 * rounding(3));
    assert_eq!((BRANCHES.error(1), BRANCHES.error(2)), (5.0, 0.0));
    assert_eq!(on_a_narrow_input(U::LAST, Position::LAST), 1e6);
}

#[derive(Clone, Copy)]
struct Mode {
    gain: X,
}

#[formula(report = SWITCHED)]
fn switched(u: U, high: Mode, low: Mode) -> f32 {
    let mode: Mode = if u + 1.0 > 1.0 { high } else { low };
    if mode.gain > 5.0 { 1000.0 } else { 0.0 }
}

#[test]
fn a_part_of_what_a_flipped_branch_gives_may_flip_another() {
    // Exact arithmetic takes the first mode, and gives 1,000.
    assert_eq!(switched(U::new(1e-8), Mode { gain: X::LAST }, Mode { gain: X::FIRST }), 0.0);
    assert_eq!(SWITCHED.error(0), 1000.0);
}

#[formula(report = CIRCLE)]
fn circle(sine: Sine, t: T) -> Result<(f32, X), ConstraintError> {
    Ok(((1.0 - sine * sine).sqrt(), sine / t))
}

#[test]
fn the_ok_form_covers_the_calls_that_succeed() {
    assert_eq!(circle(Sine::LAST, T::new(2.0)), Ok((0.0, X::new(0.5))));
    assert_eq!((CIRCLE.range(0), CIRCLE.range(1)), ((0.0, 1.0), (-10.0, 10.0)));
    assert!(CIRCLE.error(0) < 3e-4 && CIRCLE.error(1).is_infinite());
}

#[formula(report = GUARDED)]
fn guarded(u: U) -> Result<f32, Option<ConstraintError>> {
    let d = (u + 1.0) - 1.0;
    if d > 0.0 {
        return Err(None);
    }
    Ok(d * 1e9)
}

#[test]
fn a_bound_leaves_out_the_calls_for_which_exact_arithmetic_gives_err() {
    // It does so here. Both arithmetics succeed only at zero, where they agree.
    assert_eq!((guarded(U::new(5e-8)), GUARDED.error(0)), (Ok(0.0), 0.0));
}

#[formula(report = SHARED, max_error = 1e-6)]
fn shared(u: U) -> f32 {
    let coarse = u + 1000.0 - 1000.0;
    coarse * 1.0625 - coarse - coarse * 0.0625
}

#[test]
fn the_error_of_a_shared_value_cancels() {
    // As sizes, the errors come to more than twice the rounding of the first sum. The result is zero
    // in exact arithmetic.
    assert!(f64::from(shared(U::new(0.3)).abs()) <= SHARED.error(0));
    assert!(SHARED.error(0) < rounding(9) / 100.0);
}

#[formula(report = SCALED)]
fn scaled(reading: u8, gain: U) -> (u8, f32) {
    (reading, -gain)
}

#[test]
fn it_prints_as_a_table() {
    assert_eq!(scaled(1, U::LAST), (1, -1.0));
    let expected = "scaled, computed in f32\n\
        value     type  low   high  error\n\
        gain      U     0.0   1.0\n\
        reading   u8    0     255\n\
        result.0  u8    0     255   0.0\n\
        result.1  f32   -1.0  -0.0  0.0";
    assert_eq!(SCALED.to_string(), expected);
}
