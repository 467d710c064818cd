//! The trigonometric functions with a cycle (RM A.5.1(10)).
//!
//! An angle is reduced in its own unit, where every step is exact, to at most an eighth of a turn
//! from an axis. Only then does it become radians, so its relative error stays near 2⁻⁶⁰ however
//! large it was and however near the axis it lies. Products and quotients are taken as `Dyadic`s,
//! which cannot underflow or overflow, and `libm` works in `f64` for both widths. With the feature
//! `single-fpu`, `single` takes over for `f32`.

use super::remainder::divide;
use super::{flushed, like, with_meaningful_sign};
use crate::engine::{Dyadic, Packed};
use crate::machine::{FloatOps, nearest};
use crate::{MachineFloat, ModelFloat};

/// 2π to 64 bits.
const TURN: Dyadic = Dyadic::new(false, 0xC90F_DAA2_2168_C235, -61);

/// Below this an angle differs from its sine and its tangent by less than 2⁻⁶⁰ of itself.
const TINY: Dyadic = Dyadic::power_of_two(-30);

/// The size of an angle, as the nearest axis and the signed way from it, in the unit of the cycle.
fn reduce<F: MachineFloat>(x: F, cycle: F) -> (u8, Dyadic) {
    let (mut rest, mut axis) = (divide(x, cycle).0, 0);
    let cycle = cycle.pack().finite_value().abs();
    // Each difference is of two numbers within a factor of two, so it is exact (Sterbenz).
    for (quarters, from, part) in [(2, -1, -1), (1, -2, -2), (1, -3, -2)] {
        if cycle.scaled(from).le(rest) {
            rest = rest.add(cycle.scaled(part).neg());
            axis += quarters;
        }
    }
    (axis % 4, rest)
}

/// The number of quarter turns in |`x`|, modulo 4, if it is a whole number.
pub(crate) fn quarter_turns<F: MachineFloat>(x: F, cycle: F) -> Option<u8> {
    #[cfg(feature = "single-fpu")]
    if const { matches!(F::FORMAT, crate::engine::Format::Single) } {
        return super::single::quarter_turns(x.rounded_to(), cycle.rounded_to());
    }
    let (axis, rest) = reduce(x, cycle);
    rest.is_zero().then_some(axis)
}

/// The same as `reduce`, with the way from the axis in radians.
fn in_radians<F: MachineFloat>(x: F, cycle: F) -> (u8, Dyadic) {
    let (axis, rest) = reduce(x, cycle);
    (axis, rest.div(cycle.pack().finite_value()).mul(TURN))
}

/// The leading bits, and the rest. The latter enters a result to first order.
fn split(angle: Dyadic) -> (f64, f64) {
    let high = angle.toward_zero(f64::MANTISSA_DIGITS);
    (nearest(high), nearest(angle.toward_zero(60).add(high.neg())))
}

fn sine(angle: Dyadic) -> Dyadic {
    if angle.abs().lt(TINY) {
        return angle;
    }
    let (high, low) = split(angle);
    (libm::sin(high) + low * (1.0 - 0.5 * high * high)).pack().finite_value()
}

fn cosine(angle: Dyadic) -> Dyadic {
    let (high, low) = split(angle);
    (libm::cos(high) - low * high).pack().finite_value()
}

fn tangent(angle: Dyadic) -> Dyadic {
    if angle.abs().lt(TINY) {
        return angle;
    }
    let (high, low) = split(angle);
    let tangent = libm::tan(high);
    (tangent + low * (1.0 + tangent * tangent)).pack().finite_value()
}

fn sine_beyond_axis(axis: u8, angle: Dyadic) -> Dyadic {
    let value = if axis % 2 == 0 { sine(angle) } else { cosine(angle) };
    if axis % 4 < 2 { value } else { value.neg() }
}

fn tangent_beyond_axis(axis: u8, angle: Dyadic) -> Dyadic {
    if axis % 2 == 0 { tangent(angle) } else { Dyadic::ONE.div(tangent(angle)).neg() }
}

/// An odd function of `x`, from its value at |`x`|. So an exact zero has the sign of `x`.
fn odd<T: ModelFloat>(x: T::Repr, at_size: Dyadic) -> T::Repr {
    flushed::<T>(like(if at_size.negative { -x } else { x }, at_size))
}

pub(crate) fn sin_cycle<T: ModelFloat>(x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(sin_cycle(x, cycle));
    let (axis, angle) = in_radians(x, cycle);
    odd::<T>(x, sine_beyond_axis(axis, angle))
}

pub(crate) fn cos_cycle<T: ModelFloat>(x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(cos_cycle(x, cycle));
    let (axis, angle) = in_radians(x, cycle);
    nearest(sine_beyond_axis(axis + 1, angle))
}

pub(crate) fn tan_cycle<T: ModelFloat>(x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(tan_cycle(x, cycle));
    let (axis, angle) = in_radians(x, cycle);
    odd::<T>(x, tangent_beyond_axis(axis, angle))
}

pub(crate) fn cot_cycle<T: ModelFloat>(x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(cot_cycle(x, cycle));
    let (axis, angle) = in_radians(x, cycle);
    odd::<T>(x, tangent_beyond_axis(axis + 1, angle).neg())
}

/// Radians in the unit of `cycle`, with the sign of `sign`.
///
/// The divisor is 2π as `libm` rounds it. So its π/2 and π become exactly a quarter and a half of
/// the cycle, and no angle passes them (RM G.2.4(11, 14)).
fn in_cycle<T: ModelFloat>(radians: Dyadic, cycle: T::Repr, sign: T::Repr) -> T::Repr {
    const ROUNDED_TURN: Dyadic = Packed::double(core::f64::consts::TAU).finite_value();
    flushed::<T>(like(sign, radians.div(ROUNDED_TURN).mul(cycle.pack().finite_value())))
}

pub(crate) fn asin_cycle<T: ModelFloat>(x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(asin_cycle(x, cycle));
    in_cycle::<T>(libm::asin(x.widened()).pack().finite_value(), cycle, x)
}

pub(crate) fn acos_cycle<T: ModelFloat>(x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(acos_cycle(x, cycle));
    in_cycle::<T>(libm::acos(x.widened()).pack().finite_value(), cycle, T::Repr::ONE)
}

pub(crate) fn atan2_cycle<T: ModelFloat>(y: T::Repr, x: T::Repr, cycle: T::Repr) -> T::Repr {
    prefer_single!(atan2_cycle(with_meaningful_sign::<T>(y), x, cycle));
    let (rise, run) = (y.pack().finite_value().abs(), x.pack().finite_value());
    // An angle that underflows in radians need not do so in a large cycle.
    let radians = if rise.lt(run.mul(TINY)) {
        rise.div(run)
    } else {
        libm::atan2(y.abs().widened(), x.widened()).pack().finite_value()
    };
    in_cycle::<T>(radians, cycle, with_meaningful_sign::<T>(y))
}
