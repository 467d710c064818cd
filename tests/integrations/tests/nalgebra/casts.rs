//! `cast`, `try_cast` and `convert`, into and out of a type.

use model_float_tests::outcomes::panic_message;
use nalgebra::{UnitQuaternion, Vector2, convert, try_convert};

use crate::{Double, Single};

model_float::declare!(struct Percent: digits = 6, range = 0.0..=100.0;);

#[test]
fn casts_reach_the_bare_floats_and_any_declared_type() {
    let ours = Vector2::new(0.1, 40.0).cast::<Double>();
    assert_eq!(ours.cast::<f64>(), Vector2::new(0.1, 40.0));
    assert_eq!(ours.cast::<f32>(), Vector2::new(0.1, 40.0));
    assert_eq!(ours.cast::<Single>().map(Single::get), Vector2::new(0.1, 40.0));
    assert_eq!(ours.cast::<Percent>().map(Percent::get), Vector2::new(0.1, 40.0));
    assert_eq!(Vector2::new(0.5_f32, 2.0).cast::<Double>().x, 0.5);

    let turn = UnitQuaternion::from_euler_angles(0.1, 0.2, 0.3);
    assert_eq!(turn.cast::<Double>().cast::<f64>(), turn);
}

#[test]
fn a_cast_that_does_not_fit_fails_its_check() {
    let huge = Vector2::new(1e300, 1.0).cast::<Double>();
    assert!(panic_message(|| convert::<f64, Double>(f64::NAN)).starts_with("validity"));
    assert!(panic_message(|| convert::<f64, Single>(1e300)).starts_with("overflow"));
    assert!(panic_message(|| huge.cast::<f32>()).starts_with("overflow"));
    assert!(panic_message(|| convert::<_, Percent>(Double::new(101.0))).starts_with("range"));
}

#[test]
fn a_try_cast_that_does_not_fit_gives_none() {
    assert_eq!(Vector2::new(1.0, f64::NAN).try_cast::<Double>(), None);
    assert_eq!(Vector2::new(1.0, 1e300).try_cast::<Single>(), None);
    assert_eq!(try_convert::<Double, f32>(Double::new(1e300)), None);
    assert_eq!(try_convert::<f64, Single>(0.5), Some(Single::new(0.5)));
}
