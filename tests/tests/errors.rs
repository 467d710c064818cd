//! What an error says.

use dashu_int::IBig;
use model_float::prelude::*;
use model_float::{ConversionTarget, Small};
use model_float_tests::outcomes::panic_message;
use model_float_tests::random::{hard_f32, hard_f64, seeded};
use model_float_tests::reference::{Exact, Float};
use model_float_tests::types::{P, S, W};
use rand::RngExt;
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
            W::new(1e300).try_convert::<f32>().err(),
            "overflow check failed in W conversion to f32: 1e300 is outside the safe range -3.4028235e38..=3.4028235e38",
        ),
        (
            x.try_to_fixed::<i8>(Small::ratio(-4, 9)).err(),
            "range check failed in P conversion to a count of smalls: -202.5 is outside -128..=127",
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
    assert_eq!(facts(W::new(1e39).try_convert::<f32>().unwrap_err()), ("W", Some(1e39)));
    assert_eq!(facts(W::new(101.0).try_convert::<P>().unwrap_err()), ("P", Some(101.0)));
    assert_eq!(facts(P::try_new(-1e-45).unwrap_err()), ("P", Some(-(2f64.powi(-149)))));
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
    let mut random = seeded(2);
    for single in (0..300).map(|_| -hard_f32(&mut random).abs()).filter(|&single| single != 0.0) {
        assert_eq!(shown(Wide::try_from(single).unwrap_err()), format!("{:?}", f64::from(single)));
    }
}

/// The value in a message.
fn shown(error: ConstraintError) -> String {
    error.to_string().split_once(": ").unwrap().1.split(' ').next().unwrap().to_owned()
}

#[test]
fn a_number_in_a_message_is_what_rust_prints() {
    declare!(struct Odd: digits = 6, range = 7.1234..=7.1234;);

    fn check<F: Float>(values: impl Iterator<Item = F>)
    where
        Odd: TryFrom<F, Error = ConstraintError>,
    {
        for value in values {
            assert_eq!(shown(Odd::try_from(value).unwrap_err()), format!("{value:?}"));
        }
    }
    fn edges<F: Float>(widest: i32) -> impl Iterator<Item = F> {
        // Each power of two has a lopsided interval, and many a power of ten lies at the edge of one.
        let twos = (-widest..widest)
            .filter(move |k| k.abs() < 160 || k % 16 == 0)
            .map(|k| f64::from(k).exp2());
        let tens =
            (-46..=39).chain([-324, -323, -308, 308]).map(|k| format!("1e{k}").parse().unwrap());
        let others =
            [0.0, -0.0, f64::NAN, -f64::NAN, f64::NEG_INFINITY, F::GREATEST, f64::MIN_POSITIVE];
        let centres = twos.chain(tens).chain(others).map(F::narrow);
        centres.flat_map(|centre| centre.neighbours().into_iter().chain([centre]))
    }
    let mut random = seeded(1);
    check(edges::<f32>(150).chain((0..200).map(f32::from_bits)));
    check(edges::<f64>(1075).chain((0..30).map(f64::from_bits)));
    check((0..3000).map(|_| hard_f32(&mut random)));
    check((0..500).map(|_| hard_f64(&mut random)));
    // Here two decimals are often equally near, or one lies at a midpoint.
    check((0..3000).map(|_| random.random_range(1e5_f32..1e9)));
    check(
        (0..3000).map(|_| random.random_range(1e14..1e15) * 10f64.powi(random.random_range(0..4))),
    );
}

#[test]
fn a_number_in_a_message_lies_outside_the_bounds_of_the_integer() {
    fn decimal(text: &str) -> Exact {
        let (digits, power) = text.split_once('e').unwrap_or((text, "0"));
        let places = digits.split_once('.').map_or(0, |(_, fraction)| fraction.len() as isize);
        let digits: IBig = digits.replace('.', "").parse().unwrap();
        Exact::from(digits) * Exact::from(10).pow(power.parse::<isize>().unwrap() - places)
    }
    fn assert_outside(error: ConstraintError, least: &IBig, greatest: &IBig) {
        assert!(error.to_string().ends_with(&format!(" is outside {least}..={greatest}")));
        let value = decimal(&shown(error));
        assert!(value < least.clone().into() || value > greatest.clone().into(), "{error}");
    }
    fn check<T: ModelFloat<Repr: Float>, I: ConversionTarget + model_float::Integer>(
        least: &IBig,
        greatest: &IBig,
    ) {
        let bounds = [least, greatest].map(|bound| T::Repr::narrow(bound.to_f64().value()));
        let near =
            bounds.into_iter().flat_map(|bound| bound.neighbours().into_iter().chain([bound]));
        for value in near.filter_map(|float| T::try_new(float).ok()) {
            // With this small, the count is beyond the value by less than a float can show.
            let counted = value.try_to_fixed::<I>(Small::ratio(1 << 100, (1 << 100) + (1 << 39)));
            for error in [value.try_convert::<I>().err(), counted.err()].into_iter().flatten() {
                assert_outside(error, least, greatest);
            }
        }
    }
    macro_rules! check {
        ($($integer:ident)*) => {$(
            check::<S, $integer>(&$integer::MIN.into(), &$integer::MAX.into());
            check::<W, $integer>(&$integer::MIN.into(), &$integer::MAX.into());
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

    // The digits are exact only where Rust's would lie inside.
    assert_eq!(shown(S::new(2_147_483_648.0).try_convert::<i32>().unwrap_err()), "2147483648.0");
    assert_eq!(shown(S::new(4_294_967_296.0).try_convert::<u32>().unwrap_err()), "4294967300.0");
    assert_eq!(shown(S::new(2_147_483_648.0).try_convert::<u8>().unwrap_err()), "2147483600.0");
}

#[test]
fn the_longest_numbers_fit_and_a_panic_reads_as_the_error_does() {
    declare! {
        struct Long: digits = 15, range = -2.345_678_901_234_567_7e-300..=-1.234_567_890_123_456_7e-300;
    }
    let value = -1.797_693_134_862_315_5e308;
    let (first, last) = (Long::FIRST.get(), Long::LAST.get());
    let expected = format!(
        "range check failed in Long construction: {value:?} is outside {first:?}..={last:?}"
    );
    assert_eq!(Long::try_new(value).unwrap_err().to_string(), expected);
    assert_eq!(panic_message(|| Long::new(value)), expected);
    let wide = W::new(value);
    assert_eq!(
        panic_message(|| wide.convert::<i128>()),
        wide.try_convert::<i128>().unwrap_err().to_string()
    );
}

#[test]
fn a_long_name_is_printed_whole_except_by_new_which_cuts_it_between_characters() {
    model_float::declare! {
        struct Ääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääää: digits = 6;
    }
    type Long = Ääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääääää;
    let whole = Long::try_new(f32::NAN).unwrap_err().to_string();
    assert!(whole.ends_with("ää construction: NaN is not a finite number"));
    let cut = panic_message(|| Long::new(f32::NAN));
    assert!(whole.starts_with(&cut) && cut.len() == 255, "{cut}");
}
