//! Measurements, printed without `core::fmt` so that its size is not part of every build.

use cortex_m_rt::STACK_PAINT_VALUE;
use cortex_m_semihosting::hio;

unsafe extern "C" {
    static _stack_start: u32;
    static _stack_end: u32;
}

/// The distance from the top of the stack to the lowest word that has lost its paint.
pub fn stack_used() -> u32 {
    let (mut word, top) = (&raw const _stack_end, &raw const _stack_start);
    // SAFETY: the linker script puts these aligned bounds around RAM that start-up has painted.
    while word < top && unsafe { word.read_volatile() } == STACK_PAINT_VALUE {
        word = word.wrapping_add(1);
    }
    u32::try_from(top.addr() - word.addr()).unwrap_or(u32::MAX)
}

pub fn print(numbers: [u32; 2]) -> Result<(), ()> {
    let mut out = hio::hstdout()?;
    for number in numbers {
        for place in (0..8).rev() {
            out.write_all(&[b"0123456789abcdef"[(number >> (4 * place) & 15) as usize]])?;
        }
        out.write_all(b" ")?;
    }
    out.write_all(b"\n")
}
