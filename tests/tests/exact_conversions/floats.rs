//! Between `f32` and `f64`.

use std::collections::BTreeSet;

use model_float::prelude::*;
use model_float_tests::outcomes::bits;
use model_float_tests::random::{hard_f32, hard_f64, seeded};
use model_float_tests::reference::{Float, admitted, exact};
use model_float_tests::types::{P, S, W};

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

#[test]
fn a_bare_float_gets_the_nearest_value_unless_that_is_infinite() {
    let mut random = seeded(8);
    // Half a step above the largest `f32`.
    let tie = 2f64.powi(128) - 2f64.powi(103);
    let edges = [0.0, -0.0, tie.next_down(), tie, -tie];
    for source in (0..1000).map(|_| hard_f64(&mut random)).chain(edges) {
        let expected =
            if source == 0.0 { Ok(source.to_bits()) } else { converted::<S>(&exact(source)) };
        let (plain, strict) = (W::new(source), StrictDouble::new(source));
        for outcome in
            [plain.try_convert::<f32>(), plain.base().try_convert(), strict.try_convert()]
        {
            let outcome = outcome.map(|single| f64::from(single).to_bits());
            assert_eq!(outcome.map_err(|error| error.check()), expected, "{source:e}");
        }
        assert_eq!(plain.convert::<f64>().to_bits(), source.to_bits());
        let single = hard_f32(&mut seeded(source.to_bits()));
        let widened: [f64; 2] = [S::new(single).convert(), StrictSingle::new(single).convert()];
        assert_eq!(widened.map(f64::to_bits), [f64::from(single).to_bits(); 2]);
    }
}

#[test]
fn a_bare_float_is_free_of_the_range_but_not_of_a_fault() {
    let huge = P::LAST.base() * 1e30;
    assert_eq!(huge.convert::<f32>(), 100.0 * 1e30);
    assert_eq!((huge * huge).try_convert::<f64>().unwrap_err().check(), Check::Overflow);
    assert_eq!((huge / 0.0).try_saturating_convert::<f32>().unwrap_err().check(), Check::Division);
}

#[test]
fn a_value_saturates_to_any_target() {
    assert_eq!(W::new(1e300).saturating_convert::<P>(), P::LAST);
    assert_eq!(W::new(-1e300).saturating_convert::<f32>(), f32::MIN);
    assert_eq!(W::new(1e300).saturating_convert::<f32>(), f32::MAX);
    assert_eq!(S::new(-0.5).saturating_convert::<u8>(), 0);
    assert_eq!(S::new(255.5).try_saturating_convert::<u8>(), Ok(255));
    assert_eq!(S::new(2.5).try_saturating_convert::<u8>(), Ok(3));
}
