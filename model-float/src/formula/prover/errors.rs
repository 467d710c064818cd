//! The distance between the computed run and the exact one, on the same inputs.
//!
//! Each run takes its own side of each branch. The bound of a value holds where both reach its
//! step. If rounding may send them different ways, both have the two operands of the comparison
//! within the error of each other. A second pair of walks, narrowed to that boundary, then shows
//! how far apart the two sides can end.

use super::directed::whole;
use super::evaluate::passes_through;
use super::functions;
use super::interval::Interval;
use super::program::Program;
use super::rounding_error::{Tracked, as_operand, distance, of_operator, of_rounding, rounded_up};
use super::unit::{Rounding, Unit};
use super::walk::Walk;
use crate::engine::Format;
use crate::engine::Operator;
use crate::formula::description::{Function, Sort, Step};

/// The most that an input loses as it changes its width.
const FLUSH_OF_SINGLE: f64 = f32::MIN_POSITIVE as f64;

pub(super) struct Errors<const N: usize> {
    pub(super) computed: Walk<N>,
    exact: Walk<N>,
    pub(super) bounds: [f64; N],
    /// The `If` whose sides end furthest apart where it may go either way, and by how much.
    pub(super) worst_flip: Option<(usize, f64)>,
    /// Whether exact arithmetic may leave a domain where the computed run does not.
    may_be_undefined: bool,
    work: i64,
}

macro_rules! tracked {
    ($errors:ident, $value:expr) => {
        Tracked {
            computed: $errors.computed.values[$value],
            exact: $errors.exact.values[$value],
            error: $errors.bounds[$value],
        }
    };
}

impl<const N: usize> Errors<N> {
    pub(super) const fn new(program: &Program<N>) -> Self {
        Self {
            computed: Walk::new(program.unit),
            exact: Walk::new(program.unit.exact()),
            bounds: [0.0; N],
            worst_flip: None,
            may_be_undefined: false,
            work: 0,
        }
    }

    /// Bounds the errors over a piece, and gives the work done. Once that passes `budget`, a branch
    /// that may flip is given no closer look.
    pub(super) const fn run(
        &mut self,
        program: &Program<N>,
        start: &[Interval; N],
        budget: i64,
    ) -> i64 {
        self.computed.restart(start);
        self.exact.restart(start);
        (self.bounds, self.worst_flip, self.may_be_undefined) = ([0.0; N], None, false);
        self.work = program.cost * if program.is_plain { 2 } else { 6 };
        let (unit, mut index) = (&program.unit, program.first);
        let is_plain = program.is_plain && matches!(unit.rounding, Rounding::Nearest);
        while index < program.first_output {
            let values = &mut self.computed.values;
            match program.steps[index] {
                Step::Operate(operator, a, b)
                    if is_plain
                        && self.computed.is_reached
                        && unit.operate_plainly(operator, values, a, b, index) =>
                {
                    let (a, b) = ((&values[a], self.bounds[a]), (&values[b], self.bounds[b]));
                    self.bounds[index] = of_operator(unit, operator, a, b, &values[index]);
                }
                _ if is_plain => self.step_alone(program, index),
                _ => self.step(program, index, budget),
            }
            index = program.after[index];
        }
        if is_plain {
            return self.work;
        }
        index = program.first_output;
        while index < program.steps.len() {
            let apart = distance(&self.computed.values[index], &self.exact.values[index]);
            self.bounds[index] =
                if self.may_be_undefined { f64::INFINITY } else { min!(self.bounds[index], apart) };
            index += 1;
        }
        self.work + self.computed.narrowings + self.exact.narrowings
    }

    /// Without branches and functions no bound needs the exact values, so they are left unknown.
    const fn step_alone(&mut self, program: &Program<N>, index: usize) {
        if let (Step::Return(values), true) = (program.steps[index], self.computed.is_reached) {
            self.deliver(values, program.first_output);
        }
        self.computed.step(program, index);
        if self.computed.is_reached {
            self.bounds[index] = self.by_rule(program, index);
        }
    }

    const fn step(&mut self, program: &Program<N>, index: usize, budget: i64) {
        if self.computed.is_reached && self.exact.is_reached {
            match program.steps[index] {
                Step::If(condition) if self.bounds[condition] > 0.0 => {
                    self.flip(program, index, condition, budget);
                }
                Step::Return(values) => self.deliver(values, program.first_output),
                Step::Follows(input, source) if self.bounds[source] > 0.0 => {
                    self.bounds[input] =
                        distance(&self.computed.values[input], &program.start[input]);
                }
                _ => {}
            }
        }
        let is_shared = self.computed.is_reached && self.exact.is_reached;
        self.computed.step(program, index);
        self.exact.step(program, index);
        if self.exact.doubts[index].is_some() && !matches!(program.steps[index], Step::Validate(_))
        {
            self.may_be_undefined |= !(is_shared && self.has_exact_operands(&program.steps[index]));
        }
        if (self.computed.is_reached && self.exact.is_reached)
            || matches!(program.steps[index], Step::Input(_))
        {
            let bound = self.by_rule(program, index);
            let (computed, exact) = (&self.computed.values[index], &self.exact.values[index]);
            self.bounds[index] =
                if bound == 0.0 { 0.0 } else { min!(bound, distance(computed, exact)) };
        }
    }

