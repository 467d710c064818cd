//! Construction, constants, comparison and conversion.

use std::collections::BTreeSet;
use std::hash::{BuildHasher, Hash, RandomState};

use model_float::{Check, Model, ModelFloat};
use model_float_tests::outcomes::{failed, panic_message};
use model_float_tests::types::{P, Q, S, W};
use static_assertions::{assert_eq_align, assert_eq_size, assert_impl_all, assert_not_impl_any};

assert_eq_size!(P, f32);
assert_eq_size!(W, f64);
assert_eq_align!(W, f64);
assert_impl_all!(P: Copy, Send, Sync, Ord, Hash);
assert_not_impl_any!(P: Default, From<f32>, std::ops::Deref, std::ops::Rem<P>);
assert_not_impl_any!(f32: PartialEq<P>, PartialOrd<P>);

#[test]
fn the_machine_model_has_the_attributes_of_the_format() {
    assert_eq!((P::DIGITS, P::BASE_DIGITS, P::MODEL_MANTISSA, P::MODEL_EMIN), (6, 6, 24, -125));
    assert_eq!((W::DIGITS, W::BASE_DIGITS, W::MODEL_MANTISSA, W::MODEL_EMIN), (15, 15, 53, -1021));
    assert_eq!((P::MACHINE_RADIX, P::MACHINE_MANTISSA), (f32::RADIX, f32::MANTISSA_DIGITS));
    assert_eq!((P::MACHINE_EMIN, P::MACHINE_EMAX), (f32::MIN_EXP, f32::MAX_EXP));
    assert_eq!((W::MACHINE_EMIN, W::MACHINE_EMAX), (f64::MIN_EXP, f64::MAX_EXP));
    assert_eq!((P::MODEL_EPSILON, P::MODEL_SMALL), (f32::EPSILON, f32::MIN_POSITIVE));
    assert_eq!((W::MODEL_EPSILON, W::MODEL_SMALL), (f64::EPSILON, f64::MIN_POSITIVE));
    assert_eq!((P::SAFE_FIRST, P::SAFE_LAST), (f32::MIN, f32::MAX));
    assert_eq!((P::FIRST.get(), P::LAST.get()), (0.0, 100.0));
    assert_eq!((W::FIRST.get(), W::LAST.get()), (f64::MIN, f64::MAX));
    assert_eq!([P::MACHINE_OVERFLOWS, P::MACHINE_ROUNDS, P::DENORM, P::SIGNED_ZEROS], [true; 4]);
    assert_eq!((P::MODEL, W::MODEL), (Model::BINARY32, Model::BINARY64));
}

#[test]
fn constructors_work_in_constants() {
    const HALF: f32 = P::new(50.0).get();
    const REFUSED: bool = P::try_new(101.0).is_err();
    assert_eq!((HALF, REFUSED), (50.0, true));
}

#[test]
fn new_panics_in_every_build() {
    assert_eq!(
        panic_message(|| P::new(std::hint::black_box(101.0))),
        "range check failed in P construction: 101.0 is outside 0.0..=100.0"
    );
}

#[test]
fn every_constructor_names_the_check_that_failed() {
    for (input, check) in [
        (f32::NAN, Some(Check::Validity)),
        (f32::INFINITY, Some(Check::Validity)),
        (f32::NEG_INFINITY, Some(Check::Validity)),
        (100f32.next_up(), Some(Check::Range)),
        (0f32.next_down(), Some(Check::Range)),
        (100.0, None),
        (-0.0, None),
    ] {
        assert_eq!(failed(P::try_new(input)), check);
        assert_eq!(failed(<P as ModelFloat>::try_new(input)), check);
        assert_eq!(failed(P::try_from(input)), check);
        assert_eq!(failed(P::try_from(f64::from(input))), check);
        assert_eq!(P::contains(input), check.is_none());
    }
    assert_eq!(failed(P::try_from(1e39f64)), Some(Check::Overflow));
}

#[test]
fn a_bound_that_is_no_float_is_met_however_it_arrives() {
    #[derive(ModelFloat)]
    #[model_float(digits = 6, range = 0.0..=0.1)]
    struct Tenth(f32);

    assert_eq!(Tenth::new(0.1), Tenth::LAST);
    assert_eq!(Tenth::try_from(0.1f64), Ok(Tenth::LAST));
    assert_eq!("0.1".parse(), Ok(Tenth::LAST));
    assert_eq!(W::new(0.1).try_convert(), Ok(Tenth::LAST));
}

