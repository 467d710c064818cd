//! A binary float format, as the `f64`s that it holds.
//!
//! Every rule reads its format from here, so tests run the same rules on formats that are small
//! enough to try every operand.

use super::directed::{leading_power, two_to};
use super::interval::Interval;

/// The numbers of a format that has subnormals. It is `f64`, or has at most 25 digits, so that an
/// operation which is done in `f64` and rounded again is rounded correctly: 53 ≥ 2·25 + 2.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub(super) mantissa: u32,
    /// The spacing just above 1.
    pub(super) epsilon: f64,
    pub(super) least_normal: f64,
    /// The least positive number.
    pub(super) tiny: f64,
    pub(super) greatest: f64,
}

/// What stands for `f32`, and for `f64`. The second holds every number of the first.
pub type Grids = [Grid; 2];

impl Grid {
    pub(crate) const IEEE: &'static Grids = &[Self::new(24, -125, 128), Self::new(53, -1021, 1024)];

    /// The exponents are those of Ada and of `f32::MIN_EXP`, for a fraction below 1.
    #[must_use]
    pub const fn new(mantissa: u32, emin: i32, emax: i32) -> Self {
        let (epsilon, least_normal) = (two_to(1 - mantissa as i32), two_to(emin - 1));
        let greatest = (2.0 - epsilon) * two_to(emax - 1);
        Self { mantissa, epsilon, least_normal, tiny: least_normal * epsilon, greatest }
    }

    pub(super) const fn finite(&self) -> Interval {
        Interval::symmetric(self.greatest)
    }

    /// The distance from a finite `size` to the next greater number.
    pub(super) const fn spacing(&self, size: f64) -> f64 {
        max!(leading_power(size) * self.epsilon, self.tiny)
    }

    /// Ties go to even, and a number past the format to an infinity.
    pub(crate) const fn nearest(&self, x: f64) -> f64 {
        match self.mantissa {
            53 => x,
            24 => x as f32 as f64,
            _ => self.nearest_by_shifting(x),
        }
    }

    const fn nearest_by_shifting(&self, x: f64) -> f64 {
        let size = min!(x.abs(), 2.0 * self.greatest);
        // The last place of this sum is the spacing.
        let shift = self.spacing(size) * two_to(52);
        let rounded = size + shift - shift;
        (if rounded > self.greatest { f64::INFINITY } else { rounded }).copysign(x)
    }

    /// The numbers of the format that lie in `x`.
    pub(super) const fn among(&self, x: &Interval) -> Interval {
        Interval::new(self.ceiling(x.low), -self.ceiling(-x.high)).at_least(self.ceiling(x.least))
    }

    const fn ceiling(&self, x: f64) -> f64 {
        if self.nearest(x) == x { x } else { self.neighbour(x, true) }
    }

    /// The nearest number that lies strictly beyond `x`, or the infinity on that side.
    pub(super) const fn neighbour(&self, x: f64, up: bool) -> f64 {
        if !up {
            return -self.neighbour(-x, true);
        }
        let nearest = self.nearest(x);
        if nearest > x {
            nearest
        } else if nearest >= self.greatest {
            f64::INFINITY
        } else if nearest >= 0.0 {
            nearest + self.spacing(nearest)
        } else if nearest < -self.greatest {
            -self.greatest
        } else {
            // Below a power of two the spacing halves.
            nearest + self.spacing(-nearest * (1.0 - self.epsilon / 2.0))
        }
    }
}
