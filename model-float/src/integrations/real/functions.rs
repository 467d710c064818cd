//! The methods of `Real` and `Num` that `ModelFloat` lacks. Their traits leave them no way to
//! fail but a panic.

#![expect(
    missing_docs,
    clippy::missing_errors_doc,
    reason = "each is the trait method of the same name"
)]

use crate::checked::{ErrorMode, Panic, Refusal, admit_result, operand};
use crate::declaration::site;
use crate::engine::{Format, Operator};
use crate::error::Site;
use crate::functions::value;
use crate::machine::FloatOps;
use crate::{Base, Check, ModelFloat, ParseError};

#[track_caller]
fn finish<T: ModelFloat>(site: &'static Site, result: Result<T::Repr, Refusal<T::Repr>>) -> T {
    Panic::settle(
        result.map_err(|refusal| refusal.at(site)).and_then(|value| admit_result(site, value)),
    )
}

macro_rules! functions {
    ($($name:ident($($argument:ident),*) => $compute:expr;)*) => {$(
        #[inline]
        #[track_caller]
        pub fn $name<T: ModelFloat>($($argument: T),*) -> T {
            $(let $argument = operand($argument);)*
            finish(site!(T, stringify!($name)), $compute)
        }
    )*};
}

functions! {
    zero() => Ok(T::Repr::ZERO);
    one() => Ok(T::Repr::ONE);
    epsilon() => Ok(T::MODEL_EPSILON);
    min_positive_value() => Ok(match T::Repr::FORMAT {
        Format::Single => T::Repr::from_single(f32::MIN_POSITIVE),
        Format::Double => T::Repr::from_double(f64::MIN_POSITIVE),
    });
    signum(x) => Ok(if x.pack().is_negative() { -T::Repr::ONE } else { T::Repr::ONE });
    fract(x) => Ok(x - value::trunc::<T>(x));
    rem(x, y) => Refusal::unless(!y.pack().is_zero(), Check::Division, y).map(|()| value::rem::<T>(x, y));
    mul_add(x, a, b) => Ok(value::mul_add::<T>(x, a, b));
    exp2(x) => Ok(value::exp2::<T>(x));
    exp_m1(x) => Ok(value::exp_m1::<T>(x));
    ln_1p(x) => Refusal::unless(x >= -T::Repr::ONE, Check::Domain, x)
        .and(Refusal::unless(x != -T::Repr::ONE, Check::Division, x))
        .map(|()| value::ln_1p::<T>(x));
    cbrt(x) => Ok(value::cbrt::<T>(x));
    hypot(x, y) => Ok(value::hypot::<T>(x, y));
}

/// Ada refuses the origin. num-traits gives it the angle of the x axis, on the side of its zero.
#[inline]
#[track_caller]
pub fn atan2<T: ModelFloat>(y: T, x: T) -> T {
    let mut x = operand(x);
    if x.pack().is_zero() && operand(y).pack().is_zero() {
        x = if T::SIGNED_ZEROS && x.pack().is_negative() { -T::Repr::ONE } else { T::Repr::ONE };
    }
    Panic::settle(y.try_atan2(x))
}

/// Ada refuses 0 to the power 0, and a negative value to any power. num-traits takes a negative
/// value to an integer power, and anything to the power 0.
#[inline]
#[track_caller]
pub fn powf<T: ModelFloat>(x: T, exponent: T) -> T {
    let (value, exponent) = (operand(x), operand(exponent));
    if exponent.pack().is_zero() {
        return one();
    }
    let parity = libm::fmod(exponent.widened(), 2.0).abs();
    if !value.pack().is_negative() || (parity != 0.0 && parity != 1.0) {
        return Panic::settle(x.try_powf(exponent));
    }
    // Only the signed result must lie in the range.
    let size = Panic::settle(Base::<T>::new(value.abs()).try_powf(exponent));
    finish(site!(T, "powf"), Ok(if parity == 1.0 { -size } else { size }.raw()))
}

/// Ada takes a negative power as a reciprocal, and lets the divisor overflow. On a bare float the
/// result is then merely tiny.
#[inline]
#[track_caller]
pub fn powi<T: ModelFloat>(x: T, exponent: i32) -> T {
    let value = operand(x).widened();
    match x.try_powi(exponent) {
        Err(error) if error.check() == Check::Overflow && exponent < 0 && value.abs() > 1.0 => {
            finish(site!(T, "powi"), Ok(T::Repr::from_double(libm::pow(value, exponent.into()))))
        }
        result => Panic::settle(result),
    }
}

#[track_caller]
pub fn recip<T: ModelFloat>(x: T) -> T {
    Panic::settle(one::<T>().try_div(x))
}

#[track_caller]
pub fn log2<T: ModelFloat>(x: T) -> T {
    Panic::settle(x.try_log(T::Repr::from_single(2.0)))
}

#[track_caller]
pub fn log10<T: ModelFloat>(x: T) -> T {
    Panic::settle(x.try_log(T::Repr::from_single(10.0)))
}

#[track_caller]
pub fn to_degrees<T: ModelFloat>(x: T) -> T {
    Panic::settle(x.try_mul(T::Repr::from_double(1f64.to_degrees())))
}

#[track_caller]
pub fn to_radians<T: ModelFloat>(x: T) -> T {
    Panic::settle(x.try_mul(T::Repr::from_double(1f64.to_radians())))
}

#[track_caller]
pub fn abs_sub<T: ModelFloat>(x: T, y: T) -> T {
    if operand(x) > operand(y) {
        crate::checked::operate::<T, Panic>(Operator::Sub, x, y)
    } else {
        zero()
    }
}

#[inline]
#[track_caller]
pub fn is_sign_negative(x: impl ModelFloat) -> bool {
    operand(x).pack().is_negative()
}

pub fn from_str_radix<T: ModelFloat>(text: &str, radix: u32) -> Result<T, ParseError> {
    let radix_as_float = T::Repr::from_double(radix.into());
    Refusal::unless(radix == 10, Check::Domain, radix_as_float)
        .map_err(|refusal| refusal.at(site!(T, "from_str_radix, which takes only radix 10")))?;
    crate::text::parse(text)
}
