//! A proportional-integral law that holds an oven at 80 °C.

use model_float::{ConstraintError, ModelFloat, declare, formula};

declare! {
    /// A temperature that the sensor is rated for.
    pub struct Celsius: digits = 6, range = -40.0..=125.0, unit = "degC";
    /// The share of the time that the heater is on.
    pub struct Duty: digits = 6, range = 0.0..=1.0, unit = "1";
    /// Duty for each degree of error.
    pub struct Gain: digits = 6, range = 0.0..=1.0, unit = "1/degC";
}

/// The temperature to hold.
pub const SET_POINT: Celsius = Celsius::new(80.0);
/// The step of the 12-bit converter, in kelvins.
pub const KELVINS_PER_COUNT: f32 = 0.05;
/// The temperature that reads as zero.
pub const CELSIUS_AT_ZERO: f32 = -40.0;
/// The gain of the error.
pub const PROPORTIONAL_GAIN: Gain = Gain::new(0.04);
/// The gain of the integral term, for each tick.
pub const INTEGRAL_GAIN: Gain = Gain::new(0.002);
/// The timer's compare value at full duty.
pub const PWM_PERIOD: f32 = 1000.0;

/// The state of the law.
pub struct Controller {
    /// The integral term. Clamping it to its range prevents wind-up.
    pub integral: Duty,
}

impl Controller {
    /// The state at power-on.
    pub const AT_REST: Self = Self { integral: Duty::FIRST };

    /// Turns a reading of the converter into the timer's compare value. Only the sensor's range is
    /// checked as it runs: the compiler proves that no other step can fail.
    ///
    /// # Errors
    ///
    /// If the reading is not a temperature that the sensor can report. The state is then unchanged.
    #[formula]
    pub fn step(&mut self, reading: u16) -> Result<u16, ConstraintError> {
        let measured: Celsius = reading as f32 * KELVINS_PER_COUNT + CELSIUS_AT_ZERO;
        let error = SET_POINT - measured;
        self.integral = (error * INTEGRAL_GAIN + self.integral).clamp(0.0, 1.0);
        let duty = (error * PROPORTIONAL_GAIN + self.integral).clamp(0.0, 1.0);
        Ok((duty * PWM_PERIOD + 0.5) as u16)
    }
}
