//! The error of a branch that rounding may send the other way.
//!
//! If the computed run and the exact one part at a comparison, both have its two operands within the
//! error of each other. A second pair of walks, narrowed to that boundary, shows how far apart the
//! two sides can then end.

use super::error_rules::{as_operand, distance, rounded_up};
use super::error_walk::ErrorWalk;
use super::interval::Interval;
use super::program::Program;
use super::steps::Step;
use super::unit::{Rounding, Unit};
use super::walk::Walk;
use crate::engine::Operator;

impl<const N: usize> ErrorWalk<N> {
    /// How far apart two operands can be, in either run, if the runs compare them differently.
    pub(super) const fn reach_of_flip(&self, program: &Program<N>, a: usize, b: usize) -> f64 {
        let reach = self.as_compared(program, a, b) + self.as_compared(program, b, a);
        if reach == 0.0 { 0.0 } else { rounded_up!(reach) }
    }

    /// The error of `value` that can matter when it is compared with `other`.
    const fn as_compared(&self, program: &Program<N>, value: usize, other: usize) -> f64 {
        let (unit, mut tracked) = (&program.unit, self.tracked(value));
        // To take a tiny input for zero changes no comparison with a number that is not tiny.
        // That is its only error, unless it follows a value that has one.
        let least = min!(self.computed.values[other].least, self.exact.values[other].least);
        if matches!(program.steps[value], Step::Input(_))
            && !self.may_differ[value]
            && least > 2.0 * max!(unit.small, unit.grids[0].least_normal)
        {
            tracked.error = 0.0;
            tracked.computed.least = max!(tracked.computed.least, unit.small);
        }
        match unit.rounding {
            // The unit may compare a neighbour, from which the value itself is as far again.
            Rounding::Model => 2.0 * as_operand(unit, &tracked.computed, tracked.error),
            _ => tracked.error,
        }
    }

    /// Bounds the merges of a branch, and the outputs if it returns, for runs that part there.
    pub(super) const fn flip(&mut self, program: &Program<N>, branch: usize, condition: usize) {
        let first_merge = program.ends[branch] + 1;
        let mut past_merges = first_merge;
        while past_merges < program.first_output
            && matches!(program.steps[past_merges], Step::Merge(..))
        {
            past_merges += 1;
        }
        let returns = program.returns[branch];
        let (end, past_outputs) = if returns {
            (program.first_output, program.steps.len())
        } else if past_merges > first_merge {
            (past_merges, program.first_output)
        } else {
            return;
        };
        let mut walks = None;
        if self.work < self.budget {
            let share = (end - branch) as i64;
            self.work += 8 + N as i64 / 16 + 3 * program.cost * share / program.first_output as i64;
            let (mut computed, mut exact) = (self.computed, self.exact);
            let may_part = self.run_at_boundary(&mut computed, program, branch, condition, end)
                && self.run_at_boundary(&mut exact, program, branch, condition, end);
            self.work += computed.narrowings - self.computed.narrowings;
            self.work += exact.narrowings - self.exact.narrowings;
            if !may_part {
                return;
            }
            walks = Some((computed.values, exact.values));
        }
        let mut value = if first_merge < past_merges { first_merge } else { program.first_output };
        while value < past_merges || value < past_outputs {
            let apart = match &walks {
                Some((computed, exact)) => distance(&computed[value], &exact[value]),
                None => f64::INFINITY,
            };
            self.bounds[value] = max!(self.bounds[value], apart);
            if !matches!(self.worst_flip, Some((_, worst)) if worst >= apart) {
                self.worst_flip = Some((branch, apart));
            }
            value = if value + 1 == past_merges { program.first_output } else { value + 1 };
        }
    }

    /// Takes a copy of a walk from `branch` to `end`. False if no run lies at the boundary.
    const fn run_at_boundary(
        &self,
        walk: &mut Walk<N>,
        program: &Program<N>,
        branch: usize,
        condition: usize,
        end: usize,
    ) -> bool {
        if let Some((a, b)) = self.comparison_that_flips(program, condition) {
            let reach = Interval::symmetric(self.reach_of_flip(program, a, b));
            let near_b = Unit::REAL.operate(Operator::Add, &walk.values[b], &reach);
            let near_a = Unit::REAL.operate(Operator::Add, &walk.values[a], &reach);
            if !(walk.narrow(program, a, &near_b) && walk.narrow(program, b, &near_a)) {
                return false;
            }
        }
        let mut output = program.first_output;
        while output < program.steps.len() {
            walk.values[output] = Interval::EMPTY;
            output += 1;
        }
        walk.first_step = branch;
        walk.run_between(program, branch, end);
        walk.undo(0);
        true
    }

    /// The operands of the one comparison by which a truth can differ between the runs.
    const fn comparison_that_flips(
        &self,
        program: &Program<N>,
        mut truth: usize,
    ) -> Option<(usize, usize)> {
        loop {
            truth = match program.steps[truth] {
                Step::Compare(_, a, b) => return Some((a, b)),
                Step::Not(inner) | Step::Convert(inner, _) => inner,
                Step::Merge(branch, first, second) => {
                    let Step::If(condition) = program.steps[branch] else { unreachable!() };
                    let bounds = &self.bounds;
                    match (bounds[condition] > 0.0, bounds[first] > 0.0, bounds[second] > 0.0) {
                        (true, false, false) => condition,
                        (false, true, false) => first,
                        (false, false, true) => second,
                        _ => return None,
                    }
                }
                _ => return None,
            };
        }
    }
}
