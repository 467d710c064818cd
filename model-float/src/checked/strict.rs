//! Strict mode: every result is held to the delivery rule.

use crate::declaration::{Declaration, at_run_time};
use crate::engine::{Operation, Operator, Packed, Small};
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
        invalid_operand(at_run_time::<T>(), float.pack());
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
        audit_in_full(at_run_time::<T>(), operator, [a, b, result]);
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn audit_in_full<F: MachineFloat>(declaration: &Declaration, operator: Operator, floats: [F; 3]) {
    let [a, b, result] = floats.map(F::widened);
    audit_binary(declaration, operator, a, b, result);
}

/// Panics unless the model of `T` allows `result`, or the error that it will cause.
#[inline(always)]
#[track_caller]
pub(crate) fn audit<T: ModelFloat>(operation: Operation, result: T::Repr) {
    let (declaration, result) = (at_run_time::<T>(), result.widened());
    match operation {
        Operation::Add(a, b) => audit_binary(declaration, Operator::Add, a, b, result),
        Operation::Sub(a, b) => audit_binary(declaration, Operator::Sub, a, b, result),
        Operation::Mul(a, b) => audit_binary(declaration, Operator::Mul, a, b, result),
        Operation::Div(a, b) => audit_binary(declaration, Operator::Div, a, b, result),
        Operation::Neg(a) => audit_neg(declaration, a, result),
        Operation::Abs(a) => audit_abs(declaration, a, result),
        Operation::Pow(base, exponent) => audit_power(declaration, base, exponent, result),
        Operation::Convert(a) => audit_conversion(declaration, a, result),
        Operation::Fixed(count, small) => audit_fixed(declaration, count, small, result),
    }
}

/// One function for each kind of operation, so that a program links only the kinds that it uses.
macro_rules! audits {
    ($($name:ident($($operand:ident: $type:ty),+) => $operation:expr;)*) => {$(
        #[inline(never)]
        #[track_caller]
        fn $name(declaration: &Declaration, $($operand: $type,)+ result: f64) {
            judge(declaration, $operation, result);
        }
    )*};
}

audits! {
    audit_binary(operator: Operator, a: f64, b: f64) => operator.on(a, b);
    audit_neg(a: f64) => Operation::Neg(a);
    audit_abs(a: f64) => Operation::Abs(a);
    audit_power(base: f64, exponent: i32) => Operation::Pow(base, exponent);
    audit_conversion(a: f64) => Operation::Convert(a);
    audit_fixed(count: i128, small: Small) => Operation::Fixed(count, small);
}

#[inline(always)]
#[track_caller]
fn judge(declaration: &Declaration, operation: Operation, result: f64) {
    if let Err(violation) = declaration.model.verify_result(operation, result) {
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
