//! The least magnitude of a value that is not zero.
//!
//! Flushing only turns a result into zero, so each bound is that of gradual underflow. Under a
//! model a result may lie anywhere between two model numbers, so only integers keep a bound there.
//! NaN and the infinities are not small, and meet any bound.

use super::directed::roots;
use super::program::Program;
use super::steps::{Function, Step};
use super::unit::Rounding;
use super::walk::Walk;
use crate::engine::Operator;

const MOST_DEPTH: u32 = 4;

impl<const N: usize> Walk<N> {
    /// A step is zero, or at least this in size. It is infinite for one that is always zero.
    pub(super) const fn least_nonzero(&mut self, program: &Program<N>, step: usize) -> f64 {
        self.least_within(program, step, MOST_DEPTH)
    }

    const fn least_within(&mut self, program: &Program<N>, step: usize, depth: u32) -> f64 {
        let (unit, value) = (*unit_at!(program, self, step), self.values[step]);
        if size!(value) == 0.0 {
            return f64::INFINITY;
        }
        // A value that is no result of this step's unit may have either width.
        let known = max!(value.least, self.wide_or_only_unit(program).tiny());
        if self.is_whole(program, step, depth) {
            return max!(known, 1.0);
        }
        if depth == 0 || !matches!(unit.rounding, Rounding::Nearest) {
            return known;
        }
        self.spend(1);
        macro_rules! of {
            ($operand:expr) => {
                self.least_within(program, $operand, depth - 1)
            };
        }
        // Each result that is not zero comes from operands that are not, and rounding keeps order.
        let exact = match program.steps[step] {
            Step::Call(Function::neg | Function::abs | Function::copysign, [a, ..], _) => {
                return max!(known, of!(a));
            }
            Step::Convert(a, _) | Step::Cast(a, _) if self.keeps_value(program, step, a) => {
                return max!(known, of!(a));
            }
            Step::Call(Function::min | Function::max | Function::clamp, [a, b, c], _) => {
                return max!(known, min!(of!(a), min!(of!(b), of!(c))));
            }
            Step::Merge(_, a, b) => return max!(known, min!(of!(a), of!(b))),
            Step::Call(Function::sqrt, [a, ..], _) => roots(max!(of!(a), unit.tiny()))[1],
            // The cube root of a number below 1 is above its square root. Half of that covers its error.
            Step::Call(Function::cbrt, [a, ..], _) if unit.epsilon < 0.05 => {
                roots(min!(of!(a), 1.0))[0] / 2.0
            }
            Step::Operate(Operator::Mul, a, b) => of!(a) * of!(b),
            Step::Operate(Operator::Div, a, b) if self.is_real(b) => of!(a) / size!(self.values[b]),
            Step::Operate(Operator::Add | Operator::Sub, a, b) => {
                self.least_of_sum(program, step, a, b)
            }
            _ => return known,
        };
        max!(max!(known, unit.tiny()), unit.grid.nearest(exact))
    }

    /// The exact sum or difference of two floats is zero, or at least this in size. Either one is
    /// below half the least size of the other, or both are multiples of the spacing at that half.
    pub(super) const fn least_of_sum(
        &mut self,
        program: &Program<N>,
        step: usize,
        a: usize,
        b: usize,
    ) -> f64 {
        if self.is_whole(program, a, MOST_DEPTH) && self.is_whole(program, b, MOST_DEPTH) {
            return 1.0;
        }
        let (unit, least) =
            (unit_at!(program, self, step), max!(self.values[a].least, self.values[b].least));
        if unit.is_exact() || least > f64::MAX { 0.0 } else { unit.grid.spacing(least / 2.0) }
    }

    /// Whether each finite value of a step is an integer. To round one to nearest gives another.
    const fn is_whole(&mut self, program: &Program<N>, step: usize, depth: u32) -> bool {
        use Function::{
            abs, ceil, clamp, floor, max, min, neg, round, round_ties_even, signum, trunc,
        };
        let value = &self.values[step];
        if program.is_integer[step] || (value.is_point() && value.low == value.low as i32 as f64) {
            return true;
        }
        let [a, b, c] = match program.steps[step] {
            Step::Call(floor | ceil | round | round_ties_even | trunc | signum, ..) => return true,
            _ if depth == 0 => return false,
            Step::Call(neg | abs | min | max | clamp, operands, _) => operands,
            Step::Cast(a, _) | Step::Convert(a, _) => [a; 3],
            Step::Merge(_, a, b) => [a, b, a],
            Step::Operate(Operator::Add | Operator::Sub | Operator::Mul, a, b)
                if !matches!(self.unit.rounding, Rounding::Model) =>
            {
                [a, b, a]
            }
            _ => return false,
        };
        self.spend(1);
        self.is_whole(program, a, depth - 1)
            && (b == a || self.is_whole(program, b, depth - 1))
            && (c == a || self.is_whole(program, c, depth - 1))
    }
}
