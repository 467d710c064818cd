//! Ordinary stateful programs. Each is compiled on bare floats, and again on declared types as a
//! module of formulas, with every step proved.

use model_float_tests::random::seeded;
use rand::RngExt;

/// The same items in two modules, which differ only in what the types are and in the attribute.
macro_rules! twins {
    ($bare:ident, $proved:ident; $($name:ident: $first:literal..=$last:literal),*; $($items:tt)*) => {
        mod $bare {
            $(pub type $name = f32;)*
            $($items)*
        }

        #[model_float::formula]
        mod $proved {
            $(model_float::declare! { pub struct $name: digits = 6, range = $first..=$last; })*
            $($items)*
        }
    };
}

twins! {
    bare_pid, pid;
    Speed: -300.0..=300.0, Gain: 0.0..=50.0, Seconds: 0.0..=1.0, Effort: -1.0..=1.0, Limit: 0.0..=1.0;

    pub struct Pid {
        gains: [Gain; 3],
        limit: Limit,
        set_point: Option<Speed>,
        last: Option<Speed>,
        integral: Effort,
        pub saturated_ticks: u32,
    }

    impl Pid {
        pub fn new(kp: Gain, ki: Gain, kd: Gain) -> Self {
            let gains = [kp, ki, kd];
            Self { gains, limit: 1.0, set_point: None, last: None, integral: 0.0, saturated_ticks: 0 }
        }

        pub fn set_target(&mut self, target: Speed) -> &mut Self {
            self.set_point = Some(target);
            self
        }

        pub fn set_limit(&mut self, limit: Limit) -> &mut Self {
            self.limit = limit;
            self.integral = self.integral.clamp(-limit, limit);
            self
        }

        pub fn reset(&mut self) {
            self.integral = 0.0;
            self.last = None;
        }

        /// The derivative is of the measurement, and the integral stands still while it would push
        /// a saturated output further.
        pub fn update(&mut self, measured: Speed, dt: Seconds) -> Option<Effort> {
            let [kp, ki, kd] = self.gains;
            let error = self.set_point? - measured;
            let slope = match self.last.replace(measured) {
                Some(last) if dt > 1e-6 => (measured - last) / dt,
                _ => 0.0,
            };
            let wanted = kp * error + self.integral - kd * slope;
            if wanted.abs() > self.limit && wanted * error > 0.0 {
                self.saturated_ticks += 1;
            } else {
                self.integral = (self.integral + ki * error * dt).clamp(-self.limit, self.limit);
            }
            Some(wanted.clamp(-self.limit, self.limit))
        }
    }
}

#[test]
fn a_pid_brings_a_motor_to_speed_without_winding_up() {
    use pid::{Gain, Limit, Seconds, Speed};

    let mut bare = bare_pid::Pid::new(0.02, 0.1, 1e-4);
    let mut proved = pid::Pid::new(Gain::new(0.02), Gain::new(0.1), Gain::new(1e-4));
    assert_eq!(proved.update(Speed::new(0.0), Seconds::new(0.01)), None);
    for (target, limit) in [(200.0, 0.9), (-50.0, 0.3)] {
        bare.set_target(target).set_limit(limit);
        proved.set_target(Speed::new(target)).set_limit(Limit::new(limit));
        let mut speed = 0.0_f32;
        for tick in 0..1_000 {
            let dt = if tick == 100 { 0.0 } else { 0.01 };
            let effort = proved.update(Speed::new(speed), Seconds::new(dt)).unwrap().get();
            assert_eq!(effort.to_bits(), bare.update(speed, dt).unwrap().to_bits());
            speed += (250.0 * effort - speed) * dt / 0.5;
            assert!(speed.abs() < 1.05 * target.abs(), "it overshoots to {speed}");
        }
        assert!((speed - target).abs() < 0.01);
        bare.reset();
        proved.reset();
    }
    assert!(proved.saturated_ticks > 0);
    assert_eq!(proved.saturated_ticks, bare.saturated_ticks);
}

twins! {
    bare_biquad, biquad;
    Sample: -1.0..=1.0, Coefficient: -2.0..=2.0, State: -16.0..=16.0;

    /// A section in the transposed direct form II.
    pub struct Section {
        b: [Coefficient; 3],
        a: [Coefficient; 2],
        state: [State; 2],
    }

    impl Section {
        pub fn new(b: [Coefficient; 3], a: [Coefficient; 2]) -> Self {
            Self { b, a, state: [0.0; 2] }
        }

        /// The types allow poles outside the unit circle, so the output saturates.
        fn step(&mut self, x: Sample) -> Sample {
            let y = (self.b[0] * x + self.state[0]).clamp(-1.0, 1.0);
            self.state[0] = (self.b[1] * x - self.a[0] * y + self.state[1]).clamp(-16.0, 16.0);
            self.state[1] = self.b[2] * x - self.a[1] * y;
            y
        }
    }

    pub struct Cascade<const N: usize> {
        pub sections: [Section; N],
        pub gain: Sample,
    }

    impl<const N: usize> Cascade<N> {
        pub fn process(&mut self, samples: &mut [Sample]) {
            for sample in samples.iter_mut() {
                *sample *= self.gain;
                for section in &mut self.sections {
                    *sample = section.step(*sample);
                }
            }
        }
    }
}