    const fn has_exact_operands(&self, step: &Step) -> bool {
        let Some([a, b, c]) = step.operands() else { return true };
        self.bounds[a] + self.bounds[b] + self.bounds[c] == 0.0
    }

    const fn deliver(&mut self, mut values: &[Option<usize>], mut output: usize) {
        while let [value, rest @ ..] = values {
            if let Some(value) = *value {
                self.bounds[output] = max!(self.bounds[output], self.bounds[value]);
            }
            (values, output) = (rest, output + 1);
        }
    }

    const fn by_rule(&self, program: &Program<N>, index: usize) -> f64 {
        let unit = &program.unit;
        let (computed, exact) = (&self.computed.values[index], &self.exact.values[index]);
        match program.steps[index] {
            Step::Operate(..) | Step::Call(..)
                if !unit.reports_overflow && self.computed.doubts[index].is_some() =>
            {
                f64::INFINITY
            }
            Step::Operate(operator, a, b) => {
                let (values, bounds) = (&self.computed.values, &self.bounds);
                of_operator(
                    unit,
                    operator,
                    (&values[a], bounds[a]),
                    (&values[b], bounds[b]),
                    computed,
                )
            }
            Step::Call(Function::neg, [a, ..], _) => self.bounds[a],
            Step::Call(function, [a, b, c], integer) => {
                let operands = [tracked!(self, a), tracked!(self, b), tracked!(self, c)];
                functions::error(unit, function, &operands, integer, computed, exact)
            }
            Step::Input(_) if exact.least < FLUSH_OF_SINGLE && size!(exact) > 0.0 => {
                FLUSH_OF_SINGLE
            }
            Step::Compare(_, a, b) if self.reach_of_flip(program, a, b) > 0.0 => 1.0,
            Step::Not(value) => self.bounds[value],
            Step::Merge(branch, first, second) => {
                let (computed, exact) =
                    (self.computed.branches[branch], self.exact.branches[branch]);
                let mut bound = self.bounds[index];
                if computed.completes[0] && exact.completes[0] {
                    bound = max!(bound, self.bounds[first]);
                }
                if computed.completes[1] && exact.completes[1] {
                    bound = max!(bound, self.bounds[second]);
                }
                bound
            }
            Step::Cast(value, kind) if matches!(kind.sort, Sort::Integer(_)) => {
                let error = self.bounds[value];
                if error == 0.0 { 0.0 } else { whole(error) + 1.0 + error * f64::EPSILON }
            }
            Step::Convert(value, kind) | Step::Cast(value, kind) => {
                self.after_conversion(program, index, value, kind.sort)
            }
            _ => 0.0,
        }
    }

    const fn after_conversion(
        &self,
        program: &Program<N>,
        index: usize,
        value: usize,
        target: Sort,
    ) -> f64 {
        let (source, error) = (&program.steps[value], self.bounds[value]);
        let (Some(format), false) = (target.format(), passes_through(source.sort(), target)) else {
            return error;
        };
        let (before, after) = (&self.computed.values[value], &self.computed.values[index]);
        let is_cast = matches!(program.steps[index], Step::Cast(..));
        let unit = &Unit::native(format);
        let is_exact = match (source, source.sort()) {
            (Step::Whole(_), _) | (_, Some(Sort::Integer(_))) => {
                size!(before) <= 2.0 / unit.epsilon
            }
            (_, Some(sort)) if matches!(sort.format(), Some(Format::Single)) => true,
            // It may merge two integers.
            (Step::Merge(..), _) if is_cast => false,
            _ => !matches!((program.unit.format, format), (Format::Double, Format::Single)),
        };
        // A check may have cut the result short of what its operand allows.
        let size = min!(size!(before), size!(after) * (1.0 + unit.epsilon));
        if is_exact { error } else { rounded_up!(error + of_rounding(unit, size, after)) }
    }

    /// How far apart two operands can be, in either run, if the runs compare them differently.
    const fn reach_of_flip(&self, program: &Program<N>, a: usize, b: usize) -> f64 {
        let reach = self.as_compared(program, a, b) + self.as_compared(program, b, a);
        if reach == 0.0 { 0.0 } else { rounded_up!(reach) }
    }

    /// The error of `value` that can matter when it is compared with `other`.
    const fn as_compared(&self, program: &Program<N>, value: usize, other: usize) -> f64 {
        let (unit, mut tracked) = (&program.unit, tracked!(self, value));
        // To take a tiny input for zero changes no comparison with a number that is not tiny.
        let least = min!(self.computed.values[other].least, self.exact.values[other].least);
        if matches!(program.steps[value], Step::Input(_))
            && least > 2.0 * max!(unit.small, FLUSH_OF_SINGLE)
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
    const fn flip(&mut self, program: &Program<N>, branch: usize, condition: usize, budget: i64) {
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
        if self.work < budget {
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
