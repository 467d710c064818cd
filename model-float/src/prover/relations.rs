//! A walk that also uses relations between values, for the checks that intervals leave in doubt.
//!
//! It stores no relation. At each step that such a check depends on, it asks `order.rs`, `ratio.rs`
//! and `monotonic.rs` for bounds, and keeps those in the step's interval. Each answer is sound by
//! itself, so any question may be left out, and is once the walk's work has run out.

use super::directed::{product, quotient, sum};
use super::facts::Fact;
use super::interval::Interval;
use super::order::Search;
use super::outcome::{Doubt, Outcome};
use super::program::Program;
use super::steps::{Function, Step};
use super::terms::{Shape, Term};
use super::unit::Rounding;
use super::walk::Walk;
use crate::Check;
use crate::engine::Operator;

/// How many pairs of values one question may look at.
const VISITS: u32 = 56;

/// How many steps back a value is computed again, once a condition has narrowed its operands.
const MOST_REFRESHED: u32 = 4;

/// A distance that takes in all that a step depends on.
pub(super) const ANY_DISTANCE: u8 = u8::MAX - 1;

#[derive(Clone, Copy)]
pub(super) struct Relations<const N: usize> {
    pub(super) is_on: bool,
    /// The steps to ask about.
    pub(super) is_wanted: [bool; N],
    /// A bit for each variable that a step depends on. It only guides the search, so two may share one.
    pub(super) origins: [u64; N],
    pub(super) facts: [Fact; N],
    pub(super) fact_count: usize,
    /// It changes whenever other conditions come to hold.
    pub(super) epoch: u32,
    computed_in: [u32; N],
    visits_left: u32,
    /// Whether a search has met its depth.
    pub(super) is_cut_short: bool,
    /// How many operators are wanted from each step on, and in all.
    questions_left: [u16; N],
    questions: u16,
    /// What the walk will have spent once the current step has had its share.
    end_of_share: i64,
}

impl<const N: usize> Relations<N> {
    pub(super) const OFF: Self = Self {
        is_on: false,
        is_wanted: [false; N],
        origins: [0; N],
        facts: [Fact::NONE; N],
        fact_count: 0,
        epoch: 0,
        computed_in: [0; N],
        visits_left: 0,
        is_cut_short: false,
        questions_left: [0; N],
        questions: 0,
        end_of_share: 0,
    };
}

impl<const N: usize> Walk<N> {
    /// From now on, uses relations at the steps within `reach` of a target. False if a greater
    /// reach would take in no more.
    pub(super) const fn relate(
        &mut self,
        program: &Program<N>,
        targets: &[bool; N],
        reach: u8,
    ) -> bool {
        let (relations, count) = (&mut self.relations, program.steps.len());
        let mut variables = 0;
        each!(step in if relations.is_on { 0 } else { count } => {
            relations.origins[step] = match program.steps[step] {
                Step::Input(_) if program.is_constant(step) => 0,
                Step::Input(_) | Step::Carried(..) | Step::Unanalysed(_) => {
                    variables += 1;
                    1 << (variables % 64)
                }
                ref other => match other.sources() {
                    Some([a, b, c]) => relations.origins[a] | relations.origins[b] | relations.origins[c],
                    None => 0,
                },
            };
        });
        relations.is_on = true;
        let (mut distances, mut is_cut_short, mut questions) = ([u8::MAX; N], false, 1);
        each!(back in count => {
            let step = count - 1 - back;
            let distance = match program.steps[step] {
                _ if targets[step] => 0,
                // What a later turn or a guard needs is not known yet.
                Step::Next(..) => 1,
                Step::Compare(..) => min!(distances[step], 4),
                _ => distances[step],
            };
            relations.is_wanted[step] = distance <= reach;
            questions += (distance <= reach && matches!(program.steps[step], Step::Operate(..))) as u16;
            relations.questions_left[step] = questions;
            is_cut_short |= reach < distance && distance < u8::MAX;
            let further = min!(distance.saturating_add(1), ANY_DISTANCE);
            if let Step::Return(values) = program.steps[step] {
                each!(part in values.len() => {
                    if let (Some(value), true) = (values[part], targets[program.first_output + part]) {
                        distances[value] = 0;
                    }
                });
            } else if let (Some(sources), true) = (program.steps[step].sources(), distance < u8::MAX) {
                each!(source in 3 => distances[sources[source]] = min!(distances[sources[source]], further));
            }
        });
        relations.questions = questions;
        is_cut_short
    }

