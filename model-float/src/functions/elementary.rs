//! The elementary functions, with the domains and poles of RM A.5.1, computed by `libm`.

use super::on_base;
use crate::checked::Refusal;
use crate::engine::Format;
use crate::machine::FloatOps as _;
use crate::{Check, MachineFloat};

/// Calls the `libm` function of this name for the width of the arguments.
macro_rules! call_libm {
    ($function:ident($x:expr $(, $y:expr)?)) => {
        $crate::functions::elementary::by_width(
            $x,
            |x| libm::Libm::<f32>::$function(x $(, $y.rounded_to())?),
            |x| libm::Libm::<f64>::$function(x $(, $y.rounded_to())?),
        )
    };
}
#[cfg(feature = "num-traits")]
pub(crate) use call_libm;

macro_rules! table {
    ($define:ident) => {
        $define! {
            /// The square root.
            sqrt, try_sqrt(x) fails "`Domain` for a negative value."
                => domain(x >= T::Repr::ZERO, x).map(|()| call_libm!(sqrt(x)));
            /// e to the power of the value.
            exp, try_exp(x) => Ok(call_libm!(exp(x)));
            /// The natural logarithm.
            ln, try_ln(x) fails "`Domain` for a negative value, and `Division` for zero."
                => positive(x).map(|()| call_libm!(log(x)));
            /// The logarithm to `base`.
            log, try_log(x, base)
                fails "`Domain` for a negative value, or a `base` that is 1 or not positive. \
                       `Division` for zero."
                => log(x, base);
            /// The value to a real power.
            powf, try_powf(x, exponent)
                fails "`Domain` for 0 to the power 0, and for a negative value even if `exponent` \
                       is an integer (use `powi`). `Division` for zero to a negative power."
                => powf(x, exponent);
            /// The sine of an angle in radians.
            sin, try_sin(x) => Ok(call_libm!(sin(x)));
            /// The cosine of an angle in radians.
            cos, try_cos(x) => Ok(call_libm!(cos(x)));
            /// The tangent of an angle in radians.
            tan, try_tan(x) => Ok(call_libm!(tan(x)));
            /// The inverse sine, in −π/2 to π/2.
            #[doc(alias = "Arcsin")]
            asin, try_asin(x) fails "`Domain` outside `-1.0..=1.0`."
                => within_one(x).map(|()| call_libm!(asin(x)));
            /// The inverse cosine, in 0 to π.
            #[doc(alias = "Arccos")]
            acos, try_acos(x) fails "`Domain` outside `-1.0..=1.0`."
                => within_one(x).map(|()| call_libm!(acos(x)));
            /// The inverse tangent, in −π/2 to π/2.
            #[doc(alias = "Arctan")]
            atan, try_atan(x) => Ok(call_libm!(atan(x)));
            /// The angle of the point (`x`, `self`), in −π to π.
            atan2, try_atan2(y, x) fails "`Domain` if both are zero."
                => domain(y != T::Repr::ZERO || x != T::Repr::ZERO, y).map(|()| call_libm!(atan2(y, x)));
            /// The hyperbolic sine.
            sinh, try_sinh(x) => Ok(call_libm!(sinh(x)));
            /// The hyperbolic cosine.
            cosh, try_cosh(x) => Ok(call_libm!(cosh(x)));
            /// The hyperbolic tangent.
            tanh, try_tanh(x) => Ok(call_libm!(tanh(x)));
            /// The inverse hyperbolic sine.
            #[doc(alias = "Arcsinh")]
            asinh, try_asinh(x) => Ok(call_libm!(asinh(x)));
            /// The inverse hyperbolic cosine.
            #[doc(alias = "Arccosh")]
            acosh, try_acosh(x) fails "`Domain` below 1."
                => domain(x >= T::Repr::ONE, x).map(|()| call_libm!(acosh(x)));
            /// The inverse hyperbolic tangent.
            #[doc(alias = "Arctanh")]
            atanh, try_atanh(x) fails "`Domain` outside `-1.0..=1.0`, and `Division` at ±1."
                => within_one(x).and(no_pole(x.abs() != T::Repr::ONE, x)).map(|()| call_libm!(atanh(x)));
        }
    };
}
pub(crate) use table;

table!(on_base);

#[inline(always)]
pub(crate) fn by_width<F: MachineFloat>(
    x: F,
    single: impl FnOnce(f32) -> f32,
    double: impl FnOnce(f64) -> f64,
) -> F {
    match F::FORMAT {
        Format::Single => F::from_single(single(x.rounded_to())),
        Format::Double => F::from_double(double(x.rounded_to())),
    }
}

fn domain<F: MachineFloat>(holds: bool, x: F) -> Result<(), Refusal<F>> {
    Refusal::unless(holds, Check::Domain, x)
}

fn no_pole<F: MachineFloat>(holds: bool, x: F) -> Result<(), Refusal<F>> {
    Refusal::unless(holds, Check::Division, x)
}

fn within_one<F: MachineFloat>(x: F) -> Result<(), Refusal<F>> {
    domain(x.abs() <= F::ONE, x)
}

fn positive<F: MachineFloat>(x: F) -> Result<(), Refusal<F>> {
    domain(x >= F::ZERO, x).and(no_pole(x != F::ZERO, x))
}

fn log<F: MachineFloat>(x: F, base: F) -> Result<F, Refusal<F>> {
    // A domain fault takes precedence over a pole: RM A.5.1(35).
    domain(base > F::ZERO && base != F::ONE, base)?;
    positive(x)?;
    // The two common bases have functions that are exact at their powers.
    Ok(if base == F::from_single(2.0) {
        call_libm!(log2(x))
    } else if base == F::from_single(10.0) {
        call_libm!(log10(x))
    } else {
        // Adding zero turns the −0 of a base below 1 into +0.
        call_libm!(log(x)) / call_libm!(log(base)) + F::ZERO
    })
}

fn powf<F: MachineFloat>(x: F, exponent: F) -> Result<F, Refusal<F>> {
    domain(x > F::ZERO || (x == F::ZERO && exponent != F::ZERO), x)?;
    no_pole(x != F::ZERO || exponent > F::ZERO, x)?;
    Ok(match huge_power_near_one(x.into(), exponent.into()) {
        Some(power) => F::from_double(power),
        None => call_libm!(pow(x.abs(), exponent)),
    })
}

/// x^y where |y| > 2²⁷, unless it is far beyond the range of `f64`.
///
/// `libm` 0.2.16 breaks RM G.2.4(9) here: its `pow` errs by hundreds of units in the last place,
/// and its `powf` overflows and underflows too early.
///
/// With t = x − 1, which is exact and below 2⁻¹⁷ in size, y·ln x is y·t·(1 − t/2 + t²/3 − t³/4) to
/// within 2⁻⁶⁰. That is kept as `high + low`, and e^`low` is 1 + `low` to working precision.
fn huge_power_near_one(x: f64, y: f64) -> Option<f64> {
    const HUGE: f64 = (1 << 27) as f64;
    if y.abs() <= HUGE {
        return None;
    }
    let t = x - 1.0;
    let product = y * t;
    if product.abs() >= 1024.0 {
        return None;
    }
    let rest = libm::fma(y, t, -product) - product * t * (0.5 - t * (1.0 / 3.0 - t * 0.25));
    let high = product + rest;
    let low = rest - (high - product);
    Some(libm::exp(high) * (1.0 + low))
}
