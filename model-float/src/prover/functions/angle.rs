//! Stretches of angles, measured from the axes, where the periodic functions turn or have poles.

use core::f64::consts::{FRAC_2_PI, FRAC_PI_2};

use super::kernel::{around, cosine, nearest_whole, sine};
use crate::engine::Operator;
use crate::prover::directed::{scaled, two_to};
use crate::prover::interval::Interval;
use crate::prover::unit::Unit;

/// `axis`·π/2 + `rest`, where `rest` is about π/4 in size at most.
#[derive(Clone, Copy)]
struct Angle {
    axis: i64,
    rest: f64,
}

/// The angles from one to another.
#[derive(Clone, Copy)]
pub(super) struct Arc(Angle, Angle);

impl Angle {
    /// A bound on `x`, which is at most 2²⁶ in size.
    ///
    /// π/2 is taken in three parts. The first two have at most 27 digits and the axis 26, so their
    /// products are exact, and so is the first difference. The other three operations round, and
    /// the third part is 2⁻¹⁰⁷ off. That is well within 2⁻⁵⁰·|rest| + 2⁻¹⁰²·|axis|.
    const fn of_radians(x: f64, up: bool) -> Self {
        const FIRST: f64 = f64::from_bits(FRAC_PI_2.to_bits() >> 27 << 27);
        const SECOND: f64 = FRAC_PI_2 - FIRST;
        const THIRD: f64 = 6.123_233_995_736_766e-17;
        let axis = nearest_whole(x * FRAC_2_PI);
        if axis == 0.0 {
            return Self { axis: 0, rest: x };
        }
        let rest = x - axis * FIRST - axis * SECOND - axis * THIRD;
        let margin = rest.abs() * two_to(-50) + axis.abs() * two_to(-102);
        Self { axis: axis as i64, rest: if up { rest + margin } else { rest - margin } }
    }

    /// A bound on so many quarter turns, which are below 2⁵² in size. Their difference is exact.
    const fn of_quarters(quarters: f64, up: bool) -> Self {
        let axis = nearest_whole(quarters);
        Self { axis: axis as i64, rest: around((quarters - axis) * FRAC_PI_2, up) }
    }

    /// The sine, `shift` quarter turns on.
    const fn sine(self, shift: i64) -> f64 {
        let quadrant = (self.axis + shift) & 3;
        let size = if quadrant & 1 == 0 { sine(self.rest) } else { cosine(self.rest) };
        if quadrant < 2 { size } else { -size }
    }

    const fn tangent(self, shift: i64) -> f64 {
        self.sine(shift) / self.sine(shift + 1)
    }
}

impl Arc {
    /// `None` for angles too large to place.
    pub(super) const fn of_radians(x: &Interval) -> Option<Self> {
        if size!(x) > two_to(26) {
            return None;
        }
        Some(Self(Angle::of_radians(x.low, false), Angle::of_radians(x.high, true)))
    }

    pub(super) const fn of_cycle(x: &Interval, cycle: &Interval) -> Option<Self> {
        let turns = Unit::REAL.operate(Operator::Div, x, cycle);
        if turns.is_empty() || size!(turns) >= two_to(50) {
            return None;
        }
        let (low, high) = (scaled(turns.low, 2, false), scaled(turns.high, 2, true));
        Some(Self(Angle::of_quarters(low, false), Angle::of_quarters(high, true)))
    }

    /// Whether it holds an axis whose number is `number`, modulo `period`.
    const fn holds_axis(self, number: i64, period: i64) -> bool {
        let first = self.0.axis + (self.0.rest > 0.0) as i64;
        let last = self.1.axis - (self.1.rest < 0.0) as i64;
        first + (number - first).rem_euclid(period) <= last
    }

    /// Whether it is one angle, at which `tangent` has a pole.
    pub(super) const fn is_pole(self, shift: i64) -> bool {
        self.0.axis == self.1.axis
            && self.0.rest == 0.0
            && self.1.rest == 0.0
            && self.holds_axis(1 - shift, 2)
    }

    /// The sines, `shift` quarter turns on.
    pub(super) const fn sine(self, shift: i64) -> Interval {
        let (first, last) = (self.0.sine(shift), self.1.sine(shift));
        Interval::new(
            if self.holds_axis(3 - shift, 4) { -1.0 } else { around(min!(first, last), false) },
            if self.holds_axis(1 - shift, 4) { 1.0 } else { around(max!(first, last), true) },
        )
    }

    /// The tangents, `shift` quarter turns on. Between its poles the tangent rises.
    pub(super) const fn tangent(self, shift: i64) -> Interval {
        if self.holds_axis(1 - shift, 2) {
            return Interval::ENTIRE;
        }
        Interval::new(around(self.0.tangent(shift), false), around(self.1.tangent(shift), true))
    }
}
