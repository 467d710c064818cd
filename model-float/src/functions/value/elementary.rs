//! The elementary functions in radians, computed on the native unit by `libm`, or by `single`.

use super::{flushed, with_meaningful_sign};
use crate::engine::Format;
use crate::machine::FloatOps as _;
use crate::{MachineFloat, ModelFloat};

/// Calls the `libm` function of this name for the width of the arguments.
macro_rules! call_libm {
    ($function:ident($x:expr $(, $y:expr)?)) => {
        by_width(
            $x,
            |x| libm::Libm::<f32>::$function(x $(, $y.rounded_to())?),
            |x| libm::Libm::<f64>::$function(x $(, $y.rounded_to())?),
        )
    };
}

#[inline(always)]
fn by_width<F: MachineFloat>(
    x: F,
    single: impl FnOnce(f32) -> f32,
    double: impl FnOnce(f64) -> f64,
) -> F {
    // With `const`, even a debug build links only the one function.
    if const { matches!(F::FORMAT, Format::Single) } {
        F::from_single(single(x.rounded_to()))
    } else {
        F::from_double(double(x.rounded_to()))
    }
}

macro_rules! from_libm {
    ($($name:ident = $function:ident($($argument:ident),+) $(or single::$own:ident $same:tt)?;)*) => {$(
        #[inline]
        pub(crate) fn $name<T: ModelFloat>($($argument: T::Repr),+) -> T::Repr {
            $(prefer_single!($own $same);)?
            flushed::<T>(call_libm!($function($($argument),+)))
        }
    )*};
}

from_libm! {
    cbrt = cbrt(x) or single::cbrt(x);
    hypot = hypot(x, y) or single::hypot(x, y);
    exp = exp(x);
    exp2 = exp2(x) or single::exp2(x);
    exp_m1 = expm1(x);
    ln = log(x);
    ln_1p = log1p(x);
    log2 = log2(x);
    log10 = log10(x);
    sin = sin(x) or single::sin(x);
    cos = cos(x) or single::cos(x);
    tan = tan(x) or single::tan(x);
    asin = asin(x) or single::asin(x);
    acos = acos(x) or single::acos(x);
    atan = atan(x);
    sinh = sinh(x);
    cosh = cosh(x);
    tanh = tanh(x);
    asinh = asinh(x) or single::asinh(x);
    acosh = acosh(x) or single::acosh(x);
    atanh = atanh(x);
}

/// The bits of `sin` and `cos`. With `single-fpu` the two share one reduction.
#[inline]
pub(crate) fn sin_cos<T: ModelFloat>(x: T::Repr) -> (T::Repr, T::Repr) {
    #[cfg(feature = "single-fpu")]
    if const { matches!(T::Repr::FORMAT, Format::Single) } {
        let (sine, cosine) = super::single::sin_cos(x.rounded_to());
        return (flushed::<T>(T::Repr::from_single(sine)), T::Repr::from_single(cosine));
    }
    (sin::<T>(x), cos::<T>(x))
}

/// Both roots are correctly rounded, but that of `libm` is opaque to the vectoriser.
#[inline(always)]
pub(crate) fn sqrt<T: ModelFloat>(x: T::Repr) -> T::Repr {
    prefer_single!(sqrt(x));
    #[cfg(feature = "std")]
    return by_width(x, f32::sqrt, f64::sqrt);
    #[cfg(not(feature = "std"))]
    call_libm!(sqrt(x))
}

#[inline]
pub(crate) fn mul_add<T: ModelFloat>(x: T::Repr, factor: T::Repr, addend: T::Repr) -> T::Repr {
    prefer_single!(mul_add(x, factor, addend));
    flushed::<T>(by_width(
        x,
        |x| fused_single(x, factor.rounded_to(), addend.rounded_to()),
        |x| libm::fma(x, factor.rounded_to(), addend.rounded_to()),
    ))
}

/// Where the unit has no fused instruction, `fmaf` of `libm` 0.2.16 rounds a subnormal twice.
///
/// The product is exact in `f64`, and Knuth's two-sum gives what the addition loses. Taking the
/// odd neighbour of an inexact sum keeps it off every tie of `f32`, on the side of the exact one.
#[inline]
fn fused_single(x: f32, factor: f32, addend: f32) -> f32 {
    let (product, addend) = (f64::from(x) * f64::from(factor), f64::from(addend));
    let sum = product + addend;
    let addend_part = sum - product;
    let loss = (product - (sum - addend_part)) + (addend - addend_part);
    let is_inexact = loss.abs() > 0.0;
    let has_grown = is_inexact & (loss.is_sign_negative() != sum.is_sign_negative());
    f64::from_bits(sum.to_bits().wrapping_sub(has_grown.into()) | u64::from(is_inexact)) as f32
}

#[inline]
pub(crate) fn atan2<T: ModelFloat>(y: T::Repr, x: T::Repr) -> T::Repr {
    // RM A.5.1(16-17)
    flushed::<T>(call_libm!(atan2(with_meaningful_sign::<T>(y), x)))
}

#[inline]
pub(crate) fn cot<T: ModelFloat>(x: T::Repr) -> T::Repr {
    prefer_single!(cot(x));
    T::Repr::ONE / call_libm!(tan(x))
}

#[inline]
pub(crate) fn coth<T: ModelFloat>(x: T::Repr) -> T::Repr {
    T::Repr::ONE / call_libm!(tanh(x))
}

/// ½·ln(1 + 2/(|x| − 1)). The difference is exact near the pole, where atanh(1/x) would magnify
/// the rounding of the quotient.
#[inline]
pub(crate) fn acoth<T: ModelFloat>(x: T::Repr) -> T::Repr {
    let two = T::Repr::from_single(2.0);
    let size = call_libm!(log1p(two / (x.abs() - T::Repr::ONE))) / two;
    flushed::<T>(size.with_sign_of(x))
}

#[inline]
pub(crate) fn log<T: ModelFloat>(x: T::Repr, base: T::Repr) -> T::Repr {
    // The two common bases have functions that are exact at their powers.
    if base == T::Repr::from_single(2.0) {
        log2::<T>(x)
    } else if base == T::Repr::from_single(10.0) {
        log10::<T>(x)
    } else {
        // Adding zero turns the −0 of a base below 1 into +0.
        ln::<T>(x) / ln::<T>(base) + T::Repr::ZERO
    }
}

#[inline]
pub(crate) fn powf<T: ModelFloat>(x: T::Repr, exponent: T::Repr) -> T::Repr {
    prefer_single!(powf(x, exponent));
    flushed::<T>(match huge_power_near_one(x.into(), exponent.into()) {
        Some(power) => T::Repr::from_double(power),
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
