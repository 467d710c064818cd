//! Programs that must not compile, and one that must. `TRYBUILD=overwrite` records their messages anew.

use model_float_tests::outcomes::assert_one_error_each;

#[test]
fn each_bad_program_gets_exactly_the_recorded_error() {
    trybuild::TestCases::new().compile_fail("ui/*.rs");
    assert_one_error_each("ui");
}

/// It is built apart, since other crates in the workspace do change inference.
#[test]
fn inference_for_bare_floats_is_unchanged() {
    trybuild::TestCases::new().pass("ui/accepted/inference.rs");
}
