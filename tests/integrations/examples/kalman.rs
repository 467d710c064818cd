//! A Kalman filter that fuses a barometer and an accelerometer into altitude and climb rate.
//!
//! Readings come in, and estimates go out, as ranged types. In between, nalgebra computes on a
//! type with no range, which still cannot hold a NaN or an infinity.
//!
//! ```sh
//! cargo run -p model-float-integration-tests --example kalman
//! ```

use model_float::prelude::*;
use nalgebra::{Matrix2, RowVector2, Vector2};

declare! {
    /// Metres.
    struct Altitude: digits = 6, range = -500.0..=9_000.0;
    /// Metres a second.
    struct ClimbRate: digits = 6, range = -40.0..=40.0;
    /// Metres a second squared, less gravity.
    struct Acceleration: digits = 6, range = -30.0..=30.0;
    /// The filter's own numbers.
    struct Scalar: digits = 15, with(nalgebra);
}

const PERIOD: f64 = 0.1;
const ACCELEROMETER_VARIANCE: Scalar = Scalar::new(0.04);
const BAROMETER_VARIANCE: Scalar = Scalar::new(2.0);

#[derive(Clone, Copy)]
struct Filter {
    /// Altitude and climb rate.
    state: Vector2<Scalar>,
    covariance: Matrix2<Scalar>,
}

impl Filter {
    fn at_rest(altitude: Altitude) -> Self {
        Self {
            state: Vector2::new(altitude.convert(), Scalar::new(0.0)),
            covariance: Matrix2::identity() * BAROMETER_VARIANCE,
        }
    }

    fn predicted(self, acceleration: Acceleration) -> Self {
        let transition = Matrix2::new(1.0, PERIOD, 0.0, 1.0).cast::<Scalar>();
        let control = Vector2::new(PERIOD * PERIOD / 2.0, PERIOD).cast::<Scalar>();
        Self {
            state: transition * self.state + control * acceleration.convert::<Scalar>(),
            covariance: transition * self.covariance * transition.transpose()
                + control * control.transpose() * ACCELEROMETER_VARIANCE,
        }
    }

    fn corrected(self, barometer: Altitude) -> Self {
        let observation = RowVector2::new(1.0, 0.0).cast::<Scalar>();
        let innovation = barometer.convert::<Scalar>() - (observation * self.state).x;
        let spread = self.covariance * observation.transpose();
        let gain = spread / ((observation * spread).x + BAROMETER_VARIANCE);
        // Joseph's form, which keeps the covariance positive under rounding.
        let kept = Matrix2::identity() - gain * observation;
        Self {
            state: self.state + gain * innovation,
            covariance: kept * self.covariance * kept.transpose()
                + gain * gain.transpose() * BAROMETER_VARIANCE,
        }
    }

    /// Takes one pair of readings. If the estimate is out of range, the filter stays as it was.
    fn step(
        &mut self,
        acceleration: Acceleration,
        barometer: Altitude,
    ) -> Result<(Altitude, ClimbRate), ConstraintError> {
        let next = self.predicted(acceleration).corrected(barometer);
        let estimate = (next.state.x.try_convert()?, next.state.y.try_convert()?);
        *self = next;
        Ok(estimate)
    }

    /// The standard deviation along the least certain direction of the state.
    fn uncertainty(&self) -> Scalar {
        self.covariance.symmetric_eigenvalues().max().sqrt()
    }
}

fn main() -> Result<(), ConstraintError> {
    let mut filter = Filter::at_rest(Altitude::new(100.0));
    let acceleration = Acceleration::new(0.5);

    println!("time    true  barometer  estimate  climb  uncertainty");
    for tick in 1..=100_u8 {
        let time = f32::from(tick) * PERIOD as f32;
        let truth = 100.0 + acceleration.get() * time * time / 2.0;
        let barometer = Altitude::try_new(truth + 2.0 * (17.0 * time).sin())?;
        let (altitude, climb) = filter.step(acceleration, barometer)?;
        if tick % 20 == 0 {
            let uncertainty = filter.uncertainty();
            println!(
                "{time:4.0} {truth:7.1} {barometer:10.1} {altitude:9.1} {climb:6.1} {uncertainty:12.2}"
            );
        }
    }

    // The reading is a valid altitude, but no climb rate in the range leads there.
    let error = filter.step(acceleration, Altitude::new(8_000.0)).expect_err("a glitch passed");
    println!("a barometer glitch is refused: {error}");
    Ok(())
}
