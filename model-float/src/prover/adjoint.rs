//! Error bounds in which the errors of a shared value can cancel.
//!
//! Take one pair of runs, and write eᵢ for the computed value of step i less the exact one. Then
//!
//! eᵢ = δᵢ + Σ sᵢⱼ·eⱼ, over its operands j.
//!
//! The *local error* δᵢ is the computed value less the true result of the *computed* operands. So it
//! holds all that the unit does: rounding, a flushed operand or result, a change of width, or the
//! freedom of a model. Its bound is that of the step with exact operands. The *slopes* sᵢⱼ are those
//! of a secant, from the exact operands to the computed ones, so there is no term of second order.
//!
//! Substituting from a value backward gives its error as Σ Aᵢ·δᵢ. The *adjoint* Aᵢ sums the products
//! of the slopes over all ways from step i to that value, with their signs. A step that has no
//! [`Linear`] form ends the substitution, with the bound on its whole error.
//!
//! A form holds for the pairs of runs that both reach its step. They then both reach its operands,
//! except at a merge, which has a form only if no run of either kind comes by its other side.

use super::error_rules::{Tracked, of_operator, rounded_up};
use super::error_walk::ErrorWalk;
use super::functions;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Function, Sort, Step};
use crate::engine::{Format, Operator};

/// The least work for the slopes of a function, which are rounded outward.
const WORK_OF_A_SLOPE: i64 = 20;

/// Bounds on a slope or an adjoint. Those of a slope may be a few roundings short.
#[derive(Clone, Copy)]
pub(super) struct Factor {
    low: f64,
    high: f64,
}

/// The error of a step, in terms of those of two operands.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    local_error: f64,
    first: usize,
    by_first: Factor,
    second: usize,
    by_second: Factor,
}

macro_rules! factor {
    ($point:expr) => {
        Factor { low: $point, high: $point }
    };
    ($low:expr, $high:expr) => {
        Factor { low: $low, high: $high }
    };
}

/// The product of two factors, rounded to nearest.
macro_rules! product {
    ($a:expr, $b:expr) => {{
        let (Factor { low: a, high: b }, Factor { low: c, high: d }) = ($a, $b);
        if c >= 0.0 {
            factor!(a * if a >= 0.0 { c } else { d }, b * if b >= 0.0 { d } else { c })
        } else if d <= 0.0 {
            factor!(b * if b >= 0.0 { c } else { d }, a * if a >= 0.0 { d } else { c })
        } else {
            factor!(min!(a * d, b * c), max!(a * c, b * d))
        }
    }};
}

/// Adds a product to an adjoint. The margin is 32 roundings of each term, for those of the slope,
/// the product and the sum, and four times the least `f64`, for underflow.
macro_rules! accumulate {
    ($sum:expr, $adjoint:expr, $slope:expr) => {{
        let (sum, term) = (&mut $sum, product!($adjoint, $slope));
        let margin = (size!(sum) + size!(term)) * 3.6e-15 + 2e-323;
        sum.low += term.low - margin;
        sum.high += term.high + margin;
    }};
}

impl<const N: usize> ErrorWalk<N> {
    /// Notes the form of `a operator b`, and gives the bound that follows from it by sizes alone.
    ///
    /// The slopes are those of the table in `error_rules`. The exact b lies within β of b′, and
    /// a′/b′ within the local error of the result.
    pub(super) const fn linearise_operator(
        &mut self,
        program: &Program<N>,
        index: usize,
        operator: Operator,
        first: usize,
        second: usize,
    ) -> f64 {
        let values = &self.computed.values;
        let (a, b, result) = (&values[first], &values[second], &values[index]);
        let unit = unit_at!(program, self.computed, index);
        let local_error = of_operator(unit, operator, (a, 0.0), (b, 0.0), result);
        let (alpha, beta) = (self.bounds[first], self.bounds[second]);
        let (by_first, by_second) = match operator {
            Operator::Add => (factor!(1.0), factor!(1.0)),
            Operator::Sub => (factor!(1.0), factor!(-1.0)),
            Operator::Mul => (factor!(b.low - beta, b.high + beta), factor!(a.low, a.high)),
            Operator::Div => {
                let Some(reciprocal) = reciprocal(b, beta) else { return f64::INFINITY };
                let negated = factor!(-result.high - local_error, local_error - result.low);
                let slope = product!(negated, reciprocal);
                // A margin for underflow.
                (reciprocal, factor!(slope.low - 2e-323, slope.high + 2e-323))
            }
        };
        let bound = local_error + size!(by_first) * alpha + size!(by_second) * beta;
        // This leaves out an infinite slope too, since its product with zero is NaN.
        if bound <= f64::MAX {
            self.forms[index] = Some(Linear { local_error, first, by_first, second, by_second });
        }
        if alpha + beta == 0.0 { local_error } else { rounded_up!(bound) }
    }

