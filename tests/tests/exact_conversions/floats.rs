//! Between `f32` and `f64`.

use std::collections::BTreeSet;

use model_float::{Check, ConstraintError, ModelFloat};
use model_float_tests::outcomes::bits;
use model_float_tests::random::{hard_f32, hard_f64, seeded};
use model_float_tests::reference::{Float, admitted, exact};
use model_float_tests::types::W;

use crate::{StrictDouble, StrictSingle, converted, kind, on_every_target};

fn check<T>(source: f64) -> String
where
    T: ModelFloat<Repr: Float> + TryFrom<f64, Error = ConstraintError>,
{
    let value = exact(source);
    // A rational has no −0.
    let expected = if source == 0.0 { admitted::<T>(source) } else { converted::<T>(&value) };
    assert_eq!(admitted::<T>(T::Repr::narrow(source)), expected, "the reference, at {source:e}");
    let outcomes = [
        T::try_from(source),
        W::new(source).try_convert(),
        StrictDouble::new(source).try_convert(),
        W::new(source).base().rebase::<T>().try_convert(),
    ];
    assert_eq!(outcomes.map(bits), [expected; 4], "{source:e}");
    if f64::from(source as f32) == source {
        assert_eq!(
            bits(StrictSingle::new(source as f32).try_convert::<T>()),
            expected,
            "{source:e}"
        );
    }
    kind::<T>(&value)
}

#[test]
fn a_float_is_rounded_once_to_the_width_of_its_target() {
    let (mut random, mut seen) = (seeded(4), BTreeSet::new());
    let singles: Vec<_> = (0..500).map(|_| hard_f32(&mut random)).collect();
    for single in singles.into_iter().chain([0.0, -0.0, f32::MAX, f32::MIN]) {
        // Half a step outward, which past the largest `f32` is where overflow starts.
        let (wide, size) = (f64::from(single), single.abs());
        let step = if size == f32::MAX { size - size.next_down() } else { size.next_up() - size };
        let tie = wide + (f64::from(step) / 2.0).copysign(wide);
        for source in [wide, tie.next_down(), tie, tie.next_up(), hard_f64(&mut random)] {
            seen.extend(on_every_target!(check(source)));
        }
    }
    let kinds = ["exact", "tie", "inexact", "underflow", "Overflow", "Range"];
    assert_eq!(seen, kinds.map(String::from).into());
}

#[test]
fn a_float_that_is_not_finite_does_not_convert() {
    for source in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        assert_eq!(bits(StrictSingle::try_from(source)), Err(Check::Validity));
        assert_eq!(bits(StrictDouble::try_from(source as f32)), Err(Check::Validity));
    }
}
