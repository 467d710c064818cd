//! The law as a formula that cannot fail. Like the bare one, it does not check the sensor.

use heater::control::{
    CELSIUS_AT_ZERO, Duty, INTEGRAL_GAIN, KELVINS_PER_COUNT, PROPORTIONAL_GAIN, PWM_PERIOD,
    SET_POINT,
};
use model_float::{ModelFloat, formula};

pub struct Controller {
    integral: Duty,
}

impl Controller {
    pub const AT_REST: Self = Self { integral: Duty::FIRST };

    #[formula]
    pub fn step(&mut self, reading: u16) -> u16 {
        let measured = f32::from(reading) * KELVINS_PER_COUNT + CELSIUS_AT_ZERO;
        let error = SET_POINT - measured;
        self.integral = (error * INTEGRAL_GAIN + self.integral).clamp(0.0, 1.0);
        let duty = (error * PROPORTIONAL_GAIN + self.integral).clamp(0.0, 1.0);
        (duty * PWM_PERIOD + 0.5) as u16
    }
}
