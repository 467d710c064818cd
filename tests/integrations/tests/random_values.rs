//! `with(rand)` and `with(proptest)`

use std::collections::BTreeSet;

use model_float::ModelFloat;
use model_float_tests::random::seeded;
use proptest::arbitrary::{Arbitrary, any};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{TestError, TestRunner};
use rand::RngExt;
use rand::distr::{Distribution, StandardUniform, Uniform};

model_float::declare! {
    struct Skewed: digits = 6, range = -0.1..=100.3, with(rand, proptest);
    struct Negative: digits = 6, range = -3.0..-1e-30, with(rand, proptest);
    struct Widest: digits = 15, with(rand, proptest);
    struct AroundOne: digits = 6, range = 1f32.next_down()..=1.0, with(rand, proptest);
    struct AcrossOne: digits = 6, range = 1f32.next_down()..=1f32.next_up(), with(rand);
    struct AcrossMinusOne: digits = 6, range = -1f32.next_up()..=-1f32.next_down(), with(rand);
    struct Subnormal: digits = 15, range = -5e-324..=1e-323, with(rand, proptest);
    struct Point: digits = 6, range = 0..=0, with(rand, proptest);
}

fn draws<T: ModelFloat>(count: usize) -> Vec<T>
where
    StandardUniform: Distribution<T>,
{
    seeded(1).random_iter().take(count).collect()
}

fn cases<T: Arbitrary>(count: usize) -> Vec<T> {
    let (strategy, mut runner) = (any::<T>(), TestRunner::deterministic());
    (0..count).map(|_| strategy.new_tree(&mut runner).unwrap().current()).collect()
}

fn assert_uniform<T: ModelFloat>(values: &[T]) {
    // Halved, so that the widest range does not overflow.
    let half = |value: T| value.get().into() / 2.0;
    let mut tenths = [0; 10];
    for &value in values {
        assert!(value.is_valid());
        tenths[(((half(value) - half(T::FIRST)) / (half(T::LAST) - half(T::FIRST)) * 10.0)
            as usize)
            .min(9)] += 1;
    }
    // Five standard deviations.
    assert!(tenths.iter().all(|count| (850..1_150).contains(count)), "{tenths:?}");
}

#[test]
fn random_values_are_uniform_at_any_width() {
    assert_uniform(&draws::<Skewed>(10_000));
    assert_uniform(&draws::<Negative>(10_000));
    assert_uniform(&draws::<Widest>(10_000));
}

#[test]
fn random_values_reach_both_ends_of_a_narrow_range() {
    fn distinct<T: ModelFloat + Ord>(values: Vec<T>) -> Vec<T::Repr> {
        BTreeSet::from_iter(values).into_iter().map(T::get).collect()
    }
    assert_eq!(distinct(draws::<AroundOne>(200)), [1f32.next_down(), 1.0]);
    assert_eq!(distinct(draws::<Subnormal>(200)), [-5e-324, 0.0, 5e-324, 1e-323]);
    assert_eq!(distinct(draws::<Point>(9)), [0.0]);
    // Draws are as far apart as the widest spacing in the range, and must not overshoot its ends.
    assert_eq!(distinct(draws::<AcrossOne>(200)), [1.0, 1f32.next_up()]);
    assert_eq!(distinct(draws::<AcrossMinusOne>(200)), [-1f32.next_up(), -1.0]);

    let mut random = seeded(2);
    let below_last = (0..200).map(|_| random.random_range(Subnormal::new(0.0)..Subnormal::LAST));
    assert_eq!(distinct(below_last.collect()), [0.0, 5e-324]);
    assert!(Uniform::new(Skewed::LAST, Skewed::LAST).is_err());
    assert!(Uniform::new(Widest::FIRST, Widest::FIRST).is_err());
}

#[test]
fn arbitrary_values_are_valid_and_favour_the_edges() {
    let skewed = cases::<Skewed>(1_000);
    for edge in [-0.1, (-0.1f32).next_up(), -0.0, 0.0, 1e-45, f32::MIN_POSITIVE, 1.0, 100.3] {
        assert!(skewed.iter().any(|value| value.get().to_bits() == edge.to_bits()), "{edge}");
    }
    assert!(skewed.iter().filter(|value| (10.0..90.0).contains(&value.get())).count() > 200);
    assert!(skewed.iter().filter(|value| (1e-30..1e-10).contains(&value.get())).count() > 20);
    assert!(skewed.into_iter().all(Skewed::is_valid));
    assert!(cases::<Negative>(300).into_iter().all(Negative::is_valid));
    assert!(cases::<Widest>(300).into_iter().all(Widest::is_valid));
    assert!(cases::<Point>(30).into_iter().all(Point::is_valid));
}

#[test]
fn shrinking_stays_in_the_range() {
    let outcome = TestRunner::deterministic().run(&any::<Negative>(), |value| {
        assert!(value.is_valid());
        proptest::prop_assert!(value > -2.0);
        Ok(())
    });
    assert!(matches!(outcome, Err(TestError::Fail(_, value)) if value.is_valid() && value <= -2.0));
}
