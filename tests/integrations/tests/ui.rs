//! Programs that must not compile. `TRYBUILD=overwrite` records their messages anew.

use model_float_tests::refusals::assert_refused;

#[test]
#[ignore = "it builds a crate of its own; `.ci/run` runs it"]
fn each_bad_integration_gets_the_recorded_error() {
    assert_refused("ui", |cases| trybuild::TestCases::new().compile_fail(cases));
}
