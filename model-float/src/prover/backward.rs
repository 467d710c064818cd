//! What a narrowed result tells about its operands.
//!
//! The exact result lies within one rounding of the narrowed one, which covers subnormals, flushing
//! and either width, and the operation is then undone on real numbers. That needs finite values,
//! and the native unit: under a model only conversions, which no unit computes, are undone.

use super::corners::outward;
use super::directed::roots;
use super::integers;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Function, Step};
use super::terms::{Shape, Term};
use super::walk::Walk;
use crate::engine::Format;

/// Each level takes two of the 128 frames that the compiler allows a constant.
pub(super) const MOST_DEPTH: u32 = 4;

impl<const N: usize> Walk<N> {
    /// Goes on from a step that a condition has just narrowed. False if no run is left.
    pub(super) const fn narrow_operands(
        &mut self,
        program: &Program<N>,
        step: usize,
        depth: u32,
    ) -> bool {
        if self.values[step].least > 0.0 {
            let least = self.least_nonzero(program, step);
            if !self.suppose_at_least(program, step, least) {
                return false;
            }
        }
        let now = self.values[step];
        if depth == 0 || !self.is_real(step) || !self.has_work_left() {
            return true;
        }
        self.spend(6);
        macro_rules! narrow {
            ($term:expr, $to:expr) => {
                self.narrow_term(program, $term, $to, depth - 1)
            };
        }
        let exact = self.rounder(program, step).unrounded(&now);
        let shape = match program.steps[step] {
            Step::Call(Function::neg, [a, ..], _) => return narrow!(Term::of(a).neg(), now),
            Step::Call(Function::abs, [a, ..], _) => return narrow!(Term::of(a).abs(), now),
            Step::Convert(a, _) | Step::Cast(a, _) if self.keeps_value(program, step, a) => {
                return narrow!(Term::of(a), now);
            }
            // An integer that is not zero rounds to a float that is not.
            Step::Cast(a, kind) if program.is_integer[a] && kind.sort.format().is_some() => {
                return narrow!(Term::of(a), exact.at_least(min!(now.least, 1.0)));
            }
            _ if !self.keeps_order() => return true,
            Step::Call(Function::sqrt, [a, ..], _) => {
                let size = exact.meet(&Interval::NOT_NEGATIVE);
                let squares = outward::mul(&size, &size);
                let least =
                    if now.least > 0.0 { unit_at!(program, self, step).tiny() } else { 0.0 };
                return narrow!(Term::of(a), squares.at_least(least));
            }
            _ => self.shape(program, Term::of(step)),
        };
        match shape {
            Shape::Sum(x, y) | Shape::Product(x, y) | Shape::Quotient(x, y)
                if !(self.is_real(x.step) && self.is_real(y.step) && exact.is_finite()) =>
            {
                true
            }
            Shape::Sum(x, y) => {
                narrow!(x, outward::sub(&exact, &self.range(y)))
                    && narrow!(y, outward::sub(&exact, &self.range(x)))
            }
            Shape::Product(x, y) if x.step == y.step => {
                narrow!(
                    x,
                    Interval::new(roots(max!(exact.low, 0.0))[0], roots(max!(exact.high, 0.0))[2])
                )
            }
            Shape::Product(x, y) => {
                narrow!(x, cofactors(&exact, &self.range(y)))
                    && narrow!(y, cofactors(&exact, &self.range(x)))
            }
            Shape::Quotient(x, y) => narrow!(x, outward::mul(&exact, &self.range(y))),
            Shape::Rounded(x) => narrow!(x, exact),
            Shape::Least(x, y) => {
                let above = Interval::new(now.low, f64::INFINITY);
                narrow!(x, above) && narrow!(y, above)
            }
            Shape::Greatest(x, y) => {
                let below = Interval::new(f64::NEG_INFINITY, now.high);
                narrow!(x, below) && narrow!(y, below)
            }
            _ => true,
        }
    }

    const fn narrow_term(
        &mut self,
        program: &Program<N>,
        term: Term,
        to: Interval,
        depth: u32,
    ) -> bool {
        let mut to = if term.is_negated { to.neg() } else { to };
        if term.is_size {
            to = Interval::symmetric(to.high).at_least(to.low);
        }
        if program.is_integer[term.step] {
            to = integers::among(&to);
        } else if !self.unit.is_exact() {
            let is_narrow = Self::is_in_format(program, term.step, Format::Single);
            to = self.unit.grids[!is_narrow as usize].among(&to);
        }
        let to = &to.or_nan(true);
        self.values[term.step].is_within(to)
            || (self.restrict(program, term.step, to)
                && self.narrow_operands(program, term.step, depth))
    }
}

/// The numbers whose product with one of `factor` can lie in `product`.
const fn cofactors(product: &Interval, factor: &Interval) -> Interval {
    if factor.least > 0.0 || (product.least > 0.0 && size!(factor) > 0.0) {
        outward::div(product, factor)
    } else {
        Interval::ENTIRE
    }
}
