//! The methods of `Real` and `Num` that `ModelFloat` lacks. Their traits leave them no way to
//! fail but a panic.

#![expect(
    missing_docs,
    clippy::missing_errors_doc,
    reason = "each is the trait method of the same name"
)]

use crate::checked::{ErrorMode, Panic, Refusal, admit_result, operand};
use crate::declaration::site;
use crate::engine::Operator;
use crate::error::Site;
use crate::functions::elementary::{by_width, call_libm};
use crate::machine::FloatOps;
use crate::{Check, ModelFloat, ParseError};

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
    min_positive_value() => Ok(T::MODEL_SMALL);
    signum(x) => Ok(if x.pack().is_negative() { -T::Repr::ONE } else { T::Repr::ONE });
    fract(x) => Ok(call_libm!(fmod(x, T::Repr::ONE)));
    rem(x, y) => Refusal::unless(!y.pack().is_zero(), Check::Division, y).map(|()| call_libm!(fmod(x, y)));
    mul_add(x, a, b) => Ok(by_width(
        x,
        |x| libm::fmaf(x, a.rounded_to(), b.rounded_to()),
        |x| libm::fma(x, a.rounded_to(), b.rounded_to()),
    ));
    exp2(x) => Ok(call_libm!(exp2(x)));
    exp_m1(x) => Ok(call_libm!(expm1(x)));
    ln_1p(x) => Refusal::unless(x >= -T::Repr::ONE, Check::Domain, x)
        .and(Refusal::unless(x != -T::Repr::ONE, Check::Division, x))
        .map(|()| call_libm!(log1p(x)));
    cbrt(x) => Ok(call_libm!(cbrt(x)));
    hypot(x, y) => Ok(call_libm!(hypot(x, y)));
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
    if x.get() > y.get() {
        crate::checked::operate::<T, Panic>(Operator::Sub, x, y)
    } else {
        zero()
    }
}

pub fn is_sign_negative(x: impl ModelFloat) -> bool {
    x.get().pack().is_negative()
}

pub fn from_str_radix<T: ModelFloat>(text: &str, radix: u32) -> Result<T, ParseError> {
    let radix_as_float = T::Repr::from_double(radix.into());
    Refusal::unless(radix == 10, Check::Domain, radix_as_float)
        .map_err(|refusal| refusal.at(site!(T, "from_str_radix, which takes only radix 10")))?;
    crate::text::parse(text)
}
