//! Formulas that intervals alone cannot prove. Each body is also compiled on bare floats, for its bits.

use core::f32::consts::PI;

use model_float::prelude::*;

use crate::{Sine, T, U, X, samples};

declare! {
    struct A: digits = 6, range = 0.0..=100.0;
    struct NearlyA: digits = 6, range = -0.001..=100.001;
    struct Turn: digits = 6, range = -0.001..=360.001;
    struct Binade: digits = 6, range = 1.0..=2.0;
    struct Cutoff: digits = 6, range = 0.0..=4_000.0;
    struct Rate: digits = 6, range = 100.0..=8_000.0;
    struct Warp: digits = 6, range = 0.0..=3.1;
    struct Limited: digits = 6, range = -2.001..=2.001;
}

/// The result may be off by `$slack` of itself, where the function is not that of `std`.
macro_rules! proved {
    ($($name:ident($($input:ident: $ty:ident),*) -> $result:ty $(, within $slack:literal)? $body:block)*) => {$(
        #[test]
        #[allow(clippy::manual_clamp, clippy::many_single_char_names)]
        fn $name() {
            #[formula]
            fn typed($($input: $ty),*) -> $result $body

            fn bare($($input: f32),*) -> f32 $body

            for [$($input),*] in samples([$(($ty::FIRST.get(), $ty::LAST.get())),*]) {
                let (result, expected) = (f32::from(typed($($ty::new($input)),*)), bare($($input),*));
                let slack = 0.0 $(+ $slack * expected.abs())?;
                assert!((result - expected).abs() <= slack, "at {:?}", [$($input),*]);
            }
        }
    )*};
}

