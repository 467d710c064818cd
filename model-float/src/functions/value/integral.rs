//! Rounding to an integer (RM A.5.3(30-44)). It works on the bits, so it is exact on any unit, for
//! subnormals too.

use super::flushed;
use crate::engine::Packed;
use crate::{MachineFloat, ModelFloat};

macro_rules! roundings {
    ($($name:ident = $rounding:ident;)*) => {$(
        #[inline(always)]
        pub(crate) fn $name<T: ModelFloat>(x: T::Repr) -> T::Repr {
            integral(x, Rounding::$rounding)
        }
    )*};
}

roundings! {
    floor = Down;
    ceil = Up;
    round = TiesAway;
    round_ties_even = TiesEven;
    trunc = TowardZero;
}

#[inline(always)]
pub(crate) fn fract<T: ModelFloat>(x: T::Repr) -> T::Repr {
    flushed::<T>(x - trunc::<T>(x))
}

#[derive(Clone, Copy)]
enum Rounding {
    Down,
    Up,
    TiesAway,
    TiesEven,
    TowardZero,
}

/// From 1 up, a number's fraction is its lowest bits. Adding to them carries into the integer part
/// just when the size must grow, and on into the exponent if need be. Below 1 the result is 0 or 1.
#[inline(always)]
fn integral<F: MachineFloat>(x: F, rounding: Rounding) -> F {
    let (size, is_negative) = (x.abs().pack().bits, x.pack().is_negative());
    let (one, half) = (F::ONE.pack().bits, F::from_single(0.5).pack().bits);
    let width = F::FORMAT.mantissa() - 1;
    let places = (size.wrapping_sub(one) >> width).min(width.into());
    let fraction = ((1 << width) - 1) >> places;
    // At 1, the lowest bit of the exponent stands for the leading one. Both biases are odd.
    let is_odd = size & (fraction + 1) != 0;
    let (carry, small_grows) = match (rounding, is_negative) {
        (Rounding::Down, true) | (Rounding::Up, false) => (fraction, size != 0),
        (Rounding::TiesAway, _) => (fraction - fraction / 2, size >= half),
        (Rounding::TiesEven, _) => ((fraction / 2 + u64::from(is_odd)) & fraction, size > half),
        _ => (0, false),
    };
    let small = if small_grows { one } else { 0 };
    let bits = if size < one { small } else { (size + carry) & !fraction };
    F::unpack(Packed { bits, format: F::FORMAT }).with_sign_of(x)
}
