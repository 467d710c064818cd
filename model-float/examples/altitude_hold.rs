//! An autopilot holds an altitude, and rides out a bad sensor reading and a stalled clock.

use model_float::prelude::*;

/// Above sea level.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = -500.0..=13_000.0, unit = "m")]
struct Altitude(f32);

#[derive(ModelFloat)]
#[model_float(digits = 6, range = -15.0..=15.0, unit = "m/s")]
struct ClimbRate(f32);

/// Since the last step.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=5.0, unit = "s")]
struct Seconds(f32);

/// The climb rate for each metre of error.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=2.0, unit = "1/s")]
struct Gain(f32);

/// The share of the climb rate that is taken off the demand.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=2.0, unit = "1")]
struct Damping(f32);

struct Autopilot {
    target: Altitude,
    gain: Gain,
    damping: Damping,
    altitude: Altitude,
    climb: ClimbRate,
}

impl Autopilot {
    /// The compiler proves that this cannot fail, so it runs with no checks.
    #[formula(max_error = 0.01, report = CONTROL_LAW)]
    fn climb_demand(&self) -> ClimbRate {
        let error = self.target - self.altitude;
        (self.gain * error - self.damping * self.climb).clamp(ClimbRate::FIRST, ClimbRate::LAST)
    }

    /// No time may have passed, so this returns `Ok(..)` and the division is checked. If that
    /// fails, the new altitude stays, and so does the old climb rate.
    #[formula]
    fn observe(&mut self, measured: Altitude, elapsed: Seconds) -> Result<(), ConstraintError> {
        let gained = measured - self.altitude;
        self.altitude = measured;
        self.climb = gained / elapsed;
        Ok(())
    }
}

#[formula]
fn after_climbing(altitude: Altitude, climb: ClimbRate, elapsed: Seconds) -> Altitude {
    (altitude + climb * elapsed).clamp(Altitude::FIRST, Altitude::LAST)
}

fn main() {
    const STEP: Seconds = Seconds::new(2.0);
    println!("{}\n", Autopilot::CONTROL_LAW);

    let mut actual = Altitude::new(10_880.0);
    let mut autopilot = Autopilot {
        target: Altitude::new(11_000.0),
        gain: Gain::new(0.25),
        damping: Damping::new(0.1),
        altitude: actual,
        climb: ClimbRate::new(0.0),
    };
    for step in 0..8 {
        let sensor = if step == 2 { 65_535.0 } else { f32::from(actual) };
        let elapsed = if step == 4 { Seconds::FIRST } else { STEP };

        let measured = Altitude::try_new(sensor).unwrap_or_else(|error| {
            println!("        {error}\n        flying on the predicted altitude");
            after_climbing(autopilot.altitude, autopilot.climb, elapsed)
        });
        if let Err(error) = autopilot.observe(measured, elapsed) {
            println!("        {error}\n        keeping the last climb rate");
        }

        let demand = autopilot.climb_demand();
        println!("step {step}  altitude {measured:7.1} m  demand {demand:6.2} m/s");
        // The aircraft achieves a little less than it is asked for.
        actual = after_climbing(actual, demand * 0.95, STEP);
    }
}
