//! A unit that takes subnormals for zero, as firmware often sets it.

use std::hint::black_box;

/// Runs `test` on a thread of its own, with these bits set in MXCSR.
///
/// # Panics
///
/// If `test` does.
#[expect(unsafe_code, reason = "Rust has no safe way to set the unit's mode")]
pub fn in_mode<R: Send>(bits: u32, test: impl FnOnce() -> R + Send) -> R {
    let on_thread = move || {
        // SAFETY: this sets valid bits of MXCSR, for a thread that only runs `test`. The compiler
        // assumes the default mode when it folds constants, so the tests hide theirs.
        unsafe { std::arch::asm!("ldmxcsr [{}]", in(reg) &(0x1f80 | bits)) };
        test()
    };
    std::thread::scope(|scope| scope.spawn(on_thread).join().unwrap())
}

/// Results are flushed.
pub const FLUSH_TO_ZERO: u32 = 0x8000;
/// Operands are flushed.
pub const DENORMALS_ARE_ZERO: u32 = 0x0040;

/// Runs `test` on a unit that flushes both.
///
/// # Panics
///
/// If `test` does.
pub fn flushing<R: Send>(test: impl FnOnce() -> R + Send) -> R {
    in_mode(FLUSH_TO_ZERO | DENORMALS_ARE_ZERO, move || {
        assert!(black_box(1e-40_f32) == black_box(0.0), "the unit does not flush");
        test()
    })
}
