//! What a condition tells about the values in it.
//!
//! Leaving a narrowing out is always sound, so this stops at its limits without a word.

use super::facts::opposite;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Class, Function, Step};
use super::transfer::comparand;
use super::unit::{Rounding, Unit};
use super::walk::Walk;
use super::{backward, integers};
use crate::Relation;

/// Each level takes up to three of the 128 frames that the compiler allows a constant.
const MOST_DEPTH: u32 = 30;

/// A `bool` that is used again and again makes a small formula into a huge condition.
const MOST_NARROWINGS_IN_A_WALK: i64 = 8_000;

impl<const N: usize> Walk<N> {
    /// Keeps only the runs in which `condition` is `holds`, and tells whether any may be left.
    pub(super) const fn assume(
        &mut self,
        program: &Program<N>,
        condition: usize,
        holds: bool,
    ) -> bool {
        self.relations.epoch += 1;
        let taken = 2 * self.nested_trials + if self.relations.is_on { 8 } else { 0 };
        self.suppose(program, condition, holds, MOST_DEPTH - taken)
    }

    /// Keeps only the runs that took one side of a branch, which is closed.
    pub(super) const fn suppose_taken(
        &mut self,
        program: &Program<N>,
        (branch, side): (usize, usize),
    ) -> bool {
        let Step::If(condition) = program.steps[branch] else { unreachable!() };
        let before = self.narrowings - self.spent;
        let is_possible =
            self.branches[branch].completes[side] && self.suppose(program, condition, side == 0, 3);
        self.spent = self.narrowings - before;
        is_possible
    }

    /// Keeps only the runs in which a value is not less than `least` in size.
    pub(super) const fn suppose_at_least(
        &mut self,
        program: &Program<N>,
        value: usize,
        least: f64,
    ) -> bool {
        self.restrict(program, value, &Interval::ANY_FLOAT.at_least(least))
    }

    const fn suppose(
        &mut self,
        program: &Program<N>,
        truth: usize,
        holds: bool,
        depth: u32,
    ) -> bool {
        if !self.restrict(program, truth, &Interval::truth(!holds, holds)) {
            return false;
        }
        if depth == 0 || self.narrowings - self.spent > MOST_NARROWINGS_IN_A_WALK {
            return true;
        }
        match program.steps[truth] {
            Step::Not(inner) => self.suppose(program, inner, !holds, depth - 1),
            Step::Convert(inner, _) => self.suppose(program, inner, holds, depth - 1),
            Step::Compare(relation, a, b) if program.takes_integers[truth] => {
                let relation = if holds { relation } else { opposite(relation) };
                let (x, y) = (&self.values[a], &self.values[b]);
                let left = integers::satisfying(x, relation, y);
                let right = integers::satisfying(y, mirrored(relation), x);
                self.narrow(program, a, &left) && self.narrow(program, b, &right)
            }
            Step::Compare(relation, a, b) => {
                // A NaN on either side makes `!=` true, and any other relation false.
                let admits_nan = holds == matches!(relation, Relation::Ne);
                let relation = if holds { relation } else { opposite(relation) };
                let (unit, x, y) =
                    (unit_at!(program, self, truth), &self.values[a], &self.values[b]);
                let mut left = satisfying(unit, x, relation, y).or_nan(admits_nan);
                let mut right = satisfying(unit, y, mirrored(relation), x).or_nan(admits_nan);
                if admits_nan && y.may_be_nan {
                    left = Interval::ANY_FLOAT;
                }
                if admits_nan && x.may_be_nan {
                    right = Interval::ANY_FLOAT;
                }
                self.narrow(program, a, &left) && self.narrow(program, b, &right)
            }
            Step::Classify(class, value) => {
                let finite = unit_at!(program, self, truth).grid.finite();
                match (class, holds) {
                    (Class::is_finite, true) => self.narrow(program, value, &finite),
                    (Class::is_infinite, false) => {
                        self.narrow(program, value, &finite.or_nan(true))
                    }
                    (Class::is_infinite, true) | (Class::is_nan, false) => {
                        self.narrow(program, value, &Interval::ENTIRE)
                    }
                    _ => true,
                }
            }
            Step::Merge(..) => self.suppose_either_side(program, truth, holds, depth - 1),
            _ => true,
        }
    }

    /// A merged truth came from one side or the other, so each value lies in the hull of what the
    /// two sides tell.
    const fn suppose_either_side(
        &mut self,
        program: &Program<N>,
        merge: usize,
        holds: bool,
        depth: u32,
    ) -> bool {
        let start = self.trail_length;
        if !self.suppose_side(program, merge, 0, holds, depth) {
            self.undo(start);
            return self.suppose_side(program, merge, 1, holds, depth);
        }
        // Takes back what the first side told, and keeps it in the trail meanwhile.
        let end = self.trail_length;
        let mut entry = end;
        while entry > start {
            entry -= 1;
            let (value, before) = self.trail[entry];
            self.trail[entry].1 = self.values[value];
            self.values[value] = before;
        }
        if self.suppose_side(program, merge, 1, holds, depth) {
            while entry < end {
                let (value, by_first) = self.trail[entry];
                self.trail[entry].1 = by_first.join(&self.values[value]);
                entry += 1;
            }
        }
        self.undo(end);
        (self.trail_length, entry) = (start, start);
        self.undo(start);
        while entry < end {
            let (value, by_either) = self.trail[entry];
            self.restrict(program, value, &by_either);
            entry += 1;
        }
        true
    }

