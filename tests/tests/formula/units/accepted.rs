//! Formulas whose units agree.

#![allow(clippy::items_after_statements)]

use model_float::{ConstraintError, ModelFloat, declare, formula};

use super::{Area, Frequency, Heading, Height, Plain, Ratio, Speed, Time, TurnRate};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=10.0, unit = "V")]
struct Volts(f32);

const AMPERES: &str = "A";
const G: Gravity = Gravity::new(10.0);
const MARGIN: f32 = 0.75;

declare! {
    struct Amps: unit = AMPERES, digits = 6, range = 0.0..=2.0;
    struct Watts: digits = 6, range = 0.0..=20.0, unit = "W";
    struct Spin: digits = 6, range = 0.0..=2.0, unit = "rad/s";
    struct Millis: digits = 6, range = 2e3..=9e3, unit = "ms";
    struct Gravity: digits = 6, range = 9.0..=10.0, unit = "m/s^2";
    struct Low: subtype_of = Height, range = 1.0..=50.0;
}

#[test]
fn products_and_roots_compute_their_units() {
    #[formula]
    fn all(v: Volts, i: Amps, omega: Spin, r: Low, t: Time) -> (Watts, Speed, Height, Area, Speed) {
        let _: Frequency = t.recip();
        (v * i, omega * r, r.sqrt() * r.sqrt(), r.powi(2), 0.5 * G * t)
    }
    let (v, i, omega) = (Volts::new(5.0), Amps::new(2.0), Spin::new(0.5));
    let (power, rim, radius, area, fall) = all(v, i, omega, Low::new(4.0), Time::new(3.0));
    assert_eq!([power.get(), rim.get(), radius.get()], [10.0, 2.0, 4.0]);
    assert_eq!([area.get(), fall.get()], [16.0, 15.0]);
}

#[test]
fn angles_are_converted_or_have_a_cycle() {
    #[formula]
    fn all(heading: Heading, rate: TurnRate, a: Height, b: Low) -> (Ratio, Ratio) {
        let _: Spin = rate.to_radians();
        let _ = a.atan2(b).to_degrees() + heading;
        let _ = a.atan2_cycle(b, 360.0) + heading;
        let _ = (a / b).powf(0.19);
        (heading.to_radians().sin(), heading.sin_cycle(360.0))
    }
    let (sine, exact) = all(Heading::new(90.0), TurnRate::LAST, Height::LAST, Low::LAST);
    assert_eq!([sine.get(), exact.get()], [1.0, 1.0]);
}

#[test]
fn a_constant_takes_the_unit_beside_it_and_an_unknown_unit_fits_all() {
    #[formula]
    fn all(height: Low, millis: Millis, share: Plain, count: u8) -> (Height, Time, Speed) {
        let sign = if height > 0.0 { 1.0 } else { -1.0 };
        let _: Area = (f32::from(count) * height).min(1.0);
        ((height + 2.0 * MARGIN + sign).max(0.0), millis.get() * 0.001, share * height)
    }
    let (height, time, speed) = all(Low::new(4.0), Millis::new(2e3), Plain::new(0.5), 1);
    assert_eq!([height.get(), time.get(), speed.get()], [6.5, 2.0, 2.0]);
}

#[test]
fn a_sum_has_the_unit_of_its_terms() {
    #[formula]
    fn rate(heights: &[Height], time: Time) -> Result<Speed, ConstraintError> {
        let mut sum = 0.0;
        for height in heights {
            sum += height;
        }
        Ok(sum / time)
    }
    assert_eq!(rate(&[Height::new(2.0), Height::new(4.0)], Time::new(2.0)).unwrap(), 3.0);
}

#[test]
fn a_variable_may_be_used_before_a_loop_gives_it_a_unit() {
    macro_rules! fall {
        ($name:ident, ($($option:tt)*), |$count:ident| $turns:expr) => {
            #[formula($($option)*)]
            fn $name(g: Gravity, step: Time, $count: u8) -> Result<Height, ConstraintError> {
                let (mut height, mut speed) = (0.0, 0.0);
                for _ in $turns {
                    height += speed * step;
                    speed += g * step;
                }
                Ok(height)
            }
            assert_eq!($name(Gravity::LAST, Time::FIRST, 3).unwrap(), 30.0);
        };
    }
    fall!(unrolled, (), |_count| 0..3);
    fall!(carried, (), |count| 0..count);
    fall!(forgotten, (checked), |count| 0..count);
}

#[test]
fn a_report_shows_the_units() {
    #[formula(report = RATE)]
    fn rate(height: Low, time: Time) -> Speed {
        height / time
    }
    assert_eq!(rate(Low::new(4.0), Time::new(2.0)), 2.0);
    let report = RATE.to_string();
    assert!(["Low [m]", "Time [s]", "Speed [m/s]"].iter().all(|cell| report.contains(cell)));
}
