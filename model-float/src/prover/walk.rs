//! One pass over the steps, for every input in a piece at once.

use super::interval::Interval;
use super::outcome::Doubt;
use super::program::Program;
use super::relations::Relations;
use super::steps::Step;
use super::unit::{Rounding, Unit};
use crate::engine::Format;

/// The work that one walk may spend on loops, unless it is given another budget.
pub(super) const BUDGET: i64 = 6_000;

/// What is known of every run that reaches the current step.
#[derive(Clone, Copy)]
pub(crate) struct Walk<const N: usize> {
    pub(super) unit: Unit,
    /// For the steps in `f64` of a formula that has steps in `f32` too.
    pub(super) wide_unit: Unit,
    pub(crate) values: [Interval; N],
    /// For each step, the check that it may fail. It is certain only if every run gets there.
    pub(crate) doubts: [Option<Doubt>; N],
    pub(super) is_reached: bool,
    /// Whether no branch so far could go both ways.
    pub(super) is_on_one_path: bool,
    pub(super) branches: [Branch; N],
    /// The first step of the walk. It takes no other side of a branch that was open by then.
    pub(super) first_step: usize,
    /// What each narrowing replaced, so that it can end with its branch.
    pub(super) trail: [(usize, Interval); N],
    pub(super) trail_length: usize,
    /// The work beyond that of the steps: one for each value that narrowing has visited, and all
    /// that is `spent`.
    pub(super) narrowings: i64,
    /// The work on loops and relations, and how much it may be.
    pub(super) spent: i64,
    pub(super) budget: i64,
    /// How many loops are trying an invariant.
    pub(super) nested_trials: u32,
    pub(super) relations: Relations<N>,
}

/// What a walk has found at an `If`.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    is_entered: bool,
    trail_length: usize,
    /// Whether a run gets to the end of the first side, and of the second.
    pub(super) completes: [bool; 2],
}

impl<const N: usize> Walk<N> {
    pub(super) const fn new(unit: Unit) -> Self {
        Self {
            unit,
            wide_unit: unit.in_format(Format::Double),
            values: [Interval::EMPTY; N],
            doubts: [None; N],
            is_reached: true,
            is_on_one_path: true,
            branches: [Branch { is_entered: false, trail_length: 0, completes: [false; 2] }; N],
            first_step: 0,
            trail: [(0, Interval::EMPTY); N],
            trail_length: 0,
            narrowings: 0,
            spent: 0,
            budget: BUDGET,
            nested_trials: 0,
            relations: Relations::OFF,
        }
    }

    pub(super) const fn spend(&mut self, work: i64) {
        self.spent += work;
        self.narrowings += work;
    }

    pub(super) const fn has_work_left(&self) -> bool {
        self.spent < self.budget
    }

    /// The unit whose numbers take in those of every step.
    pub(super) const fn wide_or_only_unit(&self, program: &Program<N>) -> &Unit {
        if program.has_two_widths { &self.wide_unit } else { &self.unit }
    }

    /// A finished walk over all inputs.
    pub(crate) const fn over_all(program: &Program<N>) -> Self {
        let mut walk = Self::new(program.unit);
        walk.run(program, &program.start);
        walk
    }

    pub(super) const fn restart(&mut self, start: &[Interval; N]) {
        self.values = *start;
        self.doubts = [None; N];
        self.is_reached = true;
        self.is_on_one_path = true;
        self.trail_length = 0;
        self.narrowings = 0;
        self.spent = 0;
    }

    /// Walks a whole piece, and gives the work done. Each value is then as its step left it.
    pub(super) const fn run(&mut self, program: &Program<N>, start: &[Interval; N]) -> i64 {
        self.restart(start);
        self.run_between(program, program.first, program.first_output);
        self.undo(0);
        program.cost + self.narrowings
    }

    pub(super) const fn run_between(&mut self, program: &Program<N>, mut index: usize, end: usize) {
        let unit = &program.unit;
        let is_native = matches!(self.unit.rounding, Rounding::Nearest)
            && !program.has_two_widths
            && !self.relations.is_on;
        while index < end {
            match program.steps[index] {
                Step::Operate(operator, a, b)
                    if is_native
                        && self.is_reached
                        && unit.operate_plainly(operator, &mut self.values, a, b, index) => {}
                _ => self.step(program, index),
            }
            index = program.after[index];
        }
    }

