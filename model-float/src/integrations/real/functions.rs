//! The methods of `Real` and `Num` that a type lacks, or that follow other rules than Ada's. Their
//! traits leave them no way to fail but a panic.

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

#[inline]
#[track_caller]
fn admit<T: ModelFloat>(site: &'static Site, result: T::Repr) -> T {
    Panic::settle(admit_result(site, result))
}

macro_rules! constants {
    ($($name:ident = $value:expr;)*) => {$(
        #[inline]
        #[must_use]
        #[track_caller]
        pub fn $name<T: ModelFloat>() -> T {
            admit(site!(T, stringify!($name)), $value)
        }
    )*};
}

constants! {
    zero = T::Repr::ZERO;
    one = T::Repr::ONE;
    epsilon = T::MODEL_EPSILON;
    min_positive_value = match T::Repr::FORMAT {
        Format::Single => T::Repr::from_single(f32::MIN_POSITIVE),
        Format::Double => T::Repr::from_double(f64::MIN_POSITIVE),
    };
}

#[inline]
#[track_caller]
pub fn rem<T: ModelFloat>(x: T, divisor: T) -> T {
    Panic::settle((x.base() % divisor.base()).try_convert_as(site!(T, "rem")))
}

/// Ada refuses the origin. num-traits gives it the angle of the x axis, on the side of its zero.
#[inline]
#[track_caller]
pub fn atan2<T: ModelFloat>(y: T, x: T) -> T {
    let mut x = operand(x);
    if x.pack().is_zero() && operand(y).pack().is_zero() {
        x = value::signum::<T>(x);
    }
    Panic::settle(y.try_atan2(x))
}

/// Ada refuses 0 to the power 0, and a negative value to any power. num-traits takes a negative
/// value to an integer power, and anything to the power 0.
#[inline]
#[track_caller]
pub fn powf<T: ModelFloat>(x: T, exponent: T) -> T {
    let (is_negative, exponent) = (is_sign_negative(x), operand(exponent));
    if exponent.pack().is_zero() {
        return one();
    }
    if !is_negative || value::trunc::<T>(exponent) != exponent {
        return Panic::settle(x.try_powf(exponent));
    }
    let is_odd = value::rem::<T>(exponent, T::Repr::ONE + T::Repr::ONE).abs() == T::Repr::ONE;
    // Only the signed result must lie in the range.
    let size = Panic::settle(Base::<T>::new(x.get().abs()).try_powf(exponent));
    admit(site!(T, "powf"), if is_odd { -size } else { size }.raw())
}

/// Ada takes a negative power as a reciprocal, and lets the divisor overflow. On a bare float the
/// result is then merely tiny.
#[inline]
#[track_caller]
pub fn powi<T: ModelFloat>(x: T, exponent: i32) -> T {
    let value = operand(x);
    let is_tiny = exponent < 0 && value.abs() > T::Repr::ONE;
    match x.try_powi(exponent) {
        Err(error) if error.check() == Check::Overflow && is_tiny => {
            admit(site!(T, "powi"), value::flushed::<T>(tiny_power::<T>(value, exponent)))
        }
        result => Panic::settle(result),
    }
}

fn tiny_power<T: ModelFloat>(x: T::Repr, exponent: i32) -> T::Repr {
    if const { cfg!(feature = "single-fpu") && matches!(T::Repr::FORMAT, Format::Single) } {
        // An `f32` holds each of these two parts of the exponent exactly.
        let power = |part: i32| value::powf::<T>(x.abs(), T::Repr::from_single(part as f32));
        let size = power(exponent - exponent % 256) * power(exponent % 256);
        if x.pack().is_negative() && exponent % 2 != 0 { -size } else { size }
    } else {
        T::Repr::from_double(libm::pow(x.widened(), exponent.into()))
    }
}

#[inline]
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
pub fn is_sign_negative<T: ModelFloat>(x: T) -> bool {
    value::signum::<T>(operand(x)).pack().is_negative()
}

pub fn from_str_radix<T: ModelFloat>(text: &str, radix: u32) -> Result<T, ParseError> {
    let radix_as_float = T::Repr::from_double(radix.into());
    Refusal::unless(radix == 10, Check::Domain, radix_as_float)
        .map_err(|refusal| refusal.at(site!(T, "from_str_radix, which takes only radix 10")))?;
    crate::text::parse(text)
}
