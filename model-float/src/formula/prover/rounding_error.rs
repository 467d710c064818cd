//! How `+ - * /` pass on the errors of their operands, and what they add.
//!
//! With a′ for the operand that the unit uses, a for the exact one, and |a′ − a| ≤ α (and so b′, b, β):
//!
//! | step | a′ ∘ b′ − a ∘ b | bound |
//! |---|---|---|
//! | `+`, `-` | (a′ − a) ± (b′ − b) | α + β |
//! | `*` | a′(b′ − b) + b(a′ − a) | \|a′\|β + \|b\|α |
//! | `/` | ((a′ − a) − (a/b)(b′ − b)) / b′ | (α + \|a/b\|β) / \|b′\| |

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

impl Tracked {
    pub(super) const ONE: Self = Self { computed: Interval::ONE, exact: Interval::ONE, error: 0.0 };

    /// For a step that is made of several operations.
    pub(super) const fn operate(&self, unit: &Unit, operator: Operator, other: &Self) -> Self {
        let computed = unit.operate(operator, &self.computed, &other.computed);
        let exact = Unit::REAL.operate(operator, &self.exact, &other.exact);
        Self { computed, exact, error: of_operator(unit, operator, self, other, &computed, &exact) }
    }
}

/// An upper bound on a sum of a few products that was rounded to nearest. NaN becomes infinite.
macro_rules! rounded_up {
    ($bound:expr) => {{
        let bound =
            $bound * (1.0 + 32.0 * f64::EPSILON) + 4.0 * $crate::formula::prover::directed::TINY;
        if bound <= f64::MAX { bound } else { f64::INFINITY }
    }};
}
pub(super) use rounded_up;

/// The greatest distance between a number of each set.
pub(super) const fn distance(a: &Interval, b: &Interval) -> f64 {
    if a.is_empty() || b.is_empty() {
        return 0.0;
    }
    max!(directed::sum(a.high, -b.low, true), directed::sum(b.high, -a.low, true))
}

/// The error of `x` as an arithmetic step reads it.
pub(super) const fn as_operand(unit: &Unit, x: &Tracked) -> f64 {
    let (size, mut misreading) = (size!(x.computed), 0.0);
    if matches!(unit.rounding, Rounding::Model) && unit.mantissa < unit.format.mantissa() {
        let widened = unit.widened(&x.computed);
        misreading = min!(spacing(unit, size), distance(&widened, &x.computed));
    }
    if x.computed.least < unit.small && size > 0.0 {
        misreading = max!(misreading, unit.small);
    }
    if misreading == 0.0 { x.error } else { rounded_up!(x.error + misreading) }
}

/// The greatest spacing of the unit's numbers up to `size`, above those that underflow.
const fn spacing(unit: &Unit, size: f64) -> f64 {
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

pub(super) const fn of_operator(
    unit: &Unit,
    operator: Operator,
    a: &Tracked,
    b: &Tracked,
    computed: &Interval,
    exact: &Interval,
) -> f64 {
    let is_nearest = matches!(unit.rounding, Rounding::Nearest);
    if unit.divides_by_reciprocal && matches!(operator, Operator::Div) {
        let unit = &Unit { divides_by_reciprocal: false, ..*unit };
        let reciprocal = Tracked::ONE.operate(unit, Operator::Div, b);
        return of_operator(unit, Operator::Mul, a, &reciprocal, computed, exact);
    }
    macro_rules! read {
        ($x:ident) => {
            if !is_nearest {
                (unit.widened(&$x.computed), as_operand(unit, $x))
            } else if $x.computed.least < unit.small {
                ($x.computed, as_operand(unit, $x))
            } else {
                ($x.computed, $x.error)
            }
        };
    }
    let ((a_used, alpha), (b_used, beta)) = (read!(a), read!(b));
    let passed_on = match operator {
        _ if alpha == 0.0 && beta == 0.0 => 0.0,
        Operator::Add | Operator::Sub => alpha + beta,
        Operator::Mul => {
            let b_size = min!(size!(b.exact), size!(b.computed) + b.error);
            rounded_up!(size!(a_used) * beta + b_size * alpha)
        }
        Operator::Div if beta == 0.0 => rounded_up!(alpha / b_used.least),
        Operator::Div => rounded_up!(rounded_up!(alpha + size!(exact) * beta) / b_used.least),
    };
    let added = if is_nearest {
        to_nearest(unit, operator, &a_used, &b_used, computed)
    } else {
        of_rounding(unit, size!(computed), computed)
    };
    if passed_on == 0.0 { added } else { rounded_up!(passed_on + added) }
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
    macro_rules! is_power_of_two {
        ($x:ident) => {
            $x.low == $x.high && leading_power($x.least) == $x.least
        };
    }
    let mut size = size!(result);
    let mut leading = leading_power(size);
    if leading == size {
        // Whether the exact result can lie above this power of two decides the spacing.
        let unrounded = Unit::REAL.operate(operator, &unit.operand(a), &unit.operand(b));
        size = size!(unrounded);
        leading = if size > leading { leading } else { leading / 2.0 };
    }
    let half_spacing = max!(leading * unit.epsilon / 2.0, TINY);
    let error = match operator {
        Operator::Mul if is_power_of_two!(a) => 0.0,
        Operator::Mul | Operator::Div if is_power_of_two!(b) => 0.0,
        Operator::Mul | Operator::Div => half_spacing,
        _ if leading <= min!(a.least, b.least) => 0.0,
        _ => min!(half_spacing, min!(size!(a), size!(b))),
    };
    if result.least <= unit.small { max!(error, unit.small) } else { error }
}
