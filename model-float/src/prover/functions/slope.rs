//! How an elementary function passes on the errors of its arguments.
//!
//! By the mean value theorem that is at most each error times the steepest slope between the
//! computed arguments and the exact ones. Where a pole or a jump lies between, it is infinite.

use core::f64::consts::{LN_2, LN_10, TAU};

use super::kernel::{self, around};
use super::true_values::{logarithm, true_range};
use crate::engine::Operator;
use crate::prover::directed::roots;
use crate::prover::error_rules::{Tracked, rounded_up};
use crate::prover::interval::Interval;
use crate::prover::steps::Function;
use crate::prover::unit::Unit;

const NONE: f64 = f64::INFINITY;

pub(super) const fn passed_on(function: Function, [x, y, z]: &[Tracked; 3]) -> f64 {
    if x.error == 0.0 && y.error == 0.0 && z.error == 0.0 {
        return 0.0;
    }
    let (xs, ys, zs) = (between_runs(x), between_runs(y), between_runs(z));
    match function {
        Function::hypot => x.error + y.error,
        Function::log if xs.low <= 0.0 || ys.low <= 0.0 => NONE,
        Function::log => {
            let (of_x, of_base) = (logarithm(&xs), logarithm(&ys).least);
            let by_base = rounded_up!(y.error / ys.low) * size!(of_x) / of_base;
            (rounded_up!(x.error / xs.low) + rounded_up!(by_base)) / of_base
        }
        Function::powf if xs.low < 0.0 || (xs.low == 0.0 && ys.low <= 0.0) => NONE,
        Function::powf => {
            // The slopes are y·x^(y − 1), and x^y·ln x.
            let lowered = Unit::REAL.operate(Operator::Sub, &ys, &Interval::ONE);
            let by_base = rounded_up!(size!(ys) * true_range(function, &[xs, lowered, xs]).high);
            let logarithms = logarithm(&xs);
            let by_exponent =
                rounded_up!(true_range(function, &[xs, ys, xs]).high * size!(logarithms));
            times(by_base, x.error) + times(by_exponent, y.error)
        }
        Function::atan2 => of_angle(x, &xs, y, &ys),
        Function::atan2_cycle => in_cycle(of_angle(x, &xs, y, &ys), &zs, z.error),
        Function::asin_cycle | Function::acos_cycle => {
            in_cycle(of_one(Function::asin, &xs, x.error), &ys, y.error)
        }
        _ if function as u8 >= Function::sin_cycle as u8 => {
            if ys.low <= 0.0 {
                return NONE;
            }
            // The angle is 2π·x/c.
            let by_cycle = times(rounded_up!(size!(xs) / ys.low), y.error);
            let radians = rounded_up!(rounded_up!((x.error + by_cycle) / ys.low) * TAU);
            let is_bounded = matches!(function, Function::sin_cycle | Function::cos_cycle);
            if is_bounded {
                radians
            } else {
                radians * secant_squared(&true_range(function, &[xs, ys, xs]))
            }
        }
        _ => of_one(function, &xs, x.error),
    }
}

/// Bounds on (f(x′) − f(x)) / (x′ − x), with its sign, for a computed x′ and an exact x. It is the
/// derivative somewhere between them. `None` if that is not known to be finite throughout.
pub(crate) const fn secant_slopes(
    unit: &Unit,
    function: Function,
    x: &Tracked,
    integer: i32,
) -> Option<Interval> {
    use Operator::{Add, Div, Mul, Sub};
    const REAL: &Unit = Unit::REAL;
    const ONE: &Interval = &Interval::ONE;
    let x = &between_runs(x);
    if x.is_empty() || !x.is_finite() {
        return None;
    }
    let slopes = match function {
        Function::abs if x.low >= 0.0 => *ONE,
        Function::abs if x.high <= 0.0 => ONE.neg(),
        Function::abs => Interval::symmetric(1.0),
        Function::recip if x.least > 0.0 => REAL.square(&REAL.operate(Div, ONE, x)).neg(),
        Function::powi if integer > 0 => {
            let lowered = super::power::apply(REAL, x, integer - 1).value;
            REAL.operate(Mul, &Interval::point(integer as f64), &lowered)
        }
        Function::to_degrees | Function::to_radians => super::angle_factor(unit, function).exact,
        Function::sqrt if x.low > 0.0 => {
            REAL.operate(Div, &Interval::point(0.5), &super::sqrt(REAL, x))
        }
        Function::exp | Function::exp_m1 => values(Function::exp, x),
        Function::ln if x.low > 0.0 => REAL.operate(Div, ONE, x),
        Function::ln_1p if x.low > -1.0 => REAL.operate(Div, ONE, &REAL.operate(Add, ONE, x)),
        Function::sin => values(Function::cos, x),
        Function::cos => values(Function::sin, x).neg(),
        Function::tan => REAL.operate(Add, ONE, &REAL.square(&values(function, x))),
        Function::atan => REAL.operate(Div, ONE, &REAL.operate(Add, ONE, &REAL.square(x))),
        Function::sinh => values(Function::cosh, x),
        Function::cosh => values(Function::sinh, x),
        Function::tanh => REAL.operate(Sub, ONE, &REAL.square(&values(function, x))),
        _ => return None,
    };
    if slopes.is_finite() && !slopes.is_empty() { Some(slopes) } else { None }
}

