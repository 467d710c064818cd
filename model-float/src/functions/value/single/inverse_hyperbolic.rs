//! The inverse hyperbolic sine and cosine, on the logarithms of `libm`.
//!
//! Each is ln(x + √(x² ± 1)). That is taken as ln(1 + t), with t in a form that has only positive
//! terms. Past 2¹² it is ln x + ln 2, to within 2⁻²⁶.
//!
//! Error budget: t errs by at most 2.25, the logarithm passes on less than that, and adds 0.7 of its
//! own. That makes 3 of 8.

use core::f32::consts::LN_2;

use super::bits::{negated_by, size_bits, two_to};
use super::sqrt;

const LARGE: f32 = two_to(12);

pub(crate) fn asinh(x: f32) -> f32 {
    let size = if size_bits(x) > LARGE.to_bits() {
        libm::logf(x.abs()) + LN_2
    } else {
        let square = x * x;
        libm::log1pf(x.abs() + square / (1.0 + sqrt(square + 1.0)))
    };
    negated_by(size, x.to_bits())
}

pub(crate) fn acosh(x: f32) -> f32 {
    if size_bits(x) > LARGE.to_bits() {
        libm::logf(x) + LN_2
    } else {
        libm::log1pf((x - 1.0) + sqrt((x - 1.0) * (x + 1.0)))
    }
}
