//! The law with `try_` forms that check each result.

use heater::control::{CELSIUS_AT_ZERO, Celsius, Duty, KELVINS_PER_COUNT, PWM_PERIOD, SET_POINT};
use model_float::{ConstraintError, ModelFloat, declare};

use super::{INTEGRAL_GAIN, PROPORTIONAL_GAIN};

declare! { struct Signal: digits = 6, range = -4096.0..=4096.0; }

pub struct Controller {
    integral: Duty,
}

impl Controller {
    pub const AT_REST: Self = Self { integral: Duty::FIRST };

    pub fn step(&mut self, reading: u16) -> Result<u16, ConstraintError> {
        let kelvins = Signal::try_from_int(reading)?.try_mul(KELVINS_PER_COUNT)?;
        let measured: Celsius = kelvins.try_add(CELSIUS_AT_ZERO)?.try_convert()?;
        let error = SET_POINT.try_convert::<Signal>()?.try_sub(measured.get())?;
        let sum = error.try_mul(INTEGRAL_GAIN)?.try_add(self.integral.get())?;
        self.integral = Duty::try_saturating_new(sum.get())?;
        let demand = error.try_mul(PROPORTIONAL_GAIN)?.try_add(self.integral.get())?;
        let duty = Duty::try_saturating_new(demand.get())?;
        duty.try_convert::<Signal>()?.try_mul(PWM_PERIOD)?.try_convert()
    }
}
