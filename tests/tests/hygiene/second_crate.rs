//! Types from `declare!` work in another crate as a newtype written by hand would.

use std::cmp::Ordering;
use std::ops::Mul;

use model_float::{ModelFloat, declare};
use model_float_tests::exported::{Distance, Narrow, Step, Time, Wide};
use static_assertions::assert_not_impl_any;

#[derive(Debug, PartialEq)]
struct Millis(u32);

impl From<Time> for Millis {
    fn from(time: Time) -> Self {
        Self((time.base() * 1e3).convert())
    }
}

impl From<Step> for Millis {
    fn from(step: Step) -> Self {
        Time::from(step).into()
    }
}

impl From<Narrow> for Millis {
    fn from(narrow: Narrow) -> Self {
        Self(narrow.convert())
    }
}

impl From<Wide> for Millis {
    fn from(wide: Wide) -> Self {
        Self(wide.convert())
    }
}

impl Mul<&Distance> for Millis {
    type Output = f64;

    fn mul(self, distance: &Distance) -> f64 {
        f64::from(self.0) * distance.get()
    }
}

impl PartialEq<Millis> for Time {
    fn eq(&self, other: &Millis) -> bool {
        Millis::from(*self).0 == other.0
    }
}

impl PartialOrd<Millis> for Time {
    fn partial_cmp(&self, other: &Millis) -> Option<Ordering> {
        Millis::from(*self).0.partial_cmp(&other.0)
    }
}

declare! {
    struct Speed: digits = 6, range = 0.0..=100.0;
    struct Timeout: subtype_of = Time, range = 1.0..=10.0;
    struct Lap: derived_from = Distance;
}

#[derive(ModelFloat)]
#[model_float(subtype_of = Distance, range = ..=100.0)]
struct Sprint(f64);

impl Mul<Time> for Speed {
    type Output = Distance;

    fn mul(self, time: Time) -> Distance {
        (self.base() * time.get()).convert()
    }
}

// The float that was not picked is the user's to implement for.
impl From<Speed> for f64 {
    fn from(speed: Speed) -> Self {
        speed.get().into()
    }
}

impl Mul<Speed> for f64 {
    type Output = Self;

    fn mul(self, speed: Speed) -> Self {
        self * Self::from(speed)
    }
}

assert_not_impl_any!(Time: Into<f64>, PartialEq<f64>, PartialOrd<f64>);
assert_not_impl_any!(f32: From<Distance>, Mul<Distance>, Mul<&'static Distance>);

#[test]
fn a_second_crate_may_implement_traits_beside_the_types() {
    assert_eq!(Millis::from(Step::new(0.25)), Millis(250));
    assert_eq!(Speed::new(3.0) * Time::new(2.0), 6.0);
    assert_eq!(Millis(2) * &Distance::new(4.0), 8.0);
    assert!(Time::new(2.0) == Millis(2_000) && Time::new(2.0) < Millis(2_001));
    assert_eq!((f64::from(Speed::LAST), 2.0_f64 * Speed::LAST), (100.0, 200.0));
}

#[test]
fn a_second_crate_may_declare_children() {
    assert_eq!(Timeout::LAST + Time::new(5.0), Time::new(15.0));
    assert_eq!(Distance::from(Sprint::LAST), Lap::new(100.0).get());
}

#[test]
fn a_literal_still_takes_the_width_of_the_type_beside_it() {
    let (single, double) = (0.1, 0.1);
    assert_eq!((single * Time::new(1.0)).get(), 0.1_f32);
    assert_eq!((double * Distance::new(1.0)).unwrap().get(), 0.1_f64);
    assert_eq!((size_of_val(&single), size_of_val(&double)), (4, 8));
    assert!(Time::new(0.1) == 0.1 && Time::new(0.1) <= 0.1 && Distance::new(0.1) >= 0.1);
}
