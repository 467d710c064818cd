//! Fixed point numbers and ratios.

use std::collections::BTreeSet;

use model_float::{Check, Model, ModelFloat, Operation, Small};
use model_float_tests::outcomes::{bits, failed, panic_message};
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::reference::{Exact, Float, Interval, Reference, exponent, two_to};
use model_float_tests::types::{S, W};
use rand::RngExt;

use crate::{StrictDouble, StrictSingle, converted, kind, on_every_target};

const EXTREMES: [i128; 8] = [i128::MIN, i128::MIN + 1, -1, 0, 1, 3, i128::MAX - 1, i128::MAX];

/// An integer that is often extreme, or on or beside a tie between two floats.
pub fn hard_integer(random: &mut Random) -> i128 {
    match random.random_range(0..6) {
        0 => pick(random, &EXTREMES),
        1 | 2 => random.random::<i128>() >> random.random_range(0..128),
        _ => {
            let (tie, room) = tie(random);
            (tie << random.random_range(0..=room)) + random.random_range(-1..=1)
        }
    }
}

/// An integer halfway between two floats, and the number of bits that an `i128` has left.
fn tie(random: &mut Random) -> (i128, u32) {
    let precision = pick(random, &[24, 53]);
    let (least, most) = (1i128 << precision, (2 << precision) - 1);
    let choices = [least, most, random.random_range(least..most), random.random_range(least..most)];
    ((pick(random, &choices) | 1) * pick(random, &[1, -1]), 126 - precision)
}

/// A numerator and a denominator that is not zero. The ratio often misses a tie by next to nothing.
pub fn hard_ratio(random: &mut Random) -> (i128, i128) {
    if random.random() {
        let (tie, room) = tie(random);
        let denominator = random.random_range(1..1 << room) * pick(random, &[1, -1]);
        return (tie * denominator + random.random_range(-1..=1), denominator);
    }
    let (numerator, denominator) = (hard_integer(random), hard_integer(random));
    (numerator, if denominator == 0 { 7 } else { denominator })
}

/// A count, a small, and their exact product.
fn hard_fixed(random: &mut Random) -> (i128, Small, Exact) {
    let mut count = hard_integer(random);
    let (small, value) = match random.random_range(0..4) {
        0 => {
            let edge = pick(random, &[-1074, -1050, -1021, -149, -140, -125, 0, 128, 1024]);
            let power = edge - exponent(&count.into()) + random.random_range(-1..=1);
            (Small::power_of_two(power as i32), two_to(power))
        }
        1 => {
            let power = random.random_range(-55..=55);
            (Small::power_of_ten(power), Exact::from(10).pow(power as isize))
        }
        _ => {
            let (numerator, denominator) = hard_ratio(random);
            count = pick(random, &[count, count, 1, -1 << 100, denominator]);
            (
                Small::ratio(numerator, denominator),
                Exact::from(numerator) / Exact::from(denominator),
            )
        }
    };
    (count, small, value * Exact::from(count))
}

#[test]
fn a_fixed_point_number_is_rounded_once() {
    fn check<T: ModelFloat<Repr: Float>>(count: i128, small: Small, value: &Exact) -> String {
        let outcome = bits(T::try_from_fixed(count, small));
        assert_eq!(outcome, converted::<T>(value), "{count} * {small}");
        kind::<T>(value)
    }
    let (mut random, mut seen) = (seeded(1), BTreeSet::new());
    for _ in 0..3000 {
        let (count, small, value) = hard_fixed(&mut random);
        seen.extend(on_every_target!(check(count, small, &value)));
    }
    let kinds = ["exact", "tie", "inexact", "underflow", "Overflow", "Range"];
    assert_eq!(seen, kinds.map(String::from).into());
}

