//! Counts the motor step beside its twin in C, on the same samples.

use heater::motor::{Amperes, CurrentLoops, Radians, Sample};

use crate::counter::Counter;
use crate::{CALLS, report};

#[repr(C)]
struct Pair(f32, f32);

unsafe extern "C" {
    #[link_name = "c_motor_step"]
    safe fn step_in_c(integrals: &mut Pair, sample: &[f32; 5]) -> Pair;
}

/// The rotor makes two turns with 5 A in its quadrature axis. More is wanted of it at each step, so
/// that the loops end at the voltage limit.
pub fn count(counter: &Counter) {
    let (mut loops, mut integrals) = (CurrentLoops::AT_REST, Pair(0.0, 0.0));
    let (mut totals, mut limited) = ([0, 0], 0);
    for call in 0..CALLS {
        let angle = f32::from(call % (CALLS / 2)) * core::f32::consts::TAU / f32::from(CALLS / 2);
        let phase = |lag: f32| -5.0 * libm::sinf(angle - lag * core::f32::consts::TAU);
        let bare = [phase(0.0), phase(1.0 / 3.0), angle, -1.0, 4.0 + f32::from(call) / 25.0];
        let sample = Sample {
            phase_a: Amperes::new(bare[0]),
            phase_b: Amperes::new(bare[1]),
            angle: Radians::new(bare[2]),
            wanted_direct: Amperes::new(bare[3]),
            wanted_quadrature: Amperes::new(bare[4]),
        };
        let (ours, (alpha, beta)) = counter.count(CurrentLoops::step, &mut loops, &sample);
        let (theirs, twin) =
            counter.count(|state, sample| step_in_c(state, sample), &mut integrals, &bare);
        let distance = libm::hypotf(alpha.get() - twin.0, beta.get() - twin.1);
        assert!(distance < 1e-4, "the motor steps differ by {distance} V at call {call}");
        limited += u16::from(libm::hypotf(twin.0, twin.1) > 23.999);
        totals = [totals[0] + ours, totals[1] + theirs];
    }
    assert!(0 < limited && limited < CALLS, "{limited} steps were at the voltage limit");
    report("motor step", totals);
}
