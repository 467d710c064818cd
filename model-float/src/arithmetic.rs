//! What computes `+ - * /`.

use crate::engine::Operator;
use crate::machine::FloatOps;
use crate::{MachineFloat, ModelFloat};

/// Computes the four operators for a type declared with `arithmetic = ...`.
///
/// Implement it for a coprocessor, a software library, or a simulation of the target's unit.
/// It also computes `powi`, `recip`, `to_degrees` and `to_radians`, but no other function.
/// Each method defaults to the native operator, and must be a function of its operands alone.
///
/// A zero divisor never reaches [`div`](Self::div). On overflow a method may return an infinity,
/// a NaN, or the largest finite number, as rounding toward zero does: all three become `Overflow`.
///
/// ```
/// use model_float::{Arithmetic, ModelFloat};
///
/// struct FlushToZero;
///
/// impl Arithmetic<f32> for FlushToZero {
///     const DENORM: bool = false;
///
///     fn mul(a: f32, b: f32) -> f32 {
///         if (a * b).is_subnormal() { 0.0 } else { a * b }
///     }
/// }
///
/// model_float::declare! { struct Gain: digits = 6, arithmetic = FlushToZero, strict; }
///
/// assert_eq!(Gain::new(1e-20) * 1e-20, 0.0);
/// ```
pub trait Arithmetic<F: MachineFloat> {
    /// Whether results are rounded to nearest. It becomes the type's `MACHINE_ROUNDS`.
    const MACHINE_ROUNDS: bool = true;

    /// Whether results may be subnormal. It becomes the type's `DENORM`. Without it, a function
    /// that computes a subnormal gives zero, and `next_up` and its kin step over the subnormals.
    /// A conversion, a parsed text or a bound of the range can still be subnormal.
    const DENORM: bool = true;

    /// Whether a zero result has a sign. It becomes the type's `SIGNED_ZEROS`. Without it,
    /// `atan2`, `copysign` and `signum` take −0 for +0.
    const SIGNED_ZEROS: bool = true;

    #[doc(hidden)]
    const __IS_NATIVE: bool = false;

    /// `a + b`
    #[inline]
    fn add(a: F, b: F) -> F {
        a + b
    }

    /// `a - b`
    #[inline]
    fn sub(a: F, b: F) -> F {
        a - b
    }

    /// `a * b`
    #[inline]
    fn mul(a: F, b: F) -> F {
        a * b
    }

    /// `a / b`
    #[inline]
    fn div(a: F, b: F) -> F {
        a / b
    }
}

/// Rust's own operators on `f32` and `f64`: the default [`Arithmetic`].
#[derive(Clone, Copy, Debug)]
pub struct Native;

impl<F: MachineFloat> Arithmetic<F> for Native {
    const __IS_NATIVE: bool = true;
}

/// Runs `A`, and gives its result the IEEE habit that the checks rely on: whatever cannot be a
/// number, because of an operand, a zero divisor or an overflow, is not finite.
#[inline(always)]
pub fn compute<F: MachineFloat, A: Arithmetic<F>>(operator: Operator, a: F, b: F) -> F {
    let divides_by_zero = operator == Operator::Div && b.pack().is_zero();
    if !A::__IS_NATIVE && (divides_by_zero || !a.is_finite() || !b.is_finite()) {
        return F::INFINITY;
    }
    let result = match operator {
        Operator::Add => A::add(a, b),
        Operator::Sub => A::sub(a, b),
        Operator::Mul => A::mul(a, b),
        Operator::Div => A::div(a, b),
    };
    if !A::__IS_NATIVE && result.abs() == F::MAX && exceeds_format(operator, a, b) {
        return result * F::INFINITY;
    }
    result
}

/// Runs the arithmetic of a parent type. `F` is its float, unless the declaration is flawed.
#[inline(always)]
pub fn compute_as<F: MachineFloat, T: ModelFloat>(operator: Operator, a: F, b: F) -> F {
    T::__compute(operator, a.rounded_to(), b.rounded_to()).rounded_to()
}

/// Whether the exact result is too large for any rounding to make it a finite number.
#[cold]
fn exceeds_format<F: MachineFloat>(operator: Operator, a: F, b: F) -> bool {
    operator.exact(a.pack().finite_value(), b.pack().finite_value()).exponent
        > i64::from(F::FORMAT.emax())
}
