//! To fixed point numbers.

use std::collections::BTreeSet;
use std::fmt::Debug;

use dashu_int::IBig;
use model_float::prelude::*;
use model_float::{Integer, Small};
use model_float_tests::outcomes::{failed, panic_message};
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::reference::{Exact, Float, exact, size, two_to};
use model_float_tests::types::{P, S, W};
use rand::RngExt;

use crate::fixed::hard_ratio;
use crate::integers::{for_every_integer, sources};
use crate::{StrictDouble, StrictSingle};

/// Checks one conversion, and names its outcome.
fn check<T, I>(source: T::Repr, small: Small, step: &Exact) -> (bool, bool)
where
    T: ModelFloat<Repr: Float>,
    I: Integer + TryFrom<IBig> + PartialEq + Debug,
{
    let quotient = exact(source) / step;
    let raised = size(&quotient) + two_to(-1);
    let nearest = if quotient < Exact::ZERO { -raised.floor() } else { raised.floor() };
    let expected = I::try_from(nearest).map_err(|_| Check::Range);
    let value = T::try_new(source).unwrap();
    for outcome in [value.try_to_fixed::<I>(small), value.base().try_to_fixed(small)] {
        assert_eq!(outcome.map_err(|error| error.check()), expected, "{source:?} / ({small})");
    }
    (raised.is_int(), expected.is_ok())
}

/// A small that is not zero, and its value.
fn hard_small(random: &mut Random) -> (Small, Exact) {
    let ratio = |(n, d): (i128, i128)| (Small::ratio(n, d), Exact::from(n) / Exact::from(d));
    match random.random_range(0..4) {
        0 => {
            let power = pick(random, &[-1090, -1000, -150, -64, -15, 0, 56, 90, 900])
                + random.random_range(0..9);
            (Small::power_of_two(power), two_to(power.into()))
        }
        1 => {
            let power = random.random_range(-55..=55);
            (Small::power_of_ten(power), Exact::from(10).pow(power as isize))
        }
        2 => {
            let [n, d] = [(); 2].map(|()| {
                let bits = pick(random, &[3, 12, 32, 64, 65]);
                random.random_range(1..=1_i128 << bits)
            });
            ratio((n * pick(random, &[1, -1]), d))
        }
        _ => ratio(Some(hard_ratio(random)).filter(|terms| terms.0 != 0).unwrap_or((33, 40_950))),
    }
}

#[test]
fn a_count_is_the_nearest_to_the_exact_quotient_with_ties_away_from_zero() {
    fn around<T: ModelFloat<Repr: Float>, I>(random: &mut Random, ends: &[Exact; 2])
    where
        I: Integer + TryFrom<IBig> + PartialEq + Debug,
    {
        let mut seen = BTreeSet::new();
        for _ in 0..60 {
            let (small, step) = hard_small(random);
            let inside = Exact::from(random.random::<i64>() >> random.random_range(0..64));
            for count in ends.iter().chain([&inside, &Exact::ZERO]) {
                let tie = (count + two_to(-1) * Exact::from(pick(random, &[1, -1]))) * &step;
                let near = T::Repr::narrow(tie.to_f64().value());
                let others = [near, T::Repr::hard(random), T::Repr::narrow(-0.0)];
                for source in near.neighbours().into_iter().chain(others) {
                    if source.into().is_finite() {
                        seen.insert(check::<T, I>(source, small, &step));
                    }
                }
            }
        }
        assert!(seen.is_superset(&[(true, true), (false, true), (false, false)].into()));
    }
    let mut random = seeded(9);
    macro_rules! to {
        ($integer:ident) => {
            let ends = [$integer::MIN.into(), $integer::MAX.into()];
            around::<S, $integer>(&mut random, &ends);
            around::<StrictDouble, $integer>(&mut random, &ends);
        };
    }
    for_every_integer!(to);
}

#[test]
fn the_short_and_the_long_division_agree_at_the_bounds_of_every_integer() {
    // Terms beyond 64 bits take the long division.
    for small in [Small::ratio(1, 1), Small::ratio(3 << 100, 3 << 100)] {
        macro_rules! to {
            ($integer:ident) => {
                for source in sources() {
                    check::<StrictSingle, $integer>(source, small, &Exact::ONE);
                }
                for source in sources() {
                    check::<W, $integer>(source, small, &Exact::ONE);
                }
            };
        }
        for_every_integer!(to: i8 u16 i64 u64 i128 u128);
    }
}

#[test]
fn every_reading_of_a_converter_comes_back() {
    const STEP: Small = Small::ratio(33, 10 * 4095);
    for count in 0..=u16::MAX {
        assert_eq!(P::from_fixed(count, STEP).to_fixed::<u16>(STEP), count);
    }
}

#[test]
fn the_extreme_powers_of_two_give_zero_or_do_not_fit() {
    let (huge, tiny) = (Small::power_of_two(i32::MAX), Small::power_of_two(i32::MIN));
    assert_eq!(W::LAST.try_to_fixed::<u8>(huge), Ok(0));
    assert_eq!(W::new(0.0).try_to_fixed::<u8>(tiny), Ok(0));
    assert_eq!(failed(W::new(5e-324).try_to_fixed::<u128>(tiny)), Some(Check::Range));
}

#[test]
fn a_zero_small_or_a_stuck_fault_gives_no_count() {
    for small in [Small::ratio(0, 1), Small::ratio(1, 0), Small::ratio(0, 0)] {
        for value in [P::FIRST, P::LAST] {
            assert_eq!(failed(value.try_to_fixed::<i32>(small)), Some(Check::Division));
        }
    }
    let (stuck, huge) = ((-P::LAST.base()).sqrt(), Small::power_of_two(200));
    for power in -70..=200 {
        let small = Small::power_of_two(power);
        assert_eq!(failed(stuck.try_to_fixed::<u128>(small)), Some(Check::Domain));
        assert_eq!(S::new(-1e-45).try_to_fixed::<u8>(small), Ok(0));
    }
    assert!(panic_message(|| stuck.to_fixed::<i32>(huge)).starts_with("domain check failed"));
}
