//! Whole control laws, with no clamp or guard but those that they need in floats.

use model_float::prelude::*;

declare! {
    struct Height: digits = 6, range = 0.0..=5_000.0;
    struct Variance: digits = 6, range = 0.0..=100.0;
    struct Drift: digits = 6, range = 0.0..=1.0;
    struct Noise: digits = 6, range = 0.01..=25.0;
}

#[derive(Clone, Copy)]
struct Kalman {
    estimate: Height,
    variance: Variance,
}

impl Kalman {
    #[formula]
    fn update(self, measured: Height, drift: Drift, noise: Noise) -> Self {
        let predicted = self.variance + drift;
        let gain = predicted / (predicted + noise);
        Self {
            estimate: self.estimate + gain * (measured - self.estimate),
            variance: (1.0 - gain) * predicted,
        }
    }
}

#[test]
fn a_kalman_filter_settles_on_the_root_of_its_riccati_equation() {
    let mut filter = Kalman { estimate: Height::FIRST, variance: Variance::LAST };
    for _ in 0..100 {
        filter = filter.update(Height::LAST, Drift::new(1.0), Noise::new(2.0));
    }
    // p = 2(p + 1) / (p + 3)
    assert!((filter.variance.get() - 1.0).abs() < 1e-5);
    assert!((filter.estimate.get() - 5_000.0).abs() < 1e-2);
}

declare! {
    struct Part: digits = 6, range = -1.0..=1.0;
    struct Rate: digits = 6, range = -35.0..=35.0;
    struct Acceleration: digits = 6, range = -160.0..=160.0;
    struct Gain: digits = 6, range = 0.0..=10.0;
    struct Period: digits = 6, range = 0.0..=0.1;
}

/// The step of Mahony's filter, with its proportional term.
#[formula]
fn attitude(
    q: [Part; 4],
    gyro: [Rate; 3],
    a: [Acceleration; 3],
    gain: Gain,
    dt: Period,
) -> [Part; 4] {
    let (mut gx, mut gy, mut gz) = (gyro[0] * 0.5, gyro[1] * 0.5, gyro[2] * 0.5);
    let weight = (a[0] * a[0] + a[1] * a[1] + a[2] * a[2]).sqrt();
    if weight != 0.0 {
        let (ax, ay, az) = (a[0] / weight, a[1] / weight, a[2] / weight);
        let vx = q[1] * q[3] - q[0] * q[2];
        let vy = q[0] * q[1] + q[2] * q[3];
        let vz = q[0] * q[0] - 0.5 + q[3] * q[3];
        gx += gain * (ay * vz - az * vy);
        gy += gain * (az * vx - ax * vz);
        gz += gain * (ax * vy - ay * vx);
    }
    let q0 = q[0] + (-q[1] * gx - q[2] * gy - q[3] * gz) * dt;
    let q1 = q[1] + (q[0] * gx + q[2] * gz - q[3] * gy) * dt;
    let q2 = q[2] + (q[0] * gy - q[1] * gz + q[3] * gx) * dt;
    let q3 = q[3] + (q[0] * gz + q[1] * gy - q[2] * gx) * dt;
    let norm = (q0 * q0 + q1 * q1 + q2 * q2 + q3 * q3).sqrt();
    // The types allow a quaternion of zeros.
    if norm <= 1e-6 {
        return [1.0, 0.0, 0.0, 0.0];
    }
    let scale = 1.0 / norm;
    [q0 * scale, q1 * scale, q2 * scale, q3 * scale]
}

#[test]
fn an_attitude_turns_toward_gravity() {
    let (roll, mut q) = (0.5_f32, [1.0, 0.0, 0.0, 0.0].map(Part::new));
    let gravity = [0.0, 9.81 * roll.sin(), 9.81 * roll.cos()].map(Acceleration::new);
    for _ in 0..1_000 {
        q = attitude(q, [Rate::new(0.0); 3], gravity, Gain::new(2.0), Period::new(0.01));
    }
    let expected = [(roll / 2.0).cos(), (roll / 2.0).sin(), 0.0, 0.0];
    assert!(q.iter().zip(expected).all(|(part, expected)| (part.get() - expected).abs() < 1e-4));
}

declare! {
    struct Current: digits = 6, range = -50.0..=50.0;
    struct Angle: digits = 6, range = -3.2..=3.2;
    struct Bus: digits = 6, range = 6.0..=60.0;
    struct Volts: digits = 6, range = -35.0..=35.0;
    struct Duty: digits = 6, range = 0.0..=1.0;
}

const ROOT_OF_THREE: f32 = 1.732_050_8;

#[derive(Clone, Copy)]
struct CurrentLoop {
    kp: Gain,
    ki: Gain,
    integral_d: Volts,
    integral_q: Volts,
}

impl CurrentLoop {
    /// Clarke and Park, two PI controllers within the circle of the bus, and space vectors.
    #[formula]
    fn step(
        self,
        phases: [Current; 2],
        angle: Angle,
        wanted: Current,
        bus: Bus,
    ) -> ([Duty; 3], Self) {
        let (alpha, beta) = (phases[0], (phases[0] + 2.0 * phases[1]) / ROOT_OF_THREE);
        let (sin, cos) = angle.sin_cos();
        let (error_d, error_q) = (-(alpha * cos + beta * sin), wanted - (beta * cos - alpha * sin));

        let limit = bus / ROOT_OF_THREE;
        let integral_d = (self.integral_d + self.ki * error_d).clamp(-limit, limit);
        let vd = (self.kp * error_d + integral_d).clamp(-limit, limit);
        let left = (limit * limit - vd * vd).sqrt();
        let integral_q = (self.integral_q + self.ki * error_q).clamp(-left, left);
        let vq = (self.kp * error_q + integral_q).clamp(-left, left);

        let (va, beta) = (vd * cos - vq * sin, vd * sin + vq * cos);
        let (vb, vc) = ((ROOT_OF_THREE * beta - va) / 2.0, (-ROOT_OF_THREE * beta - va) / 2.0);
        let middle = (va.max(vb).max(vc) + va.min(vb).min(vc)) / 2.0;
        // On the circle a duty reaches its bound, and rounding takes it past.
        let duties = [
            (0.5 + (va - middle) / bus).clamp(0.0, 1.0),
            (0.5 + (vb - middle) / bus).clamp(0.0, 1.0),
            (0.5 + (vc - middle) / bus).clamp(0.0, 1.0),
        ];
        (duties, Self { integral_d, integral_q, ..self })
    }
}

#[test]
fn a_saturated_current_loop_puts_the_whole_bus_across_two_phases() {
    let (zero, none) = (Volts::new(0.0), Current::new(0.0));
    let control =
        CurrentLoop { kp: Gain::new(2.0), ki: Gain::new(1.0), integral_d: zero, integral_q: zero };
    let (duties, next) = control.step([none; 2], Angle::new(0.0), Current::LAST, Bus::new(24.0));
    assert!(
        duties
            .iter()
            .zip([0.5, 1.0, 0.0])
            .all(|(duty, expected)| (duty.get() - expected).abs() < 1e-6)
    );
    assert!((next.integral_q.get() - 24.0 / 3_f32.sqrt()).abs() < 1e-5);
}