    /// Whether the same operation on the same operands gives the same result, and keeps order.
    pub(super) const fn keeps_order(&self) -> bool {
        !matches!(self.unit.rounding, Rounding::Model)
    }

    pub(super) const fn has_share_left(&self) -> bool {
        self.spent < self.relations.end_of_share
    }

    /// Counts one pair of values. False if the question has had its share of work.
    pub(super) const fn visit(&mut self) -> bool {
        if self.relations.visits_left == 0 || !self.has_share_left() {
            return false;
        }
        self.relations.visits_left -= 1;
        self.spend(6);
        true
    }

    /// The outcome of a step, in the light of all that is known by now.
    pub(super) const fn related_outcome(&mut self, program: &Program<N>, step: usize) -> Outcome {
        self.outcome_within(program, step, MOST_REFRESHED)
    }

    const fn outcome_within(&mut self, program: &Program<N>, step: usize, depth: u32) -> Outcome {
        self.relations.computed_in[step] = self.relations.epoch;
        if !(self.relations.is_wanted[step] && self.has_work_left()) {
            return outcome_of!(program, self, step);
        }
        if let Some(sources) = program.steps[step].sources() {
            each!(source in 3 => self.refresh_within(program, sources[source], depth));
        }
        let mut outcome = outcome_of!(program, self, step);
        if !self.keeps_order() || outcome.value.is_empty() {
            return outcome;
        }
        // Most steps take far less than their share. The least is enough to find a guard.
        let Relations { questions, ref questions_left, .. } = self.relations;
        let share = min!(
            3 * self.budget / questions as i64,
            3 * (self.budget - self.spent) / 2 / questions_left[step] as i64
        );
        self.relations.end_of_share = self.spent + max!(share, 24);
        let bounds = self.bounds_by_relations(program, step);
        outcome.value = outcome.value.meet(&bounds.or_nan(true));
        match (&mut outcome.doubt, program.steps[step]) {
            (Some(Doubt { check: Check::Overflow, operand: None, found, allowed, .. }), _) => {
                *found = found.meet(&bounds.or_nan(true));
                if found.is_within(allowed) && !found.is_empty() {
                    outcome.doubt = None;
                }
            }
            (
                Some(Doubt { check: Check::Domain, .. }),
                Step::Call(Function::clamp, [_, low, high], _),
            ) if self.ask_gap(program, Term::of(low), Term::of(high), Search::FOR_ORDER) >= 0.0 => {
                outcome.doubt = None;
            }
            _ => {}
        }
        outcome
    }

    /// Computes a value again if other conditions hold by now, as when a guard follows a `let`.
    pub(super) const fn refresh(&mut self, program: &Program<N>, step: usize) {
        self.refresh_within(program, step, MOST_REFRESHED);
    }

    const fn refresh_within(&mut self, program: &Program<N>, step: usize, depth: u32) {
        if depth == 0
            || self.trail_length == 0
            || self.relations.computed_in[step] == self.relations.epoch
            || self.relations.origins[step] == 0
            || !(self.relations.is_wanted[step] && self.has_work_left())
            || !matches!(
                program.steps[step],
                Step::Operate(..)
                    | Step::Call(..)
                    | Step::Integer(..)
                    | Step::Convert(..)
                    | Step::Cast(..)
            )
        {
            return;
        }
        self.spend(2 + program.cost_of(step));
        // What a `Validate` told of an operand may have ended with its branch.
        let Some([a, b, c]) = program.steps[step].sources() else { unreachable!() };
        if !(self.is_real(a) && self.is_real(b) && self.is_real(c)) {
            return;
        }
        let again = self.outcome_within(program, step, depth - 1).value;
        let left = self.values[step].meet(&again);
        if !self.values[step].is_within(&again)
            && !left.is_empty()
            && self.trail_length < program.trail_room
        {
            self.replace(step, left);
        }
    }

