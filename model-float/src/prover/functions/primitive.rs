//! The functions that work on the bits: choice, signs, integer parts, remainders and RM A.5.3.
//!
//! They are exact on any unit, except that some may lose a subnormal result.

use crate::Check;
use crate::engine::Operator;
use crate::prover::directed::{binade, on_grid, scaled, truncated};
use crate::prover::error_rules::{Tracked, of_rounding, of_underflow, rounded_up};
use crate::prover::interval::{Interval, Sign};
use crate::prover::outcome::{Doubt, Outcome};
use crate::prover::steps::Function;
use crate::prover::unit::{Rounding, Unit};

pub(super) const fn apply(
    unit: &Unit,
    function: Function,
    [x, y, z]: &[Interval; 3],
    integer: i32,
    outcome: &mut Outcome,
) -> Interval {
    match function {
        Function::neg => x.neg(),
        Function::abs => x.abs(),
        Function::min => x.min(y),
        Function::max => x.max(y),
        Function::clamp => {
            if y.high > z.low {
                let allowed = Interval::new(f64::NEG_INFINITY, z.low);
                let (check, is_certain) = (Check::Domain, y.low > z.high);
                outcome.note(Doubt { check, is_certain, operand: Some(1), found: *y, allowed });
            }
            x.max(y).min(z)
        }
        Function::copysign => with_signs_of(&x.abs(), y),
        Function::signum => with_signs_of(&Interval::ONE, x),
        Function::floor
        | Function::ceil
        | Function::round
        | Function::round_ties_even
        | Function::trunc => Interval::new(integral(function, x.low), integral(function, x.high)),
        Function::fract => remainder(unit, Function::rem, x, &Interval::ONE),
        Function::rem | Function::rem_euclid | Function::remainder => {
            outcome.require_nonzero(1, y);
            if size!(y) == 0.0 { Interval::EMPTY } else { remainder(unit, function, x, &y.abs()) }
        }
        Function::next_up => stepped(unit, x, true, true),
        Function::next_down => stepped(unit, x, false, false),
        Function::adjacent => stepped(unit, x, false, true),
        Function::fraction => composed(unit, x, 0),
        Function::compose => composed(unit, x, integer),
        Function::scaling => times_power_of_two(unit, x, integer),
        Function::leading_part => {
            let (digits, positive) =
                (Interval::point(integer as f64), Interval::new(1.0, f64::MAX));
            if outcome.require(Check::Domain, Some(1), digits, positive).is_empty() {
                return Interval::EMPTY;
            }
            cut_short(unit, x, min!(integer as u32, unit.grid.mantissa))
        }
        Function::model => cut_short(unit, x, unit.mantissa),
        _ => unreachable!(),
    }
}

const fn with_signs_of(size: &Interval, source: &Interval) -> Interval {
    match source.sign() {
        Sign::Clear => *size,
        Sign::Set => size.neg(),
        Sign::Unknown => size.join(&size.neg()),
    }
}

/// Each of these keeps order.
const fn integral(function: Function, x: f64) -> f64 {
    let part = truncated(x);
    let (rest, away) = ((x - part).abs(), part + 1f64.copysign(x));
    let grows = match function {
        Function::floor => x < part,
        Function::ceil => x > part,
        Function::round => rest >= 0.5,
        Function::round_ties_even => {
            rest > 0.5 || (rest == 0.5 && truncated(part / 2.0) != part / 2.0)
        }
        _ => false,
    };
    if grows { away } else { part }
}

/// The multiple of the divisor that a remainder takes away, if it is the same throughout.
const fn multiple(function: Function, x: &Interval, divisor_size: &Interval) -> Option<f64> {
    let rounding = match function {
        Function::rem_euclid => Function::floor,
        Function::remainder => Function::round_ties_even,
        _ => Function::trunc,
    };
    let quotient = Unit::REAL.operate(Operator::Div, x, divisor_size);
    let first = integral(rounding, quotient.low);
    if quotient.is_finite() && first == integral(rounding, quotient.high) {
        Some(first)
    } else {
        None
    }
}

const fn remainder(
    unit: &Unit,
    function: Function,
    x: &Interval,
    divisor_size: &Interval,
) -> Interval {
    let (most, short) = (divisor_size.high, unit.below(divisor_size.high));
    let mut rest = match function {
        // Rounding can take it up to the divisor.
        Function::rem_euclid if x.low < 0.0 => Interval::new(0.0, most),
        Function::remainder => Interval::symmetric(min!(scaled(most, -1, true), size!(x))),
        _ => Interval::new(max!(min!(x.low, 0.0), -short), min!(max!(x.high, 0.0), short)),
    };
    if let Some(multiple) = multiple(function, x, divisor_size) {
        let taken = Unit::REAL.operate(Operator::Mul, &Interval::point(multiple), divisor_size);
        rest = rest.meet(&delivered(unit, Unit::REAL.operate(Operator::Sub, x, &taken)));
    }
    if rest.least <= unit.small { rest.with_zero() } else { rest }
}

