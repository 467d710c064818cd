//! What an error says.

use model_float::{ConstraintError, ModelFloat};
use model_float_tests::random::{hard_f32, hard_f64, seeded};
use model_float_tests::types::{P, W};
use static_assertions::{assert_impl_all, const_assert};

const_assert!(size_of::<ConstraintError>() <= 24);
assert_impl_all!(ConstraintError: Copy, Eq, Send, Sync, core::error::Error);

#[test]
fn an_error_prints_the_type_the_operation_the_value_and_the_bounds_that_it_misses() {
    let x = P::new(90.0);
    let cases = [
        (x.try_add(20.5).err(), "range check failed in P addition: 110.5 is outside 0.0..=100.0"),
        (
            x.try_mul(1e38).err(),
            "overflow check failed in P multiplication: inf is outside the safe range -3.4028235e38..=3.4028235e38",
        ),
        (
            x.try_sub(f32::NAN).err(),
            "validity check failed in P subtraction: NaN is not a finite number",
        ),
        (
            x.try_div(-0.0).err(),
            "division check failed in P division: -0.0 is a zero divisor or a pole",
        ),
        (x.try_asin().err(), "domain check failed in P asin: 90.0 is outside the domain"),
        (
            W::new(32767.5).try_convert::<i16>().err(),
            "range check failed in W conversion to i16: 32767.5 is outside -32768..=32767",
        ),
        (
            W::new(-1.0).try_convert::<u128>().err(),
            "range check failed in W conversion to u128: -1.0 is outside 0..=340282366920938463463374607431768211455",
        ),
        (
            (x.base() / 0.0).try_convert::<P>().err(),
            "division check failed in P formula: an intermediate value is a zero divisor or a pole",
        ),
    ];
    for (error, message) in cases {
        assert_eq!(error.unwrap().to_string(), message);
    }
}

#[test]
fn an_error_gives_its_value_and_its_type_to_a_program() {
    let facts = |error: ConstraintError| (error.type_name(), error.value());
    assert_eq!(facts(P::try_new(100.1).unwrap_err()), ("P", Some(f64::from(100.1_f32))));
    assert_eq!(facts(P::try_from(100.1_f64).unwrap_err()), ("P", Some(100.1)));
    assert_eq!(facts(W::new(300.0).try_convert::<u8>().unwrap_err()), ("W", Some(300.0)));
    assert_eq!(facts((P::LAST.base() / 0.0).try_convert::<W>().unwrap_err()), ("P", None));
    assert!(P::try_new(f32::NAN).unwrap_err().value().unwrap().is_nan());
}

#[test]
fn a_narrow_value_is_printed_as_exactly_as_the_bounds_that_it_misses() {
    model_float::declare!(struct Wide: digits = 15, range = 0.0..=0.1;);
    let expected = format!(
        "range check failed in Wide conversion: {} is outside 0.0..=0.1",
        f64::from(0.1_f32)
    );
    assert_eq!(Wide::try_from(0.1_f32).unwrap_err().to_string(), expected);
    assert_eq!(P::new(0.1).try_convert::<Wide>().unwrap_err().to_string(), expected);
}

#[test]
fn the_value_in_a_message_reads_back_as_the_same_float() {
    #[derive(ModelFloat)]
    #[model_float(digits = 6, range = 7.0..=7.0)]
    struct Seven(f32);

    fn shown(error: ConstraintError) -> String {
        error.to_string().split(' ').nth(6).unwrap().to_owned()
    }
    let mut random = seeded(1);
    let mut as_std_prints = 0;
    for _ in 0..3_000 {
        let (single, double) = (hard_f32(&mut random), hard_f64(&mut random));
        let (Err(of_single), Err(of_double)) = (Seven::try_from(single), Seven::try_from(double))
        else {
            continue;
        };
        assert_eq!(shown(of_single).parse::<f32>().unwrap().to_bits(), single.to_bits());
        assert_eq!(shown(of_double).parse::<f64>().unwrap().to_bits(), double.to_bits());
        as_std_prints += usize::from(shown(of_double) == format!("{double:?}"));
    }
    assert!(as_std_prints > 2_900, "only {as_std_prints} are as short as they can be");
}

#[test]
fn a_name_too_long_for_the_message_is_cut_between_characters() {
    model_float::declare! {
        struct Ääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääää: digits = 6;
    }
    let error = Ääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääää::try_new(f32::NAN);
    assert!(error.unwrap_err().to_string().starts_with("validity check failed in Äää"));
}
