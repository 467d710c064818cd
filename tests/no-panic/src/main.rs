//! A program that links only if none of its probes can panic. It is never run.
//!
//! The panic handler calls a function that does not exist. The linker asks for that function
//! unless the optimiser has removed every path to the handler.
//!
//! Parsing has no probe: it calls the float parser of `core`, whose bounds checks remain.

#![no_std]
#![no_main]

/// Compiles each expression as a function of its own, for any values of the arguments.
macro_rules! probe {
    ($arguments:tt: $types:ty => $($expression:expr),+ $(,)?) => {
        $($crate::keep(|$arguments: $types| $expression);)+
    };
}

mod conversions;
mod formulas;
mod functions;
mod operators;
mod slices;
mod types;

use core::hint::black_box;
use core::panic::PanicInfo;

use model_float::ModelFloat;

const _: () = assert!(!model_float::STRICT, "strict mode panics by design");

/// Once its address escapes, nothing is known of a function's arguments, and its result is needed.
fn keep<A, R>(function: fn(A) -> R) {
    black_box(function);
}

fn try_forms<T: ModelFloat>() {
    functions::probe::<T>();
    if !cfg!(feature = "single-fpu") {
        conversions::probe::<T>();
        operators::probe::<T>();
        slices::probe::<T>();
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    types::probe();
    formulas::probe();
    #[cfg(feature = "panicking-operator")]
    probe!((x, y): (types::Panicking, types::Panicking) => x + y);
    0
}

// On a hosted target, the C library supplies the entry point and `memcpy`.
#[cfg_attr(not(target_os = "none"), link(name = "c"))]
unsafe extern "C" {
    safe fn a_panic_path_remains() -> !;
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    a_panic_path_remains()
}