/// These functions round to nearest whatever the type's arithmetic is, and may then flush.
const fn delivered(unit: &Unit, exact: Interval) -> Interval {
    let exact = exact.with_unknown_sign();
    if matches!(unit.rounding, Rounding::Exact) {
        exact
    } else {
        unit.as_native(unit.format).rounded(exact)
    }
}

/// Each bound moves to its neighbour, upward if its flag is set.
const fn stepped(unit: &Unit, x: &Interval, low_rises: bool, high_rises: bool) -> Interval {
    let (low, high) =
        (unit.grid.neighbour(x.low, low_rises), unit.grid.neighbour(x.high, high_rises));
    let moved = Interval::new(low, high);
    // Without subnormals, the neighbours of zero are the least normal numbers.
    let least_normal = unit.grid.least_normal;
    if !unit.has_subnormals && x.least <= least_normal {
        moved.join(&Interval::symmetric(least_normal))
    } else {
        moved
    }
}

const fn times_power_of_two(unit: &Unit, x: &Interval, power: i32) -> Interval {
    let exact = Interval::new(scaled(x.low, power, false), scaled(x.high, power, true));
    delivered(unit, exact.at_least(scaled(x.least, power, false)))
}

/// The k with 2^(k − 1) ≤ |x| < 2^k, if it is the same throughout.
const fn exponent(x: &Interval) -> Option<i32> {
    let is_one_binade = x.least > 0.0 && x.is_finite() && binade(x.least) == binade(size!(x));
    if is_one_binade { Some(binade(x.least) + 1) } else { None }
}

const fn composed(unit: &Unit, x: &Interval, new_exponent: i32) -> Interval {
    if let Some(exponent) = exponent(x) {
        return times_power_of_two(unit, x, new_exponent.saturating_sub(exponent));
    }
    let fractions = with_signs_of(&Interval::new(0.5, unit.below(1.0)), x);
    let fractions = if x.least == 0.0 { fractions.with_zero() } else { fractions };
    times_power_of_two(unit, &fractions, new_exponent)
}

/// A value that loses digits moves toward zero, no further than the grid of that many digits.
const fn cut_short(unit: &Unit, x: &Interval, digits: u32) -> Interval {
    let least = on_grid(x.least, digits, unit.small, false);
    x.with_zero().at_least(least)
}

/// Where a function may jump between its two arguments, there is no bound but that of the intervals.
pub(super) const fn error(
    unit: &Unit,
    function: Function,
    [x, y, z]: &[Tracked; 3],
    integer: i32,
    result: &Interval,
) -> f64 {
    let (either_x, either_y) = (x.computed.join(&x.exact), y.computed.join(&y.exact));
    let passed_on = match function {
        Function::abs | Function::min | Function::max | Function::clamp => {
            return max!(x.error, max!(y.error, z.error));
        }
        Function::copysign if y.error == 0.0 || !matches!(either_y.sign(), Sign::Unknown) => {
            return x.error;
        }
        _ if x.error == 0.0 && y.error == 0.0 => 0.0,
        Function::fract => {
            through_remainder(Function::rem, &either_x, x.error, &Interval::ONE, 0.0)
        }
        Function::rem | Function::rem_euclid | Function::remainder => {
            through_remainder(function, &either_x, x.error, &either_y.abs(), y.error)
        }
        Function::scaling => scaled(x.error, integer, true),
        Function::fraction | Function::compose => match exponent(&either_x.convex()) {
            Some(exponent) => scaled(x.error, integer.saturating_sub(exponent), true),
            None => f64::INFINITY,
        },
        _ => f64::INFINITY,
    };
    let added = match function {
        Function::rem_euclid if x.computed.low < 0.0 => {
            let native = unit.as_native(unit.format);
            of_rounding(&native, size!(result) * (1.0 + native.epsilon), result)
        }
        Function::fract
        | Function::rem
        | Function::rem_euclid
        | Function::remainder
        | Function::compose
        | Function::scaling
        | Function::leading_part => of_underflow(unit, result),
        _ => 0.0,
    };
    if passed_on == 0.0 { added } else { rounded_up!(passed_on + added) }
}

const fn through_remainder(
    function: Function,
    x: &Interval,
    x_error: f64,
    divisor_size: &Interval,
    divisor_error: f64,
) -> f64 {
    match multiple(function, x, divisor_size) {
        Some(multiple) => rounded_up!(x_error + multiple.abs() * divisor_error),
        None => f64::INFINITY,
    }
}