const fn between_runs(x: &Tracked) -> Interval {
    x.computed.join(&x.exact).convex()
}

/// An infinite slope does no harm to an exact argument.
const fn times(slope: f64, error: f64) -> f64 {
    if error == 0.0 { 0.0 } else { rounded_up!(slope * error) }
}

const fn secant_squared(tangents: &Interval) -> f64 {
    1.0 + size!(tangents) * size!(tangents)
}

const fn of_one(function: Function, x: &Interval, error: f64) -> f64 {
    let (near, far) = (x.least, size!(x));
    let slope = match function {
        Function::sin | Function::cos | Function::tanh => 1.0,
        Function::tan | Function::cot | Function::coth => secant_squared(&values(function, x)),
        Function::exp => values(function, x).high,
        Function::exp2 => values(function, x).high * LN_2,
        Function::exp_m1 => values(Function::exp, x).high,
        Function::sinh | Function::cosh => values(Function::cosh, x).high,
        Function::ln => return error / max!(x.low, 0.0),
        Function::log2 => return rounded_up!(error / max!(x.low, 0.0)) / LN_2,
        Function::log10 => return error / max!(x.low, 0.0) / LN_10,
        Function::ln_1p => 1.0 / max!(1.0 + x.low, 0.0),
        Function::atan => 1.0 / (1.0 + near * near),
        Function::asinh => 1.0 / max!(near, 1.0),
        Function::atanh => 1.0 / max!((1.0 - far) * (1.0 + far), 0.0),
        Function::acoth => 1.0 / max!((near - 1.0) * (near + 1.0), 0.0),
        // These three have an infinite slope at one place. They change most over a stretch that
        // ends there or, for the cube root, has it in the middle.
        Function::asin | Function::acos => {
            let by_slope = error / roots(max!((1.0 - far) * (1.0 + far), 0.0))[0];
            return min!(by_slope, 2.23 * roots(error)[2]);
        }
        Function::acosh => {
            let by_slope = error / roots(max!((near - 1.0) * (min!(near, 1e150) + 1.0), 0.0))[0];
            return min!(if near < 1e150 { by_slope } else { error }, 1.42 * roots(error)[2]);
        }
        Function::cbrt if error <= f64::MAX => {
            let root = around(kernel::value(function, near), false);
            let at_zero = 1.59 * around(kernel::value(function, error), true);
            return min!(error / (3.0 * root * root), at_zero);
        }
        _ => NONE,
    };
    times(rounded_up!(slope), error)
}

const fn values(function: Function, x: &Interval) -> Interval {
    true_range(function, &[*x; 3])
}

/// Each slope of the angle is at most the reciprocal of the distance from the origin. It jumps
/// where the rise changes sign on the left of the origin.
const fn of_angle(rise: &Tracked, rises: &Interval, run: &Tracked, runs: &Interval) -> f64 {
    if rise.error > 0.0 && rises.least == 0.0 && !rises.is_unsigned() && runs.low < 0.0 {
        return NONE;
    }
    times(rounded_up!(1.0 / max!(rises.least, runs.least)), rise.error + run.error)
}

/// The result is c·θ/2π, and θ is at most half a turn.
const fn in_cycle(of_radians: f64, cycles: &Interval, cycle_error: f64) -> f64 {
    times(rounded_up!(cycles.high / TAU), of_radians) + cycle_error / 2.0
}
