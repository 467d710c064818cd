//! Modulo the length of a range.

use std::f32::consts::PI;
use std::f64::consts::TAU;

use model_float::prelude::*;
use model_float_tests::outcomes::{bits, failed, panic_message};
use model_float_tests::random::{pick, seeded};
use model_float_tests::reference::{Exact, Float, exact, nearest};
use model_float_tests::types::{S, W};
use rand::RngExt;

declare! {
    struct Heading: digits = 6, range = 0.0..360.0;
    struct Closed: digits = 6, range = 0.0..=360.0;
}

/// The bits that `value` must wrap to, where the range of `T` is written from `first` to `end`.
fn wrapped<T: ModelFloat<Repr: Float>>(value: f64, first: f64, end: f64) -> u64 {
    let result = if (first..=end).contains(&value) {
        T::Repr::narrow(value)
    } else {
        let length = exact(end) - exact(first);
        let turns = ((exact(value) - exact(first)) / &length).floor();
        nearest(&(exact(value) - Exact::from(turns) * length))
    };
    if result > T::LAST.get() { first } else { result.into() }.to_bits()
}

/// Floats on and beside whole turns from the bounds and from zero, and hard ones.
fn sources<F: Float>(first: f64, end: f64) -> Vec<F> {
    let mut random = seeded(10);
    let mut values = [0.0, -0.0, F::GREATEST, -F::GREATEST].map(F::narrow).to_vec();
    for index in 0..120 {
        let far = (random.random::<i64>() >> random.random_range(0..64)) as f64;
        let turns = if index < 60 { f64::from(index % 5 - 2) } else { far };
        let choices = [first, end, 0.0, first + (end - first) * random.random::<f64>()];
        let near = F::narrow(pick(&mut random, &choices) + turns * (end - first));
        // A power of two at the last place of a bound makes a tie.
        let tie =
            first.abs().max(end.abs()).log2().floor() - (F::PRECISION + index as i64 % 3) as f64;
        let tie = F::narrow(tie.exp2() * pick(&mut random, &[1.0, -1.0, 3.0, -3.0]));
        for value in [near, tie] {
            values.push(value);
            values.extend(value.neighbours());
        }
        values.push(F::hard(&mut random));
    }
    values.retain(|&value| value.into().is_finite());
    values
}

fn check<T: ModelFloat<Repr: Float>>(first: T::Repr, end: T::Repr) {
    let (first, end) = (first.into(), end.into());
    let expect = |outcome: Result<T, _>, source: f64| {
        let expected = wrapped::<T>(source, first, end);
        assert_eq!(bits(outcome), Ok(expected), "{source:e} into {first:e}..{end:e}");
    };
    for source in sources::<T::Repr>(first, end) {
        expect(T::try_wrapping_new(source), source.into());
    }
    for source in sources::<f32>(first, end) {
        expect(S::new(source).try_wrapping_convert(), source.into());
        expect(W::new(source.into()).try_wrapping_convert(), source.into());
    }
    for source in sources(first, end) {
        expect(W::new(source).base().try_wrapping_convert(), source);
    }
}

/// Checks a range with its end excluded, and with it included under strict mode.
macro_rules! check {
    ($float:ident: $($first:expr => $end:expr),*) => {$({
        #[derive(ModelFloat)]
        #[model_float(digits = 6, range = ($first)..($end))]
        struct Excluded($float);

        #[derive(ModelFloat)]
        #[model_float(digits = 6, range = ($first)..=($end), strict)]
        struct Included($float);

        check::<Excluded>($first, $end);
        check::<Included>($first, $end);
    })*};
}

#[test]
fn an_angle_is_wrapped_exactly_and_rounded_once() {
    check!(f32: 0.0 => 360.0, -180.0 => 180.0, -PI => PI, -360.0 => 0.0, 0.1 => 6.4, 1.0 => 13.0);
    check!(f64: 0.0 => TAU, -180.0 => 180.0, -1.0 => 0.0, 0.1 => 6.4, -25.0 => -1.0);
}

#[test]
fn so_is_a_value_in_a_range_that_is_lopsided_short_or_vast() {
    check!(f32: 1e-30 => 360.0, -1.0 => -1e-44, 1.0 => 1.000_000_1, 0.0 => 4e-45, -3e38 => 3.4e38);
    check!(f64: 0.001 => 1000.0, -1e300 => 5e-324, 1e-320 => 1e-310, f64::MIN => f64::MAX);
}

#[test]
fn the_end_of_a_turn_is_its_start_only_where_it_is_excluded() {
    let cases =
        [(-10.0, 350.0, 350.0), (-1e-9, 0.0, 360.0), (360.0, 0.0, 360.0), (720.0, 0.0, 0.0)];
    for (source, open, closed) in cases {
        assert_eq!(Heading::wrapping_new(source), open);
        assert_eq!(Closed::wrapping_new(source), closed);
    }
    assert_eq!(W::new(360e9 + 0.25).wrapping_convert::<Heading>(), 0.25);
}

#[test]
fn a_subtype_wraps_at_the_bounds_that_it_inherits() {
    declare! {
        struct Same: subtype_of = Heading;
        struct West: subtype_of = Heading, range = 180.0..;
    }
    check::<Same>(0.0, 360.0);
    check::<West>(180.0, 360.0);
}

#[test]
fn a_range_without_a_bound_or_a_length_keeps_its_values_and_refuses_others() {
    declare! {
        struct Above: digits = 6, range = 1.0..;
        struct Below: digits = 6, range = ..=1.0;
        struct Point: digits = 6, range = 1.0..=1.0;
    }
    declare! {
        struct Inherited: subtype_of = Above;
        struct Portable: digits = 3, model = portable;
    }
    fn refuses<T: ModelFloat<Repr = f32>>(outside: f32) {
        assert_eq!(bits(T::try_wrapping_new(1.0)), Ok(1f64.to_bits()));
        assert_eq!(failed(T::try_wrapping_new(outside)), Some(Check::Range));
        assert_eq!(failed(T::try_wrapping_new(f32::NAN)), Some(Check::Validity));
    }
    refuses::<Above>(0.0);
    refuses::<Below>(2.0);
    refuses::<Point>(2.0);
    refuses::<Inherited>(0.0);
    refuses::<Portable>(1e30);
}

#[test]
fn a_fault_does_not_wrap() {
    for source in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        assert_eq!(failed(Heading::try_wrapping_new(source)), Some(Check::Validity));
    }
    let stuck = Heading::LAST.base() / 0.0;
    assert_eq!(failed(stuck.try_wrapping_convert::<Heading>()), Some(Check::Division));
    assert!(panic_message(|| stuck.wrapping_convert::<Heading>()).starts_with("division check"));
}
