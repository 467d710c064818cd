//! Printing and parsing.

use model_float::{Check, ModelFloat, ParseError};
use model_float_tests::random::{hard_f32, hard_f64, pick, seeded};
use model_float_tests::types::{P, S, W};
use rand::RngExt;

#[test]
fn values_print_as_their_floats_do() {
    let (value, bare) = (P::new(1.5), 1.5f32);
    assert_eq!(
        format!("{value:8.2}|{value:<+7}|{value:e}|{value:09.1E}"),
        format!("{bare:8.2}|{bare:<+7}|{bare:e}|{bare:09.1E}")
    );
    assert_eq!(format!("{value:?} {value:.2?}"), "P(1.5) P(1.50)");
}

#[test]
fn every_spelling_of_a_number_is_read() {
    for text in [
        "1.5",
        " 1.5\r\n",
        "+1.5",
        "15E-1",
        "0.001_5e3",
        ".15e+1",
        "1_5.e-0_1",
        "001.500",
        "\u{feff}1.5",
        "\t1.5\u{a0}",
    ] {
        assert_eq!(text.parse(), Ok(P::new(1.5)), "{text:?}");
    }
}

#[test]
fn the_minus_sign_of_print_is_a_minus_wherever_one_may_stand() {
    for text in ["-1.5", "1.5e-3", " -1_5E-1\n", "-.5", "-0", "-inf", "-1e999"] {
        let read = |text: &str| text.parse::<S>().map(|value| value.get().to_bits());
        assert_eq!(read(&text.replace('-', "\u{2212}")), read(text), "{text}");
    }
    assert_eq!("\u{2212}1.5e\u{2212}3".parse(), Ok(W::new(-1.5e-3)));
}

#[test]
fn a_number_that_the_type_does_not_hold_names_its_check() {
    for (text, check) in [
        ("NaN", Check::Validity),
        ("inf", Check::Validity),
        ("-Infinity", Check::Validity),
        ("\u{2212}inf", Check::Validity),
        ("1e999", Check::Overflow),
        ("1e99999999999999999999999", Check::Overflow),
        ("101", Check::Range),
        ("-1", Check::Range),
    ] {
        let error = text.parse::<P>().unwrap_err();
        assert_eq!(error.check(), Some(check), "{text}");
        assert!(error.to_string().starts_with(&format!("{check} check failed in P parsing")));
    }
}

#[test]
fn a_text_that_is_no_number_names_the_cause() {
    let incomplete = "the text ends where a digit must follow";
    for (text, cause) in [
        ("", "the text is empty"),
        (" \n", "the text is empty"),
        ("1,5", "unexpected ',' at byte 1"),
        ("  1.5 m", "unexpected ' ' at byte 5"),
        ("1.5\n2.5", "unexpected '\\n' at byte 3"),
        ("\u{2212}-1", "unexpected '-' at byte 3"),
        ("\u{2212}+inf", "unexpected '+' at byte 3"),
        ("1\u{2212}", "unexpected '−' at byte 1"),
        ("\u{2013}1", "unexpected '–' at byte 0"),
        ("+-1", "unexpected '-' at byte 1"),
        ("1.2.3", "unexpected '.' at byte 3"),
        ("0x10", "unexpected 'x' at byte 1"),
        ("_1", "unexpected '_' at byte 0"),
        ("1_", "unexpected '_' at byte 1"),
        ("1__0", "unexpected '_' at byte 1"),
        ("1._5", "unexpected '_' at byte 2"),
        ("e5", "unexpected 'e' at byte 0"),
        ("-", incomplete),
        (".", incomplete),
        ("1e", incomplete),
        ("1e+", incomplete),
    ] {
        let error: ParseError = text.parse::<P>().unwrap_err();
        assert_eq!((error.to_string(), error.check()), (format!("not a number: {cause}"), None));
    }
}

#[test]
fn a_printed_value_parses_to_the_same_bits() {
    let mut random = seeded(1);
    for _ in 0..3_000 {
        let (single, double) = (S::new(hard_f32(&mut random)), W::new(hard_f64(&mut random)));
        for text in [format!("{single}"), format!("{single:e}")] {
            assert_eq!(text.parse::<S>().unwrap().get().to_bits(), single.get().to_bits());
        }
        for text in [format!("{double}"), format!("{double:E}")] {
            assert_eq!(text.parse::<W>().unwrap().get().to_bits(), double.get().to_bits());
        }
    }
}

#[test]
fn short_texts_are_read_as_std_reads_them() {
    let mut random = seeded(2);
    let mut numbers = 0;
    for _ in 0..20_000 {
        let length = random.random_range(1..9);
        let text: String =
            (0..length).map(|_| char::from(pick(&mut random, b"000112579..e-+"))).collect();
        let expected = text.parse::<f64>().ok().filter(|value| value.is_finite());
        // With a space the text goes the long way, through the crate's own grammar.
        for text in [format!("{text} "), text] {
            let read = text.parse::<W>().ok().map(|value| value.get().to_bits());
            assert_eq!(read, expected.map(f64::to_bits), "{text:?}");
        }
        numbers += usize::from(expected.is_some());
    }
    assert!(numbers > 2_000);
}

#[test]
fn a_million_digits_are_read_exactly() {
    let zeros = "0".repeat(1_000_000);
    let read = |text: String| text.parse::<W>().map(W::get).map_err(|error| error.check());
    assert_eq!(read(format!("15{zeros}e-1000001")), Ok(1.5));
    assert_eq!(read(format!("0.{zeros}15e1000001")), Ok(1.5));
    assert_eq!(read(format!("1.5e{zeros}")), Ok(1.5));
    assert_eq!(read(format!("1{zeros}")), Err(Some(Check::Overflow)));
    // 2^53 + 1 is a tie, which only the last of the digits breaks.
    assert_eq!(read(format!("9007199254740993.{zeros}")), Ok(9_007_199_254_740_992.0));
    assert_eq!(read(format!("9007199254740993.{zeros}1")), Ok(9_007_199_254_740_994.0));
}

#[test]
fn the_longest_tie_is_decided_by_its_last_digit() {
    // The midpoint above the largest subnormal is an odd multiple of 2^-1075 = 5^1075 / 10^1075.
    let odd = f64::MIN_POSITIVE.next_down();
    let tie = (dashu_int::UBig::from(2 * odd.to_bits() + 1) * dashu_int::UBig::from(5u8).pow(1075))
        .to_string();
    assert_eq!(tie.len(), 768);
    assert_eq!(format!("{tie}e-1075").parse(), Ok(W::new(W::MODEL_SMALL)));
    assert_eq!(format!("{}49e-1076", &tie[..767]).parse(), Ok(W::new(odd)));
}
