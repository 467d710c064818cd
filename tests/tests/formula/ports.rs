//! Control code from the textbook mathematics. Each body is compiled twice, unchanged: as a formula on
//! declared types, and on bare floats.

use model_float_tests::random::seeded;
use rand::RngExt;

/// Defines `typed` and `bare`. In the latter, each type is a name for `f32`.
macro_rules! both_ways {
    ($module:ident { $($type:ident: $range:tt,)* } { $($data:item)* } $(#[$formula:meta] $function:item)*) => {
        mod $module {
            pub mod typed {
                use model_float::prelude::*;

                $(both_ways!(@declare $type $range);)*
                $($data)*
                $(#[$formula] $function)*
            }

            pub mod bare {
                $(pub type $type = f32;)*
                $($data)*
                $($function)*
            }
        }
    };
    (@declare $type:ident [$($range:tt)*]) => { declare! { pub struct $type: digits = 6, range = $($range)*; } };
}

both_ways! {
    pid {
        Celsius: [-40.0..=125.0],
        Gain: [0.0..=100.0],
        Seconds: [1e-3..=1.0],
        Duty: [0.0..=1.0],
        Slope: [-2e5..=2e5],
    } {
        pub struct Tuning {
            pub kp: Gain,
            pub ki: Gain,
            pub kd: Gain,
            /// The time constant of the derivative's filter.
            pub tau: Seconds,
        }

        #[derive(Clone, Copy)]
        pub struct State {
            pub integral: Duty,
            pub slope: Slope,
            pub measured: Celsius,
        }
    }

    #[formula]
    /// The derivative acts on the measurement. The integral is held while the output is saturated.
    pub fn step(tuning: &Tuning, state: State, set_point: Celsius, measured: Celsius, dt: Seconds) -> (Duty, State) {
        let error = set_point - measured;
        let alpha = dt / (tuning.tau + dt);
        let slope = (state.slope + alpha * ((measured - state.measured) / dt - state.slope)).clamp(-2e5, 2e5);
        let demand = tuning.kp * error + state.integral - tuning.kd * slope;
        let is_winding_up = (demand > 1.0 && error > 0.0) || (demand < 0.0 && error < 0.0);
        let mut integral = state.integral;
        if !is_winding_up {
            integral = (integral + tuning.ki * error * dt).clamp(0.0, 1.0);
        }
        (demand.clamp(0.0, 1.0), State { integral, slope, measured })
    }
}

#[test]
fn a_pid_controller_with_anti_windup() {
    use pid::typed::{Celsius, Duty, Gain, Seconds, Slope};
    use pid::{bare, typed};

    let bare_tuning = bare::Tuning { kp: 0.2, ki: 0.05, kd: 0.1, tau: 0.3 };
    let tuning = typed::Tuning {
        kp: Gain::new(0.2),
        ki: Gain::new(0.05),
        kd: Gain::new(0.1),
        tau: Seconds::new(0.3),
    };
    let mut bare_state = bare::State { integral: 0.0, slope: 0.0, measured: 20.0 };
    let mut state = typed::State {
        integral: Duty::new(0.0),
        slope: Slope::new(0.0),
        measured: Celsius::new(20.0),
    };
    let mut oven = 20.0;
    for _ in 0..3_000 {
        let (bare_duty, duty);
        (bare_duty, bare_state) = bare::step(&bare_tuning, bare_state, 80.0, oven, 0.1);
        (duty, state) =
            typed::step(&tuning, state, Celsius::new(80.0), Celsius::new(oven), Seconds::new(0.1));
        assert_eq!(duty.get().to_bits(), bare_duty.to_bits());
        oven += 0.1 * (5.0 * bare_duty - 0.05 * (oven - 20.0));
    }
    assert!((oven - 80.0).abs() < 0.01, "it settles at {oven}");
}

both_ways! {
    attitude {
        Component: [-1.0..=1.0],
        Rate: [-35.0..=35.0],
        Seconds: [0.0..=0.02],
    } {
        #[derive(Clone, Copy)]
        pub struct Quaternion {
            pub w: Component,
            pub x: Component,
            pub y: Component,
            pub z: Component,
        }
    }

    #[formula]
    /// One Euler step of q′ = q ⊗ (0, ω) / 2, made a unit again.
    pub fn update(q: Quaternion, rate: [Rate; 3], dt: Seconds) -> Quaternion {
        let (a, b, c) = (0.5 * dt * rate[0], 0.5 * dt * rate[1], 0.5 * dt * rate[2]);
        let next = [
            q.w - q.x * a - q.y * b - q.z * c,
            q.x + q.w * a + q.y * c - q.z * b,
            q.y + q.w * b - q.x * c + q.z * a,
            q.z + q.w * c + q.x * b - q.y * a,
        ];
        let norm = (next[0] * next[0] + next[1] * next[1] + next[2] * next[2] + next[3] * next[3]).sqrt();
        if norm < 1e-6 {
            return q;
        }
        Quaternion {
            w: (next[0] / norm).clamp(-1.0, 1.0),
            x: (next[1] / norm).clamp(-1.0, 1.0),
            y: (next[2] / norm).clamp(-1.0, 1.0),
            z: (next[3] / norm).clamp(-1.0, 1.0),
        }
    }
}

#[test]
fn a_quaternion_attitude_update() {
    use attitude::typed::{Component, Rate, Seconds};
    use attitude::{bare, typed};

    let (zero, mut random) = (Component::new(0.0), seeded(1));
    let mut bare_q = bare::Quaternion { w: 1.0, x: 0.0, y: 0.0, z: 0.0 };
    let mut q = typed::Quaternion { w: Component::new(1.0), x: zero, y: zero, z: zero };
    for step in 0..3_000 {
        // First a quarter turn about z, in one second.
        let rate = if step < 1_000 {
            [0.0, 0.0, std::f32::consts::FRAC_PI_2]
        } else {
            [(); 3].map(|()| random.random_range(-35.0..35.0))
        };
        bare_q = bare::update(bare_q, rate, 1e-3);
        q = typed::update(q, rate.map(Rate::new), Seconds::new(1e-3));
        assert_eq!(
            [q.w, q.x, q.y, q.z].map(Component::get),
            [bare_q.w, bare_q.x, bare_q.y, bare_q.z]
        );
        assert!(step != 999 || (q.z.get() - std::f32::consts::FRAC_1_SQRT_2).abs() < 1e-4);
    }
}

both_ways! {
    barometer {
        Coefficient: [-1.0..=1.0],
        Pressure: [-1_300_000.0..=1_300_000.0],
    } {
        /// Row i holds the coefficients of pⁱ·t⁰, pⁱ·t¹ and pⁱ·t².
        pub type Calibration = [[Coefficient; 3]; 4];
        const FULL_SCALE: f32 = 100_000.0;
    }

    #[formula(max_error = 0.5)]
    /// A polynomial in the two raw readings, by Horner's rule.
    pub fn compensate(calibration: &Calibration, raw_pressure: u16, raw_temperature: i16) -> Pressure {
        let (p, t) = (raw_pressure as f32 / 65_535.0, raw_temperature as f32 / 32_768.0);
        let mut sum = 0.0;
        for i in (0..4).rev() {
            sum = sum * p + (calibration[i][2] * t + calibration[i][1]) * t + calibration[i][0];
        }
        FULL_SCALE * sum
    }
}

#[test]
fn a_compensation_polynomial() {
    use barometer::{bare, typed};

    let mut random = seeded(2);
    for _ in 0..1_000 {
        let calibration = [(); 4].map(|()| [(); 3].map(|()| random.random_range(-1.0..=1.0)));
        let (p, t) = (random.random(), random.random());
        let pressure =
            typed::compensate(&calibration.map(|row| row.map(typed::Coefficient::new)), p, t);
        assert_eq!(pressure.get().to_bits(), bare::compensate(&calibration, p, t).to_bits());
    }
}
