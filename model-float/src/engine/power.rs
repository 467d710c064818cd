//! The result interval of exponentiation (RM G.2.1(9)).
//!
//! Multiplication and rounding are monotonic on sizes. So the greatest n-th power comes from the
//! greatest operand with every product rounded up, and the best association for n factors joins
//! the best ones for some k and n − k. The least power is found in the same way.

use super::{Dyadic, Model, ModelInterval};

/// The table of best associations takes O(n²) steps and O(n) stack, so it stops here.
const EXACT_LIMIT: usize = 64;

/// The precision of the outer bound: the most that `Dyadic` rounds correctly.
const WORKING_BITS: u32 = 60;

impl Model {
    /// The interval of x ** `exponent` for any x in `base`, or `None` if it may divide by zero.
    pub(crate) const fn power(self, base: ModelInterval, exponent: i32) -> Option<ModelInterval> {
        let product = self.product(base, exponent.unsigned_abs());
        if exponent < 0 { self.reciprocal(product) } else { Some(product) }
    }

    /// The interval of the repeated multiplication, before any last division.
    pub(crate) const fn product(self, base: ModelInterval, factors: u32) -> ModelInterval {
        if factors == 0 {
            return ModelInterval::point(Dyadic::ONE);
        }
        let base = if factors % 2 == 0 { base.abs() } else { base };
        let ModelInterval { lower, upper } = base;
        ModelInterval {
            lower: self
                .extreme_size(lower.abs(), factors, lower.negative)
                .with_sign(lower.negative),
            upper: self
                .extreme_size(upper.abs(), factors, !upper.negative)
                .with_sign(upper.negative),
        }
    }

    /// Whether every product of fewer than `factors` factors is safe, given that `base` and the
    /// whole product are. That can fail only in a safe range that is not symmetric.
    ///
    /// Where the powers shrink, the base and its square are the largest of each sign. Where they
    /// grow, the whole product and the one before it are.
    pub(crate) const fn partial_products_are_safe(self, base: ModelInterval, factors: u32) -> bool {
        let safe = self.safe_range();
        factors <= 2
            || safe.covers(safe.neg())
            || (safe.covers(self.product(base, 2)) && safe.covers(self.product(base, factors - 1)))
    }

    const fn extreme_size(self, size: Dyadic, factors: u32, greatest: bool) -> Dyadic {
        if size.is_zero() {
            size
        } else if size.is_power_of_two() {
            self.round(Dyadic::power_of_two((size.exponent - 1) * factors as i64), greatest)
        } else if factors <= EXACT_LIMIT as u32 {
            self.best_association(size, factors as usize, greatest)
        } else {
            self.outer_bound(size, factors, greatest)
        }
    }

    const fn best_association(self, size: Dyadic, factors: usize, greatest: bool) -> Dyadic {
        let mut best = [size; EXACT_LIMIT + 1];
        let mut count = 2;
        while count <= factors {
            let mut extreme = size.mul(best[count - 1]);
            let mut left = 2;
            while left <= count / 2 {
                let product = best[left].mul(best[count - left]);
                extreme = if greatest { extreme.max(product) } else { extreme.min(product) };
                left += 1;
            }
            best[count] = self.round(extreme, greatest);
            count += 1;
        }
        best[factors]
    }

    /// Each rounding moves a product by a factor of less than 1 ± ε, unless it underflows, and a
    /// product that underflows stays at or below `Model_Small`. So (size·(1 ± ε))^n, rounded to
    /// the model, bounds every association.
    const fn outer_bound(self, size: Dyadic, factors: u32, greatest: bool) -> Dyadic {
        const fn times(a: Dyadic, b: Dyadic, upward: bool) -> Dyadic {
            if upward {
                a.mul(b).away_from_zero(WORKING_BITS)
            } else {
                a.mul(b).toward_zero(WORKING_BITS)
            }
        }
        let factor = times(size, Dyadic::ONE.add(self.epsilon().with_sign(!greatest)), greatest);
        let mut bound = factor;
        let mut bit = factors.ilog2();
        while bit > 0 {
            bit -= 1;
            bound = times(bound, bound, greatest);
            if factors >> bit & 1 == 1 {
                bound = times(bound, factor, greatest);
            }
        }
        let bound = self.round(bound, greatest);
        // Powers move away from 1, whatever the allowance for rounding suggests.
        if size.lt(Dyadic::ONE) { bound.min(size) } else { bound.max(size) }
    }
}
