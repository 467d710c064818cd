//! Programs that must not compile. `TRYBUILD=overwrite` records their messages anew.

use model_float_tests::outcomes::assert_one_error_each;

#[test]
fn each_bad_integration_gets_exactly_the_recorded_error() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
    assert_one_error_each("ui");
}
