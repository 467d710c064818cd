//! Checks the units in a body.
//!
//! It reads the nodes, since the prover's steps no longer show a `.get()`. An operand of a declared
//! type has the unit of that type, wherever it comes from. So only bare floats are followed.

mod measure;
mod mismatch;
mod rules;

use super::body::{Body, Node, Origin};
use super::refusal::Text;
use super::seen::{Meeting, Seen};
use super::typing::{are_met, computes};
use crate::prover::steps::{FloatType, Sort};
use measure::Measure;
use mismatch::{Fault, Party};

/// The text at which the units of `body` first disagree, and how. It has at most `ROOM` nodes.
pub(super) const fn mismatch<const ROOM: usize>(
    body: &Body,
    seen: &[Seen],
) -> Option<(usize, Text)> {
    if !names_a_unit(seen) {
        return None;
    }
    with_room!(body.nodes.len(), first_mismatch::<_>(body, seen))
}

const fn names_a_unit(mut sites: &[Seen]) -> bool {
    macro_rules! has_unit {
        ($($kind:expr),*) => {
            $(matches!($kind.sort, Sort::Declared(FloatType { physical_unit: Some(_), .. })))||*
        };
    }
    while let [site, rest @ ..] = sites {
        if has_unit!(site.operands[0], site.operands[1], site.operands[2], site.target) {
            return true;
        }
        sites = rest;
    }
    false
}

const fn first_mismatch<const N: usize>(body: &Body, seen: &[Seen]) -> Option<(usize, Text)> {
    let measures = &mut [Measure::Unknown; N];
    let mut pass = Pass { body, seen, measures, index: 0, fault: None, has_learnt: true };
    // What a loop's variable has learnt holds for its earlier uses too. Each learns only once.
    while pass.has_learnt {
        (pass.has_learnt, pass.index) = (false, 0);
        while pass.index < body.nodes.len() {
            pass.measures[pass.index] = pass.measure();
            if let Some(fault) = &pass.fault {
                return Some(fault.refusal(body, seen, pass.index));
            }
            pass.index += 1;
        }
    }
    None
}

struct Pass<'a> {
    body: &'a Body,
    seen: &'a [Seen],
    /// For each node, what it measures if it is a bare float.
    measures: &'a mut [Measure],
    /// The node in hand.
    index: usize,
    fault: Option<Fault>,
    has_learnt: bool,
}

impl Pass<'_> {
    const fn measure(&mut self) -> Measure {
        let seen = self.seen;
        match self.body.nodes[self.index].0 {
            Node::Compute { site, operation, operands, integer, .. } if computes(&seen[site]) => {
                self.operation(site, operation, operands, integer)
            }
            // Zero is the same in every unit, so a sum may start from it.
            Node::Literal(_, 0.0, _) => Measure::Unknown,
            Node::Constant(site) if matches!(seen[site].meeting, Meeting::Constant(0.0)) => {
                Measure::Unknown
            }
            Node::Literal(..) | Node::Constant(_) | Node::Element(..) => Measure::Constant,
            Node::Carried(_, initial) => self.carry(self.index, initial),
            Node::Next(carried, value) => self.carry(carried, value),
            Node::Unknown(Origin::Forgotten) => self.measures[self.index],
            Node::Same(old, needs, _) if are_met(needs, seen) => self.measures[old],
            Node::Recall { read, .. } => self.measures[read],
            Node::Loosen(site, value) if computes(&seen[site]) => self.operand(site, 0, value),
            Node::Loosen(_, value) | Node::Observed(_, value) | Node::Left(_, value) => {
                self.measures[value]
            }
            Node::Store(site, value) | Node::Cast(site, value, _) => self.store(site, value),
            Node::Merge(_, first, second) => {
                let (a, b) = (self.measures[first], self.measures[second]);
                self.learn(first, &b);
                self.learn(second, &a);
                self.agree((Party::Node(first), &a), (Party::Node(second), &b))
            }
            _ => Measure::Unknown,
        }
    }

    const fn operand(&self, site: usize, position: usize, node: usize) -> Measure {
        let seen = &self.seen[site];
        match seen.operands[position].sort {
            Sort::Declared(declared) => Measure::of(declared),
            Sort::Bare(_) | Sort::Integer(_) if !seen.is_exclusive[position] => self.measures[node],
            _ => Measure::Unknown,
        }
    }

    const fn store(&mut self, site: usize, value: usize) -> Measure {
        let seen = &self.seen[site];
        let found = match (seen.meeting, &self.body.nodes[value].0) {
            // The store of `+=` takes the result of its own site.
            (_, Node::Compute { site: own, .. }) if *own == site => self.measures[value],
            (Meeting::Floats(_) | Meeting::Number, _) => self.operand(site, 0, value),
            _ => return Measure::Unknown,
        };
        match seen.target.sort {
            Sort::Declared(declared) => {
                let wanted = Measure::of(declared);
                self.agree(
                    (Party::Type(declared.name), &wanted),
                    (Party::Node(self.index), &found),
                );
                wanted
            }
            Sort::Bare(_) => found,
            _ => Measure::Unknown,
        }
    }

    /// The measure of two values that need equal units.
    const fn agree(&mut self, first: (Party, &Measure), second: (Party, &Measure)) -> Measure {
        match (first.1, second.1) {
            (Measure::Known(wanted), Measure::Known(found)) => {
                if !wanted.dimension.is(&found.dimension) {
                    self.fail(&Fault::Unequal([(first.0, *wanted), (second.0, *found)]));
                }
                *first.1
            }
            (Measure::Known(_), _) | (_, Measure::Constant) => *first.1,
            _ => *second.1,
        }
    }

    /// A loop's variable has one unit at the head of every turn: that of the first value with one.
    const fn carry(&mut self, carried: usize, value: usize) -> Measure {
        match (self.measures[carried], self.measures[value]) {
            (Measure::Unknown, known @ Measure::Known(_)) => {
                // No node has read the variable yet when it takes its first value.
                self.has_learnt |= carried != self.index;
                self.measures[carried] = known;
                known
            }
            (own, new) => self.agree((Party::Node(carried), &own), (Party::Node(value), &new)),
        }
    }

    /// Under `checked` the nodes do not show what a loop assigns to a variable. So it takes the
    /// unit of the first value that it is joined with, as in `sum += height`.
    const fn learn(&mut self, mut node: usize, other: &Measure) {
        let (Measure::Unknown, Measure::Known(_)) = (&self.measures[node], other) else { return };
        loop {
            node = match self.body.nodes[node].0 {
                Node::Same(old, needs, _) if are_met(needs, self.seen) => old,
                Node::Recall { read, .. } => read,
                Node::Unknown(Origin::Forgotten) => break,
                _ => return,
            };
        }
        if let Measure::Unknown = self.measures[node] {
            (self.measures[node], self.has_learnt) = (*other, true);
        }
    }

    const fn fail(&mut self, fault: &Fault) {
        if self.fault.is_none() {
            self.fault = Some(*fault);
        }
    }
}
