//! What RM A.5.1 and G.2.4 allow an elementary function to deliver.
//!
//! That is the true value times 1 + d, widened to model numbers, where |d| is at most a few
//! `Model_Epsilon`. The functions that Ada lacks are held to 4, as `Exp` and `Log` are.

use super::true_values::{limits, meets_pole, true_range};
use crate::Check;
use crate::engine::Operator;
use crate::prover::directed::{TINY, binade, truncated, two_to};
use crate::prover::error_rules::spacing;
use crate::prover::interval::Interval;
use crate::prover::outcome::{Doubt, Outcome};
use crate::prover::steps::Function;
use crate::prover::unit::{Rounding, Unit};

pub(super) const fn apply(
    unit: &Unit,
    function: Function,
    operands: [Interval; 3],
    outcome: &mut Outcome,
) -> Interval {
    let [x, y, z] = within_domain(unit, function, operands, outcome);
    if x.is_empty() || y.is_empty() || z.is_empty() {
        return Interval::EMPTY;
    }
    let limits = limits(function, &[x, y, z]);
    let is_exact = matches!(unit.rounding, Rounding::Exact);
    if !is_exact && is_past_threshold(unit, function, &x) {
        return limits;
    }
    let true_values = true_range(function, &[x, y, z]);
    if is_exact || true_values.is_empty() {
        return true_values;
    }
    let slack = relative_error(function, &true_values) * unit.epsilon;
    let allowed =
        Unit::REAL.operate(Operator::Mul, &true_values, &Interval::new(1.0 - slack, 1.0 + slack));
    let result = unit.widened(&allowed).meet(&unit.widened(&limits));
    // A bound on the relative error says nothing of the sign of a zero.
    let is_never_negative = matches!(function, Function::hypot | Function::exp | Function::exp2);
    if is_never_negative && result.low >= 0.0 {
        result.unsigned()
    } else {
        result.with_unknown_sign()
    }
}

/// RM G.2.4(10)
const fn is_past_threshold(unit: &Unit, function: Function, x: &Interval) -> bool {
    matches!(function, Function::sin | Function::cos | Function::tan | Function::cot)
        && size!(x) > two_to(unit.grid.mantissa as i32 / 2)
}

/// In units of `Model_Epsilon`, and a whole number (RM G.2.4(5-9)).
const fn relative_error(function: Function, results: &Interval) -> f64 {
    use Function::{
        acosh, acoth, asinh, atanh, cos, cos_cycle, cosh, coth, powf, sin, sin_cycle, sinh, tanh,
    };
    match function {
        sin | cos | sin_cycle | cos_cycle => 2.0,
        sinh | cosh | tanh | coth | asinh | acosh | atanh | acoth => 8.0,
        powf => {
            // |y·ln x| is the size of the result's logarithm. Past the format it no longer matters.
            let (low, high) = (binade(max!(results.low, TINY)), binade(max!(results.high, TINY)));
            let binades = max!(low.abs(), high.abs()) + 1;
            5.0 + truncated(binades as f64 * 0.7 / 32.0)
        }
        _ => 4.0,
    }
}

/// How far a result in `results` may lie from the true value at the computed arguments.
pub(super) const fn own_error(
    unit: &Unit,
    function: Function,
    x: &Interval,
    results: &Interval,
) -> f64 {
    let size = size!(results);
    // For `powf`, the error times the result rises with the result. One more is for the widening.
    let top = Interval::new(size / 2.0, size * 2.0);
    let relative = (relative_error(function, &top) + 1.0) * unit.epsilon;
    if relative >= 0.75 || is_past_threshold(unit, function, x) {
        return f64::INFINITY;
    }
    let limit = limits(function, &[Interval::ENTIRE; 3]);
    let true_size = min!(size / (1.0 - relative) * (1.0 + relative), size!(limit));
    // The widening adds less than one spacing: outward to the result, or inward from the true value.
    true_size * (relative - unit.epsilon) + spacing(unit, max!(size, true_size)) + unit.small
}

/// Notes the doubts of RM A.5.1(19-35), and gives the arguments that pass.
const fn within_domain(
    unit: &Unit,
    function: Function,
    [mut x, mut y, mut z]: [Interval; 3],
    outcome: &mut Outcome,
) -> [Interval; 3] {
    const UP: f64 = f64::INFINITY;
    let (positive, short_of_one) = (Interval::new(unit.tiny(), UP), unit.below(1.0));
    match function {
        Function::log => {
            y = outcome.require(Check::Domain, Some(1), y, positive);
            if y.holds(1.0) {
                doubt(outcome, Check::Domain, 1, &y, y.is_point());
            }
        }
        Function::atan2_cycle => z = outcome.require(Check::Domain, Some(2), z, positive),
        _ if function as u8 >= Function::sin_cycle as u8 => {
            y = outcome.require(Check::Domain, Some(1), y, positive);
        }
        _ => {}
    }
    let (domain, off_poles) = match function {
        Function::ln | Function::log2 | Function::log10 | Function::log => {
            (Interval::NOT_NEGATIVE, positive)
        }
        Function::ln_1p => (Interval::new(-1.0, UP), Interval::new(-short_of_one, UP)),
        Function::powf => (Interval::NOT_NEGATIVE, Interval::ENTIRE),
        Function::asin | Function::acos | Function::asin_cycle | Function::acos_cycle => {
            (Interval::symmetric(1.0), Interval::ENTIRE)
        }
        Function::acosh => (Interval::new(1.0, UP), Interval::ENTIRE),
        Function::atanh => (Interval::symmetric(1.0), Interval::symmetric(short_of_one)),
        Function::acoth => {
            (Interval::ENTIRE.at_least(1.0), Interval::ENTIRE.at_least(-unit.below(-1.0)))
        }
        Function::cot | Function::coth => {
            (Interval::ENTIRE, Interval::ENTIRE.at_least(unit.tiny()))
        }
        _ => (Interval::ENTIRE, Interval::ENTIRE),
    };
    x = outcome.require(Check::Domain, Some(0), x, domain);
    x = outcome.require(Check::Division, Some(0), x, off_poles);
    match function {
        _ if x.is_empty() || y.is_empty() => {}
        Function::powf if x.least == 0.0 && y.low <= 0.0 => {
            let check = if y.holds(0.0) { Check::Domain } else { Check::Division };
            doubt(outcome, check, 0, &x, x.is_point() && (y.high < 0.0 || size!(y) == 0.0));
        }
        Function::atan2 | Function::atan2_cycle if x.least == 0.0 && y.least == 0.0 => {
            doubt(outcome, Check::Domain, 0, &x, x.is_point() && y.is_point());
        }
        Function::tan_cycle | Function::cot_cycle => {
            if let Some(is_certain) = meets_pole(function, &x, &y) {
                doubt(outcome, Check::Division, 0, &x, is_certain);
            }
        }
        _ => {}
    }
    [x, y, z]
}

const fn doubt(
    outcome: &mut Outcome,
    check: Check,
    operand: usize,
    found: &Interval,
    is_certain: bool,
) {
    let (operand, found, allowed) = (Some(operand), *found, Interval::ENTIRE);
    outcome.note(Doubt { check, is_certain, operand, found, allowed });
}
