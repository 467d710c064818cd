//! What a step may give, and which check it may fail.

use super::interval::Interval;
use super::unit::Unit;
use crate::Check;
use crate::engine::Operator;

/// A check that the prover cannot rule out.
#[derive(Clone, Copy)]
pub(crate) struct Doubt {
    pub(crate) check: Check,
    /// Whether every value fails it.
    pub(crate) is_certain: bool,
    /// Which operand is at fault, or `None` for the result.
    pub(crate) operand: Option<usize>,
    /// The values that are tested.
    pub(crate) found: Interval,
    /// The values that would pass.
    pub(crate) allowed: Interval,
}

#[derive(Clone, Copy)]
pub(super) struct Outcome {
    /// The values that the step gives if it does not fail.
    pub(super) value: Interval,
    /// The first check that it may fail, or one that it must fail.
    pub(super) doubt: Option<Doubt>,
}

impl Outcome {
    pub(super) const PENDING: Self = Self::sure(Interval::EMPTY);

    pub(super) const fn sure(value: Interval) -> Self {
        Self { value, doubt: None }
    }

    pub(super) const fn of_operator(
        unit: &Unit,
        operator: Operator,
        a: &Interval,
        b: &Interval,
    ) -> Self {
        let value = unit.operate(operator, a, b);
        let mut outcome = Self { value, doubt: None };
        if matches!(operator, Operator::Div) && b.least < unit.small {
            outcome.require_divisor(unit, 1, b);
        }
        if value.low < unit.safe.low || value.high > unit.safe.high {
            outcome.deliver(unit, value);
        }
        outcome
    }

    pub(super) const fn note(&mut self, doubt: Doubt) {
        let replaces = match self.doubt {
            Some(earlier) => doubt.is_certain && !earlier.is_certain,
            None => true,
        };
        if replaces {
            self.doubt = Some(doubt);
        }
    }

    /// Notes a doubt unless all that is `found` is `allowed`, and gives the part that is.
    pub(super) const fn require(
        &mut self,
        check: Check,
        operand: Option<usize>,
        found: Interval,
        allowed: Interval,
    ) -> Interval {
        if found.is_empty() || found.is_within(&allowed) {
            return found;
        }
        let passing = found.meet(&allowed);
        self.note(Doubt { check, is_certain: passing.is_empty(), operand, found, allowed });
        passing
    }

    /// Notes a doubt if the operand may be zero.
    pub(super) const fn require_nonzero(&mut self, operand: usize, found: &Interval) {
        if found.least == 0.0 {
            self.note(Doubt {
                check: Check::Division,
                is_certain: found.is_point(),
                operand: Some(operand),
                found: *found,
                allowed: Interval::ENTIRE,
            });
        }
    }

    /// The same for a divisor, which the unit may take for zero if it is tiny.
    pub(super) const fn require_divisor(&mut self, unit: &Unit, operand: usize, found: &Interval) {
        self.require_nonzero(operand, &unit.operand(found));
        if let Some(doubt) = &mut self.doubt {
            doubt.found = *found;
        }
    }

    /// Takes `result` as the value, once it has met the safe range.
    pub(super) const fn deliver(&mut self, unit: &Unit, result: Interval) {
        self.value = self.require(Check::Overflow, None, result, unit.safe);
        if !unit.reports_overflow && !result.is_empty() && !result.is_within(&unit.safe) {
            // RM G.2.1(13): it may deliver anything, and no check can tell.
            self.value = unit.safe;
        }
    }
}