    /// Bounds on what a step gives before its result is checked, in the runs that divide by no zero.
    const fn bounds_by_relations(&mut self, program: &Program<N>, step: usize) -> Interval {
        // To round a sum again changes nothing.
        let exact = match program.steps[step] {
            Step::Operate(_, a, b)
                if !(self.is_real(a) && self.is_real(b) && self.may_be_related(a, b)) =>
            {
                return Interval::ENTIRE;
            }
            Step::Operate(Operator::Add, a, b) => {
                self.rounded_sum(program, step, Term::of(a), Term::of(b))
            }
            Step::Operate(Operator::Sub, a, b) => {
                self.rounded_sum(program, step, Term::of(a), Term::of(b).neg())
            }
            Step::Operate(Operator::Mul, a, b) if a == b => return Interval::ENTIRE,
            Step::Operate(Operator::Mul, a, b) if self.is_same(program, a, b) => {
                Interval::NOT_NEGATIVE
            }
            Step::Operate(Operator::Mul, a, b) => {
                let first = self.size_of_scaled(program, step, a, b);
                Interval::symmetric(min!(first, self.size_of_scaled(program, step, b, a)))
            }
            Step::Operate(Operator::Div, a, b) => self.exact_quotient(program, a, b),
            Step::Call(Function::mul_add, ..) => Interval::ENTIRE,
            _ => return Interval::ENTIRE,
        };
        if exact.is_empty() {
            return exact;
        }
        let bounds = unit_at!(program, self, step).rounded(exact);
        if self.has_share_left() { bounds.meet(&self.extremes(program, step)) } else { bounds }
    }

    const fn ask_gap(&mut self, program: &Program<N>, a: Term, b: Term, search: Search) -> f64 {
        self.relations.visits_left = VISITS;
        // A short look comes first, since a long one may spend all on the wrong operand.
        self.relations.is_cut_short = false;
        let near = self.gap(program, a, b, Search { depth: 2, ..search });
        if near >= search.enough || !self.relations.is_cut_short {
            return near;
        }
        max!(near, self.gap(program, a, b, search))
    }

    const fn rounded_sum(
        &mut self,
        program: &Program<N>,
        step: usize,
        x: Term,
        y: Term,
    ) -> Interval {
        let low = self.ask_gap(program, x.neg(), y, Search::FOR_BEST);
        let high = -self.ask_gap(program, x, y.neg(), Search::FOR_BEST);
        let mut exact = Interval::new(low, high);
        // A fact about these very operands may also keep their sum from zero.
        let (x, y) = (self.plainest(program, x), self.plainest(program, y));
        each!(number in self.fact_count() => {
            let Some((a, b, difference)) = self.difference(program, number, self.relations.origins[step]) else { continue };
            let pairs = [(a.neg(), b), (b, a.neg()), (a, b.neg()), (b.neg(), a)];
            each!(pair in if difference.least > 0.0 { pairs.len() } else { 0 } => {
                if self.is_equal(program, pairs[pair].0, x) && self.is_equal(program, pairs[pair].1, y) {
                    exact = exact.at_least(difference.least);
                }
            });
        });
        if exact.least > 0.0 && !exact.is_empty() {
            let Step::Operate(_, a, b) = program.steps[step] else { unreachable!() };
            exact = exact.at_least(self.least_of_sum(program, step, a, b));
        }
        if exact.is_empty() {
            return exact;
        }
        let mut rounded = unit_at!(program, self, step).rounded(exact);
        if self.is_never_negative(program, step, [x, y], low) {
            rounded = rounded.meet(&Interval::NOT_NEGATIVE);
        }
        if self.is_never_negative(program, step, [x.neg(), y.neg()], -high) {
            rounded = rounded.meet(&Interval::NOT_NEGATIVE.neg());
        }
        rounded
    }

