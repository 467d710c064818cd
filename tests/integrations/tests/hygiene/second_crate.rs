//! Types from a crate that depends on none of the integrations' crates.

use std::ops::Mul;

use model_float_integration_tests::{Scalar, Seconds};
use nalgebra::Vector2;

model_float::declare! {
    struct Brief: subtype_of = Seconds, range = 0.0..1.0, with(schemars, serde);
    struct Speed: derived_from = Scalar, with(nalgebra);
}

impl Mul<Seconds> for Speed {
    type Output = Scalar;

    fn mul(self, time: Seconds) -> Scalar {
        Scalar::new(self.get() * f64::from(time.get()))
    }
}

#[test]
fn they_work_in_clients_and_take_impls_and_subtypes() {
    let time: Seconds = serde_json::from_str::<Brief>("0.5").unwrap().into();
    let distance = Vector2::new(6.0, 8.0).cast::<Speed>().map(|speed| speed * time);
    assert_eq!(distance.norm(), 5.0);
    assert_eq!(distance.cast::<Seconds>(), Vector2::new(3.0, 4.0).map(Seconds::new));
}
