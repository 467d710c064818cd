//! Qualifies the floating point unit, then controls the oven through a sensor fault.

#![no_std]
#![no_main]

use core::panic::PanicInfo;

use heater::console::{exit, print_line};
use heater::control::{Celsius, Controller};
use heater::oven::{OPEN_CIRCUIT, Oven, TICKS};
use model_float::ModelFloat;

const LOOSE_WIRE_TICK: u32 = 100;

#[cortex_m_rt::entry]
fn main() -> ! {
    // Both types have the same model and arithmetic, so one qualification serves them.
    if let Err(violation) = Celsius::qualify() {
        print_line(format_args!("qualification failed: {violation}"));
        exit(false);
    }
    if !model_float::Native::upholds_proofs() {
        print_line(format_args!("the unit is in a mode that proofs do not cover"));
        exit(false);
    }
    print_line(format_args!("qualification passed, strict mode: {}", model_float::STRICT));

    let (mut oven, mut controller) = (Oven::COLD, Controller::AT_REST);
    for tick in 1..=TICKS {
        let reading = if tick == LOOSE_WIRE_TICK { OPEN_CIRCUIT } else { oven.reading() };
        let compare = controller.step(reading).unwrap_or_else(|error| {
            print_line(format_args!("tick {tick}: heater off: {error}"));
            0
        });
        oven.heat(compare);
        if tick % 25 == 1 || tick == TICKS {
            let integral = controller.integral;
            print_line(format_args!(
                "tick {tick}: reading {reading}, compare {compare}, integral {integral:.9}"
            ));
        }
    }
    exit(true)
}

#[panic_handler]
fn panic(info: &PanicInfo<'_>) -> ! {
    print_line(format_args!("{info}"));
    exit(false)
}
