//! What the conditions on the way to a step say about pairs of values.
//!
//! A fact is a step that a condition has narrowed: a comparison whose truth is now known, or a sum.
//! It stands on the trail, so it ends with its branch, and every run that is left has computed it.

use super::directed::TINY;
use super::interval::Interval;
use super::program::Program;
use super::steps::Step;
use super::terms::Term;
use super::walk::Walk;
use crate::Relation;
use crate::engine::Operator;

#[derive(Clone, Copy)]
pub(super) struct Fact {
    step: usize,
    /// Its place on the trail.
    pub(super) position: usize,
    /// The origins of this fact and of all before it.
    linked: u64,
}

impl Fact {
    pub(super) const NONE: Self = Self { step: 0, position: 0, linked: 0 };
}

/// `upper` − `lower` is at least `gap`.
#[derive(Clone, Copy)]
pub(super) struct Inequality {
    pub(super) lower: Term,
    pub(super) upper: Term,
    pub(super) gap: f64,
}

/// The rules look at this many of the latest facts.
const MOST_FACTS_READ: usize = 16;

impl<const N: usize> Walk<N> {
    /// Notes the step that was last put on the trail, if it ties two variables together.
    pub(super) const fn note_fact(&mut self, program: &Program<N>, step: usize) {
        let (Step::Compare(_, a, b) | Step::Operate(Operator::Add | Operator::Sub, a, b)) =
            program.steps[step]
        else {
            return;
        };
        let linked = self.linked() | self.relations.origins[step];
        let relations = &mut self.relations;
        if relations.origins[a] != 0 && relations.origins[b] != 0 {
            relations.facts[relations.fact_count] =
                Fact { step, position: self.trail_length - 1, linked };
            relations.fact_count += 1;
        }
    }

    const fn linked(&self) -> u64 {
        match self.relations.fact_count {
            0 => 0,
            count => self.relations.facts[count - 1].linked,
        }
    }

    /// False if two steps share no origin and no fact, so that their intervals tell all.
    pub(super) const fn may_be_related(&self, a: usize, b: usize) -> bool {
        let (a, b, linked) = (self.relations.origins[a], self.relations.origins[b], self.linked());
        a & b != 0 || (a & linked != 0 && b & linked != 0)
    }

    /// How many facts the rules look at. They are numbered from the latest.
    pub(super) const fn fact_count(&self) -> usize {
        min!(self.relations.fact_count, MOST_FACTS_READ)
    }

    /// The operands of a fact, if it may speak of `a` or `b`. They are finite, so no NaN made a
    /// comparison false. The native unit compares exactly, subnormals too.
    const fn operands_of_fact(
        &self,
        program: &Program<N>,
        number: usize,
        origins: u64,
    ) -> Option<(usize, usize, usize)> {
        let step = self.relations.facts[self.relations.fact_count - 1 - number].step;
        let (Step::Compare(_, a, b) | Step::Operate(_, a, b)) = program.steps[step] else {
            unreachable!()
        };
        if self.relations.origins[step] & origins != 0 && self.is_real(a) && self.is_real(b) {
            Some((step, a, b))
        } else {
            None
        }
    }

    /// The operands of a fact that may speak of these origins, as plainest terms, and the values
    /// that the second less the first can have.
    pub(super) const fn difference(
        &self,
        program: &Program<N>,
        number: usize,
        origins: u64,
    ) -> Option<(Term, Term, Interval)> {
        const UP: f64 = f64::INFINITY;
        let (step, a, b) = some!(self.operands_of_fact(program, number, origins));
        let (a, b) = (self.plainest(program, Term::of(a)), self.plainest(program, Term::of(b)));
        let value = &self.values[step];
        // Two floats or integers that differ do so by at least the least `f64`.
        let apart = if self.unit.is_exact() { 0.0 } else { TINY };
        Some(match program.steps[step] {
            Step::Compare(..) if !value.is_point() => return None,
            Step::Compare(relation, ..) => {
                let difference = match if value.low == 1.0 { relation } else { opposite(relation) }
                {
                    Relation::Lt => Interval::new(apart, UP),
                    Relation::Le => Interval::new(0.0, UP),
                    Relation::Gt => Interval::new(-UP, -apart),
                    Relation::Ge => Interval::new(-UP, 0.0),
                    Relation::Eq => Interval::new(0.0, 0.0),
                    Relation::Ne => Interval::ENTIRE.at_least(apart),
                };
                (a, b, difference)
            }
            Step::Operate(operator, ..) => {
                let exact = self.rounder(program, step).unrounded(value);
                let exact = if value.least > 0.0 { exact.at_least(apart) } else { exact };
                (if matches!(operator, Operator::Add) { b.neg() } else { b }, a, exact)
            }
            _ => unreachable!(),
        })
    }
}

/// Each way to read that `b` − `a` lies in `difference`. A gap may be −∞.
pub(super) const fn inequalities((a, b, difference): (Term, Term, Interval)) -> [Inequality; 4] {
    let (low, high) = (difference.low, difference.high);
    [
        Inequality { lower: a, upper: b, gap: low },
        Inequality { lower: b.neg(), upper: a.neg(), gap: low },
        Inequality { lower: b, upper: a, gap: -high },
        Inequality { lower: a.neg(), upper: b.neg(), gap: -high },
    ]
}

/// Unless an operand is NaN, this holds exactly if `relation` does not.
pub(super) const fn opposite(relation: Relation) -> Relation {
    match relation {
        Relation::Lt => Relation::Ge,
        Relation::Le => Relation::Gt,
        Relation::Gt => Relation::Le,
        Relation::Ge => Relation::Lt,
        Relation::Eq => Relation::Ne,
        Relation::Ne => Relation::Eq,
    }
}
