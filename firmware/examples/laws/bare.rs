//! The law on bare floats, with no checks.

use heater::control::{CELSIUS_AT_ZERO, KELVINS_PER_COUNT, PWM_PERIOD, SET_POINT};

use super::{INTEGRAL_GAIN, PROPORTIONAL_GAIN};

pub struct Controller {
    integral: f32,
}

impl Controller {
    pub const AT_REST: Self = Self { integral: 0.0 };

    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "unchecked")]
    pub fn step(&mut self, reading: u16) -> u16 {
        let measured = f32::from(reading) * KELVINS_PER_COUNT + CELSIUS_AT_ZERO;
        let error = SET_POINT.get() - measured;
        self.integral = (error * INTEGRAL_GAIN + self.integral).clamp(0.0, 1.0);
        let duty = (error * PROPORTIONAL_GAIN + self.integral).clamp(0.0, 1.0);
        (duty * PWM_PERIOD + 0.5) as u16
    }
}
