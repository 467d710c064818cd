//! The distance between the computed run and the exact one, on the same inputs.
//!
//! Each run takes its own side of each branch. The bound of a value holds where both reach its
//! step, and `flip` adds what comes of their parting.

use super::adjoint::Linear;
use super::directed::truncated;
use super::error_rules::{Tracked, distance, of_operator, of_rounding, rounded_up};
use super::functions;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Function, Sort, Step};
use super::transfer::passes_through;
use super::unit::Rounding;
use super::walk::Walk;
use crate::engine::Format;

pub(super) struct ErrorWalk<const N: usize> {
    pub(super) computed: Walk<N>,
    pub(super) exact: Walk<N>,
    pub(super) bounds: [f64; N],
    /// Whether errors may cancel, for which it notes the form of each step that has one.
    has_adjoints: bool,
    pub(super) forms: [Option<Linear>; N],
    /// For each input, whether the two runs may read different values for it.
    pub(super) may_differ: [bool; N],
    /// The `If` whose sides end furthest apart where it may go either way, and by how much.
    pub(super) worst_flip: Option<(usize, f64)>,
    /// Whether a branch so far may have sent the two runs different ways.
    may_have_parted: bool,
    /// Whether exact arithmetic may leave a domain where the computed run does not.
    may_be_undefined: bool,
    pub(super) work: i64,
    /// Once the work passes this, nothing is given a closer look.
    pub(super) budget: i64,
}

impl<const N: usize> ErrorWalk<N> {
    pub(super) const fn new(program: &Program<N>) -> Self {
        Self {
            computed: Walk::new(program.unit),
            exact: Walk::new(program.unit.exact()),
            bounds: [0.0; N],
            has_adjoints: false,
            forms: [None; N],
            may_differ: [false; N],
            worst_flip: None,
            may_have_parted: false,
            may_be_undefined: false,
            work: 0,
            budget: 0,
        }
    }

    /// It takes half as long again, and lets errors cancel.
    pub(super) const fn with_adjoints(program: &Program<N>) -> Self {
        Self { has_adjoints: true, ..Self::new(program) }
    }

    /// Bounds the errors over a piece, and gives the work done.
    pub(super) const fn run(
        &mut self,
        program: &Program<N>,
        start: &[Interval; N],
        budget: i64,
    ) -> i64 {
        self.computed.restart(start);
        self.exact.restart(start);
        (self.bounds, self.worst_flip, self.may_be_undefined) = ([0.0; N], None, false);
        (self.may_differ, self.budget) = ([false; N], budget);
        if self.has_adjoints {
            self.forms = [None; N];
        }
        // In a loop they may have parted at a later step of an earlier turn.
        (self.work, self.may_have_parted) = (program.cost * 2, program.has_loops);
        let (unit, mut index) = (&program.unit, program.first);
        let is_native = matches!(unit.rounding, Rounding::Nearest) && !program.has_two_widths;
        let is_plain = program.is_plain && is_native;
        if !(program.is_plain || self.has_adjoints) {
            self.work *= 3;
        }
        while index < program.first_output {
            let values = &mut self.computed.values;
            match program.steps[index] {
                Step::Operate(operator, a, b)
                    if (is_plain || (is_native && self.has_adjoints && !self.may_have_parted))
                        && self.computed.is_reached
                        && unit.operate_plainly(operator, values, a, b, index) =>
                {
                    self.bounds[index] = if self.has_adjoints {
                        self.linearise_operator(program, index, operator, a, b)
                    } else {
                        let (a, b) = ((&values[a], self.bounds[a]), (&values[b], self.bounds[b]));
                        of_operator(unit, operator, a, b, &values[index])
                    };
                    if !(is_plain || self.infer_exact(index)) {
                        self.step_exactly(program, index, self.exact.is_reached);
                    }
                }
                _ if is_plain => self.step_alone(program, index),
                _ => self.step(program, index),
            }
            index = program.after[index];
        }
        if is_plain {
            return self.work;
        }
        index = program.first_output;
        while index < program.steps.len() {
            let apart = distance(&self.computed.values[index], &self.exact.values[index]);
            if program.has_loops {
                // The two runs may make different numbers of turns, so only their ranges tell.
                self.bounds[index] = f64::INFINITY;
            }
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
            self.bounds[index] = self.bound(program, index);
        }
    }

    const fn step(&mut self, program: &Program<N>, index: usize) {
        if self.computed.is_reached && self.exact.is_reached {
            match program.steps[index] {
                Step::If(condition) if self.bounds[condition] > 0.0 => {
                    self.may_have_parted = true;
                    self.flip(program, index, condition);
                }
                Step::Return(values) => self.deliver(values, program.first_output),
                Step::DependsOn(input, source) if input == source || self.bounds[source] > 0.0 => {
                    self.may_differ[input] = true;
                    self.bounds[input] =
                        distance(&self.computed.values[input], &program.start[input]);
                }
                _ => {}
            }
        }
        let is_shared = self.computed.is_reached && self.exact.is_reached;
        self.computed.step(program, index);
        if self.has_adjoints && is_shared && self.computed.is_reached && !self.may_have_parted {
            if let Step::Operate(..) | Step::Call(..) = program.steps[index] {
                self.bounds[index] = self.linearise(program, index);
                if self.infer_exact(index) {
                    return;
                }
            }
        }
        self.step_exactly(program, index, is_shared);
    }

