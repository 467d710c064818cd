//! A test of the native unit's mode, which a model does not tell: it allows them all.

use core::hint::black_box;

use crate::Native;

impl Native {
    /// Whether the processor now computes as the proof of a `#[formula]` assumes: it rounds each
    /// operation once, to nearest, and keeps subnormal operands and results.
    ///
    /// It is false on x87, with another rounding direction, and with flush-to-zero or
    /// denormals-are-zero set. The mode belongs to a thread or an interrupt handler, so call it in
    /// each that runs formulas, after any code that may set the mode.
    ///
    /// ```
    /// assert!(model_float::Native::upholds_proofs());
    /// ```
    #[must_use]
    pub fn upholds_proofs() -> bool {
        // Each operand is hidden, or the compiler would work out the result in place of the unit.
        macro_rules! is_default {
            ($float:ident) => {{
                let sum = |a: $float, b: $float| black_box(black_box(a) + black_box(b)).to_bits();
                let (one, half_step) = ($float::to_bits(1.0), $float::EPSILON / 2.0);
                let (tiny, least_normal) = ($float::from_bits(1), $float::MIN_POSITIVE);
                let keeps_subnormals = black_box(tiny) > black_box(0.0)
                    && sum(least_normal, -tiny) == least_normal.to_bits() - 1;
                // Only just above the tie. Rounded twice, it becomes the tie, and then 1.
                let above_half = $float::from_bits(half_step.to_bits() + 1);
                keeps_subnormals && sum(1.0, half_step) == one && sum(1.0, above_half) == one + 1
            }};
        }
        // Its registers are wider than `f32` even where it is set to round as `f64` does.
        let is_x87 = cfg!(all(target_arch = "x86", not(target_feature = "sse2")));
        !is_x87 && is_default!(f32) && is_default!(f64)
    }
}
