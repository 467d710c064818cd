//! The domains and poles of RM A.5.1(19-35). A domain takes precedence over a pole.

use super::{Test, inside, no_pole};
use crate::ModelFloat;
use crate::functions::value::quarter_turns;
use crate::machine::FloatOps;

macro_rules! tests {
    ($($name:ident($($argument:tt),+) => $test:expr;)*) => {$(
        #[inline(always)]
        pub(crate) fn $name<T: ModelFloat>($($argument: T::Repr),+) -> Test<T::Repr> {
            $test
        }
    )*};
}

tests! {
    sqrt(x) => inside(x >= T::Repr::ZERO, x);
    ln(x) => sqrt::<T>(x).and(no_pole(x != T::Repr::ZERO, x));
    ln_1p(x) => inside(x >= -T::Repr::ONE, x).and(no_pole(x != -T::Repr::ONE, x));
    log(x, base) => inside(base > T::Repr::ZERO && base != T::Repr::ONE, base).and(ln::<T>(x));
    powf(x, exponent) => {
        let zero = T::Repr::ZERO;
        inside(x > zero || (x == zero && exponent != zero), x)?;
        no_pole(x != zero || exponent > zero, x)
    };
    asin(x) => inside(x.abs() <= T::Repr::ONE, x);
    atan2(y, x) => inside(y != T::Repr::ZERO || x != T::Repr::ZERO, y);
    acosh(x) => inside(x >= T::Repr::ONE, x);
    atanh(x) => asin::<T>(x).and(no_pole(x.abs() != T::Repr::ONE, x));
    acoth(x) => inside(x.abs() >= T::Repr::ONE, x).and(no_pole(x.abs() != T::Repr::ONE, x));
    sin_cycle(_, cycle) => inside(cycle > T::Repr::ZERO, cycle);
    tan_cycle(x, cycle) => {
        sin_cycle::<T>(x, cycle)?;
        no_pole(!matches!(quarter_turns(x, cycle), Some(1 | 3)), x)
    };
    cot_cycle(x, cycle) => {
        sin_cycle::<T>(x, cycle)?;
        no_pole(!matches!(quarter_turns(x, cycle), Some(0 | 2)), x)
    };
    asin_cycle(x, cycle) => sin_cycle::<T>(x, cycle).and(asin::<T>(x));
    atan2_cycle(y, x, cycle) => sin_cycle::<T>(y, cycle).and(atan2::<T>(y, x));
}

pub(crate) use super::{recip as cot, recip as coth};
pub(crate) use {
    asin as acos, asin_cycle as acos_cycle, ln as log2, ln as log10, sin_cycle as cos_cycle,
};
