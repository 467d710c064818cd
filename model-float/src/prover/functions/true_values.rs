//! The true values of the elementary functions over intervals within their domains.
//!
//! Each is taken at the ends of a stretch on which it is monotonic. A negative and a positive
//! stretch are taken apart where a gap lies between them.

use core::f64::consts::{FRAC_PI_2, PI, TAU};

use super::angle::Arc;
use super::kernel::{self, around};
use crate::engine::Operator;
use crate::prover::directed::{beyond, scaled};
use crate::prover::interval::{Interval, Sign};
use crate::prover::steps::Function;
use crate::prover::unit::Unit;

pub(super) const fn true_range(function: Function, operands: &[Interval; 3]) -> Interval {
    let [x, y, z] = operands;
    let limits = limits(function, operands);
    if !(x.is_finite() && y.is_finite() && z.is_finite()) {
        return limits;
    }
    let values = if x.low < 0.0 && 0.0 < x.high && x.least > 0.0 {
        let below = without_gap(function, &Interval::new(x.low, -x.least), y, z);
        below.join(&without_gap(function, &Interval::new(x.least, x.high), y, z))
    } else {
        without_gap(function, x, y, z)
    };
    values.meet(&limits)
}

/// Bounds that hold the true values, and once widened to model numbers also each result
/// (RM G.2.4(14-18)).
pub(super) const fn limits(function: Function, [_, y, z]: &[Interval; 3]) -> Interval {
    // Each of these constants is rounded down.
    const QUARTER: f64 = beyond(FRAC_PI_2, true);
    const HALF: f64 = beyond(PI, true);
    match function {
        Function::sin
        | Function::cos
        | Function::sin_cycle
        | Function::cos_cycle
        | Function::tanh => Interval::symmetric(1.0),
        Function::cosh => Interval::new(1.0, f64::INFINITY),
        Function::coth => Interval::ENTIRE.at_least(1.0),
        Function::asin | Function::atan => Interval::symmetric(QUARTER),
        Function::acos => Interval::new(0.0, HALF),
        Function::atan2 => Interval::symmetric(if y.low >= 0.0 { QUARTER } else { HALF }),
        Function::asin_cycle => Interval::symmetric(scaled(y.high, -2, true)),
        Function::acos_cycle => Interval::new(0.0, scaled(y.high, -1, true)),
        Function::atan2_cycle => {
            Interval::symmetric(scaled(z.high, if y.low >= 0.0 { -2 } else { -1 }, true))
        }
        _ => Interval::ENTIRE,
    }
}

/// `None` if `tan_cycle` or `cot_cycle` meets no pole, and else whether it lies on one.
pub(super) const fn meets_pole(function: Function, x: &Interval, cycle: &Interval) -> Option<bool> {
    if true_range(function, &[*x, *cycle, *x]).is_finite() {
        return None;
    }
    let shift = matches!(function, Function::cot_cycle) as i64;
    Some(matches!(Arc::of_cycle(x, cycle), Some(arc) if arc.is_pole(shift)))
}

const fn without_gap(function: Function, x: &Interval, y: &Interval, z: &Interval) -> Interval {
    match function {
        Function::coth | Function::acoth if x.least == 0.0 => Interval::ENTIRE,
        Function::acos | Function::coth | Function::acoth => between(function, x.high, x.low),
        Function::cosh => between(function, x.least, size!(x)),
        Function::hypot => {
            let (low, high) = (kernel::hypot(x.least, y.least), kernel::hypot(size!(x), size!(y)));
            Interval::new(around(low, false), around(high, true))
        }
        Function::log => Unit::REAL.operate(Operator::Div, &logarithm(x), &logarithm(y)),
        Function::powf => {
            let exponent = Unit::REAL.operate(Operator::Mul, y, &logarithm(x));
            between(Function::exp, exponent.low, exponent.high)
        }
        Function::sin | Function::cos | Function::tan | Function::cot => {
            periodic(function, Arc::of_radians(x))
        }
        Function::sin_cycle | Function::cos_cycle | Function::tan_cycle | Function::cot_cycle => {
            periodic(function, Arc::of_cycle(x, y))
        }
        Function::atan2 => angle(x, y),
        Function::asin_cycle => in_cycle(&between(Function::asin, x.low, x.high), y),
        Function::acos_cycle => in_cycle(&between(Function::acos, x.high, x.low), y),
        Function::atan2_cycle => in_cycle(&angle(x, y), z),
        _ => between(function, x.low, x.high),
    }
}

/// From the value at `lowest` to that at `highest`.
const fn between(function: Function, lowest: f64, highest: f64) -> Interval {
    let low = kernel::value(function, lowest);
    let high = if lowest == highest { low } else { kernel::value(function, highest) };
    Interval::new(around(low, false), around(high, true))
}

pub(super) const fn logarithm(x: &Interval) -> Interval {
    between(Function::ln, x.low, x.high)
}

/// cos θ is sin(θ + π/2), and cot θ is −tan(θ + π/2).
const fn periodic(function: Function, arc: Option<Arc>) -> Interval {
    let Some(arc) = arc else { return Interval::ENTIRE };
    match function {
        Function::sin | Function::sin_cycle => arc.sine(0),
        Function::cos | Function::cos_cycle => arc.sine(1),
        Function::tan | Function::tan_cycle => arc.tangent(0),
        _ => arc.tangent(1).neg(),
    }
}

/// The sign of `rise` picks the half plane, even for a zero.
const fn angle(rise: &Interval, run: &Interval) -> Interval {
    let mut angles = Interval::EMPTY;
    if rise.high >= 0.0 && !matches!(rise.sign(), Sign::Set) {
        angles = upper_angle(max!(rise.low, 0.0), rise.high, run);
    }
    if rise.low <= 0.0 && !rise.is_unsigned() {
        angles = angles.join(&upper_angle(max!(-rise.high, 0.0), -rise.low, run).neg());
    }
    angles
}

/// The angle falls as the run grows, and moves toward π/2 as the rise does.
const fn upper_angle(lowest: f64, highest: f64, run: &Interval) -> Interval {
    let low = kernel::angle(if run.high > 0.0 { lowest } else { highest }, run.high);
    let high = kernel::angle(if run.low < 0.0 { lowest } else { highest }, run.low);
    Interval::new(around(low, false), around(high, true))
}

const fn in_cycle(radians: &Interval, cycle: &Interval) -> Interval {
    let turns = Unit::REAL.operate(Operator::Div, radians, &Interval::new(TAU, beyond(TAU, true)));
    Unit::REAL.operate(Operator::Mul, &turns, cycle)
}
