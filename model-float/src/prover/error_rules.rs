//! How `+ - * /` pass on the errors of their operands, and what they add.
//!
//! With a′ for the operand that the unit uses, a for the exact one, and |a′ − a| ≤ α (and so b′, b, β):
//!
//! | step | a′ ∘ b′ − a ∘ b | bound |
//! |---|---|---|
//! | `+`, `-` | (a′ − a) ± (b′ − b) | α + β |
//! | `*` | a′(b′ − b) + b(a′ − a) | \|a′\|β + (\|b′\| + β)α |
//! | `/` | ((a′ − a) − (a′/b′)(b′ − b)) / b | (α + \|a′/b′\|β) / (\|b′\| − β) |

use super::directed::{self, TINY, leading_power};
use super::interval::Interval;
use super::unit::{Rounding, Unit};
use crate::engine::Operator;

/// A value in both runs, and a bound on their distance.
#[derive(Clone, Copy)]
pub(super) struct Tracked {
    pub(super) computed: Interval,
    pub(super) exact: Interval,
    pub(super) error: f64,
}

/// An upper bound on a sum of a few products that was rounded to nearest: 32 more in the last place,
/// and four more times the least `f64`. NaN becomes infinite. Named constants would be slower.
macro_rules! rounded_up {
    ($bound:expr) => {{
        let bound = $bound * 1.000_000_000_000_007 + 2e-323;
        if bound >= 0.0 { bound } else { 1.0 / 0.0 }
    }};
}
pub(super) use rounded_up;

/// The greatest distance between a number of each set.
pub(super) const fn distance(a: &Interval, b: &Interval) -> f64 {
    if a.is_empty() || b.is_empty() {
        return 0.0;
    }
    if !(a.is_finite() && b.is_finite()) {
        return f64::INFINITY;
    }
    max!(directed::sum(a.high, -b.low, true), directed::sum(b.high, -a.low, true))
}

/// The error of `x` as an arithmetic step reads it, given its `error` so far.
pub(super) const fn as_operand(unit: &Unit, x: &Interval, error: f64) -> f64 {
    let (size, mut misreading) = (size!(x), 0.0);
    if matches!(unit.rounding, Rounding::Model) && unit.mantissa < unit.grid.mantissa {
        misreading = min!(spacing(unit, size), distance(&unit.widened(x), x));
    }
    if x.least < unit.small && size > 0.0 {
        misreading = max!(misreading, unit.small);
    }
    if misreading == 0.0 { error } else { rounded_up!(error + misreading) }
}

/// The greatest spacing of the unit's numbers up to `size`, above those that underflow.
pub(super) const fn spacing(unit: &Unit, size: f64) -> f64 {
    let leading = leading_power(size);
    (if leading == size { leading / 2.0 } else { leading }) * unit.epsilon
}

/// The error of one rounding, of a number up to `size`, that gives `result`.
pub(super) const fn of_rounding(unit: &Unit, size: f64, result: &Interval) -> f64 {
    let share = if matches!(unit.rounding, Rounding::Nearest) { 0.5 } else { 1.0 };
    // In the lowest binade of `f64`, half the spacing is no `f64`.
    max!(max!(spacing(unit, size) * share, TINY), of_underflow(unit, result))
}

pub(super) const fn of_underflow(unit: &Unit, result: &Interval) -> f64 {
    if result.least <= unit.small { unit.small } else { 0.0 }
}

/// The error of `a operator b`, which gives `result`. Each operand comes with its error.
pub(super) const fn of_operator(
    unit: &Unit,
    operator: Operator,
    (a, mut alpha): (&Interval, f64),
    (b, mut beta): (&Interval, f64),
    result: &Interval,
) -> f64 {
    let Rounding::Nearest = unit.rounding else {
        return under_model(unit, operator, (a, alpha), (b, beta), result);
    };
    // As `as_operand` has it. Their rounding is covered with that of the rest.
    if a.least < unit.small {
        alpha += unit.small;
    }
    if b.least < unit.small {
        beta += unit.small;
    }
    let added = to_nearest(unit, operator, a, b, result);
    if alpha + beta == 0.0 {
        return added;
    }
    rounded_up!(passed_on(unit, operator, a, alpha, b, beta, result) + added)
}