    /// Spares the exact walk a step that has a form, while the runs cannot have parted. Each exact
    /// run that gets here then lies within the bound of a computed one, and finite slopes show that
    /// it stays in the domain. False if that would lose a sign, which a later domain may need.
    const fn infer_exact(&mut self, index: usize) -> bool {
        let computed = &self.computed.values[index];
        // The second term is for the rounding of the two sums.
        let reach = rounded_up!(self.bounds[index] + size!(computed) * 2.3e-16);
        let (low, high) = (computed.low - reach, computed.high + reach);
        let keeps_sign = (low > 0.0 || computed.low < 0.0) && (high < 0.0 || computed.high > 0.0);
        if keeps_sign && reach <= f64::MAX && !computed.may_be_nan {
            self.exact.values[index] = Interval::new(low, high);
            return true;
        }
        false
    }

    /// Follows a step of the computed walk. `is_shared` tells whether both walks came to it.
    const fn step_exactly(&mut self, program: &Program<N>, index: usize, is_shared: bool) {
        if self.has_adjoints {
            self.work += 3 * program.cost_of(index);
        }
        self.exact.step(program, index);
        if self.exact.doubts[index].is_some()
            && !matches!(program.steps[index], Step::Validate(_) | Step::Ordered(_))
        {
            self.may_be_undefined |=
                program.has_loops || !(is_shared && self.has_exact_operands(&program.steps[index]));
        }
        if (self.computed.is_reached && self.exact.is_reached)
            || matches!(program.steps[index], Step::Input(_))
        {
            let bound = self.bound(program, index);
            let (computed, exact) = (&self.computed.values[index], &self.exact.values[index]);
            self.bounds[index] =
                if bound == 0.0 { 0.0 } else { min!(bound, distance(computed, exact)) };
        }
    }

    pub(super) const fn tracked(&self, value: usize) -> Tracked {
        Tracked {
            computed: self.computed.values[value],
            exact: self.exact.values[value],
            error: self.bounds[value],
        }
    }

    const fn has_exact_operands(&self, step: &Step) -> bool {
        let Some([a, b, c]) = step.operands() else { return true };
        self.bounds[a] + self.bounds[b] + self.bounds[c] == 0.0
    }

    const fn deliver(&mut self, mut values: &[Option<usize>], mut output: usize) {
        while let [value, rest @ ..] = values {
            if let Some(value) = *value {
                self.tighten(value);
                self.bounds[output] = max!(self.bounds[output], self.bounds[value]);
            }
            (values, output) = (rest, output + 1);
        }
    }

    const fn bound(&mut self, program: &Program<N>, index: usize) -> f64 {
        if !self.has_adjoints {
            return self.by_rule(program, index);
        }
        let by_form = self.linearise(program, index);
        match program.steps[index] {
            Step::Operate(..) if by_form <= f64::MAX => return by_form,
            // Where the substitution ends, the operands' own errors may still have cancelled.
            Step::Merge(_, a, b) | Step::Compare(_, a, b) | Step::Call(_, [a, b, _], _)
                if self.forms[index].is_none() =>
            {
                self.tighten(a);
                if b != a {
                    self.tighten(b);
                }
            }
            _ => {}
        }
        min!(by_form, self.by_rule(program, index))
    }

    const fn by_rule(&self, program: &Program<N>, index: usize) -> f64 {
        let unit = unit_at!(program, self.computed, index);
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
                let operands = [self.tracked(a), self.tracked(b), self.tracked(c)];
                functions::error(unit, function, &operands, integer, computed, exact)
            }
            Step::Input(_) if exact.least < unit.grids[0].least_normal && size!(exact) > 0.0 => {
                unit.grids[0].least_normal
            }
            Step::Compare(_, a, b) if self.reach_of_flip(program, a, b) > 0.0 => 1.0,
            Step::Unanalysed(_) | Step::Carried(..) => f64::INFINITY,
            Step::Integer(_, a, b, _) if self.bounds[a] + self.bounds[b] > 0.0 => f64::INFINITY,
            Step::Cast(a, _) if program.takes_integers[index] && self.bounds[a] > 0.0 => {
                f64::INFINITY
            }
            Step::Classify(_, value)
                if self.bounds[value] > 0.0
                    && !self.computed.values[value].is_within(&unit.safe) =>
            {
                1.0
            }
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
                if error == 0.0 { 0.0 } else { truncated(error) + 1.0 + error * f64::EPSILON }
            }
            Step::Convert(value, _) | Step::Cast(value, _) => {
                self.after_conversion(program, index, value, self.bounds[value])
            }
            _ => 0.0,
        }
    }

    /// The error of a conversion of `value`, given its `error` so far.
    pub(super) const fn after_conversion(
        &self,
        program: &Program<N>,
        index: usize,
        value: usize,
        error: f64,
    ) -> f64 {
        let source = &program.steps[value];
        let Some(target) = program.steps[index].sort() else { unreachable!() };
        let (Some(format), false) = (target.format(), passes_through(source.sort(), target)) else {
            return error;
        };
        let (before, after) = (&self.computed.values[value], &self.computed.values[index]);
        let is_cast = matches!(program.steps[index], Step::Cast(..));
        let unit = &program.unit.as_native(format);
        let is_exact = match (source, source.sort()) {
            (Step::IntegerLiteral(_), _) | (_, Some(Sort::Integer(_))) => {
                size!(before) <= 2.0 / unit.epsilon
            }
            (_, Some(sort)) if matches!(sort.format(), Some(Format::Single)) => true,
            // It may merge two integers.
            (Step::Merge(..), _) if is_cast => false,
            _ => !matches!((program.format_at(index), format), (Format::Double, Format::Single)),
        };
        // A check may have cut the result short of what its operand allows.
        let size = min!(size!(before), size!(after) * (1.0 + unit.epsilon));
        if is_exact { error } else { rounded_up!(error + of_rounding(unit, size, after)) }
    }
}
