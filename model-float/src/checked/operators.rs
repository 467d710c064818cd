//! `+ - * /`, negation and the absolute value.

use super::{ErrorMode, Outcome, admit, audit, fail, is_strict, operand, strict};
use crate::ModelFloat;
use crate::declaration::site;
use crate::engine::{Operation, Operator};
use crate::machine::FloatOps;

/// Runs the type's arithmetic, under the eye of strict mode.
#[inline(always)]
#[track_caller]
pub(crate) fn deliver<T: ModelFloat>(operator: Operator, a: T::Repr, b: T::Repr) -> T::Repr {
    let result = T::__compute(operator, a, b);
    if is_strict::<T>() {
        strict::audit_operator::<T>(operator, a, b, result);
    }
    result
}

/// Combines two values of declared types that share an arithmetic, and gives a `T`.
#[inline(always)]
#[track_caller]
pub fn operate<T: ModelFloat, M: ErrorMode>(
    operator: Operator,
    a: impl ModelFloat,
    b: impl ModelFloat,
) -> M::Outcome<T> {
    finish::<T, M>(operator, operand(a).rounded_to(), operand(b).rounded_to(), None)
}

/// `bare op value`
#[inline(always)]
#[track_caller]
pub fn operate_bare_left<T: ModelFloat>(operator: Operator, bare: T::Repr, value: T) -> Outcome<T> {
    finish::<T, T::__OnError>(operator, bare, operand(value), Some(bare))
}

/// `value op bare`
#[inline(always)]
#[track_caller]
pub(crate) fn operate_bare_right<T: ModelFloat, M: ErrorMode>(
    operator: Operator,
    value: T,
    bare: T::Repr,
) -> M::Outcome<T> {
    finish::<T, M>(operator, operand(value), bare, Some(bare))
}

/// `bare` repeats the operand that no type vouches for, if there is one.
#[inline(always)]
#[track_caller]
fn finish<T: ModelFloat, M: ErrorMode>(
    operator: Operator,
    a: T::Repr,
    b: T::Repr,
    bare: Option<T::Repr>,
) -> M::Outcome<T> {
    let divides = operator == Operator::Div;
    let is_fit = match bare {
        // Other than in a division, an operand that is not finite spoils the result by itself.
        Some(bare) if divides || !T::__LIMITS.safe_is_finite => T::__LIMITS.safe.hold(bare),
        _ => true,
    };
    let result = if is_fit { deliver::<T>(operator, a, b) } else { T::Repr::INFINITY };
    if let Some(value) = admit(result) {
        return M::succeed(value);
    }
    let site = match operator {
        Operator::Add => site!(T, "addition"),
        Operator::Sub => site!(T, "subtraction"),
        Operator::Mul => site!(T, "multiplication"),
        Operator::Div => site!(T, "division"),
    };
    fail::<M, T, _>(site, bare, divides.then_some(b), result)
}

#[inline(always)]
#[track_caller]
pub(crate) fn neg<T: ModelFloat>(value: T::Repr) -> T::Repr {
    if is_strict::<T>() {
        audit::<T>(Operation::Neg(value.widened()), -value);
    }
    -value
}

#[inline(always)]
#[track_caller]
pub(crate) fn abs<T: ModelFloat>(value: T::Repr) -> T::Repr {
    if is_strict::<T>() {
        audit::<T>(Operation::Abs(value.widened()), value.abs());
    }
    value.abs()
}