    pub(super) const fn step(&mut self, program: &Program<N>, index: usize) {
        match program.steps[index] {
            Step::If(condition) => self.open(program, index, condition),
            Step::Else(branch) => self.switch(program, branch),
            Step::End(branch) => self.close(program, branch),
            Step::Input(_) => {
                let value = &self.values[index];
                let may_flush =
                    self.unit.may_flush || matches!(self.unit.rounding, Rounding::Model);
                if may_flush && value.least < self.unit.grids[0].least_normal {
                    self.values[index] = value.with_zero();
                }
            }
            Step::DependsOn(input, _) if matches!(self.unit.rounding, Rounding::Exact) => {
                self.values[input] = program.start[input];
            }
            Step::Merge(..) | Step::DependsOn(..) | Step::Carried(..) => {}
            _ if !self.is_reached => {}
            Step::Fail => self.is_reached = false,
            Step::Return(_) if self.nested_trials > 0 => self.is_reached = false,
            Step::Return(values) => self.deliver(values, program.first_output),
            Step::Loop => self.enter_loop(program, index),
            Step::Next(_, value) => self.values[index] = self.values[value],
            Step::Repeat(earlier) => {
                let again = if self.relations.is_on {
                    self.related_outcome(program, earlier)
                } else {
                    outcome_of!(program, self, earlier)
                };
                self.is_reached = self.narrow(program, earlier, &again.value);
            }
            ref step => {
                let outcome = if self.relations.is_on {
                    self.related_outcome(program, index)
                } else {
                    outcome_of!(program, self, index)
                };
                if let Some(doubt) = outcome.doubt {
                    let is_certain = doubt.is_certain && self.is_on_one_path;
                    self.doubts[index] = Some(Doubt { is_certain, ..doubt });
                    if let Step::Validate(value) | Step::Ordered(value) = *step {
                        self.replace(value, outcome.value);
                    }
                }
                self.values[index] = outcome.value;
                self.is_reached = outcome.value.low <= outcome.value.high;
            }
        }
    }

    const fn open(&mut self, program: &Program<N>, index: usize, condition: usize) {
        let (is_entered, trail_length) = (self.is_reached, self.trail_length);
        self.branches[index] = Branch { is_entered, trail_length, completes: [false; 2] };
        if is_entered {
            self.is_on_one_path &= self.values[condition].is_point();
            self.is_reached = self.assume(program, condition, true);
        }
    }

    const fn switch(&mut self, program: &Program<N>, branch: usize) {
        let Step::If(condition) = program.steps[branch] else { unreachable!() };
        self.complete(program, branch, 0);
        self.undo(self.branches[branch].trail_length);
        self.is_reached = self.branches[branch].is_entered
            && branch >= self.first_step
            && self.assume(program, condition, false);
    }

    /// If only one side gets here, as after an early return, its condition goes on holding.
    const fn close(&mut self, program: &Program<N>, branch: usize) {
        let Step::If(condition) = program.steps[branch] else { unreachable!() };
        self.complete(program, branch, 1);
        let Branch { completes: [first, second], trail_length, .. } = self.branches[branch];
        if first {
            self.undo(trail_length);
            self.relations.epoch += 1;
            self.is_reached = second || self.assume(program, condition, true);
        }
    }

    /// Adds the values of one side to the merges, while its narrowings still hold.
    const fn complete(&mut self, program: &Program<N>, branch: usize, side: usize) {
        self.branches[branch].completes[side] = self.is_reached;
        let mut index = program.ends[branch] + 1;
        while self.is_reached && index < program.first_output {
            let Step::Merge(_, first, second) = program.steps[index] else { return };
            let value = if side == 0 { first } else { second };
            if self.relations.is_on {
                self.refresh(program, value);
            }
            self.values[index] = self.values[index].join(&self.values[value]);
            index += 1;
        }
    }

    const fn deliver(&mut self, mut values: &[Option<usize>], mut output: usize) {
        while let [value, rest @ ..] = values {
            if let Some(value) = *value {
                self.values[output] = self.values[output].join(&self.values[value]);
            }
            (values, output) = (rest, output + 1);
        }
        self.is_reached = false;
    }
}
