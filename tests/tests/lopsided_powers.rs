//! Powers in a safe range that is not symmetric, where a partial product can overflow alone.

use model_float::{Arithmetic, Check, Enclosure, Model, ModelFloat, Operation};
use model_float_tests::outcomes::bits;
use model_float_tests::reference::Reference;

const FIRST: f32 = -1_073_741_824.0;
const LAST: f32 = 1024.0;
const CHECKED: Model = Model::BINARY32.with_safe_range(FIRST as f64, LAST as f64);
const UNCHECKED: Model = CHECKED.with_machine_overflows(false);

struct Saturating;

impl Arithmetic<f32> for Saturating {
    fn mul(a: f32, b: f32) -> f32 {
        (a * b).clamp(FIRST, LAST)
    }

    fn div(a: f32, b: f32) -> f32 {
        (a / b).clamp(FIRST, LAST)
    }
}

/// Right beyond the safe range too, but not with the bits of the native unit.
type Chopping = model_float_tests::arithmetics::Truncating;

model_float::declare! {
    struct Native: digits = 6, model = CHECKED, range = -100.0..=100.0, strict;
    struct Chopped: digits = 6, model = CHECKED, range = -100.0..=100.0, arithmetic = Chopping, strict;
    struct Saturated: digits = 6, model = UNCHECKED, range = -100.0..=100.0, arithmetic = Saturating, strict;
    struct Wide: digits = 15;
}

fn power<T: ModelFloat<Repr = f32>>(x: f32, exponent: i32) -> Result<f64, Check> {
    let result = T::try_new(x).unwrap().base().powi(exponent).try_convert::<Wide>();
    bits(result).map(f64::from_bits)
}

#[test]
fn a_power_that_the_unit_gets_right_is_delivered() {
    assert_eq!(power::<Native>(-100.0, 3), Ok(-1e6));
    assert_eq!(power::<Native>(-64.0, -3), Ok(-1.0 / 262_144.0));
    assert_eq!(power::<Native>(-100.0, 2), Err(Check::Overflow));
    assert_eq!(power::<Saturated>(-32.0, 3), Ok(-32_768.0));
    for x in [-99.9_f32, -77.7, -33.3] {
        assert_eq!(power::<Chopped>(x, 3), Ok(Chopping::mul(Chopping::mul(x, x), x).into()));
    }
}

#[test]
fn a_saturated_step_is_an_overflow() {
    for (x, exponent) in [(-100.0, 3), (-100.0, -3), (-100.0, 2), (-6.0, 5), (1e-4, -1)] {
        assert_eq!(power::<Saturated>(x, exponent), Err(Check::Overflow), "{x} ** {exponent}");
    }
}

#[test]
fn the_enclosure_of_a_safe_power_may_overflow_in_a_partial_product() {
    let cube = |model| Enclosure::between(model, -100.0, -99.0).powi(3);
    assert!(cube(CHECKED).may_overflow() && cube(UNCHECKED).may_overflow());
    assert!(cube(CHECKED).interval().unwrap().contains(-1e6));
    assert_eq!(cube(UNCHECKED).interval(), None);
    assert!(!Enclosure::between(CHECKED, -32.0, 10.0).powi(3).may_fail());
}

#[test]
fn an_error_conforms_just_if_some_partial_product_is_unsafe() {
    assert!(CHECKED.verify(Operation::Pow(-100.0, 3), None).is_ok());
    assert!(CHECKED.verify(Operation::Pow(-100.0, 3), Some(-102_400.0)).is_err());

    for (first, last) in [(-4096.0, 16.0), (-16.0, 4096.0), (-1.0, 0.125), (-64.0, 64.0)] {
        let model = Model::new(8, -20).with_safe_range(first, last);
        for x in [-9.0, -4.0, -2.0, -1.5, -1.0, -0.75, -0.5, -0.25, 0.125, 2.0] {
            for exponent in -9..=9 {
                let (reference, power) = (Reference(model), Operation::Pow(x, exponent));
                let may_raise = reference.allows(&reference.rule(power), None);
                assert_eq!(model.verify(power, None).is_ok(), may_raise, "{power:?} in {model:?}");
                if exponent > 0 && (first..=last).contains(&x) {
                    let enclosure = Enclosure::value(model, x).powi(exponent);
                    assert_eq!(enclosure.may_overflow(), may_raise, "{power:?} in {model:?}");
                }
            }
        }
    }
}
