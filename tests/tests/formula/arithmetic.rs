//! The width of a formula, and `on`.

use model_float::Arithmetic;
use model_float::prelude::*;
use model_float_tests::arithmetics::{ByReciprocal, Truncating};

use crate::{Position, T, U, X};

const WIDE_TENTH: f64 = 0.1;
const NARROW_TENTH: f32 = 0.1;

#[formula]
fn moved(position: Position, speed: X, time: T) -> (f64, f64) {
    (position + speed * time, speed * time + position)
}

#[formula]
fn by_result(u: U) -> [f64; 4] {
    [u * 0.1, u * WIDE_TENTH, u * NARROW_TENTH, u * 0.1f32]
}

#[formula]
fn by_nothing(u: U) -> f32 {
    (u + WIDE_TENTH) - 1.0
}

#[formula]
fn by_cast(count: u32, u: U) -> (f32, f32) {
    (count as f64 + u - 16_777_216.0, count as f32 - 16_777_216.0)
}

#[formula]
fn by_let(u: U) -> f32 {
    let sum: Position = u + 1e-10;
    let narrow: X = sum;
    sum - narrow
}

#[test]
fn the_width_is_the_widest_that_is_named() {
    let expected = 1.0 + f64::from(0.1f32) * f64::from(3.3f32);
    assert_eq!(moved(Position::new(1.0), X::new(0.1), T::new(3.3)), (expected, expected));
    assert_eq!(by_result(U::LAST), [0.1, 0.1, 0.1f32.into(), 0.1f32.into()]);
    assert_eq!(by_nothing(U::LAST), (1.0f32 + 0.1) - 1.0);
    assert_eq!(by_cast(16_777_217, U::new(0.5)), (1.5, 0.0));
    assert_eq!(by_let(U::LAST), ((1.0 + 1e-10f64) - 1.0) as f32);
}

#[formula]
#[allow(clippy::excessive_precision, reason = "the digits are under test")]
fn halfway(u: U) -> f32 {
    u * 1.000_000_059_604_644_775_390_626
}

#[test]
fn a_literal_is_rounded_once() {
    // Just above the tie, which is where it would land as an `f64`.
    assert_eq!(halfway(U::LAST), 1f32.next_up());
}

declare! {
    struct Chopped: digits = 6, range = 1.0..=100.0, arithmetic = Truncating;
    struct Inverted: digits = 6, range = 1.0..=100.0, arithmetic = ByReciprocal,
        model = model_float::Model::BINARY32.with_reciprocal_division(true);
    struct Portable: digits = 6, range = 0.0..=100.0, model = portable;
}

#[formula(on = Chopped, report = CHOPPED)]
fn chopped(a: Chopped, t: T) -> f32 {
    (a + t) / 3.0
}

#[formula(on = Inverted)]
fn inverted(a: Inverted, b: Inverted) -> f32 {
    a / b
}

#[formula(on = Portable)]
fn portable(a: Portable, any: crate::Any) -> Result<f32, ConstraintError> {
    Ok(a * any)
}

#[test]
fn on_computes_in_the_arithmetic_of_its_type() {
    assert_eq!(chopped(Chopped::new(1.0), T::new(0.0)), (1.0f32 / 3.0).next_down());
    assert_eq!(inverted(Inverted::new(5.0), Inverted::new(3.0)), ByReciprocal::div(5.0, 3.0));
    assert_ne!(ByReciprocal::div(5.0, 3.0), 5.0f32 / 3.0);
    assert!(CHOPPED.range(0).0 <= f64::from((1.0f32 / 3.0).next_down()));
}

#[test]
fn on_holds_values_to_the_safe_range_of_its_type() {
    let run = |a, any| {
        portable(Portable::new(a), crate::Any::new(any))
            .map_err(|error| (error.check(), error.type_name()))
    };
    assert_eq!(run(2.0, 3.0), Ok(6.0));
    assert_eq!(run(0.0, 1e30), Err((Check::Overflow, "Portable")));
    assert_eq!(run(100.0, 1e24), Err((Check::Overflow, "Portable")));
}
