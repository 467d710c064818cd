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

    pub fn step(&mut self, reading: u16) -> u16 {
        let (compare, integral) = self.law(reading);
        self.integral = integral;
        compare
    }

    #[formula]
    fn law(&self, reading: u16) -> (u16, Duty) {
        let measured = reading as f32 * KELVINS_PER_COUNT + CELSIUS_AT_ZERO;
        let error = SET_POINT - measured;
        let integral = (error * INTEGRAL_GAIN + self.integral).clamp(0.0, 1.0);
        let duty = (error * PROPORTIONAL_GAIN + integral).clamp(0.0, 1.0);
        ((duty * PWM_PERIOD + 0.5) as u16, integral)
    }
}
