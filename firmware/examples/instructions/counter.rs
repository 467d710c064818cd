//! Counts instructions with the system timer. Under QEMU's `-icount` its time depends on nothing else.

use core::hint::black_box;

const CONTROL: *mut u32 = 0xE000_E010_usize as _;
const RELOAD: *mut u32 = 0xE000_E014_usize as _;
const CURRENT: *mut u32 = 0xE000_E018_usize as _;

/// The timer has 24 bits, and counts down.
const MASK: u32 = 0x00FF_FFFF;
const ENABLE_ON_PROCESSOR_CLOCK: u32 = 0b101;

/// The board's clock runs at 25 MHz.
const NANOSECONDS_PER_TICK: u32 = 40;
/// As `shift=7` says. An instruction lasts over two ticks, so rounding recovers the exact count.
const NANOSECONDS_PER_INSTRUCTION: u32 = 128;

pub struct Counter {
    /// What is counted beside the function's own instructions.
    overhead: u32,
}

impl Counter {
    /// `None` unless a function of known length is counted right.
    pub fn start() -> Option<Self> {
        // SAFETY: these are the timer's registers on every Cortex-M4, and nothing else uses them.
        unsafe {
            RELOAD.write_volatile(MASK);
            CURRENT.write_volatile(0);
            CONTROL.write_volatile(ENABLE_ON_PROCESSOR_CLOCK);
        }
        let (empty, ()) = Self { overhead: 0 }.count(|(), ()| (), (), ());
        let counter = Self { overhead: empty };
        // SAFETY: `nop` does nothing.
        let hundred_nops =
            |(), ()| unsafe { core::arch::asm!(".rept 100", "nop", ".endr", options(nostack)) };
        (counter.count(hundred_nops, (), ()).0 == 100).then_some(counter)
    }

    /// The instructions that a call takes beyond those of an empty function, and its result.
    #[inline(never)]
    pub fn count<A, B, R>(&self, function: fn(A, B) -> R, a: A, b: B) -> (u32, R) {
        let (function, a, b) = (black_box(function), black_box(a), black_box(b));
        // SAFETY: as above; reading changes nothing.
        let now = || unsafe { CURRENT.read_volatile() };
        let start = now();
        let result = function(a, b);
        let nanoseconds = (start.wrapping_sub(now()) & MASK) * NANOSECONDS_PER_TICK;
        let total = (nanoseconds + NANOSECONDS_PER_INSTRUCTION / 2) / NANOSECONDS_PER_INSTRUCTION;
        (total - self.overhead, black_box(result))
    }
}