#[test]
fn saturating_new_takes_the_nearest_bound_but_no_infinity() {
    assert_eq!([-5.0, 5.0, 1e30].map(P::saturating_new), [0.0, 5.0, 100.0]);
    model_float::declare!(struct Narrow: digits = 1, range = 0..=1, model = portable;);
    assert_eq!(Narrow::saturating_new(1e30), 1.0, "beyond the safe range");
    assert_eq!(failed(P::try_saturating_new(f32::INFINITY)), Some(Check::Validity));
    assert_eq!(failed(P::try_saturating_new(f32::NAN)), Some(Check::Validity));
}

#[test]
fn the_two_zeros_are_one_value() {
    let (positive, negative) = (P::new(0.0), P::new(-0.0));
    let hasher = RandomState::new();
    assert_eq!(positive, negative);
    assert_eq!(hasher.hash_one(positive), hasher.hash_one(negative));
    assert_ne!(hasher.hash_one(positive), hasher.hash_one(P::LAST));
    assert_eq!(BTreeSet::from([positive, negative]).len(), 1);
}

#[test]
fn comparisons_are_exact_and_take_any_bare_float() {
    assert!(P::new(50.0) < 1000.0);
    assert!(P::new(50.0) > -1.0);
    assert!(P::new(1.0) < P::new(1f32.next_up()));
    assert_eq!(P::new(1.0).partial_cmp(&f32::NAN), None);
    let mut values = [3.0, -1.0, 2.0].map(W::new);
    values.sort_unstable();
    assert_eq!(values, [-1.0, 2.0, 3.0]);
}

#[test]
fn an_integer_is_rounded_once() {
    let value = S::try_from_int((1u64 << 60) + (1 << 36) + 1).unwrap();
    assert_eq!(value.get() as u64, (1 << 60) + (1 << 37));
    assert_eq!(P::from_int(7usize), 7.0);
    assert_eq!(failed(P::try_from_int(-1i8)), Some(Check::Range));
}

#[test]
fn conversion_to_an_integer_rounds_ties_away_from_zero() {
    assert_eq!(W::new(2.5).try_convert(), Ok(3i16));
    assert_eq!(W::new(-2.5).convert::<i16>(), -3);
    assert_eq!(failed(W::new(32767.5).try_convert::<i16>()), Some(Check::Range));
}

#[test]
fn conversion_between_types_checks_the_target() {
    assert_eq!(P::new(1.5).convert::<Q>(), 1.5);
    assert_eq!(failed(P::new(3.0).try_convert::<Q>()), Some(Check::Range));
    assert_eq!(failed(W::new(1e39).try_convert::<S>()), Some(Check::Overflow));
    assert_eq!(f32::from(P::LAST), 100.0);
}

#[test]
fn min_max_and_clamp_take_values_and_bare_floats() {
    let x = P::new(40.0);
    assert_eq!(
        [x.min(P::FIRST), x.min(1e9), x.max(60.0), x.max(P::FIRST)],
        [0.0, 40.0, 60.0, 40.0]
    );
    assert_eq!(
        [x.clamp(0.0, 10.0), x.clamp(50.0, P::LAST), x.clamp(-5.0, 500.0)],
        [10.0, 50.0, 40.0]
    );
    assert_eq!(failed(x.try_clamp(2.0, 1.0)), Some(Check::Domain));
    assert_eq!(failed(x.try_max(f32::NAN)), Some(Check::Validity));
    assert_eq!(failed(x.try_min(-1.0)), Some(Check::Range));
}

#[test]
fn membership_agrees_with_float_comparison_for_every_kind_of_range() {
    macro_rules! check {
        ($digits:literal, $float:ident: $($first:expr => $last:expr),*) => {$({
            #[derive(ModelFloat)]
            #[model_float(digits = $digits, range = $first..=$last)]
            struct Ranged($float);

            let landmarks: [$float; 6] = [$first, $last, 0.0, 3.0, $float::MAX, $float::NAN];
            for near in landmarks.into_iter().flat_map(|x| [x, -x]) {
                for x in [near.next_down(), near, near.next_up()] {
                    let in_block = model_float::slice::validate::<Ranged>(&[x; 256]).is_ok();
                    let answers = [Ranged::contains(x), Ranged::try_new(x).is_ok(), in_block];
                    assert_eq!(answers, [($first..=$last).contains(&x); 3], "{x} in {:?}", $first..=$last);
                }
            }
        })*};
        ($($ranges:tt)*) => {
            check!(6, f32: $($ranges)*);
            check!(15, f64: $($ranges)*);
        };
    }
    check!(2.0 => 5.0, -5.0 => -2.0, -5.0 => 5.0, -2.0 => 5.0, -5.0 => 2.0, 0.0 => 5.0, -5.0 => -0.0, 0.0 => 0.0, 2.0 => 2.0);
}