    const fn suppose_side(
        &mut self,
        program: &Program<N>,
        merge: usize,
        side: usize,
        holds: bool,
        depth: u32,
    ) -> bool {
        let Step::Merge(branch, first, second) = program.steps[merge] else { unreachable!() };
        let Step::If(condition) = program.steps[branch] else { unreachable!() };
        let truth = if side == 0 { first } else { second };
        self.branches[branch].completes[side]
            && self.values[truth].holds(if holds { 1.0 } else { 0.0 })
            && self.suppose(program, condition, side == 0, depth)
            && self.suppose(program, truth, holds, depth)
    }

    /// Restricts a value, and through a negation or an absolute value its operand too.
    pub(super) const fn narrow(
        &mut self,
        program: &Program<N>,
        mut value: usize,
        to: &Interval,
    ) -> bool {
        let mut to = *to;
        if self.relations.is_on && !self.values[value].is_within(&to) {
            let depth = if self.relations.is_wanted[value] { backward::MOST_DEPTH } else { 0 };
            let is_possible =
                self.restrict(program, value, &to) && self.narrow_operands(program, value, depth);
            if !is_possible {
                return false;
            }
        }
        while self.restrict(program, value, &to) {
            let now = self.values[value];
            (value, to) = match program.steps[value] {
                _ if self.narrowings - self.spent > MOST_NARROWINGS_IN_A_WALK => return true,
                Step::Call(Function::neg, [operand, ..], _) => (operand, now.neg()),
                Step::Call(Function::abs, [operand, ..], _) => (
                    operand,
                    Interval::symmetric(now.high).at_least(now.least).or_nan(now.may_be_nan),
                ),
                _ => return true,
            };
        }
        false
    }

    pub(super) const fn restrict(
        &mut self,
        program: &Program<N>,
        value: usize,
        to: &Interval,
    ) -> bool {
        self.narrowings += 1;
        if self.values[value].is_within(to) {
            return true;
        }
        let left = self.values[value].meet(to);
        if !left.is_empty() && self.trail_length < program.trail_room {
            self.replace(value, left);
            if self.relations.is_on {
                self.note_fact(program, value);
            }
        }
        // No interval stands for NaN alone, so a value that can only be that stays as it was.
        !left.is_empty() || (to.may_be_nan && self.values[value].may_be_nan)
    }

    /// Until the current side of a branch ends.
    pub(super) const fn replace(&mut self, value: usize, by: Interval) {
        self.trail[self.trail_length] = (value, self.values[value]);
        self.trail_length += 1;
        self.values[value] = by;
    }

    pub(super) const fn undo(&mut self, trail_length: usize) {
        while self.trail_length > trail_length {
            self.trail_length -= 1;
            let (value, before) = self.trail[self.trail_length];
            self.values[value] = before;
        }
        let relations = &mut self.relations;
        while relations.fact_count > 0
            && relations.facts[relations.fact_count - 1].position >= trail_length
        {
            relations.fact_count -= 1;
        }
    }
}

/// A set that holds each value of `x` for which `x relation other` can be true.
const fn satisfying(unit: &Unit, x: &Interval, relation: Relation, other: &Interval) -> Interval {
    let other = comparand(unit, other);
    match relation {
        Relation::Lt => up_to(unit.below(other.high)),
        Relation::Gt => up_to(unit.below(-other.low)).neg(),
        Relation::Le => not_above(unit, other.high),
        Relation::Ge => not_above(unit, -other.low).neg(),
        Relation::Eq => {
            let between = not_above(unit, other.high).meet(&not_above(unit, -other.low).neg());
            if matches!(unit.rounding, Rounding::Model) {
                between
            } else {
                between.at_least(other.least)
            }
        }
        Relation::Ne if !other.is_point() => Interval::ENTIRE,
        Relation::Ne if other.low == 0.0 => Interval::ENTIRE.at_least(unit.tiny()),
        Relation::Ne if other.low == x.high => up_to(unit.below(x.high)),
        Relation::Ne if other.low == x.low => up_to(unit.below(-x.low)).neg(),
        Relation::Ne => Interval::ENTIRE,
    }
}

const fn up_to(high: f64) -> Interval {
    Interval::new(f64::NEG_INFINITY, high)
}

/// Under a model, any value below the next model number may pass for `bound`.
const fn not_above(unit: &Unit, bound: f64) -> Interval {
    if matches!(unit.rounding, Rounding::Model) {
        let just_above = Interval::point(unit.grid.neighbour(bound, true));
        up_to(unit.below(unit.widened(&just_above).high))
    } else {
        up_to(bound)
    }
}

const fn mirrored(relation: Relation) -> Relation {
    match relation {
        Relation::Lt => Relation::Gt,
        Relation::Le => Relation::Ge,
        Relation::Gt => Relation::Lt,
        Relation::Ge => Relation::Le,
        Relation::Eq | Relation::Ne => relation,
    }
}
