//! `subtype_of` and `derived_from`.

use std::ops::Add;

use model_float::{Check, ConstraintError, ModelFloat};
use model_float_tests::arithmetics::{Truncating, TwoStepsOff};
use model_float_tests::outcomes::{failed, panic_message};
use model_float_tests::types::P;
use static_assertions::assert_not_impl_any;

#[derive(ModelFloat)]
#[model_float(subtype_of = P, range = 10.0..=20.0)]
struct Band(f32);

#[derive(ModelFloat)]
#[model_float(digits = 3, model = portable, range = -8.0..=8.0, arithmetic = Truncating, on_error = result)]
struct Coarse(f32);

#[derive(ModelFloat)]
#[model_float(subtype_of = Coarse, range = 0.0..)]
struct CoarseSize(f32);

#[derive(ModelFloat)]
#[model_float(derived_from = Coarse, digits = 2)]
struct Distinct(f32);

assert_not_impl_any!(Distinct: Add<Coarse>, Into<Coarse>, PartialEq<Coarse>);
assert_not_impl_any!(Coarse: Add<Distinct>, Into<CoarseSize>);

#[test]
fn a_subtype_converts_to_its_parent_for_free_and_back_with_a_check() {
    assert_eq!(P::from(Band::LAST).get(), 20.0);
    assert_eq!(Band::try_from(P::new(15.0)), Ok(Band::new(15.0)));
    assert_eq!(failed(Band::try_from(P::new(21.0))), Some(Check::Range));
}

#[test]
#[expect(clippy::op_ref, reason = "the references are under test")]
fn mixed_arithmetic_gives_the_parent() {
    let (band, mut parent) = (Band::LAST, P::new(50.0));
    let results: [P; 5] = [
        band + parent,
        parent - band,
        &band / &parent,
        parent / &band,
        band.try_add(parent).unwrap(),
    ];
    assert_eq!(results, [70.0, 30.0, 0.4, 2.5, 70.0]);
    assert_eq!(failed(band.try_add(band)), Some(Check::Range));
    assert_eq!(failed(band.try_mul(parent)), Some(Check::Range));
    parent += band;
    assert_eq!((parent.base() + band).convert::<P>(), 90.0);
    assert!(band < parent && parent != band && P::new(20.0) == band);

    let in_the_parents_mode: Result<Coarse, ConstraintError> = CoarseSize::LAST + Coarse::LAST;
    assert_eq!(failed(in_the_parents_mode), Some(Check::Range));
}

#[test]
fn children_have_the_model_and_the_arithmetic_of_their_parent() {
    assert_eq!([CoarseSize::MODEL, Distinct::MODEL], [model_float::Model::portable(3); 2]);
    assert_eq!((CoarseSize::DIGITS, Distinct::DIGITS, Distinct::BASE_DIGITS), (3, 2, 3));
    assert_eq!((CoarseSize::LAST.get(), Distinct::FIRST.get()), (8.0, -8.0));
    let truncated_third = (1f32 / 3.0).next_down();
    assert_eq!(CoarseSize::new(1.0) / 3.0, truncated_third);
    assert_eq!(Distinct::new(1.0) / 3.0, truncated_third);
}

#[test]
fn the_child_of_a_strict_type_is_strict() {
    model_float::declare! {
        struct Parent: digits = 6, strict, arithmetic = TwoStepsOff;
        struct Child: derived_from = Parent;
    }
    assert!(panic_message(|| Child::new(1.0) * 1.0).contains("Child breaks its model"));
}

#[test]
fn a_value_built_without_a_check_cannot_become_an_invalid_parent() {
    model_float::declare!(struct Speed: digits = 6, range = 50.0..=300.0;);

    #[derive(ModelFloat, Default)]
    #[model_float(subtype_of = Speed, range = 200.0..=250.0, on_error = result, skip(Default))]
    struct Cruise(f32);

    for (forged, shown) in [(Cruise::default(), "0.0"), (Cruise(f32::NAN), "NaN")] {
        let message = panic_message(|| Speed::from(forged));
        let cause =
            format!("this Cruise was built without a check, and {shown} is outside 200.0..=250.0");
        assert!(message.ends_with(&cause), "{message}");
    }
    assert_eq!(Speed::from(Cruise::LAST), 250.0);
}
