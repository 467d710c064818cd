//! Output and exit through semihosting.

use core::fmt::{Arguments, Write};

use cortex_m_semihosting::{debug, hio};

/// Prints a line on the host.
pub fn print_line(line: Arguments<'_>) {
    if !hio::hstdout().is_ok_and(|mut out| writeln!(out, "{line}").is_ok()) {
        exit(false);
    }
}

/// Ends the emulator, with a status that tells success from failure.
pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}
