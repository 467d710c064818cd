//! Four kernels, on our types beside bare floats, other checked floats and GNAT.

mod gnat;
mod kernels;
mod names;
mod numbers;
mod report;
mod timer;

use std::path::Path;

use benches::timing::LENGTH;

use gnat::AdaProgram;
use kernels::{Kernel, with_fast_path, with_operators};
use names::*;
use timer::Timer;

/// Far more than the first two levels of cache hold.
const LARGE_LENGTH: usize = 1_000_000;

macro_rules! time_width {
    ($width:ident, $timer:expr, $ada:expr) => {{
        use numbers::$width::*;
        let mut timer = $timer;
        for kernel in Kernel::ALL {
            timer.enter(BARE, kernel, LENGTH, with_operators::<Bare>(kernel));
            timer.enter(FAST_UNRANGED, kernel, LENGTH, with_fast_path::<Unranged>(kernel));
            timer.enter(FAST_RANGED, kernel, LENGTH, with_fast_path::<Ranged>(kernel));
            #[cfg(feature = "simd")]
            timer.enter(BARE_WIDE, kernel, LENGTH, kernels::with_widest_vectors::<Bare>(kernel));
            // The feature changes nothing that follows.
            if cfg!(feature = "simd") {
                continue;
            }
            for (name, program) in $ada {
                timer.enter_ada(name, kernel, program.clone());
            }
            timer.enter(UNRANGED, kernel, LENGTH, with_operators::<Unranged>(kernel));
            timer.enter(RANGED, kernel, LENGTH, with_operators::<Ranged>(kernel));
            timer.enter(NOT_NAN, kernel, LENGTH, with_operators::<Ordered>(kernel));
            timer.enter(DECORUM, kernel, LENGTH, with_operators::<Decorum>(kernel));
            timer.enter(NOISY, kernel, LENGTH, with_operators::<Noisy>(kernel));
            timer.enter(STRICT, kernel, LENGTH, with_operators::<Strict>(kernel));
            if kernel == Kernel::Dot {
                timer.enter(APFLOAT, kernel, LENGTH, with_operators::<Bracketed>(kernel));
            }
            if kernel != Kernel::Pid {
                timer.enter(BARE_LARGE, kernel, LARGE_LENGTH, with_operators::<Bare>(kernel));
                timer.enter(FAST_LARGE, kernel, LARGE_LENGTH, with_fast_path::<Unranged>(kernel));
            }
        }
        timer.run()
    }};
}

fn main() {
    let (single, double) = (Timer::new("f32"), Timer::new("f64"));
    let ada = if cfg!(feature = "simd") { Vec::new() } else { ada_programs() };
    report::print(&[time_width!(single, single, &ada), time_width!(double, double, &ada)]);
}

fn ada_programs() -> Vec<(&'static str, AdaProgram)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target");
    let programs: Vec<_> = [(GNAT, "ada", &[][..]), (GNAT_CHECKED, "ada-checked", &["-gnateF"])]
        .into_iter()
        .filter_map(|(name, subfolder, flags)| {
            Some((name, AdaProgram::build(&folder.join(subfolder), flags)?))
        })
        .collect();
    if programs.is_empty() {
        eprintln!("note: `gnatmake` was not found, so the Ada kernels are left out");
    }
    programs
}
