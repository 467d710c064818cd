//! Exponentiation by repeated multiplication (RM 4.5.6(11-12)).

use crate::checked::{audit, is_strict};
use crate::engine::{Operation, Operator};
use crate::machine::FloatOps;
use crate::{MachineFloat, Model, ModelFloat, Native, arithmetic};

#[inline]
#[track_caller]
pub(crate) fn powi<T: ModelFloat>(base: T::Repr, exponent: i32) -> T::Repr {
    let product = product::<T>(base, exponent.unsigned_abs());
    // A product that has overflowed must not turn into a harmless zero.
    let divides = exponent < 0 && T::__LIMITS.safe.hold(product);
    let result = if divides { step::<T>(Operator::Div, T::Repr::ONE, product) } else { product };
    if is_strict::<T>() && base.is_finite() {
        audit::<T>(Operation::Pow(base.widened(), exponent), result);
    }
    result
}

/// Works down from the top bit of `factors`, so no partial product is a higher power than the
/// last, and none overflows without need.
#[inline]
fn product<T: ModelFloat>(base: T::Repr, factors: u32) -> T::Repr {
    let Some(top_bit) = factors.checked_ilog2() else { return T::Repr::ONE };
    let mut product = base;
    for bit in (0..top_bit).rev() {
        product = step::<T>(Operator::Mul, product, product);
        if factors >> bit & 1 == 1 {
            product = step::<T>(Operator::Mul, product, base);
        }
    }
    product
}

/// One operation, which gives an infinity where the unit has saturated.
///
/// A power can be safe though a step on its way is not, as for the cube of a negative number in a
/// safe range that reaches further down than up. Out there a unit need not be right, but often is.
/// So a step outside the safe range counts if it lies in its result interval. For the native
/// arithmetic the first comparison is constant, and nothing remains of the test.
#[inline(always)]
fn step<T: ModelFloat>(operator: Operator, a: T::Repr, b: T::Repr) -> T::Repr {
    let result = T::__compute(operator, a, b);
    let native = arithmetic::compute::<_, Native>(operator, a, b);
    let safe = T::__LIMITS.safe;
    let counts = result.pack().bits == native.pack().bits
        || (safe.hold(a) && safe.hold(native))
        || is_in_result_interval(T::MODEL, operator, [a, b, result]);
    if counts { result } else { T::Repr::INFINITY }
}

#[cold]
fn is_in_result_interval<F: MachineFloat>(
    model: Model,
    operator: Operator,
    floats: [F; 3],
) -> bool {
    let [a, b, result] = floats.map(F::widened);
    let operands = model.interval_of(a).zip(model.interval_of(b));
    let interval = operands.and_then(|(a, b)| model.combine(operator, a, b));
    interval.is_some_and(|interval| interval.contains(result))
}