const fn under_model(
    unit: &Unit,
    operator: Operator,
    (a, alpha): (&Interval, f64),
    (b, beta): (&Interval, f64),
    result: &Interval,
) -> f64 {
    if unit.divides_by_reciprocal && matches!(operator, Operator::Div) {
        let (unit, one) = (&Unit { divides_by_reciprocal: false, ..*unit }, &Interval::ONE);
        let reciprocal = &unit.operate(Operator::Div, one, b);
        let error = under_model(unit, Operator::Div, (one, 0.0), (b, beta), reciprocal);
        return under_model(unit, Operator::Mul, (a, alpha), (reciprocal, error), result);
    }
    let (alpha, beta) = (as_operand(unit, a, alpha), as_operand(unit, b, beta));
    let (a, b, added) =
        (&unit.widened(a), &unit.widened(b), of_rounding(unit, size!(result), result));
    rounded_up!(passed_on(unit, operator, a, alpha, b, beta, result) + added)
}

/// The table above.
const fn passed_on(
    unit: &Unit,
    operator: Operator,
    a: &Interval,
    alpha: f64,
    b: &Interval,
    beta: f64,
    result: &Interval,
) -> f64 {
    match operator {
        Operator::Add | Operator::Sub => alpha + beta,
        Operator::Mul => size!(a) * beta + (size!(b) + beta) * alpha,
        Operator::Div => {
            let (quotient, divisor) =
                (size!(result) * (1.0 + unit.epsilon) + unit.small, b.least - rounded_up!(beta));
            if divisor > 0.0 {
                rounded_up!(alpha + quotient * beta) / divisor
            } else {
                f64::INFINITY
            }
        }
    }
}

/// The error that the native unit adds. It is half the spacing, or less where one of these holds:
/// - A product with a power of two, or a quotient by one, is exact.
/// - A sum is no further from a float than from either of its operands.
/// - Two floats are multiples of the last place of the lesser, and so is their sum, which is
///   therefore exact if it is no higher than the binade of the lesser.
const fn to_nearest(
    unit: &Unit,
    operator: Operator,
    a: &Interval,
    b: &Interval,
    result: &Interval,
) -> f64 {
    let size = size!(result);
    let mut leading = leading_power(size);
    if leading == size {
        leading = leading_before_rounding(unit, operator, a, b, size);
    }
    let is_exact = match operator {
        Operator::Add | Operator::Sub => leading <= a.least && leading <= b.least,
        Operator::Mul if a.low == a.high && leading_power(a.least) == a.least => true,
        Operator::Mul | Operator::Div => b.low == b.high && leading_power(b.least) == b.least,
    };
    // In the lowest binade of `f64`, half the spacing is no `f64`.
    let mut error = if is_exact { 0.0 } else { leading * unit.epsilon / 2.0 + 5e-324 };
    if let Operator::Add | Operator::Sub = operator {
        if a.least < error {
            error = min!(error, size!(a));
        }
        if b.least < error {
            error = min!(error, size!(b));
        }
    }
    if result.least <= unit.small && error < unit.small { unit.small } else { error }
}

/// For results up to a power of two: whether the exact one can lie above it decides the spacing.
const fn leading_before_rounding(
    unit: &Unit,
    operator: Operator,
    a: &Interval,
    b: &Interval,
    power: f64,
) -> f64 {
    let unrounded = Unit::REAL.operate(operator, &unit.operand(a), &unit.operand(b));
    if size!(unrounded) > power { power } else { power / 2.0 }
}