proved! {
    an_integer_that_is_not_zero_is_at_least_one(x: X, y: X) -> f32 {
        let k = y.round();
        if k == 0.0 { 0.0 } else { x / k }
    }
    a_root_that_is_not_zero_is_not_tiny(x: X, y: X) -> f32 {
        let norm = (x * x + y * y).sqrt();
        if norm == 0.0 { 0.0 } else { x / norm }
    }
    nor_is_the_root_of_what_is_not_zero(x: X, a: A) -> f32 { if a > 0.0 { x / a.sqrt() } else { 0.0 } }
    a_guard_may_follow_the_value(x: X, y: X) -> Sine {
        let square = x * x + y * y;
        let norm = square.sqrt();
        if square > 1e-12 { x / norm } else { 0.0 }
    }
    a_guard_on_a_square_holds_of_its_root(x: X) -> f32 { if x * x > 1e-12 { 1.0 / x } else { 0.0 } }
    so_does_a_strict_one(x: X) -> f32, within 1e-6 { if x * x < 1.0 { x.atanh() } else { 0.0 } }
    numbers_that_differ_do_so_by_their_spacing(p: Binade, q: Binade) -> f32 {
        if p == q { 0.0 } else { 1.0 / (p - q) }
    }

    a_component_is_within_its_norm(x: X, y: X) -> Sine {
        let norm = (x * x + y * y).sqrt();
        if norm > 1e-6 { x / norm } else { 0.0 }
    }
    so_it_is_among_three(x: X, y: X, z: X) -> Sine {
        let norm = (x * x + y * y + z * z).sqrt();
        if norm > 1e-6 { y / norm } else { 0.0 }
    }
    so_it_is_among_four_and_by_a_reciprocal(w: X, x: X, y: X, z: X) -> Sine {
        let norm = (w * w + x * x + y * y + z * z).sqrt();
        if norm <= 1e-6 {
            return 0.0;
        }
        let scale = 1.0 / norm;
        w * scale
    }
    a_vector_is_scaled_to_its_limit(x: X, y: X) -> Limited {
        let norm = (x.powi(2) + y.powi(2)).sqrt();
        x * (2.0 / norm.max(2.0))
    }

    a_guard_gives_a_difference_its_sign(a: A, b: A) -> A { if a > b { a - b } else { b - a } }
    so_it_does_afterwards(a: A, b: A) -> A {
        let d = a - b;
        if a >= b { d } else { -d }
    }
    so_do_min_and_max(a: A, b: A) -> A { a.max(b) - a.min(b) }
    so_does_a_swap(a: A, b: A) -> A {
        let (low, high) = if a < b { (a, b) } else { (b, a) };
        high - low
    }
    so_does_a_chain(a: A, b: A, t: T) -> A { if a <= t && t <= b { b - a } else { 0.0 } }
    so_does_a_multiple(a: A, b: A) -> A { if a >= 2.0 * b { a - b } else { 0.0 } }
    a_discriminant(x: X, y: X, z: X) -> f32 {
        if y * y >= 4.0 * x * z { (y * y - 4.0 * x * z).sqrt() } else { 0.0 }
    }
    a_margin_keeps_a_difference_from_zero(a: A, b: A) -> f32 { if a > b + 0.01 { 1.0 / (a - b) } else { 0.0 } }
    so_does_a_guard_on_its_negative(a: A, b: A) -> f32 { if (a - b).abs() > 0.01 { 1.0 / (b - a) } else { 0.0 } }
    squares_keep_the_order_of_sizes(x: X, a: A) -> f32 {
        let d = x.clamp(-a, a);
        (a * a - d * d).sqrt()
    }
    a_guard_orders_two_bounds(x: X, a: A, b: A) -> f32 { if a <= b { x.clamp(a, b) } else { x + 0.0 } }
    so_does_rounding(x: X, a: A, u: U) -> f32 { x.clamp(a - u, a + u) }

    a_part_is_at_most_the_whole(t: T, u: U) -> U { if t + u > 1e-6 { t / (t + u) } else { 0.0 } }
    so_it_is_of_three(t: T, u: U, a: A) -> U {
        let total = t + u + a;
        if total > 1e-6 { t / total } else { 0.0 }
    }
    a_gain_is_at_most_one(a: A, u: U) -> A {
        let k = a / (a + (u + 0.001));
        (1.0 - k) * a
    }
    so_a_variance_stays_positive(a: A, u: U) -> A {
        let k = a / (a + (u + 0.001));
        a - k * a
    }
    a_soft_limit(x: X) -> Sine { x / (1.0 + x.abs()) }
    a_ramp(a: A, b: A, t: T) -> U {
        if b < a + 0.01 || t <= a {
            0.0
        } else if t >= b {
            1.0
        } else {
            (t - a) / (b - a)
        }
    }
    a_fraction(x: X) -> U { x - x.floor() }
    a_limit_bounds_a_ratio(cutoff: Cutoff, rate: Rate) -> Warp, within 1e-6 {
        let f = cutoff.min(0.4 * rate);
        (PI * f / rate).tan()
    }
    a_weighted_mean(a: A, b: A, t: T, u: U) -> NearlyA {
        if t + u > 1e-6 { (t * a + u * b) / (t + u) } else { 0.0 }
    }
    a_wrapped_angle(x: X) -> Turn { 100.0 * x - 360.0 * (100.0 * x / 360.0).floor() }

    a_blend_stays_between_its_operands(a: A, b: A, u: U) -> NearlyA { a + (b - a) * u }
    so_it_does_by_weights(a: A, b: A, u: U) -> NearlyA { u * a + (1.0 - u) * b }
    so_it_does_when_fused(a: A, b: A, u: U) -> NearlyA { (b - a).mul_add(u, a) }
    so_it_does_by_a_computed_share(a: A, b: A, t: T, u: U) -> NearlyA {
        let share = t / (t + (u + 0.001));
        a + share * (b - a)
    }
    a_slow_filter_keeps_its_range(x: X, y: X) -> X { x + 0.1 * (y - x) }
    so_it_does_from_zero(a: A, b: A) -> A { a + 0.1 * (b - a) }
}
