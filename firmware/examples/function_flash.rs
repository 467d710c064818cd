//! An image that holds every elementary function and nothing else, for measuring. It is never run.
//! The variable `FUNCTIONS` says at compile time whose they are: `ours`, `newlib`, or else nobody's.

#![no_std]
#![no_main]

mod functions;

use core::hint::black_box;
use core::panic::PanicInfo;

use functions::{Results, Visitor};
use heater::console::exit;
use model_float::ModelFloat;

struct Keep;

impl Visitor for Keep {
    #[allow(clippy::inline_always, reason = "the side that is not kept must not be passed either")]
    #[inline(always)]
    fn visit<X: ModelFloat<Repr = f32>, Y: ModelFloat<Repr = f32>, R: Results>(
        &mut self,
        _: &str,
        ours: fn(X, (Y, Y)) -> R,
        newlib: fn(f32, (f32, f32)) -> R,
    ) {
        match option_env!("FUNCTIONS") {
            Some("ours") => _ = black_box(ours),
            Some("newlib") => _ = black_box(newlib),
            _ => {}
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    functions::visit_all(&mut Keep);
    exit(true)
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    exit(false)
}
