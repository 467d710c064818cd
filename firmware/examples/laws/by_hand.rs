//! The law on bare floats, with the checks of the law on `Base` written by hand.

use heater::control::{CELSIUS_AT_ZERO, KELVINS_PER_COUNT, PWM_PERIOD, SET_POINT};

use super::{INTEGRAL_GAIN, PROPORTIONAL_GAIN};

pub struct Controller {
    integral: f32,
}

impl Controller {
    pub const AT_REST: Self = Self { integral: 0.0 };

    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "checked above")]
    pub fn step(&mut self, reading: u16) -> Result<u16, ()> {
        let measured = f32::from(reading) * KELVINS_PER_COUNT + CELSIUS_AT_ZERO;
        check((-40.0..=125.0).contains(&measured))?;
        let error = SET_POINT.get() - measured;
        let integral = saturated(error * INTEGRAL_GAIN + self.integral)?;
        let duty = saturated(error * PROPORTIONAL_GAIN + integral)?;
        let compare = duty * PWM_PERIOD + 0.5;
        check((0.0..65_536.0).contains(&compare))?;
        self.integral = integral;
        Ok(compare as u16)
    }
}

fn check(holds: bool) -> Result<(), ()> {
    if holds { Ok(()) } else { Err(()) }
}

fn saturated(value: f32) -> Result<f32, ()> {
    check(value.is_finite()).map(|()| value.clamp(0.0, 1.0))
}
