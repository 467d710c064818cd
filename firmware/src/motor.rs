//! Field-oriented control of the currents of a three-phase motor. The compiler proves that no
//! sample makes a step fail.

use model_float::{declare, formula};

declare! {
    /// A current that the sensors can report.
    pub struct Amperes: digits = 6, range = -50.0..=50.0, unit = "A";
    /// A voltage that the inverter can give.
    pub struct Volts: digits = 6, range = -24.0..=24.0, unit = "V";
    /// The electrical angle of the rotor.
    pub struct Radians: digits = 6, range = 0.0..=6.3, unit = "rad";
    struct Gain: digits = 6, range = 0.0..=10.0, unit = "V/A";
}

const PROPORTIONAL_GAIN: Gain = Gain::new(2.0);
/// For each step.
const INTEGRAL_GAIN: Gain = Gain::new(0.05);
/// The greatest length of the voltage vector.
const LIMIT: Volts = Volts::new(24.0);
const FRAC_1_SQRT_3: f32 = 0.577_350_26;

/// What a step reads.
pub struct Sample {
    /// The current of the first phase.
    pub phase_a: Amperes,
    /// That of the second. The three sum to zero.
    pub phase_b: Amperes,
    /// Where the rotor's field points.
    pub angle: Radians,
    /// The current wanted along the field.
    pub wanted_direct: Amperes,
    /// The current wanted across it, which gives the torque.
    pub wanted_quadrature: Amperes,
}

/// The integral terms of the two loops. Clamping them to their range prevents wind-up.
pub struct CurrentLoops {
    direct: Volts,
    quadrature: Volts,
}

impl CurrentLoops {
    /// The state at power-on.
    pub const AT_REST: Self = Self { direct: Volts::new(0.0), quadrature: Volts::new(0.0) };

    /// The voltages for the stator's axes α and β.
    #[inline]
    pub fn step(&mut self, sample: &Sample) -> (Volts, Volts) {
        let (voltages, next) = self.law(sample);
        *self = next;
        voltages
    }

    #[formula]
    fn law(&self, sample: &Sample) -> ((Volts, Volts), Self) {
        // Clarke's transform, and Park's.
        let alpha = sample.phase_a;
        let beta = (sample.phase_a + 2.0 * sample.phase_b) * FRAC_1_SQRT_3;
        let (sine, cosine) = sample.angle.sin_cos();
        let error_d = sample.wanted_direct - (alpha * cosine + beta * sine);
        let error_q = sample.wanted_quadrature - (beta * cosine - alpha * sine);

        let direct = (self.direct + INTEGRAL_GAIN * error_d).clamp(-LIMIT, LIMIT);
        let quadrature = (self.quadrature + INTEGRAL_GAIN * error_q).clamp(-LIMIT, LIMIT);
        let d = PROPORTIONAL_GAIN * error_d + direct;
        let q = PROPORTIONAL_GAIN * error_q + quadrature;

        // Rounding can leave the shortened vector a last place too long, so it is clamped too.
        let scale = LIMIT / (d * d + q * q).sqrt().max(LIMIT);
        let volts_alpha = (scale * (d * cosine - q * sine)).clamp(-LIMIT, LIMIT);
        let volts_beta = (scale * (d * sine + q * cosine)).clamp(-LIMIT, LIMIT);
        ((volts_alpha, volts_beta), Self { direct, quadrature })
    }
}
