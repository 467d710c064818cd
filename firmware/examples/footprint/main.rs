//! The control loop with next to no output, for measuring. Cargo features choose how its law is
//! written. It prints a checksum of the compare values and the bytes of stack used, in hexadecimal.

#![no_std]
#![no_main]

#[path = "../laws/mod.rs"]
#[allow(dead_code, reason = "a build uses one of them")]
mod laws;
mod report;

use core::panic::PanicInfo;

use heater::console::{exit, print_line};
use heater::control::Celsius;
#[cfg(not(feature = "other-law"))]
use heater::control::Controller;
use heater::oven::{Oven, TICKS};
#[cfg(feature = "bare")]
use laws::bare::Controller;
#[cfg(feature = "base")]
use laws::base::Controller;
#[cfg(feature = "by-hand")]
use laws::by_hand::Controller;
#[cfg(feature = "operators")]
use laws::operators::Controller;
#[cfg(feature = "proved")]
use laws::proved::Controller;
#[cfg(feature = "try-forms")]
use laws::try_forms::Controller;
use model_float::ModelFloat;

#[cortex_m_rt::entry]
fn main() -> ! {
    if cfg!(feature = "qualification") && Celsius::qualify().is_err() {
        exit(false);
    }
    let (mut oven, mut controller) = (Oven::COLD, Controller::AT_REST);
    let mut checksum = 0_u32;
    for _ in 0..TICKS {
        let compare = controller.step(oven.reading());
        #[cfg(not(any(feature = "bare", feature = "operators", feature = "proved")))]
        let compare = compare.unwrap_or(0);
        oven.heat(compare);
        checksum = checksum.wrapping_mul(31).wrapping_add(compare.into());
    }
    exit(report::print([checksum, report::stack_used()]).is_ok())
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    if cfg!(feature = "panic-messages") {
        print_line(format_args!("{info}"));
    }
    exit(false)
}