    /// Whether only flushing takes the exact `x` + `y` below zero, to `low` at most, which is
    /// subnormal. A unit that flushes then gives zero for the sum too.
    const fn is_never_negative(
        &mut self,
        program: &Program<N>,
        step: usize,
        [x, y]: [Term; 2],
        low: f64,
    ) -> bool {
        let unflushed = Search { may_flush: false, ..Search::FOR_ORDER };
        let is_tiny = -self.rounder(program, step).absolute < low && low < 0.0;
        is_tiny && self.ask_gap(program, x.neg(), y, unflushed) >= 0.0
    }

    const fn is_equal(&mut self, program: &Program<N>, a: Term, b: Term) -> bool {
        a.is_negated == b.is_negated
            && a.is_size == b.is_size
            && self.is_same(program, a.step, b.step)
    }

    const fn exact_quotient(&mut self, program: &Program<N>, a: usize, b: usize) -> Interval {
        if self.values[b].least == 0.0 && !self.unit.is_exact() {
            return Interval::ENTIRE;
        }
        let exact = Interval::symmetric(self.size_of_quotient(program, a, b));
        if self.ask_gap(program, Term::of(b).abs(), Term::of(a).abs(), Search::FOR_ORDER) >= 0.0 {
            exact.at_least(1.0)
        } else {
            exact
        }
    }

    /// A bound on |`a`| / |`b`|, where `b` is not zero.
    const fn size_of_quotient(&mut self, program: &Program<N>, a: usize, b: usize) -> f64 {
        let (least, trail_length) = (self.values[b].least, self.trail_length);
        let (x, y) = (Term::of(a).abs(), Term::of(b).abs());
        let mut by_order = f64::INFINITY;
        let gap = self.ask_gap(program, x, y, Search::FOR_BEST);
        if gap >= 0.0 {
            by_order = sum(1.0, -quotient(gap, size!(self.values[b]), false), true);
        } else if self.values[a].least < least {
            // A dividend that is less than every divisor needs no look, and the others may be normal.
            if !self.suppose_at_least(program, a, least)
                || self.ask_gap(program, x, y, Search::FOR_ORDER) >= 0.0
            {
                by_order = 1.0;
            }
            self.undo(trail_length);
        }
        if least == 0.0 {
            return by_order;
        }
        self.relations.visits_left = VISITS;
        min!(by_order, self.ratio(program, a, b, least, Search::FOR_BEST).bound(least))
    }

    /// A bound on the size of `x`·`scale`, where `scale` is a quotient c/n: about |c|·|x/n|.
    ///
    /// If neither factor of that is above 1, and the scale is normal, the product is at most 1 + δ.
    /// That is no more than halfway to the next number, and so rounds to 1 in the same width.
    const fn size_of_scaled(
        &mut self,
        program: &Program<N>,
        step: usize,
        x: usize,
        scale: usize,
    ) -> f64 {
        let scale = self.plainest(program, Term::of(scale).abs()).step;
        let (size, divisor) = match (self.shape(program, Term::of(scale)), program.steps[scale]) {
            (Shape::Quotient(c, n), _) => (size!(self.values[c.step]), n.step),
            (_, Step::Call(Function::recip, [n, ..], _)) => (1.0, n),
            _ => return f64::INFINITY,
        };
        if !(self.is_real(divisor) && self.values[divisor].least > 0.0) {
            return f64::INFINITY;
        }
        let (rounder, share) =
            (self.rounder(program, scale), self.size_of_quotient(program, x, divisor));
        let exact = product(size, share, true);
        if exact <= 1.0
            && quotient(size, size!(self.values[divisor]), false) >= rounder.absolute
            && program.format_at(step) as u8 == rounder.format as u8
        {
            return min!(1.0, sum(exact, rounder.error(exact), true));
        }
        let underflow = product(rounder.absolute, size!(self.values[x]), true);
        sum(product(exact, sum(1.0, rounder.relative, true), true), underflow, true)
    }
}
