//! From and to the primitive integers.

use std::collections::BTreeSet;
use std::fmt::Debug;

use dashu_int::IBig;
use model_float::{Base, Check, ConversionTarget, Integer, ModelFloat};
use model_float_tests::outcomes::{bits, failed};
use model_float_tests::random::{hard_f64, seeded};
use model_float_tests::reference::{Exact, Float, exact, size, two_to};
use model_float_tests::types::{S, W};

use crate::fixed::hard_integer;
use crate::{StrictDouble, StrictSingle, converted, kind, on_every_target};

macro_rules! for_every_integer {
    ($action:ident) => {
        for_every_integer!($action: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize)
    };
    ($action:ident: $($integer:ident)*) => {
        $($action!($integer);)*
    };
}
pub(crate) use for_every_integer;

#[test]
fn an_integer_of_any_width_is_rounded_once() {
    fn check<T: ModelFloat<Repr: Float>>(integer: impl Integer, value: &Exact) -> String {
        let expected = converted::<T>(value);
        assert_eq!(bits(T::try_from_int(integer)), expected, "{value}");
        assert_eq!(bits(Base::<T>::from_int(integer).try_convert::<T>()), expected, "{value}");
        let at_once = failed(Base::<T>::try_from_int(integer));
        assert_eq!(at_once, expected.err().filter(|&check| check == Check::Overflow));
        kind::<T>(value)
    }
    let (mut random, mut seen) = (seeded(5), BTreeSet::new());
    // The least `u128` that rounds to 2^128 in an `f32`, and the one before it.
    let overflow_edge = [-1 << 103, (-1 << 103) - 1];
    let sources: Vec<_> =
        (0..300).map(|_| hard_integer(&mut random)).chain(overflow_edge).collect();
    macro_rules! from {
        ($integer:ident) => {
            let wrapped = sources.iter().map(|&source| source as $integer);
            for integer in wrapped.chain([$integer::MIN, $integer::MAX]) {
                seen.extend(on_every_target!(check(integer, &Exact::from(integer))));
            }
        };
    }
    for_every_integer!(from);
    assert_eq!(seen, ["exact", "tie", "inexact", "Overflow", "Range"].map(String::from).into());
}

/// Values at and around the bounds of every width, the halves near them, and hard floats.
pub fn sources<F: Float>() -> Vec<F> {
    let mut random = seeded(6);
    let powers = [0, 1, 7, 8, 15, 16, 23, 24, 31, 32, 52, 53, 63, 64, 126, 127, 128, 129];
    let near_bounds = powers
        .into_iter()
        .flat_map(|power| [-1.0, -0.5, 0.0, 0.5].map(|offset| 2f64.powi(power) + offset));
    let sizes = near_bounds.chain((0..50).map(|_| hard_f64(&mut random)));
    let mut values: Vec<F> = sizes.flat_map(|size| [size, -size]).map(F::narrow).collect();
    values.extend(values.clone().into_iter().flat_map(F::neighbours));
    values.extend((0..100).map(|_| F::narrow(hard_integer(&mut random) as f64 / 2.0)));
    values.retain(|&value| value.into().is_finite());
    values
}

fn check_target<T, I>()
where
    T: ModelFloat<Repr: Float>,
    I: ConversionTarget + TryFrom<IBig> + PartialEq + Debug,
{
    let mut seen = BTreeSet::new();
    for source in sources::<T::Repr>() {
        // RM 4.6(33): nearest, and away from zero from a half.
        let nearest_size = (size(&exact(source)) + two_to(-1)).floor();
        let nearest = if source.into() < 0.0 { -nearest_size } else { nearest_size };
        let expected = I::try_from(nearest).map_err(|_| Check::Range);
        let value = T::try_new(source).unwrap();
        for outcome in [value.try_convert::<I>(), value.base().try_convert()] {
            assert_eq!(outcome.map_err(|error| error.check()), expected, "{source:?}");
        }
        seen.insert((source.into() < 0.0, expected.is_ok()));
    }
    // Both outcomes on both sides of zero, except that every positive `f32` fits a `u128`.
    let always_fits = T::Repr::PRECISION == 24 && I::try_from(u128::MAX.into()).is_ok();
    assert_eq!(seen.len(), if always_fits { 3 } else { 4 });
}

#[test]
fn every_integer_target_gets_the_nearest_value_with_ties_away_from_zero() {
    macro_rules! to {
        ($integer:ident) => {
            check_target::<S, $integer>();
            check_target::<W, $integer>();
            check_target::<StrictSingle, $integer>();
            check_target::<StrictDouble, $integer>();
        };
    }
    for_every_integer!(to);
}
