//! The elementary functions at one `f64`, for a `const fn`, which cannot call `libm`.
//!
//! Each reduces its argument and sums a series that is cut off below 2⁻⁶⁰. No formula subtracts
//! numbers closer than a factor of 1.25, so the few dozen roundings of one function come to less
//! than 2⁻⁴⁸ of its value, and [`around`] allows four times that. A result is zero only where the
//! true value is.

use core::f64::consts::{FRAC_PI_2, FRAC_PI_6, LN_2, LN_10, LOG2_E, PI, SQRT_2};

use crate::prover::directed::{TINY, binade, roots, scaled, truncated};
use crate::prover::steps::Function;

/// ln 2 in two parts. The first has 32 digits, so that its product with an exponent is exact.
const LN_2_HIGH: f64 = f64::from_bits(LN_2.to_bits() >> 21 << 21);
const LN_2_LOW: f64 = (LN_2 - LN_2_HIGH) + 2.319_046_813_846_299_6e-17;

/// A bound on the true value of which `value` is the result here.
pub(super) const fn around(value: f64, up: bool) -> f64 {
    const SHARE: f64 = 64.0 * f64::EPSILON;
    let size = value.abs();
    let moved = if size == 0.0 {
        0.0
    } else if up == (value > 0.0) {
        size + (size * SHARE + 4.0 * TINY)
    } else {
        let size = min!(size, f64::MAX);
        max!(size - (size * SHARE + 4.0 * TINY), 0.0)
    };
    if value < 0.0 { -moved } else { moved }
}

/// A function of one argument, in its domain or at a pole.
pub(super) const fn value(function: Function, x: f64) -> f64 {
    let size = x.abs();
    let of_size = match function {
        Function::exp => return exp(x),
        Function::exp2 => {
            let x = max!(min!(x, 2000.0), -2000.0);
            let power = nearest_whole(x);
            return times_power_of_two(1.0 + small_exp_m1((x - power) * LN_2), power);
        }
        Function::exp_m1 => return exp_m1(x),
        Function::ln => return ln(x),
        Function::ln_1p => return ln_1p(x),
        Function::log2 => return ln(x) / LN_2,
        Function::log10 => return ln(x) / LN_10,
        Function::acos => return angle(cathetus(size), x),
        Function::cosh => return sinh(size) + exp(-size),
        Function::acosh if x > 1e9 => return ln(x) + LN_2,
        Function::acosh => return ln_1p((x - 1.0) + root((x - 1.0) * (x + 1.0))),
        // The rest are odd.
        _ if x == 0.0 => return 0.0,
        Function::cbrt => {
            // The logarithm loses digits, which one step of Newton's gives back.
            let guess = exp(ln(size) / 3.0);
            guess - (guess - size / (guess * guess)) / 3.0
        }
        Function::asin => angle(size, cathetus(size)),
        Function::atan => angle(size, 1.0),
        Function::sinh => sinh(size),
        Function::tanh => tanh(size),
        Function::coth => 1.0 / tanh(size),
        Function::asinh if size > 1e9 => ln(size) + LN_2,
        Function::asinh => ln_1p(size + size * size / (1.0 + root(1.0 + size * size))),
        Function::atanh => ln_1p(2.0 * size / (1.0 - size)) / 2.0,
        Function::acoth => ln_1p(2.0 / (size - 1.0)) / 2.0,
        _ => unreachable!(),
    };
    of_size.copysign(x)
}

pub(super) const fn nearest_whole(x: f64) -> f64 {
    let part = truncated(x);
    if (x - part).abs() > 0.5 { part + 1f64.copysign(x) } else { part }
}

const fn root(x: f64) -> f64 {
    roots(x)[1]
}

/// √(1 − x²), for an x in 0 to 1. The difference is exact where it is small.
const fn cathetus(x: f64) -> f64 {
    root((1.0 - x) * (1.0 + x))
}

/// Of two numbers that are not negative.
pub(super) const fn hypot(a: f64, b: f64) -> f64 {
    let (long, short) = if a > b { (a, b) } else { (b, a) };
    if short == 0.0 { long } else { long * root(1.0 + (short / long) * (short / long)) }
}

/// 1 + x/a·(1 + x/b·(1 + …)). Unrolled, since the compiler counts the turns of a loop.
macro_rules! nested {
    ($x:ident:) => { 1.0 };
    ($x:ident: $divisor:literal $($rest:literal)*) => { 1.0 + $x / $divisor * (nested!($x: $($rest)*)) };
}

