//! Exponentiation by repeated multiplication (RM 4.5.6(11-12)).

use crate::ModelFloat;
use crate::checked::{audit, is_strict};
use crate::engine::{Operation, Operator};
use crate::machine::FloatOps;

#[inline]
#[track_caller]
pub(crate) fn powi<T: ModelFloat>(base: T::Repr, exponent: i32) -> T::Repr {
    let product = product::<T>(base, exponent.unsigned_abs());
    // A product that has overflowed must not turn into a harmless zero.
    let divides = exponent < 0 && T::__LIMITS.safe.hold(product);
    let result = if divides { T::__compute(Operator::Div, T::Repr::ONE, product) } else { product };
    if is_strict::<T>() {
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
        product = T::__compute(Operator::Mul, product, product);
        if factors >> bit & 1 == 1 {
            product = T::__compute(Operator::Mul, product, base);
        }
    }
    product
}
