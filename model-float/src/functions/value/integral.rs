//! Rounding to an integer. It works on the bits, so it is exact on any unit, for subnormals too.

use super::{flushed, like};
use crate::engine::Dyadic;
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

/// RM A.5.3(30-44)
#[inline]
fn integral<F: MachineFloat>(x: F, rounding: Rounding) -> F {
    let (units, scale) = x.pack().integer_and_scale();
    if scale >= 0 {
        return x;
    }
    // With 63 places or more, all of `units` is a fraction below one half.
    let places = (-scale).min(63);
    let (whole, part, half) = (units >> places, units & ((1 << places) - 1), 1 << (places - 1));
    let grows = match rounding {
        Rounding::Down => part != 0 && x.pack().is_negative(),
        Rounding::Up => part != 0 && !x.pack().is_negative(),
        Rounding::TiesAway => part >= half,
        Rounding::TiesEven => part + (whole & 1) > half,
        Rounding::TowardZero => false,
    };
    like(x, Dyadic::new(false, whole + u64::from(grows), 0))
}