/// A count, a numerator and a denominator at the limits of what one division can round.
fn narrow_fixed(random: &mut Random) -> [i128; 3] {
    let mut integer = |most: u32| {
        let choices =
            [1, 8, 12, 23, 24, 25, 31, 52, 53, 54, 62, 63, 64, random.random_range(1..64)];
        let top = 1i128 << pick(random, &choices).min(most);
        let choices =
            [top, top - 1, top + 1, random.random_range(0..top), random.random_range(0..top)];
        pick(random, &choices) * pick(random, &[1, 1, -1])
    };
    let (count, numerator, denominator) = (integer(64), integer(12), integer(64));
    if random.random_range(0..3) > 0 {
        return [count, numerator, denominator.max(1)];
    }
    // So near a tie between two `f32`s that the quotient in `f64` is often the tie itself.
    let tie = random.random_range(1 << 24..1 << 25) | 1;
    let scale = 1i128 << 24;
    // An odd tie has an inverse modulo 2^24, which gives a product that misses a multiple by one.
    let inverse =
        (0..5).fold(1, |inverse: i128, _| (inverse * (2 - tie * inverse)).rem_euclid(scale));
    let denominator = random.random_range(1 << 26..1 << 27) * scale
        + pick(random, &[inverse, scale - inverse, 0]);
    [(tie * denominator + scale / 2) / scale, 1, denominator]
}

#[test]
fn one_division_gives_the_bits_of_the_exact_quotient() {
    fn check<T: ModelFloat<Repr: Float>>([count, numerator, denominator]: [i128; 3]) {
        let value = Exact::from(count * numerator) / Exact::from(denominator);
        let outcome = bits(T::try_from_fixed(count, Small::ratio(numerator, denominator)));
        assert_eq!(outcome, converted::<T>(&value), "{count} * {numerator} / {denominator}");
        // Terms beyond 64 bits take the long division.
        let wide = Small::ratio(numerator << 62, denominator << 62);
        assert_eq!(outcome, bits(T::try_from_fixed(count, wide)));
    }
    let (mut random, mut misleading) = (seeded(7), 0);
    for _ in 0..3000 {
        let terms @ [count, numerator, denominator] = narrow_fixed(&mut random);
        on_every_target!(check(terms));
        let rounded_twice = ((count * numerator) as f64 / denominator as f64) as f32;
        misleading += usize::from(S::from_ratio(count * numerator, denominator) != rounded_twice);
    }
    assert!(misleading > 100, "{misleading}");
}

#[test]
fn a_narrow_count_is_scaled_exactly_by_any_power_of_two() {
    fn check<T: ModelFloat<Repr: Float>>(count: i64, power: i32) {
        let expected = converted::<T>(&(Exact::from(count) * two_to(power.into())));
        assert_eq!(bits(T::try_from_fixed(count, Small::power_of_two(power))), expected);
    }
    for power in -160..=130 {
        for count in [0, 1, -3, (1 << 24) + 1, (1 << 53) + 1, i64::MAX, i64::MIN] {
            on_every_target!(check(count, power));
        }
    }
}

#[test]
fn a_ratio_is_rounded_once() {
    fn check<T: ModelFloat<Repr: Float>>(numerator: i128, denominator: i128) -> String {
        let value = Exact::from(numerator) / Exact::from(denominator);
        let outcome = bits(T::try_from_ratio(numerator, denominator));
        assert_eq!(outcome, converted::<T>(&value), "{numerator} / {denominator}");
        kind::<T>(&value)
    }
    let (mut random, mut seen) = (seeded(2), BTreeSet::new());
    let extremes = EXTREMES.into_iter().flat_map(|a| EXTREMES.map(|b| (a, b)));
    let ratios = extremes.filter(|ratio| ratio.1 != 0);
    for (numerator, denominator) in ratios.chain((0..1500).map(|_| hard_ratio(&mut random))) {
        seen.extend(on_every_target!(check(numerator, denominator)));
    }
    let kinds = ["exact", "tie", "inexact", "underflow", "Overflow", "Range"];
    assert_eq!(seen, kinds.map(String::from).into());
}

