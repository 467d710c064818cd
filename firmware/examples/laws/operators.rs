//! The law with operators that check each result and panic.

use heater::control::{CELSIUS_AT_ZERO, Celsius, Duty, KELVINS_PER_COUNT, PWM_PERIOD, SET_POINT};
use model_float::{ModelFloat, declare};

use super::{INTEGRAL_GAIN, PROPORTIONAL_GAIN};

declare! { struct Signal: digits = 6, range = -4096.0..=4096.0; }

pub struct Controller {
    integral: Duty,
}

impl Controller {
    pub const AT_REST: Self = Self { integral: Duty::FIRST };

    pub fn step(&mut self, reading: u16) -> u16 {
        let measured: Celsius =
            (Signal::from_int(reading) * KELVINS_PER_COUNT + CELSIUS_AT_ZERO).convert();
        let error = SET_POINT.convert::<Signal>() - measured.get();
        self.integral = Duty::saturating_new((error * INTEGRAL_GAIN + self.integral.get()).get());
        let duty = Duty::saturating_new((error * PROPORTIONAL_GAIN + self.integral.get()).get());
        (duty.convert::<Signal>() * PWM_PERIOD).convert()
    }
}
