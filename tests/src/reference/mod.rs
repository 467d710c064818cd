//! The model of RM G.2.1 in exact rationals. It is slow, follows the definitions step by step, and
//! shares no code with the engine.

pub mod forms;
mod interval;
mod machine;
mod model;

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};

pub use dashu_ratio::RBig as Exact;
pub use interval::Interval;
pub use machine::{Float, admitted, nearest};
pub use model::{Reference, Rule};

/// The value of a finite float.
pub fn exact(value: impl Into<f64>) -> Exact {
    Exact::try_from(value.into()).expect("a finite number")
}

/// 2^`power`
pub fn two_to(power: i64) -> Exact {
    let size = UBig::ONE << power.unsigned_abs() as usize;
    if power < 0 { Exact::from_parts(IBig::ONE, size) } else { size.into() }
}

/// m·2^e
pub fn from_parts((m, e): (i64, i64)) -> Exact {
    Exact::from(m) * two_to(e)
}

/// The absolute value.
pub fn size(value: &Exact) -> Exact {
    value.clone().abs()
}

/// The k with 2^(k − 1) ≤ |value| < 2^k, or 0 for zero (RM A.5.3(14-16)).
pub fn exponent(value: &Exact) -> i64 {
    if value.is_zero() {
        return 0;
    }
    let guess =
        value.numerator().unsigned_abs().bit_len() as i64 - value.denominator().bit_len() as i64;
    if size(value) < two_to(guess) { guess } else { guess + 1 }
}

/// The nearest integer, or the even one of two.
pub fn nearest_even(value: &Exact) -> IBig {
    let below = value.floor();
    let twice_the_rest = (value - &below) * Exact::from(2);
    let stays = twice_the_rest < Exact::ONE || (twice_the_rest.is_one() && &below % 2 == 0);
    if stays { below } else { below + 1 }
}
