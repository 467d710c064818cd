//! The law on `Base`, with one check for each value that it keeps.

use heater::control::{CELSIUS_AT_ZERO, Celsius, Duty, KELVINS_PER_COUNT, PWM_PERIOD, SET_POINT};
use model_float::{Base, ConstraintError, ModelFloat};

use super::{INTEGRAL_GAIN, PROPORTIONAL_GAIN};

pub struct Controller {
    integral: Duty,
}

impl Controller {
    pub const AT_REST: Self = Self { integral: Duty::FIRST };

    pub fn step(&mut self, reading: u16) -> Result<u16, ConstraintError> {
        let measured: Celsius = (Base::<Celsius>::new(reading.into()) * KELVINS_PER_COUNT
            + CELSIUS_AT_ZERO)
            .try_convert()?;
        let error = (SET_POINT.base() - measured).rebase::<Duty>();
        let integral: Duty = (error * INTEGRAL_GAIN + self.integral).try_saturating_convert()?;
        let duty: Duty = (error * PROPORTIONAL_GAIN + integral).try_saturating_convert()?;
        let compare = (duty.base() * PWM_PERIOD).try_convert()?;
        self.integral = integral;
        Ok(compare)
    }
}
