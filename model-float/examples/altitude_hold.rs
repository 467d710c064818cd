//! An autopilot holds an altitude, and rides out a bad sensor reading and a corrupted gain.

use model_float::{ConstraintError, Enclosure, ModelFloat, Operation};

/// Metres above sea level.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = -500.0..=13_000.0)]
struct Altitude(f32);

/// Metres a second.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = -15.0..=15.0)]
struct ClimbRate(f32);

/// Metres a second, for each metre of error.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..)]
struct Gain(f32);

const TARGET: Altitude = Altitude::new(11_000.0);
const DEFAULT_GAIN: Gain = Gain::new(0.25);
const SECONDS_PER_STEP: f32 = 2.0;

// The compiler proves that the control law cannot overflow with the default gain.
const _: () = {
    let error = Enclosure::of::<Altitude>().sub(Enclosure::of::<Altitude>());
    let gain = Enclosure::value(Gain::MODEL, DEFAULT_GAIN.get() as f64);
    assert!(!error.mul(gain).may_fail());
};

/// The error is no altitude, so it stays an intermediate. A large demand saturates, but an
/// overflow is reported.
fn control_law(altitude: Altitude, gain: Gain) -> Result<ClimbRate, ConstraintError> {
    ((TARGET.base() - altitude) * gain.get()).try_saturating_convert()
}

fn describe<T: ModelFloat<Repr = f32>>(name: &str) {
    println!(
        "{name:9}  digits {}  range {:?}..={:?}  mantissa {}  emin {}  epsilon {:?}",
        T::DIGITS,
        T::FIRST.get(),
        T::LAST.get(),
        T::MODEL_MANTISSA,
        T::MODEL_EMIN,
        T::MODEL_EPSILON,
    );
}

fn main() -> Result<(), ConstraintError> {
    describe::<Altitude>("Altitude");
    describe::<ClimbRate>("ClimbRate");
    describe::<Gain>("Gain");
    println!();

    let mut actual = Altitude::new(10_880.0);
    let mut predicted = actual;
    for step in 0..8 {
        let sensor = if step == 2 { 65_535.0 } else { actual.get() };
        let gain = if step == 4 { Gain::new(3e38) } else { DEFAULT_GAIN };

        let measured = Altitude::try_new(sensor).unwrap_or_else(|error| {
            println!("        {error}\n        flying on the predicted altitude");
            predicted
        });
        let climb = control_law(measured, gain).or_else(|error| {
            println!("        {error}\n        back to the default gain");
            control_law(measured, DEFAULT_GAIN)
        })?;
        println!("step {step}  altitude {measured:7.1} m  climb {climb:6.2} m/s");

        predicted = measured + climb.get() * SECONDS_PER_STEP;
        // The aircraft achieves a little less than it is asked for.
        actual += 0.95 * climb.get() * SECONDS_PER_STEP;
    }

    let third = Operation::Div(TARGET.get().into(), 3.0);
    if let Some(interval) = Altitude::MODEL.result_interval(third) {
        println!("\nOn any conforming machine, {third} lies in {interval}.");
        println!("This one delivers {}.", f64::from((TARGET / 3.0).get()));
    }
    Ok(())
}