#[test]
fn a_butterworth_cascade_halves_the_power_at_its_cutoff() {
    use biquad::{Coefficient, Sample};
    use core::f32::consts::PI;

    // The bilinear transform of the fourth order, with its cutoff at a twentieth of the sample rate.
    let k = (PI / 20.0).tan();
    let design = [PI / 8.0, 3.0 * PI / 8.0].map(|pole| {
        let damping = 2.0 * pole.cos() * k;
        let a0 = 1.0 + damping + k * k;
        let b = [1.0, 2.0, 1.0].map(|weight| weight * k * k / a0);
        (b, [2.0 * (k * k - 1.0) / a0, (1.0 - damping + k * k) / a0])
    });
    let sections = design.map(|(b, a)| bare_biquad::Section::new(b, a));
    let mut bare = bare_biquad::Cascade { sections, gain: 0.5 };
    let sections =
        design.map(|(b, a)| biquad::Section::new(b.map(Coefficient::new), a.map(Coefficient::new)));
    let mut proved = biquad::Cascade { sections, gain: Sample::new(0.5) };

    let mut tone: Vec<_> = (0..400_u16).map(|n| (f32::from(n % 20) * PI / 10.0).sin()).collect();
    let mut samples: Vec<_> = tone.iter().copied().map(Sample::new).collect();
    bare.process(&mut tone);
    samples.chunks_mut(64).for_each(|block| proved.process(block));
    assert!(samples.iter().zip(&tone).all(|(ours, bare)| ours.get().to_bits() == bare.to_bits()));

    // A sine of amplitude 0.5 has a power of 0.125.
    let power = samples[300..].iter().map(|sample| sample.get().powi(2)).sum::<f32>() / 100.0;
    assert!((power - 0.0625).abs() < 1e-4, "{power}");
}

twins! {
    bare_attitude, attitude;
    Part: -1.0..=1.0, Rate: -35.0..=35.0, Acceleration: -160.0..=160.0, Gain: 0.0..=10.0,
    Bias: -0.2..=0.2, Seconds: 0.0..=0.1;

    /// Mahony's complementary filter, which also learns the bias of the gyroscope.
    pub struct Mahony {
        pub q: [Part; 4],
        pub bias: [Bias; 3],
        kp: Gain,
        ki: Gain,
    }

    impl Mahony {
        pub fn new(kp: Gain, ki: Gain) -> Self {
            Self { q: [1.0, 0.0, 0.0, 0.0], bias: [0.0; 3], kp, ki }
        }

        pub fn update(&mut self, gyro: &[Rate; 3], accelerometer: &[Acceleration; 3], dt: Seconds) {
            let [w, x, y, z] = self.q;
            let [ax, ay, az] = *accelerometer;
            let mut error = [0.0; 3];
            let weight = (ax * ax + ay * ay + az * az).sqrt();
            // In free fall it tells nothing.
            if weight > 0.1 {
                let (ax, ay, az) = (ax / weight, ay / weight, az / weight);
                let (vx, vy) = (2.0 * (x * z - w * y), 2.0 * (w * x + y * z));
                let vz = w * w - x * x - y * y + z * z;
                error = [ay * vz - az * vy, az * vx - ax * vz, ax * vy - ay * vx];
            }
            let mut turn = [0.0; 3];
            for axis in 0..3 {
                self.bias[axis] = (self.bias[axis] - self.ki * error[axis] * dt).clamp(-0.2, 0.2);
                turn[axis] = 0.5 * dt * (gyro[axis] - self.bias[axis] + self.kp * error[axis]);
            }
            let [tx, ty, tz] = turn;
            let (w, x, y, z) = (
                w - x * tx - y * ty - z * tz,
                x + w * tx + y * tz - z * ty,
                y + w * ty - x * tz + z * tx,
                z + w * tz + x * ty - y * tx,
            );
            let norm = (w * w + x * x + y * y + z * z).sqrt();
            // The types allow a quaternion of zeros.
            if norm > 1e-6 {
                self.q = [w / norm, x / norm, y / norm, z / norm];
            }
        }
    }
}

