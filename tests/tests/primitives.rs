//! The primitive functions of RM A.5.3, bit for bit against `std` and exact rationals.

use std::collections::BTreeSet;

use model_float::{Base, Check, ModelFloat};
use model_float_tests::every_form;
use model_float_tests::outcomes::{failed, panic_message};
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::reference::forms::{Double, Narrow, Returning, Single};
use model_float_tests::reference::{
    Exact, Float, Reference, admitted, exact, exponent, nearest, nearest_even, size, two_to,
};
use model_float_tests::types::{P, Q, S};
use rand::RngExt;

/// Holds a function on `T` to its expected result before any check, and notes how it ended.
macro_rules! check {
    ($seen:ident, $x:expr, $name:ident, $try_name:ident($($argument:expr),*) => $expected:expr) => {
        let expected: Result<f64, Check> = $expected;
        let on_base = expected.and_then(|value| match admitted::<T>(value) {
            Err(Check::Range) => Ok(value.to_bits()),
            outcome => outcome,
        });
        let outcome = every_form!(T, $x, $name, $try_name($($argument),*)).map(f64::to_bits);
        assert_eq!(outcome, on_base, "{}{:?}", stringify!($name), ($x, $($argument),*));
        $seen.insert(kind::<T>(expected));
    };
}

/// Runs a generic check on each type, and asserts the kinds of result that it met.
macro_rules! on_every_type {
    ($check:ident, [$($kind:literal),*]) => {
        let seen = &(&$check::<Single>() | &$check::<Double>()) | &$check::<Narrow>();
        assert_eq!(seen, [$($kind),*].map(String::from).into());
    };
}

type Seen = BTreeSet<String>;

fn kind<T: Returning>(expected: Result<f64, Check>) -> String {
    match expected.and_then(admitted::<T>).map(f64::from_bits) {
        Err(check) => format!("{check:?}"),
        Ok(value) if value == 0.0 => format!("{value:+}"),
        Ok(value) if exponent(&exact(value)) < T::Repr::EMIN => "subnormal".into(),
        Ok(_) => "normal".into(),
    }
}

/// Pairs in the safe range: all pairs of the edges, hard ones, and ones at or beside a half.
fn pairs<T: Returning>(random: &mut Random) -> Vec<(T::Repr, T::Repr)> {
    let narrow = T::Repr::narrow;
    let (tiny, last) = (narrow(0.0).neighbours()[1].into(), T::SAFE_LAST.into());
    let edges = [0.0, tiny, 3.0 * tiny, T::MODEL_SMALL.into(), 0.5, 1.0, 2.5, last];
    let edges: Vec<_> = edges.into_iter().flat_map(|edge| [edge, -edge]).map(narrow).collect();
    let mut pairs: Vec<_> =
        edges.iter().flat_map(|&x| edges.iter().map(move |&y| (x, y))).collect();
    for _ in 0..500 {
        let halves = random.random::<i64>() >> random.random_range(8..64);
        let half = narrow(halves as f64 / 2.0);
        let [below, above] = half.neighbours();
        let divisor = narrow(pick(random, &[1.0, -1.0, 2.0, 3.0, 0.1]));
        pairs.extend([T::Repr::hard_pair(random), (pick(random, &[below, half, above]), divisor)]);
    }
    pairs.retain(|&(x, y)| x.into().abs() <= last && y.into().abs() <= last);
    pairs
}

/// The float nearest to `value`, where a zero takes the sign of `x`.
fn rounded_like<F: Float>(x: F, value: &Exact) -> f64 {
    if value.is_zero() { 0f64.copysign(x.into()) } else { nearest::<F>(value).into() }
}

#[test]
fn rounding_to_an_integer_matches_std() {
    fn run<T: Returning>() -> Seen {
        let mut seen = Seen::new();
        for (x, _) in pairs::<T>(&mut seeded(1)) {
            let wide: f64 = x.into();
            check!(seen, x, floor, try_floor() => Ok(wide.floor()));
            check!(seen, x, ceil, try_ceil() => Ok(wide.ceil()));
            check!(seen, x, round, try_round() => Ok(wide.round()));
            check!(seen, x, round_ties_even, try_round_ties_even() => Ok(wide.round_ties_even()));
            check!(seen, x, trunc, try_trunc() => Ok(wide.trunc()));
        }
        seen
    }
    on_every_type!(run, ["+0", "-0", "normal", "Range"]);
}

#[test]
fn signs_and_neighbours_match_std() {
    fn run<T: Returning>() -> Seen {
        let mut seen = Seen::new();
        for (x, y) in pairs::<T>(&mut seeded(2)) {
            let [below, above] = x.neighbours().map(Into::into);
            check!(seen, x, copysign, try_copysign(y) => Ok(x.into().copysign(y.into())));
            check!(seen, x, next_up, try_next_up() => Ok(above));
            check!(seen, x, next_down, try_next_down() => Ok(below));
            let step = if y > x { above } else { below };
            check!(seen, x, adjacent, try_adjacent(y) => Ok(if x == y { x.into() } else { step }));
        }
        seen
    }
    on_every_type!(run, ["+0", "-0", "subnormal", "normal", "Range", "Overflow"]);
}