    /// The same for any step. The bound is infinite if it has no form.
    pub(super) const fn linearise(&mut self, program: &Program<N>, index: usize) -> f64 {
        let unit = unit_at!(program, self.computed, index);
        let (operand, slope, local_error) = match program.steps[index] {
            _ if !unit.reports_overflow && self.computed.doubts[index].is_some() => {
                return f64::INFINITY;
            }
            Step::Operate(operator, a, b) => {
                return self.linearise_operator(program, index, operator, a, b);
            }
            Step::Call(Function::neg, [a, ..], _) => (a, factor!(-1.0), 0.0),
            Step::Call(function, [a, b, c], integer) if a == b && a == c => {
                let (x, computed) = (self.tracked(a), &self.computed.values[index]);
                // Any slope will do for an exact operand.
                let slope = if x.error == 0.0 {
                    Some(Interval::ONE)
                } else {
                    self.work += max!(program.cost_of(index), WORK_OF_A_SLOPE);
                    functions::secant_slopes(unit, function, &x, integer)
                };
                let Some(slope) = slope else { return f64::INFINITY };
                let x = Tracked { exact: x.computed, error: 0.0, ..x };
                // Of the true results, only `sqrt` asks for a bound: the least.
                let exact = &Interval::NOT_NEGATIVE;
                let local_error =
                    functions::error(unit, function, &[x; 3], integer, computed, exact);
                (a, factor!(slope.low, slope.high), local_error)
            }
            Step::Convert(value, kind) | Step::Cast(value, kind)
                if !matches!(kind.sort, Sort::Integer(_)) =>
            {
                let rounding = self.after_conversion(program, index, value, 0.0);
                // An `f32` input that was widened may be flushed on its way back. By sizes its own
                // error covers that, but here that error may cancel.
                let narrows = matches!(
                    (unit.format, kind.sort.format()),
                    (Format::Double, Some(Format::Single))
                );
                let small = unit.grids[0].least_normal;
                let may_flush = narrows && self.computed.values[value].least < small;
                (value, factor!(1.0), if may_flush { max!(rounding, small) } else { rounding })
            }
            Step::Merge(branch, first, second) => {
                let computed = self.computed.branches[branch].completes;
                match (computed, self.exact.branches[branch].completes) {
                    ([true, false], [true, false]) => (first, factor!(1.0), 0.0),
                    ([false, true], [false, true]) => (second, factor!(1.0), 0.0),
                    _ => return f64::INFINITY,
                }
            }
            _ => return f64::INFINITY,
        };
        let bound = rounded_up!(local_error + size!(slope) * self.bounds[operand]);
        if bound <= f64::MAX {
            let (first, second, by_second) = (operand, operand, factor!(0.0));
            self.forms[index] =
                Some(Linear { local_error, first, by_first: slope, second, by_second });
        }
        bound
    }

    /// Lowers the bound of a value to the one that its adjoints give, if that is less.
    pub(super) const fn tighten(&mut self, value: usize) {
        let Self { bounds, forms, work, budget, .. } = self;
        if forms[value].is_none() || bounds[value] == 0.0 || *work > *budget {
            return;
        }
        *work += value as i64 / 2;
        let total = substitute(value, forms, bounds, &mut [factor!(0.0); N]);
        bounds[value] = min!(bounds[value], total);
    }
}

/// Σ |Aᵢ|·|δᵢ| for `value`. The `adjoints` start at zero.
const fn substitute(
    value: usize,
    forms: &[Option<Linear>],
    bounds: &[f64],
    adjoints: &mut [Factor],
) -> f64 {
    adjoints[value] = factor!(1.0);
    let (mut total, mut index) = (0.0, value + 1);
    while index > 0 {
        index -= 1;
        if bounds[index] == 0.0 {
            continue;
        }
        let adjoint = adjoints[index];
        let size = size!(adjoint);
        if size == 0.0 {
            continue;
        }
        let error = if let Some(form) = &forms[index] {
            if bounds[form.first] > 0.0 {
                accumulate!(adjoints[form.first], adjoint, form.by_first);
            }
            if bounds[form.second] > 0.0 {
                accumulate!(adjoints[form.second], adjoint, form.by_second);
            }
            form.local_error
        } else {
            bounds[index]
        };
        // An adjoint that has overflowed has an infinite margin, and makes this infinite.
        total = rounded_up!(total + size * error);
    }
    total
}

/// Bounds on 1/b, for each b within `error` of a number of `divisors`.
const fn reciprocal(divisors: &Interval, error: f64) -> Option<Factor> {
    let (low, high, least) = (divisors.low - error, divisors.high + error, divisors.least - error);
    if !(least > 0.0 && -f64::MAX <= low && high <= f64::MAX) {
        None
    } else if low > 0.0 || high < 0.0 {
        Some(factor!(1.0 / high, 1.0 / low))
    } else {
        Some(factor!(-1.0 / least, 1.0 / least))
    }
}
