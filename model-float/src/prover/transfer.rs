//! The outcome of each step that computes a value from others.

use super::directed::{float, truncated};
use super::functions::{self, Arguments};
use super::grid::Grid;
use super::integers;
use super::interval::Interval;
use super::outcome::Outcome;
use super::steps::{Class, Sort, Step};
use super::unit::{Rounding, Unit};
use crate::engine::{Format, Operator};
use crate::error::IntegerRange;
use crate::{Check, Relation};

pub(super) const fn transfer(
    unit: &Unit,
    steps: &[Step],
    index: usize,
    values: &[Interval],
) -> Outcome {
    match steps[index] {
        Step::Operate(Operator::Mul, a, b) if a == b => {
            let mut outcome = Outcome::PENDING;
            outcome.deliver(unit, unit.square(&values[a]));
            outcome
        }
        Step::Operate(operator, a, b) => {
            Outcome::of_operator(unit, operator, &values[a], &values[b])
        }
        Step::Call(function, [a, b, c], integer) => {
            let operands = [values[a], values[b], values[c]];
            functions::apply(unit, function, &Arguments { operands, integer, is_twice: a == b })
        }
        Step::Validate(value)
            if matches!(unit.rounding, Rounding::Exact)
                && !matches!(steps[value], Step::Input(_)) =>
        {
            Outcome::sure(values[value])
        }
        Step::Validate(value) => {
            let mut outcome = Outcome::PENDING;
            let finite = valid(unit, &mut outcome, values[value]);
            outcome.value = outcome.require(Check::Overflow, None, finite, unit.safe);
            outcome
        }
        Step::Ordered(value) => {
            let mut outcome = Outcome::PENDING;
            outcome.value = outcome.require(Check::Validity, None, values[value], Interval::ENTIRE);
            outcome
        }
        Step::Unanalysed(_) => {
            let mut outcome = Outcome::PENDING;
            outcome.value = outcome.require(Check::Overflow, None, Interval::ANY_FLOAT, unit.safe);
            outcome
        }
        Step::Compare(relation, a, b) => {
            let truth = compare(unit, relation, &values[a], &values[b]);
            let is_ne = matches!(relation, Relation::Ne);
            let may_be_unordered = values[a].may_be_nan || values[b].may_be_nan;
            Outcome::sure(if may_be_unordered {
                truth.join(&Interval::truth(!is_ne, is_ne))
            } else {
                truth
            })
        }
        Step::Classify(class, value) => Outcome::sure(classify(class, &values[value])),
        Step::Not(truth) => {
            Outcome::sure(Interval::new(1.0 - values[truth].high, 1.0 - values[truth].low))
        }
        Step::Convert(value, kind) if passes_through(steps[value].sort(), kind.sort) => {
            Outcome::sure(values[value])
        }
        Step::Convert(value, kind) => convert(unit, values[value], kind.sort),
        Step::Cast(value, kind) => cast(unit, values[value], kind.sort),
        _ => unreachable!(),
    }
}

/// A step whose operands are integers, and whose result is no float. It cannot fail.
pub(super) const fn on_integers(steps: &[Step], index: usize, values: &[Interval]) -> Outcome {
    Outcome::sure(match (steps[index], steps[index].sort()) {
        (Step::Compare(relation, a, b), _) => compare(Unit::REAL, relation, &values[a], &values[b]),
        (Step::Integer(operator, a, b, _), Some(Sort::Integer(range))) => {
            integers::operate(operator, &values[a], &values[b], range)
        }
        (Step::Cast(value, _), Some(Sort::Integer(range))) => match steps[value].sort() {
            Some(Sort::Integer(from))
                if range.least <= from.least && from.greatest <= range.greatest =>
            {
                values[value]
            }
            _ => integers::wrapped(values[value], range),
        },
        _ => unreachable!(),
    })
}

/// Whether a value goes into a target as it is, with no check.
pub(crate) const fn passes_through(source: Option<Sort>, target: Sort) -> bool {
    matches!(
        (source, target),
        (_, Sort::Integer(_) | Sort::Bool | Sort::Other)
            | (Some(Sort::Bare(Format::Single)), Sort::Bare(Format::Single))
            | (Some(Sort::Bare(Format::Double)), Sort::Bare(Format::Double))
    )
}

