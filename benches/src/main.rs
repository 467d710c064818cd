//! Times every contender on every kernel, and prints the ratios.

mod aligned;
mod gnat;
mod kernels;
mod names;
mod numbers;
mod report;
mod timing;

use std::alloc::System;
use std::path::Path;
use std::process::ExitCode;

use stats_alloc::{INSTRUMENTED_SYSTEM, StatsAlloc};

use gnat::AdaProgram;
use kernels::{Kernel, with_fast_path, with_operators};
use names::*;
use timing::{LENGTH, Timer};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

/// Contenders take many short turns, so that each meets some quiet moments on a shared machine.
const PASSES: usize = 60;

macro_rules! time_width {
    ($width:ident, $timer:expr, $ada:expr) => {{
        use numbers::$width::*;
        let mut timer = $timer;
        for kernel in Kernel::ALL.repeat(PASSES) {
            timer.time(BARE, kernel, LENGTH, with_operators::<Bare>(kernel));
            timer.time(FAST_UNRANGED, kernel, LENGTH, with_fast_path::<Unranged>(kernel));
            timer.time(FAST_RANGED, kernel, LENGTH, with_fast_path::<Ranged>(kernel));
            #[cfg(feature = "simd")]
            timer.time(BARE_WIDE, kernel, LENGTH, kernels::with_widest_vectors::<Bare>(kernel));
            for (name, program) in $ada {
                timer.time_ada(name, kernel, program);
            }
            // The feature changes nothing that follows.
            if cfg!(feature = "simd") {
                continue;
            }
            timer.time(UNRANGED, kernel, LENGTH, with_operators::<Unranged>(kernel));
            timer.time(RANGED, kernel, LENGTH, with_operators::<Ranged>(kernel));
            timer.time(NOT_NAN, kernel, LENGTH, with_operators::<Ordered>(kernel));
            timer.time(DECORUM, kernel, LENGTH, with_operators::<Decorum>(kernel));
            timer.time(NOISY, kernel, LENGTH, with_operators::<Noisy>(kernel));
            if kernel == Kernel::Dot {
                timer.time(STRICT, kernel, LENGTH, with_operators::<Strict>(kernel));
                timer.time(APFLOAT, kernel, LENGTH, with_operators::<Bracketed>(kernel));
            }
            for (exponent, length) in LARGE_LENGTHS.into_iter().filter(|_| kernel != Kernel::Pid) {
                timer.time(
                    &at_length(BARE, exponent),
                    kernel,
                    length,
                    with_operators::<Bare>(kernel),
                );
                timer.time(
                    &at_length(FAST_UNRANGED, exponent),
                    kernel,
                    length,
                    with_fast_path::<Unranged>(kernel),
                );
            }
        }
        timer
    }};
}

fn main() -> ExitCode {
    if model_float::STRICT {
        eprintln!(
            "error: the `strict` feature makes every type strict, so relaxed code cannot be timed; build without it"
        );
        return ExitCode::FAILURE;
    }
    if cfg!(debug_assertions) {
        eprintln!("error: this is a debug build; add `--release`");
        return ExitCode::FAILURE;
    }
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target");
    let ada: Vec<_> = [(GNAT, "ada", &[][..]), (GNAT_CHECKED, "ada-checked", &["-gnateF"])]
        .into_iter()
        .filter_map(|(name, subfolder, flags)| {
            Some((name, AdaProgram::build(&folder.join(subfolder), flags)?))
        })
        .collect();
    if ada.is_empty() {
        eprintln!("note: `gnatmake` was not found, so the Ada kernels are left out");
    }
    report::print(&[
        time_width!(single, Timer::new(folder.join("criterion"), "f32"), &ada),
        time_width!(double, Timer::new(folder.join("criterion"), "f64"), &ada),
    ]);
    ExitCode::SUCCESS
}
