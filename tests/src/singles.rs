//! The error of a function of `f32`, against a reference in `f64`.

use model_float::Check;

const EPSILON: f64 = f32::EPSILON as f64;
const SMALL: f64 = f32::MIN_POSITIVE as f64;

/// The error in units of 2⁻²³, or infinity for an outcome that nothing excuses.
pub fn error(outcome: Result<f32, Check>, truth: f64, bound: f64) -> f64 {
    let conforms = match outcome.map(f64::from) {
        Ok(_) if !truth.is_finite() => false,
        Ok(result) if result.is_sign_negative() != truth.is_sign_negative() => false,
        Ok(result) if truth.abs() >= SMALL => return ((result - truth) / truth).abs() / EPSILON,
        Ok(result) if truth == 0.0 => result == 0.0,
        // The result interval of an underflow reaches from zero to `Model_Small`, or just past it.
        Ok(result) => result.abs() <= SMALL.max(truth.abs() * (1.0 + bound * EPSILON)),
        Err(Check::Domain) => truth.is_nan(),
        Err(Check::Division) => truth.is_infinite(),
        Err(Check::Overflow) => truth.abs() * (1.0 + bound * EPSILON) > f64::from(f32::MAX),
        Err(_) => false,
    };
    if conforms { 0.0 } else { f64::INFINITY }
}
