//! Strict mode: every result is held to the delivery rule.

use crate::declaration::Declaration;
use crate::engine::{Operation, Operator, Packed};
use crate::machine::FloatOps;
use crate::{MachineFloat, ModelFloat, Violation};

#[inline(always)]
pub(crate) fn is_strict<T: ModelFloat>() -> bool {
    const { T::__DECLARATION.strict }
}

/// The float in an operand. Strict mode catches here a value that was built without a check.
#[inline(always)]
#[track_caller]
pub fn operand<T: ModelFloat>(value: T) -> T::Repr {
    let float = value.get();
    if is_strict::<T>() && !value.is_valid() {
        invalid_operand(T::__DECLARATION, float.pack());
    }
    float
}

#[inline(always)]
#[track_caller]
pub(super) fn audit_operator<T: ModelFloat>(
    operator: Operator,
    a: T::Repr,
    b: T::Repr,
    result: T::Repr,
) {
    if !T::MODEL.surely_allows(operator, a.pack(), b.pack(), result.pack()) {
        audit_in_full(T::__DECLARATION, operator, [a, b, result]);
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn audit_in_full<F: MachineFloat>(declaration: &Declaration, operator: Operator, floats: [F; 3]) {
    let [a, b, result] = floats.map(F::widened);
    audit_declared(declaration, &operator.on(a, b), result);
}

/// Panics unless the model of `T` allows `result`, or the error that it will cause.
#[inline]
#[track_caller]
pub(crate) fn audit<T: ModelFloat>(operation: Operation, result: T::Repr) {
    audit_declared(T::__DECLARATION, &operation, result.widened());
}

#[inline(never)]
#[track_caller]
fn audit_declared(declaration: &Declaration, operation: &Operation, result: f64) {
    if let Err(violation) = declaration.model.verify_result(*operation, result) {
        violated(declaration, &violation);
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn violated(declaration: &Declaration, violation: &Violation) -> ! {
    panic!("strict mode: the arithmetic of {} breaks its model: {violation}", declaration.name)
}

#[cold]
#[inline(never)]
#[track_caller]
fn invalid_operand(declaration: &Declaration, value: Packed) -> ! {
    let Declaration { name, first, last, .. } = declaration;
    panic!(
        "strict mode: invalid operand: this {name} was built without a check, and {value} is outside {first}..={last}"
    )
}
