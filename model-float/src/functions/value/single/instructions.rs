//! What stands in for the instructions of a Cortex-M on other targets. Each is correctly rounded,
//! and so has the same bits.

use crate::machine::{FloatOps, nearest};

#[inline(always)]
pub(crate) fn sqrt(x: f32) -> f32 {
    #[cfg(feature = "std")]
    return x.sqrt();
    #[cfg(not(feature = "std"))]
    libm::sqrtf(x)
}

/// The product has 48 bits, so a `Dyadic` holds it, and the sum rounds as the exact one would.
pub(crate) fn mul_add(x: f32, factor: f32, addend: f32) -> f32 {
    let value = |x: f32| x.pack().value();
    if let (Some(x), Some(factor), Some(addend)) = (value(x), value(factor), value(addend)) {
        let sum = x.mul(factor).add(addend);
        if !sum.is_zero() {
            return nearest(sum);
        }
    }
    // Where the sum is zero both steps are exact, and give it the right sign.
    x * factor + addend
}
