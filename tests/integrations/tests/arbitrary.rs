//! `with(arbitrary)`

use std::collections::BTreeSet;

use arbitrary::{Arbitrary, Unstructured};
use model_float::ModelFloat;
use model_float_tests::random::seeded;
use rand::RngExt;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = -0.1..=100.3, with(arbitrary))]
struct Skewed(f32);

model_float::declare! {
    struct Negative: digits = 6, range = -3.0..-1e-30, on_error = result, with(arbitrary);
    struct Widest: digits = 15, with(arbitrary);
    struct Point: digits = 6, range = 0..=0, with(arbitrary);
    struct Few: digits = 15, range = -5e-324..=3e-323, with(arbitrary);
}

#[derive(Arbitrary)]
struct FuzzCase {
    skewed: Skewed,
    negative: Negative,
    widest: [Widest; 2],
    point: Point,
}

fn values<T: for<'a> Arbitrary<'a>>(count: usize) -> Vec<T> {
    let mut random = seeded(1);
    let value = |_| T::arbitrary(&mut Unstructured::new(&random.random::<[u8; 64]>())).unwrap();
    (0..count).map(value).collect()
}

#[test]
fn any_bytes_of_any_length_make_valid_values() {
    let mut cases = values::<FuzzCase>(2_000);
    for byte in 0..=u8::MAX {
        let case = |length| FuzzCase::arbitrary_take_rest(Unstructured::new(&vec![byte; length]));
        cases.extend([0, 1, 2, 7, 50].map(case).map(Result::unwrap));
    }
    for FuzzCase { skewed, negative, widest, point } in cases {
        assert!((-0.1..=100.3).contains(&skewed.get()));
        assert!((-3.0..-1e-30).contains(&negative.get()));
        assert!(widest.iter().all(|value| value.get().is_finite()) && point == 0.0);
    }
}

#[test]
fn values_reach_the_edges_the_middle_and_every_magnitude() {
    let skewed = values::<Skewed>(1_000);
    for edge in [-0.1, -0.0, 0.0, 1e-45, 1.0, 100.3f32.next_down(), 100.3] {
        assert!(skewed.iter().any(|value| value.get().to_bits() == edge.to_bits()), "{edge}");
    }
    assert!(skewed.iter().filter(|value| (10.0..90.0).contains(&value.get())).count() > 200);
    assert!(skewed.iter().filter(|value| (1e-30..1e-10).contains(&value.get())).count() > 20);
    assert_eq!(BTreeSet::from_iter(values::<Few>(300)).len(), 8);
}

#[test]
fn the_size_hint_bounds_the_bytes_taken() {
    let (least, most) = Widest::size_hint(0);
    for byte in 0..=u8::MAX {
        let bytes = [byte; 20];
        let mut input = Unstructured::new(&bytes);
        Widest::arbitrary(&mut input).unwrap();
        assert!((least..=most.unwrap()).contains(&(bytes.len() - input.len())));
    }
}
