//! `with(fixed)`

use fixed::types::{I1F15, I16F16, I128F0, U0F128, U8F8, U128F0};
use model_float::{Check, ModelFloat};
use model_float_tests::outcomes::failed;
use model_float_tests::random::seeded;
use rand::RngExt;

#[derive(ModelFloat)]
#[model_float(digits = 6, strict, with(fixed))]
struct Any(f32);

#[derive(ModelFloat)]
#[model_float(digits = 15, range = -1.0..1.0, strict, with(fixed))]
struct Sample(f64);

#[test]
fn fixed_values_round_as_the_fixed_crate_rounds_them() {
    let mut random = seeded(1);
    for _ in 0..2_000 {
        let narrow = I16F16::from_bits(random.random());
        assert_eq!(Any::try_from(narrow).unwrap(), narrow.to_num::<f32>());
        let wide = U0F128::from_bits(random.random::<u128>() >> random.random_range(0..128));
        assert_eq!(Any::try_from(wide).unwrap(), wide.to_num::<f32>());
    }
}

#[test]
fn fixed_extremes_convert_or_name_their_check() {
    assert_eq!(Sample::try_from(I1F15::MIN).unwrap(), -1.0);
    assert_eq!(Any::try_from(I128F0::MIN).unwrap(), -(2f32.powi(127)));
    assert_eq!(failed(Sample::try_from(U8F8::ONE)), Some(Check::Range));
    assert_eq!(failed(Sample::try_from(U0F128::MAX)), Some(Check::Range), "it rounds to 1");
    assert_eq!(failed(Any::try_from(U128F0::MAX)), Some(Check::Overflow));
}
