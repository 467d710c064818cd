//! `with(approx_05)`

use approx_05::{abs_diff_eq, relative_eq, ulps_eq};
use model_float::ModelFloat;
use model_float_tests::outcomes::panic_message;

#[derive(ModelFloat)]
#[model_float(digits = 15, range = 1.0..=2.0, on_error = result, with(approx, approx_05))]
struct Ratio(f64);

model_float::declare! {
    struct Coarse: digits = 2, model = portable, with(approx_05);
    struct Any: digits = 6, with(approx_05);
}

#[test]
fn comparisons_are_those_of_the_bare_float() {
    for bare in [1.0, 1f64.next_up(), 1.0 + 4.0 * f64::EPSILON, 1.0 + 1e-12, 1.001, 2.0] {
        let (one, ours) = (Ratio::FIRST, Ratio::new(bare));
        macro_rules! agree {
            ($($test:ident($($option:ident = $value:expr)?))*) => {$(
                assert_eq!($test!(one, ours $(, $option = $value)?), $test!(1.0, bare $(, $option = $value)?));
            )*};
        }
        agree! {
            abs_diff_eq() abs_diff_eq(epsilon = 0.01) relative_eq() relative_eq(epsilon = 0.6)
            relative_eq(max_relative = 0.6) ulps_eq() ulps_eq(epsilon = 0.01) ulps_eq(max_ulps = 10_000)
        }
    }
}

#[test]
fn the_default_tolerance_is_the_models() {
    assert!(relative_eq!(Coarse::new(1.0), Coarse::new(1.001)));
    assert!(!relative_eq!(Any::new(1.0), Any::new(1.001)));
}

#[test]
fn a_difference_that_overflows_is_no_error() {
    assert!(!abs_diff_eq!(Any::FIRST, Any::LAST) && !relative_eq!(Any::FIRST, Any::LAST));
}

#[test]
fn strict_mode_catches_a_forged_operand_in_either_version() {
    #[derive(ModelFloat)]
    #[model_float(digits = 6, range = 1.0..=2.0, strict, with(approx, approx_05))]
    struct Strict(f32);

    for message in [
        panic_message(|| relative_eq!(Strict::FIRST, Strict(3.0))),
        panic_message(|| approx::relative_eq!(Strict(3.0), Strict::FIRST)),
    ] {
        assert!(message.starts_with("strict mode: invalid operand"), "{message}");
    }
}
