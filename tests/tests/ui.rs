//! Programs that must not compile, and one that must. `TRYBUILD=overwrite` records their messages anew.

use model_float_tests::refusals::assert_refused;

#[test]
#[ignore = "it builds a crate of its own; `.ci/run` runs it"]
fn each_bad_program_gets_the_recorded_error() {
    assert_refused("ui", |cases| trybuild::TestCases::new().compile_fail(cases));
}

#[test]
#[ignore = "it builds a crate of its own; `.ci/run` runs it"]
fn each_bad_formula_gets_the_recorded_error() {
    assert_refused("ui/formula", |cases| trybuild::TestCases::new().compile_fail(cases));
}

/// It is built apart, since other crates in the workspace do change inference.
#[test]
#[ignore = "it builds a crate of its own; `.ci/run` runs it"]
fn inference_for_bare_floats_is_unchanged() {
    trybuild::TestCases::new().pass("ui/accepted/inference.rs");
}
