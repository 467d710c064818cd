//! The trigonometric functions of an angle that is already reduced to the nearest axis.
//!
//! On |r| ≤ 0.79, which is a little over π/4, sin r is r + r³·P(r²) and cos r is
//! 1 − r²/2 + r⁴·Q(r²). The axis picks one of them, and its sign.
//!
//! Error budget, for an exact r:
//!
//! | | sine | cosine |
//! |---|--:|--:|
//! | the polynomial | 0.07 | 0.01 |
//! | roundings in the terms after the first, which are at most 0.12 and 0.43 of the result | 0.23 | 0.48 |
//! | the last rounding | 0.5 | 0.36 |
//! | in all | 0.8 | 0.85 |
//!
//! A tangent is their quotient, so it errs by at most 2.15. The cosine is 1 less something positive,
//! so it cannot pass 1.

use super::bits::negated_by;
use super::coefficients::{COSINE, SINE};
use super::polynomial::polynomial;

/// `axis`·π/2 + `rest`, in radians. Only the two lowest bits of `axis` count.
#[derive(Clone, Copy)]
pub(super) struct Angle {
    pub(super) axis: u32,
    pub(super) rest: f32,
}

impl Angle {
    #[inline(always)]
    pub(super) fn plus_quarter_turn(self) -> Self {
        Self { axis: self.axis.wrapping_add(1), ..self }
    }

    #[inline(always)]
    pub(super) fn sine(self) -> f32 {
        let value = if self.axis & 1 == 0 { self.sine_of_rest() } else { self.cosine_of_rest() };
        negated_by(value, self.axis << 30)
    }

    /// The bits of `sine`, here and a quarter turn on.
    #[inline(always)]
    pub(super) fn sine_and_cosine(self) -> (f32, f32) {
        let (sine, cosine) = (self.sine_of_rest(), self.cosine_of_rest());
        let (sine, cosine) = if self.axis & 1 == 0 { (sine, cosine) } else { (cosine, -sine) };
        (negated_by(sine, self.axis << 30), negated_by(cosine, self.axis << 30))
    }

    #[inline(always)]
    pub(super) fn tangent(self) -> f32 {
        let (sine, cosine) = (self.sine_of_rest(), self.cosine_of_rest());
        if self.axis & 1 == 0 { sine / cosine } else { -cosine / sine }
    }

    #[inline(always)]
    fn sine_of_rest(self) -> f32 {
        let square = self.rest * self.rest;
        self.rest + square * self.rest * polynomial(square, SINE)
    }

    #[inline(always)]
    fn cosine_of_rest(self) -> f32 {
        let square = self.rest * self.rest;
        1.0 - (0.5 * square - square * square * polynomial(square, COSINE))
    }
}