#[test]
fn the_result_interval_of_a_fixed_point_number_is_that_of_its_exact_value() {
    let (mut random, mut seen) = (seeded(3), BTreeSet::new());
    for _ in 0..3000 {
        let (count, small, value) = hard_fixed(&mut random);
        for model in [Model::BINARY32, Model::BINARY64, Model::portable(3), Model::new(1, -5)] {
            let expected = Reference(model).around([value.clone()]);
            seen.insert(if expected.lower == expected.upper { "point" } else { "gap" });
            let interval = model.result_interval(Operation::Fixed(count, small));
            assert_eq!(interval.map(Interval::from), Some(expected), "{count} * {small} {model:?}");
        }
    }
    assert_eq!(seen, ["point", "gap"].into());
}

#[test]
fn the_extreme_powers_of_two_overflow_or_keep_their_sign() {
    let (huge, tiny) = (Small::power_of_two(i32::MAX), Small::power_of_two(i32::MIN));
    assert_eq!(bits(StrictDouble::try_from_fixed(i128::MIN, huge)), Err(Check::Overflow));
    assert_eq!(bits(StrictDouble::try_from_fixed(0, huge)), Ok(0f64.to_bits()));
    assert_eq!(bits(StrictSingle::try_from_fixed(i128::MAX, tiny)), Ok(0f64.to_bits()));
    assert_eq!(bits(StrictSingle::try_from_fixed(-1, tiny)), Ok((-0f64).to_bits()));
    let interval = Model::BINARY32.result_interval(Operation::Fixed(i128::MIN, huge)).unwrap();
    assert_eq!(interval.lower().to_parts(), (-1, 127 + i64::from(i32::MAX)));
}

#[test]
fn a_zero_denominator_fails_the_division_check() {
    fn check<T: ModelFloat>(numerator: i128) -> [Option<Check>; 3] {
        [
            failed(T::try_from_ratio(numerator, 0)),
            failed(T::try_from_fixed(numerator, Small::ratio(1, 0))),
            failed(T::try_from_fixed(1, Small::ratio(numerator, 0))),
        ]
    }
    for numerator in EXTREMES {
        assert_eq!(on_every_target!(check(numerator)), [[Some(Check::Division); 3]; 5]);
        let operation = Operation::Fixed(numerator, Small::ratio(1, 0));
        assert_eq!(Model::BINARY32.result_interval(operation), None);
        assert_eq!(Model::BINARY32.verify(operation, None), Ok(()));
        assert!(Model::BINARY32.verify(operation, Some(0.0)).is_err());
    }
}

#[test]
fn the_plain_exact_conversions_give_the_value_or_panic() {
    assert_eq!(W::from_fixed(1234_u16, Small::power_of_ten(-3)), 1.234);
    assert_eq!(S::from_ratio(-1, 10), -0.1);
    assert_eq!(S::from_int(16_777_217), 16_777_216.0);
    let error = S::try_from_ratio(1, 0).unwrap_err().to_string();
    assert!(panic_message(|| S::from_ratio(1, 0)).contains(&error));
}

#[test]
fn a_power_of_ten_that_a_small_cannot_hold_is_refused() {
    for power in [i32::MIN, -56, 56, i32::MAX] {
        let message = panic_message(|| Small::power_of_ten(power));
        assert_eq!(message, "a small's power of ten must be in -55..=55");
    }
}

#[test]
fn smalls_are_equal_by_value() {
    assert_eq!(Small::ratio(1, 1000), Small::power_of_ten(-3));
    assert_eq!(Small::ratio(-6, -12), Small::power_of_two(-1));
    assert_eq!(Small::ratio(0, -3), Small::ratio(0, 8));
    assert_eq!(Small::ratio(i128::MIN, -1), Small::power_of_two(127));
    let distinct = [(1, 2), (-1, 2), (1, 4), (3, 2), (1, 6), (0, 1), (1, 0)];
    for a in distinct {
        for b in distinct {
            assert_eq!(Small::ratio(a.0, a.1) == Small::ratio(b.0, b.1), a == b);
        }
    }
}