#[test]
fn an_attitude_filter_finds_the_roll_and_the_bias() {
    use attitude::{Acceleration, Gain, Rate, Seconds};

    let (roll, bias, mut random) = (0.5_f32, 0.05, seeded(1));
    let mut bare = bare_attitude::Mahony::new(2.0, 1.0);
    let mut proved = attitude::Mahony::new(Gain::new(2.0), Gain::new(1.0));
    for tick in 0..1_500 {
        let gyro = [bias, 0.0, 0.0].map(|rate| rate + random.random_range(-1e-3..1e-3_f32));
        let weight = if tick % 100 == 50 { 0.0 } else { 9.81 };
        let felt = [0.0, weight * roll.sin(), weight * roll.cos()];
        bare.update(&gyro, &felt, 0.01);
        proved.update(&gyro.map(Rate::new), &felt.map(Acceleration::new), Seconds::new(0.01));
        assert_eq!(proved.q.map(|part| part.get().to_bits()), bare.q.map(f32::to_bits));
    }
    let expected = [(roll / 2.0).cos(), (roll / 2.0).sin(), 0.0, 0.0];
    assert!(
        proved
            .q
            .iter()
            .zip(expected)
            .all(|(part, true_part)| (part.get() - true_part).abs() < 1e-3)
    );
    assert!((proved.bias[0].get() - bias).abs() < 1e-3);
}

twins! {
    bare_barometer, barometer;
    Celsius: -40.0..=85.0, Pascal: 30_000.0..=110_000.0;

    /// The words that the factory writes into a piezoresistive bridge.
    pub struct Calibration {
        pub count_at_25: u16,
        pub slope: i16,
        pub curvature: i8,
        pub offset: i16,
        pub offset_drift: i16,
        pub sensitivity: u16,
        pub sensitivity_drift: i8,
    }

    #[derive(Debug, PartialEq)]
    pub enum Fault {
        Temperature,
        Sensitivity,
        Pressure,
    }

    pub struct Barometer {
        pub calibration: Calibration,
        pub temperature: Celsius,
    }

    impl Barometer {
        /// A frame holds 16 bits of temperature, and 24 of pressure.
        pub fn compensate(&mut self, frame: [u8; 5]) -> Result<Pascal, Fault> {
            let words = &self.calibration;
            let raw = u16::from_be_bytes([frame[0], frame[1]]);
            let counts = (i32::from(raw) - i32::from(words.count_at_25)) as f32 / 32_768.0;
            let warming = counts * (f32::from(words.slope) / 128.0 + counts * f32::from(words.curvature) / 16.0);
            let temperature = 25.0 + warming;
            if !(-40.0..=85.0).contains(&temperature) {
                return Err(Fault::Temperature);
            }
            self.temperature = temperature;

            let raw = u32::from_be_bytes([0, frame[2], frame[3], frame[4]]);
            let offset = f32::from(words.offset) * 16.0 + f32::from(words.offset_drift) * warming / 64.0;
            let drift = 1.0 + f32::from(words.sensitivity_drift) * warming / 65_536.0;
            let counts_per_pascal = f32::from(words.sensitivity) / 256.0 * drift;
            // A blank memory reads as zeros.
            if counts_per_pascal < 1.0 {
                return Err(Fault::Sensitivity);
            }
            let pressure = (raw as f32 - offset) / counts_per_pascal;
            if (30_000.0..=110_000.0).contains(&pressure) { Ok(pressure) } else { Err(Fault::Pressure) }
        }
    }
}

#[test]
fn a_barometer_compensates_with_any_calibration_words() {
    macro_rules! sensor {
        ($module:ident, $words:expr, $temperature:expr) => {{
            let (
                count_at_25,
                slope,
                curvature,
                offset,
                offset_drift,
                sensitivity,
                sensitivity_drift,
            ) = $words;
            let calibration = $module::Calibration {
                count_at_25,
                slope,
                curvature,
                offset,
                offset_drift,
                sensitivity,
                sensitivity_drift,
            };
            $module::Barometer { calibration, temperature: $temperature }
        }};
    }
    let room = barometer::Celsius::new(20.0);

    // 32 K above 25 °C the offset is 1,664 counts, and a pascal is 132 counts.
    let mut proved = sensor!(barometer, (0x4000, 8_128, 16, 100, 128, 0x8000, 64), room);
    let [_, high, middle, low] = (1_664 + 132 * 100_000_u32).to_be_bytes();
    assert_eq!(
        proved.compensate([0x80, 0, high, middle, low]),
        Ok(barometer::Pascal::new(100_000.0))
    );
    assert_eq!(proved.temperature, 57.0);
    proved.calibration.sensitivity = 0;
    assert_eq!(proved.compensate([0x80, 0, high, middle, low]), Err(barometer::Fault::Sensitivity));

    let (mut random, mut readings) = (seeded(2), 0);
    for _ in 0..2_000 {
        let (words, frame): ((u16, i16, i8, i16, i16, u16, i8), _) = random.random();
        let mut bare = sensor!(bare_barometer, words, 20.0);
        let mut proved = sensor!(barometer, words, room);
        let ours = proved.compensate(frame).map(|pressure| pressure.get().to_bits());
        let theirs = bare.compensate(frame).map(f32::to_bits);
        assert_eq!(format!("{ours:?}"), format!("{theirs:?}"));
        assert_eq!(proved.temperature.get().to_bits(), bare.temperature.to_bits());
        readings += usize::from(ours.is_ok());
    }
    assert!(readings > 100, "{readings}");
}