/// The finite values. Only a bare input can have others.
const fn valid(unit: &Unit, outcome: &mut Outcome, x: Interval) -> Interval {
    outcome.require(Check::Validity, None, x, unit.grid.finite())
}

/// Under a model, a relation may take any values from its operand intervals (RM G.2.1(14)).
pub(super) const fn comparand(unit: &Unit, x: &Interval) -> Interval {
    if matches!(unit.rounding, Rounding::Model) { unit.widened(x) } else { *x }
}

const fn compare(unit: &Unit, relation: Relation, a: &Interval, b: &Interval) -> Interval {
    let (a, b) = (comparand(unit, a), comparand(unit, b));
    let (less, greater, equal) = (a.low < b.high, a.high > b.low, !a.meet(&b).is_empty());
    match relation {
        Relation::Lt => Interval::truth(greater || equal, less),
        Relation::Le => Interval::truth(greater, less || equal),
        Relation::Gt => Interval::truth(less || equal, greater),
        Relation::Ge => Interval::truth(less, greater || equal),
        Relation::Eq => Interval::truth(less || greater, equal),
        Relation::Ne => Interval::truth(equal, less || greater),
    }
}

const fn classify(class: Class, x: &Interval) -> Interval {
    let (finite, infinite) = (x.least <= f64::MAX, !x.is_finite());
    match class {
        Class::is_finite => Interval::truth(infinite || x.may_be_nan, finite),
        Class::is_infinite => Interval::truth(finite || x.may_be_nan, infinite),
        Class::is_nan => Interval::truth(true, x.may_be_nan),
    }
}

/// `x` rounded to nearest in `format`. Only to an `f32` can that be a subnormal result.
const fn rounded_to(unit: &Unit, x: Interval, format: Format) -> Interval {
    let may_flush = matches!(format, Format::Single)
        && (unit.may_flush || matches!(unit.rounding, Rounding::Model));
    Unit { may_flush, ..unit.as_native(format) }.rounded(x)
}

const fn convert(unit: &Unit, x: Interval, target: Sort) -> Outcome {
    let (Some(format), Rounding::Nearest | Rounding::Model) = (target.format(), unit.rounding)
    else {
        return Outcome::sure(x);
    };
    let mut outcome = Outcome::PENDING;
    let rounded = match (unit.format, format, valid(unit, &mut outcome, x)) {
        (Format::Double, Format::Single, x) => rounded_to(unit, x, format),
        (_, _, x) => x,
    };
    outcome.value = match target {
        Sort::Declared(float_type) => {
            let range = Interval::new(float(float_type.first), float(float_type.last));
            outcome.require(Check::Range, None, rounded, range)
        }
        _ => outcome.require(Check::Overflow, None, rounded, unit.grids[format as usize].finite()),
    };
    outcome
}

const fn cast(unit: &Unit, x: Interval, target: Sort) -> Outcome {
    let mut outcome = Outcome::PENDING;
    outcome.value = match (target, unit.rounding) {
        (Sort::Integer(_), Rounding::Exact) => Interval::new(truncated(x.low), truncated(x.high)),
        (Sort::Integer(range), _) => {
            let x = valid(unit, &mut outcome, x);
            let fitting = outcome.require(Check::Range, None, x, truncating_into(range));
            Interval::new(truncated(fitting.low), truncated(fitting.high))
        }
        (Sort::Bare(format), Rounding::Nearest | Rounding::Model) => {
            // The source may be an integer, which needs rounding in a formula of either width.
            let rounded = rounded_to(unit, valid(Unit::REAL, &mut outcome, x), format);
            outcome.require(Check::Overflow, None, rounded, unit.grids[format as usize].finite())
        }
        _ => x,
    };
    outcome
}

/// The `f64`s whose integer part is in the range. Its least value, and the one past its greatest,
/// are zero or a power of two, and so are exact.
const fn truncating_into(range: &IntegerRange) -> Interval {
    let (least, past) = (range.least as f64, integers::past(range));
    let double = &Grid::IEEE[1];
    let low = min!(least, double.neighbour(least - 1.0, true));
    Interval::new(low, double.neighbour(past, false))
}