/// 1/a + x·(1/b + x·(…))
macro_rules! reciprocals {
    ($x:ident:) => { 0.0 };
    ($x:ident: $divisor:literal $($rest:literal)*) => { 1.0 / $divisor + $x * (reciprocals!($x: $($rest)*)) };
}

/// For |x| ≤ 0.35, by Taylor's series.
const fn small_exp_m1(x: f64) -> f64 {
    x * (nested!(x: 2.0 3.0 4.0 5.0 6.0 7.0 8.0 9.0 10.0 11.0 12.0 13.0 14.0))
}

const fn times_power_of_two(x: f64, power: f64) -> f64 {
    max!(scaled(x, power as i32, true), TINY)
}

/// e^x = 2^k·e^r, where r = x − k·ln 2.
const fn exp(x: f64) -> f64 {
    let x = max!(min!(x, 1000.0), -1000.0);
    let power = nearest_whole(x * LOG2_E);
    times_power_of_two(1.0 + small_exp_m1(x - power * LN_2_HIGH - power * LN_2_LOW), power)
}

const fn exp_m1(x: f64) -> f64 {
    if x.abs() <= 0.35 { small_exp_m1(x) } else { exp(x) - 1.0 }
}

/// For an x in −0.3 to 0.42: ln(1 + x) = 2·atanh s, where s = x / (2 + x).
const fn small_ln_1p(x: f64) -> f64 {
    let twice = x / (1.0 + x / 2.0);
    let square = twice * twice / 4.0;
    twice * (reciprocals!(square: 1.0 3.0 5.0 7.0 9.0 11.0 13.0 15.0 17.0 19.0 21.0 23.0))
}

/// ln x = k·ln 2 + ln m, where m lies between 1/√2 and √2.
const fn ln(x: f64) -> f64 {
    if x == 0.0 || x > f64::MAX {
        return if x == 0.0 { f64::NEG_INFINITY } else { x };
    }
    let mut power = binade(x);
    let mut fraction = scaled(x, -power, true);
    if fraction > SQRT_2 {
        (fraction, power) = (fraction / 2.0, power + 1);
    }
    power as f64 * LN_2_HIGH + (power as f64 * LN_2_LOW + small_ln_1p(fraction - 1.0))
}

const fn ln_1p(x: f64) -> f64 {
    if -0.29 < x && x < 0.41 { small_ln_1p(x) } else { ln(1.0 + x) }
}

/// For an x that is not negative: (E + E / (E + 1)) / 2, where E = e^x − 1.
const fn sinh(x: f64) -> f64 {
    if x > 40.0 {
        let half = exp(x / 2.0);
        return half / 2.0 * half;
    }
    let grown = exp_m1(x);
    f64::midpoint(grown, grown / (grown + 1.0))
}

/// For a positive x: E / (E + 2), where E = e^2x − 1.
const fn tanh(x: f64) -> f64 {
    let grown = exp_m1(2.0 * min!(x, 40.0));
    grown / (grown + 2.0)
}

/// For |x| ≤ 0.8, by Taylor's series.
pub(super) const fn sine(x: f64) -> f64 {
    let square = -x * x;
    x * (nested!(square: 6.0 20.0 42.0 72.0 110.0 156.0 210.0 272.0 342.0))
}

/// For |x| ≤ 0.8, by Taylor's series.
pub(super) const fn cosine(x: f64) -> f64 {
    let square = -x * x;
    nested!(square: 2.0 12.0 30.0 56.0 90.0 132.0 182.0 240.0 306.0)
}

/// For an x in 0 to 1. Above tan(π/12), atan x = π/6 + atan((√3·x − 1) / (√3 + x)). That quotient
/// may lose its leading digits, but is then small beside π/6.
const fn small_atan(x: f64) -> f64 {
    const SQRT_3: f64 = 1.732_050_807_568_877_2;
    let (base, x) =
        if x > 0.268 { (FRAC_PI_6, (SQRT_3 * x - 1.0) / (SQRT_3 + x)) } else { (0.0, x) };
    let square = -x * x;
    let series = reciprocals!(
        square: 1.0 3.0 5.0 7.0 9.0 11.0 13.0 15.0 17.0 19.0 21.0 23.0 25.0 27.0 29.0 31.0
    );
    base + x * series
}

/// The angle of a point whose `rise` is not negative. The origin counts as π/2.
pub(super) const fn angle(rise: f64, run: f64) -> f64 {
    let width = run.abs();
    let acute = if width == 0.0 {
        FRAC_PI_2
    } else if rise == 0.0 {
        0.0
    } else if rise <= width {
        small_atan(max!(rise / width, TINY))
    } else {
        FRAC_PI_2 - small_atan(width / rise)
    };
    if run < 0.0 { PI - acute } else { acute }
}
