//! `powi`, by the same squares and products as the function itself.

use crate::Check;
use crate::engine::Operator;
use crate::prover::error_rules::of_operator;
use crate::prover::interval::Interval;
use crate::prover::outcome::{Doubt, Outcome};
use crate::prover::unit::Unit;

pub(super) const fn apply(unit: &Unit, x: &Interval, exponent: i32) -> Outcome {
    let mut outcome = Outcome::PENDING;
    if exponent < 0 {
        outcome.require_nonzero(0, x);
    }
    let factors = exponent.unsigned_abs();
    // Rounding is symmetric and keeps order, so each sign of the base is worked out on its size.
    let above = product(unit, &x.meet(&Interval::NOT_NEGATIVE), false, factors, &mut outcome);
    let below = product(unit, &x.neg().meet(&Interval::NOT_NEGATIVE), true, factors, &mut outcome);
    let mut result = above.join(&below);
    if exponent < 0 {
        outcome.deliver(unit, result);
        result = outcome.value;
        if !result.is_empty() {
            result = unit.operate(Operator::Div, &Interval::ONE, &result);
            if result.is_empty() {
                // The product has underflowed to zero.
                result = Interval::point(f64::INFINITY);
            }
        }
    }
    outcome.deliver(unit, result);
    if !unit.reports_overflow && outcome.doubt.is_some() {
        outcome.value = unit.safe;
    }
    outcome
}

/// A partial product outside the safe range may fail, but may as well be right (RM G.2.1(12)).
const fn product(
    unit: &Unit,
    size: &Interval,
    is_negative: bool,
    factors: u32,
    outcome: &mut Outcome,
) -> Interval {
    let Some(mut bit) = factors.checked_ilog2() else { return Interval::ONE };
    if size.is_empty() {
        return *size;
    }
    let size = size.abs();
    let (mut product, mut signed) = (size, if is_negative { size.neg() } else { size });
    while bit > 0 {
        bit -= 1;
        product = unit.square(&product);
        signed = product;
        if factors >> bit & 1 == 1 {
            doubt_unless_safe(unit, signed, outcome);
            product = unit.operate(Operator::Mul, &product, &size);
            signed = if is_negative { product.neg() } else { product };
        }
        doubt_unless_safe(unit, signed, outcome);
    }
    signed
}

const fn doubt_unless_safe(unit: &Unit, found: Interval, outcome: &mut Outcome) {
    if !found.is_within(&unit.safe) {
        let (check, allowed) = (Check::Overflow, unit.safe);
        outcome.note(Doubt { check, is_certain: false, operand: None, found, allowed });
    }
}

pub(super) const fn error(unit: &Unit, x: (&Interval, f64), exponent: i32) -> f64 {
    let factors = exponent.unsigned_abs();
    let Some(mut bit) = factors.checked_ilog2() else { return 0.0 };
    let (mut product, mut error) = (*x.0, x.1);
    while bit > 0 && product.is_finite() {
        bit -= 1;
        let square = unit.square(&product);
        error = of_operator(unit, Operator::Mul, (&product, error), (&product, error), &square);
        product = square;
        if factors >> bit & 1 == 1 && square.is_finite() {
            product = unit.operate(Operator::Mul, &square, x.0);
            error = of_operator(unit, Operator::Mul, (&square, error), x, &product);
        }
    }
    if !product.is_finite() {
        f64::INFINITY
    } else if exponent < 0 {
        let reciprocal = unit.operate(Operator::Div, &Interval::ONE, &product);
        of_operator(unit, Operator::Div, (&Interval::ONE, 0.0), (&product, error), &reciprocal)
    } else {
        error
    }
}
