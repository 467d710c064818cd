//! Horner's rule.

/// The coefficients have the lowest power first.
#[inline(always)]
pub(super) fn polynomial<const N: usize>(x: f32, coefficients: [f32; N]) -> f32 {
    const { assert!(2 <= N && N <= 6) };
    // A build for size would keep a loop, at three times the instructions.
    let step = |sum, power| if power + 1 < N { coefficients[power] + x * sum } else { sum };
    step(step(step(step(step(coefficients[N - 1], 4), 3), 2), 1), 0)
}
