//! The functions of a formula: what each may give, and its error.

mod angle;
mod elementary;
mod kernel;
mod power;
mod primitive;
mod slope;
mod true_values;

use super::directed::roots;
use super::error_rules::{Tracked, as_operand, of_operator, of_rounding, rounded_up};
use super::interval::{Interval, Sign};
use super::outcome::Outcome;
use super::unit::{Rounding, Unit};
use crate::Check;
use crate::engine::{Format, Operator};
use crate::machine::FloatOps;
use crate::prover::steps::Function;

pub(super) use slope::secant_slopes;

pub(super) struct Arguments {
    pub(super) operands: [Interval; 3],
    pub(super) integer: i32,
    /// Whether the first two operands are one value.
    pub(super) is_twice: bool,
}

pub(super) const fn apply(unit: &Unit, function: Function, arguments: &Arguments) -> Outcome {
    let [x, y, z] = arguments.operands;
    let (x, y) = (with_trusted_sign(unit, x), with_trusted_sign(unit, y));
    let mut outcome = Outcome::PENDING;
    let result = match function {
        Function::recip => {
            outcome.require_divisor(unit, 0, &x);
            unit.operate(Operator::Div, &Interval::ONE, &x)
        }
        Function::to_degrees | Function::to_radians => {
            let factor = angle_factor(unit, function);
            let is_exact = matches!(unit.rounding, Rounding::Exact);
            return Outcome::of_operator(
                unit,
                Operator::Mul,
                &x,
                if is_exact { &factor.exact } else { &factor.computed },
            );
        }
        Function::powi => return power::apply(unit, &x, arguments.integer),
        Function::sqrt => {
            sqrt(unit, &outcome.require(Check::Domain, Some(0), x, Interval::NOT_NEGATIVE))
        }
        Function::mul_add => {
            let (x, y, z) = (unit.operand(&x), unit.operand(&y), unit.operand(&z));
            let product = if arguments.is_twice {
                Unit::REAL.square(&x)
            } else {
                Unit::REAL.operate(Operator::Mul, &x, &y)
            };
            unit.rounded(Unit::REAL.operate(Operator::Add, &product, &z))
        }
        Function::powf | Function::atan2 if unit.has_domains_of_std => {
            let result = elementary::apply(unit, function, [x, y, z], &mut outcome);
            // The enclosures know Ada's domains alone, and an odd power of −0 is −0 in `std`.
            if outcome.doubt.is_some() { unit.safe } else { result.with_unknown_sign() }
        }
        _ if function.is_approximate() => {
            elementary::apply(unit, function, [x, y, z], &mut outcome)
        }
        _ => primitive::apply(unit, function, &[x, y, z], arguments.integer, &mut outcome),
    };
    if function.is_choice() && !matches!(unit.rounding, Rounding::Model) {
        // Its operands may be infinite. If they are not, neither is the result.
        return Outcome { value: result, ..outcome };
    }
    outcome.deliver(unit, result);
    outcome
}

/// Only the native unit is known to honour the sign of −0.
const fn with_trusted_sign(unit: &Unit, x: Interval) -> Interval {
    match (unit.rounding, x.sign) {
        (Rounding::Model | Rounding::Exact, Sign::Set) => x.with_unknown_sign(),
        _ => x,
    }
}

/// The root is correctly rounded, and it rises.
const fn sqrt(unit: &Unit, x: &Interval) -> Interval {
    if x.is_empty() {
        return *x;
    }
    let x = unit.operand(x);
    let (low, high) = if matches!(unit.rounding, Rounding::Nearest) { (1, 1) } else { (0, 2) };
    unit.rounded(Interval { sign: x.sign, ..Interval::new(roots(x.low)[low], roots(x.high)[high]) })
}

/// 180/π or π/180, as the crate rounds it. That is within `Model_Epsilon` of the true number.
const fn angle_factor(unit: &Unit, function: Function) -> Tracked {
    let factor = unit.grid.nearest(match (unit.format, function) {
        (Format::Single, Function::to_degrees) => f32::DEGREES_PER_RADIAN as f64,
        (Format::Single, _) => f32::RADIANS_PER_DEGREE as f64,
        (Format::Double, Function::to_degrees) => f64::DEGREES_PER_RADIAN,
        (Format::Double, _) => f64::RADIANS_PER_DEGREE,
    });
    let error = factor * unit.grid.epsilon;
    let exact = Interval::new(factor - 2.0 * error, factor + 2.0 * error);
    Tracked { computed: Interval::point(factor), exact, error }
}

/// A bound on the error of a result, which lies in `computed` and `exact`. It may be infinite.
pub(super) const fn error(
    unit: &Unit,
    function: Function,
    operands: &[Tracked; 3],
    integer: i32,
    computed: &Interval,
    exact: &Interval,
) -> f64 {
    let [x, y, z] = operands;
    let first = (&x.computed, x.error);
    // A result that was rounded down to a power of two came from a wider binade.
    let unrounded_size = size!(computed) * (1.0 + unit.epsilon);
    match function {
        Function::recip => of_operator(unit, Operator::Div, (&Interval::ONE, 0.0), first, computed),
        Function::to_degrees | Function::to_radians => {
            let factor = angle_factor(unit, function);
            of_operator(unit, Operator::Mul, first, (&factor.computed, factor.error), computed)
        }
        Function::powi => power::error(unit, first, integer),
        Function::sqrt => {
            // |√a − √b| is |a − b| / (√a + √b), and at most √|a − b|.
            let error = as_operand(unit, &x.computed, x.error);
            let sum = computed.low * (1.0 - unit.epsilon) + exact.low;
            let passed_on = if sum * sum > error { error / sum } else { roots(error)[2] };
            rounded_up!(passed_on + of_rounding(unit, unrounded_size, computed))
        }
        Function::mul_add => {
            let (alpha, beta) =
                (as_operand(unit, &x.computed, x.error), as_operand(unit, &y.computed, y.error));
            let used = unit.operand(&x.computed);
            let passed_on = size!(used) * beta
                + size!(y.exact) * alpha
                + as_operand(unit, &z.computed, z.error);
            rounded_up!(passed_on + of_rounding(unit, unrounded_size, computed))
        }
        _ if function.is_approximate() => {
            let own = elementary::own_error(unit, function, &x.computed, computed);
            rounded_up!(slope::passed_on(function, operands) + own)
        }
        _ => primitive::error(unit, function, operands, integer, computed),
    }
}
