//! What happens when safe code breaks what a proof assumes.

use std::panic::catch_unwind;

use model_float::prelude::*;
use model_float::{Arithmetic, STRICT};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=1.0)]
struct Share(f32);

/// Doubles each product.
struct Faulty;

impl Arithmetic<f32> for Faulty {
    fn mul(a: f32, b: f32) -> f32 {
        a * b * 2.0
    }
}

declare! {
    struct Lax: digits = 6, range = 0.0..=1.0, arithmetic = Faulty;
    struct Watched: digits = 6, range = 0.0..=1.0, strict;
}

#[formula]
fn halved(share: Share) -> f32 {
    share / 2.0
}

#[formula]
fn checked_half(share: Share) -> Result<f32, ConstraintError> {
    Ok(share / 2.0)
}

#[formula(on = Lax)]
fn squared(share: Lax) -> Result<Lax, ConstraintError> {
    Ok(share * share)
}

#[formula(on = Lax)]
fn watched(share: Watched) -> f32 {
    share * 0.25
}

#[formula(on = Lax)]
fn watched_power(share: Watched) -> f32 {
    share.powi(2)
}

fn panic_text<V: std::fmt::Debug>(run: fn() -> V) -> String {
    *catch_unwind(run).unwrap_err().downcast().unwrap()
}

#[test]
fn an_invalid_input_is_caught_with_debug_assertions() {
    if cfg!(debug_assertions) || STRICT {
        let error = checked_half(Share(3.0)).unwrap_err();
        assert_eq!((error.check(), error.value()), (Check::Validity, Some(3.0)));
        assert_eq!(
            panic_text(|| halved(Share(3.0))),
            "validity check failed in halved, at `share`: 3.0 is outside 0.0..=1.0"
        );
    } else {
        assert_eq!((checked_half(Share(3.0)), halved(Share(3.0))), (Ok(1.5), 1.5));
    }
}

#[test]
fn so_is_the_result_of_a_faulty_arithmetic() {
    if STRICT {
        assert!(panic_text(|| squared(Lax::LAST)).contains("breaks its model"));
    } else {
        let outcome = squared(Lax::LAST).map(Lax::get).map_err(|error| error.check());
        assert_eq!(outcome, if cfg!(debug_assertions) { Err(Check::Validity) } else { Ok(2.0) });
    }
}

#[test]
fn one_strict_type_has_each_step_audited() {
    assert!(panic_text(|| watched(Watched::new(0.25))).contains("breaks its model"));
    let expected = if STRICT {
        "breaks its model"
    } else {
        "`share.powi(2)` gave 2.0, outside its proved range 0.0..=1.0"
    };
    assert!(panic_text(|| watched_power(Watched::LAST)).contains(expected));
}