#[test]
fn splitting_and_scaling_are_exact_or_rounded_once() {
    fn run<T: Returning>() -> Seen {
        let (mut random, mut seen) = (seeded(3), Seen::new());
        for (x, _) in pairs::<T>(&mut random) {
            let own = exponent(&exact(x));
            if let Ok(value) = T::try_new(x) {
                assert_eq!(i64::from(value.exponent()), own, "{x:?}");
            }
            let scaled = |power| Ok(rounded_like(x, &(exact(x) * two_to(power))));
            check!(seen, x, fraction, try_fraction() => scaled(-own));

            let (emin, emax) = (T::Repr::EMIN, exponent(&exact(T::SAFE_LAST)));
            let subnormal = emin - random.random_range(0..=T::Repr::PRECISION);
            let targets = [subnormal, emin - T::Repr::PRECISION, emin, 0, emax];
            let target = pick(&mut random, &targets) + random.random_range(-1..=1);
            check!(seen, x, compose, try_compose(target as i32) => scaled(target - own));
            check!(seen, x, scaling, try_scaling((target - own) as i32) => scaled(target - own));

            // Any exponent beyond ±3000 has the same effect.
            let (extreme, like) = pick(&mut random, &[(i32::MIN, -3000), (i32::MAX, 3000)]);
            check!(seen, x, compose, try_compose(extreme) => scaled(like));
            check!(seen, x, scaling, try_scaling(extreme) => scaled(like));
        }
        seen
    }
    on_every_type!(run, ["+0", "-0", "subnormal", "normal", "Range", "Overflow"]);
}

#[test]
fn a_remainder_is_exact_and_breaks_ties_to_the_even_multiple() {
    fn run<T: Returning>() -> Seen {
        let mut seen = Seen::new();
        for (x, y) in pairs::<T>(&mut seeded(4)) {
            let (dividend, divisor) = (exact(x), exact(y));
            let expected = if divisor.is_zero() {
                Err(Check::Division)
            } else {
                let rest =
                    &dividend - Exact::from(nearest_even(&(&dividend / &divisor))) * &divisor;
                if size(&(&rest + &rest)) == size(&divisor) {
                    seen.insert("tie".into());
                }
                Ok(rounded_like(x, &rest))
            };
            check!(seen, x, remainder, try_remainder(y) => expected);
        }
        seen
    }
    on_every_type!(run, ["+0", "-0", "subnormal", "normal", "tie", "Range", "Division"]);
}

#[test]
fn leading_part_and_model_cut_toward_zero() {
    fn run<T: Returning>() -> Seen {
        let (mut random, mut seen) = (seeded(5), Seen::new());
        for (x, _) in pairs::<T>(&mut random) {
            let value = exact(x);
            let choices =
                [i32::MIN, 0, 1, random.random_range(1..=66), random.random_range(1..=24)];
            let digits = pick(&mut random, &choices);
            let expected = if digits > 0 {
                let unit = two_to(exponent(&value) - i64::from(digits));
                Ok(rounded_like(x, &(Exact::from((&value / &unit).trunc()) * unit)))
            } else {
                Err(Check::Domain)
            };
            check!(seen, x, leading_part, try_leading_part(digits) => expected);
            check!(seen, x, leading_part, try_leading_part(i32::MAX) => Ok(x.into()));

            let model_size: f64 = nearest(&Reference(T::MODEL).below(&size(&value)));
            check!(seen, x, model, try_model() => Ok(model_size.copysign(x.into())));
        }
        seen
    }
    on_every_type!(run, ["+0", "-0", "subnormal", "normal", "Range", "Domain"]);
}

#[test]
fn a_bad_argument_of_a_primitive_is_reported_and_not_computed_with() {
    fn run<T: Returning<Repr = f32>>(bad: f32, check: Check) {
        let outcomes = [
            every_form!(T, bad, floor, try_floor()),
            every_form!(T, bad, next_down, try_next_down()),
            every_form!(T, bad, fraction, try_fraction()),
            every_form!(T, bad, compose, try_compose(0)),
            every_form!(T, bad, scaling, try_scaling(i32::MIN)),
            every_form!(T, bad, leading_part, try_leading_part(1)),
            every_form!(T, bad, model, try_model()),
            every_form!(T, 1.0, copysign, try_copysign(Base::new(bad))),
            every_form!(T, 1.0, adjacent, try_adjacent(Base::new(bad))),
            every_form!(T, 1.0, remainder, try_remainder(Base::new(bad))),
        ];
        assert_eq!(outcomes, [Err(check); 10], "{bad}");
    }
    run::<Single>(f32::NAN, Check::Validity);
    run::<Single>(f32::INFINITY, Check::Validity);
    run::<Narrow>(1e30, Check::Overflow);
    assert_eq!(failed(S::new(1.0).try_copysign(f32::NEG_INFINITY)), Some(Check::Validity));
}

#[test]
fn the_plain_form_of_a_primitive_panics_with_the_error_of_its_try_form() {
    assert_eq!(P::new(99.5).ceil(), 100.0);
    for (message, error) in [
        (panic_message(|| P::LAST.next_up()), P::LAST.try_next_up().unwrap_err()),
        (panic_message(|| Q::FIRST.fraction()), Q::FIRST.try_fraction().unwrap_err()),
        (panic_message(|| P::LAST.remainder(0.0)), P::LAST.try_remainder(0.0).unwrap_err()),
    ] {
        assert!(message.contains(&error.to_string()), "{message}");
    }
}
