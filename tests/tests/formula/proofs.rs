//! Formulas that must be proved. Each body is also compiled on bare floats, for its bits.

use model_float::prelude::*;

use crate::{Sine, T, U, X, grid};

declare! {
    struct Bump: digits = 6, range = 0.0..=0.3;
    struct Volts: digits = 6, range = 0.0..=3.3;
    struct BelowOne: digits = 6, range = 0.0..1.0;
    struct Degrees: digits = 6, range = 0.0..360.0;
    struct Polar: digits = 6, range = 0.0..=core::f32::consts::PI;
    struct Distance: digits = 6, range = -600.0..=600.0;
}

macro_rules! proved {
    (|$x:ident, $t:ident, $u:ident| $($name:ident -> $result:ty $body:block)*) => {$(
        #[test]
        #[allow(unused_variables, clippy::manual_clamp, clippy::manual_range_contains)]
        fn $name() {
            #[formula]
            fn typed($x: X, $t: T, $u: U) -> $result $body

            fn bare($x: f32, $t: f32, $u: f32) -> f32 $body

            for (x, t, u) in grid() {
                let result = f32::from(typed(X::new(x), T::new(t), U::new(u)));
                assert_eq!(result.to_bits(), bare(x, t, u).to_bits(), "at {x:e}, {t:e}, {u:e}");
            }
        }
    )*};
}

proved! {
    |x, t, u|
    a_guard_keeps_a_divisor_from_zero -> f32 { if t > 0.1 { x / t } else { 0.0 } }
    so_does_an_early_return -> f32 {
        if t <= 0.1 {
            return 0.0;
        }
        x / t
    }
    so_does_a_return_on_the_other_side -> f32 {
        let quotient = if t > 0.1 { x / t } else { return 0.0 };
        quotient + 1.0
    }
    so_does_a_least_magnitude -> f32 {
        let d = x - t;
        if d.abs() < 1e-3 { 0.0 } else { 1.0 / d }
    }
    so_does_either_of_two_tests -> f32 {
        let d = x - t;
        if d > 1e-3 || -1e-3 > d { 1.0 / d } else { 0.0 }
    }
    so_does_the_left_of_an_and -> f32 { if t > 0.1 && x / t > 2.0 { 1.0 } else { 0.0 } }
    so_does_a_named_condition -> f32 {
        let is_idle = t < 0.1 || u > 0.9;
        if !is_idle && x > 0.0 { x / t / (1.0 - u) } else { 0.0 }
    }
    so_does_a_test_of_the_same_expression -> f32 {
        if (x - t).abs() > 1e-3 { 1.0 / (x - t) } else { 0.0 }
    }
    a_repeated_expression_sees_the_guard -> f32 {
        let square = t * t;
        if t > 0.1 { x / (t * t) } else { square }
    }
    a_guard_keeps_a_root_real -> f32 {
        let d = x - t;
        if d >= 0.0 { d.sqrt() } else { 0.0 }
    }
    a_strict_guard_fits_an_open_range -> BelowOne { if u < 1.0 { u } else { 0.0 } }
    squares_are_not_negative -> f32 { (x * x + t * t).sqrt() + ((x - t) * (x - t)).sqrt() }
    a_reciprocal_ends_at_its_bound -> U { 1.0 / (x * x + 1.0) }
    bisection_finds_the_top -> Bump { u * (1.0 - u) }
    bisection_orders_two_bounds -> f32 { x.clamp(u - 0.01, u + 0.01) }
    a_choice_cannot_fail -> f32 { (x + 20.0).max(t - u).min(t + u) }
    a_product_ends_at_its_bound -> Volts { u * 3.3 }
    so_does_that_of_two_inputs -> Distance { x * t }
    so_does_a_root -> U { u.sqrt() }
    bounds_may_touch -> Sine { x.clamp(-u, u) }
    a_remainder_stays_below_its_divisor -> Degrees { (t * 100.0) % 360.0 }
    a_fraction_stays_below_one -> BelowOne { t.fract() }
}

#[formula]
fn bounded(x: X, t: T) -> (Sine, Polar, f32) {
    let logarithm = if t > 0.0 { t.ln() } else { 0.0 };
    (x.sin(), x.hypot(t).atan2(-1.0), logarithm)
}

#[formula]
fn heading(y: X, x: X) -> f32 {
    if x == 0.0 && y == 0.0 { 0.0 } else { y.atan2(x) }
}

#[test]
fn a_test_for_the_origin_guards_an_angle() {
    let zero = X::new(0.0);
    assert_eq!([heading(zero, zero), heading(zero, X::FIRST)], [0.0, core::f32::consts::PI]);
}

#[test]
fn functions_keep_to_their_limits() {
    let (sine, polar, logarithm) = bounded(X::new(-0.0), T::new(0.0));
    assert_eq!((sine.get(), polar.get(), logarithm), (0.0, core::f32::consts::PI, 0.0));
}

#[formula]
fn counts(u: U, x: X, reading: u16) -> (u8, i8, f32) {
    let share = if reading as f32 > 0.0 { 1.0 / reading as f32 } else { 0.0 };
    ((u * 255.0) as u8, (x * 12.79) as i8, share)
}

#[test]
fn a_cast_truncates_into_its_integer() {
    assert_eq!(counts(U::LAST, X::FIRST, 4), (255, -127, 0.25));
    assert_eq!(counts(U::new(0.999), X::new(0.07), 0), (254, 0, 0.0));
}
