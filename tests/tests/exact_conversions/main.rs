//! Conversions round once, from the exact value of their source.

mod counts;
mod fixed;
mod floats;
mod integers;
mod wrapping;

use model_float::{Check, ModelFloat};
use model_float_tests::reference::{Exact, Float, admitted, exact, exponent, nearest};

#[derive(ModelFloat)]
#[model_float(digits = 6, strict)]
struct StrictSingle(f32);

#[derive(ModelFloat)]
#[model_float(digits = 15, strict)]
struct StrictDouble(f64);

/// Calls a function that is generic over the target: on both widths, strict or not, and on a type
/// with a range and a coarse model.
macro_rules! on_every_target {
    ($check:ident($($argument:expr),*)) => {{
        use model_float_tests::{reference::forms::Narrow, types::{S, W}};
        [
            $check::<S>($($argument),*),
            $check::<W>($($argument),*),
            $check::<crate::StrictSingle>($($argument),*),
            $check::<crate::StrictDouble>($($argument),*),
            $check::<Narrow>($($argument),*),
        ]
    }};
}
use on_every_target;

/// What a conversion of `value` to `T` must give.
fn converted<T: ModelFloat<Repr: Float>>(value: &Exact) -> Result<u64, Check> {
    admitted::<T>(nearest::<T::Repr>(value))
}

/// Names an outcome, so that a test can assert which ones it met.
fn kind<T: ModelFloat<Repr: Float>>(value: &Exact) -> String {
    let rounded = match converted::<T>(value) {
        Ok(bits) => T::Repr::narrow(f64::from_bits(bits)),
        Err(check) => return format!("{check:?}"),
    };
    let is_tie = |other: &T::Repr| {
        (*other).into().is_finite() && exact(rounded) + exact(*other) == value + value
    };
    let name = if exact(rounded) == *value {
        "exact"
    } else if rounded.neighbours().iter().any(is_tie) {
        "tie"
    } else if exponent(value) < T::Repr::EMIN {
        "underflow"
    } else {
        "inexact"
    };
    name.into()
}
