//! Prints the digests of the functions' results on the chip, to compare with those of the host.

#![no_std]
#![no_main]

mod digests;

use core::panic::PanicInfo;

use heater::console::{exit, print_line};

#[cortex_m_rt::entry]
fn main() -> ! {
    digests::print(print_line);
    exit(true)
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    exit(false)
}
