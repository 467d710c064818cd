//! Loops as steps: turn by turn if their count is known and small, and else with carried values.

use super::body::{Count, Node};
use super::resolve::{Resolved, Value};
use super::seen::{Meeting, Shape};
use super::typing::BOOL;
use crate::prover::steps::{Kind, Sort, Step};

/// The steps and the nodes that loops may come to, turn by turn. The attribute makes room for them.
const MOST_STEPS: usize = 1_800;
const MOST_VISITS: usize = 6_000;

/// What is noted at the node that opens a loop.
#[derive(Clone, Copy)]
pub(super) struct Progress {
    turn: usize,
    /// Zero for a loop that is not followed turn by turn.
    count: usize,
    /// Whether it may end sooner, as when a table is zipped with a slice.
    may_end_sooner: bool,
    /// How far the steps, the leaves and the returned values had come before it, and the visits.
    before: [usize; 4],
}

impl Progress {
    pub(super) const NONE: Self = Self { turn: 0, count: 0, may_end_sooner: false, before: [0; 4] };
}

impl<const ROOM: usize> Resolved<'_, ROOM> {
    /// Takes a node that gives a loop its shape, and tells which node follows.
    pub(super) const fn turn_at(&mut self, index: usize) -> usize {
        match self.request.body.nodes[index].0 {
            Node::Enter(counts, may_jump) => {
                let before = [self.length, self.leaves, self.returned_length, self.visits];
                let (count, may_end_sooner) =
                    if may_jump { (0, true) } else { self.least_of(counts) };
                self.progress[index] = Progress { turn: 0, count, may_end_sooner, before };
                self.open_loops += (count == 0) as usize;
            }
            Node::Loop(enter) if !self.is_unrolled(enter) => {
                self.values[index].step = self.push(Step::Loop, self.format, None);
            }
            Node::EndTurn(enter) if !self.is_unrolled(enter) => {
                self.push(Step::Fail, self.format, None);
            }
            Node::Next(carried, value) => self.hand_on(index, carried, value),
            Node::Leave(enter) if self.is_unrolled(enter) => return self.after_turn(enter, index),
            Node::Leave(_) => self.open_loops -= 1,
            _ => {}
        }
        index + 1
    }

    const fn is_unrolled(&self, enter: usize) -> bool {
        self.progress[enter].count > 0
    }

    const fn makes_every_turn(&self, enter: usize) -> bool {
        self.is_unrolled(enter) && !self.progress[enter].may_end_sooner
    }

    /// After a turn that may be left out, each variable has its new value or its old one.
    const fn merge_turn(&mut self, enter: usize, leave: usize) {
        let nodes = self.request.body.nodes;
        let (Node::End(branch), mut index) = (nodes[leave - 1].0, enter) else { unreachable!() };
        while index < leave {
            if matches!(nodes[index].0, Node::Carried(own, _) if own == enter) {
                let next = self.progress[index].turn;
                self.values[next] = self.merge(index, branch, next, index);
            }
            index += 1;
        }
    }

    /// Whether an `If` asks for another turn of a loop that is followed turn by turn.
    pub(super) const fn always_goes_on(&self, branch: usize) -> bool {
        let nodes = self.request.body.nodes;
        matches!(nodes[branch].0, Node::If(condition)
            if matches!(nodes[condition].0, Node::GoesOn(enter) if self.makes_every_turn(enter)))
    }

    /// Goes back for the next turn. If all turns would be too many, it starts again with an invariant.
    const fn after_turn(&mut self, enter: usize, leave: usize) -> usize {
        let Progress { turn, count, before: [length, leaves, returned, visits], .. } =
            self.progress[enter];
        if !self.makes_every_turn(enter) {
            self.merge_turn(enter, leave);
        }
        let (turn, so_far) =
            (turn + 1, self.length - self.first_step + self.leaves + self.returned_length);
        if turn == count {
            // An input that the body reads may be the same at each turn.
            self.has_related_inputs = true;
            return leave + 1;
        }
        let steps = self.length - length + self.leaves - leaves + self.returned_length - returned;
        if so_far + steps * (count - turn) / turn <= MOST_STEPS
            && self.visits + (self.visits - visits) * (count - turn) / turn <= MOST_VISITS
        {
            self.progress[enter].turn = turn;
        } else {
            (self.length, self.leaves, self.returned_length) = (length, leaves, returned);
            self.progress[enter] = Progress::NONE;
            self.open_loops += 1;
        }
        enter + 1
    }

    const fn hand_on(&mut self, index: usize, carried: usize, value: usize) {
        let Node::Carried(enter, _) = self.request.body.nodes[carried].0 else { unreachable!() };
        if self.is_unrolled(enter) {
            // All are handed on at once, so the carried node keeps its value until the next turn.
            (self.values[index], self.progress[carried].turn) = (self.values[value], index);
        } else if let Step::Carried(_, kind) = self.steps[self.values[carried].step] {
            let step = Step::Next(self.values[carried].step, self.of_kind(value, kind));
            self.push(step, self.format_of(kind.sort), None);
        }
    }

    /// The step of a node, or any value of the type if it has another.
    const fn of_kind(&mut self, node: usize, kind: Kind) -> usize {
        if self.values[node].sort.is(kind.sort) {
            return self.values[node].step;
        }
        self.has_related_inputs = true;
        self.input(kind).step
    }

    /// A variable of a loop, or what stands for its condition or its item.
    pub(super) const fn value_in_loop(&mut self, index: usize) -> Value {
        let (nodes, kind) = (self.request.body.nodes, self.kind(index));
        match nodes[index].0 {
            Node::GoesOn(enter) if self.makes_every_turn(enter) => self.values[enter],
            Node::GoesOn(_) => self.input(BOOL),
            Node::Carried(enter, initial) if self.is_unrolled(enter) => {
                self.values[if self.progress[enter].turn == 0 {
                    initial
                } else {
                    self.progress[index].turn
                }]
            }
            Node::Left(enter, carried) if self.is_unrolled(enter) => {
                self.values[self.progress[carried].turn]
            }
            Node::Carried(..) if matches!(kind.sort, Sort::Other) => self.input(kind),
            Node::Carried(_, initial) => {
                let gathers = matches!(nodes[initial].0, Node::Loop(_));
                let initial =
                    if gathers { self.values[initial].step } else { self.of_kind(initial, kind) };
                let step = self.push(Step::Carried(initial, kind), self.format_of(kind.sort), None);
                Value { step, sort: kind.sort }
            }
            Node::Left(_, carried) => {
                // If nothing was gathered, no run gets past this.
                let value = self.values[carried];
                self.push(Step::Convert(value.step, Kind::OTHER), self.format_of(value.sort), None);
                value
            }
            Node::Counter(_, count, _) => self.counter(index, count, kind),
            _ => unreachable!(),
        }
    }

    /// The variable of a `for`, which lies between the ends of its range.
    const fn counter(&mut self, index: usize, count: Count, kind: Kind) -> Value {
        if !matches!(kind.sort, Sort::Integer(_)) {
            return self.input(kind);
        }
        if let Some(value) = self.known_integer(index) {
            return self.leaf(Step::IntegerLiteral(value as f64), kind.sort);
        }
        self.has_related_inputs = true;
        let counter = self.input(kind);
        if let Count::Range(first, last, is_closed) = count {
            self.assume(counter, crate::Relation::Ge, first);
            self.assume(
                counter,
                if is_closed { crate::Relation::Le } else { crate::Relation::Lt },
                last,
            );
        }
        counter
    }

    /// The value of a counter at this turn.
    pub(super) const fn position(
        &self,
        enter: usize,
        count: Count,
        is_reversed: bool,
    ) -> Option<i64> {
        if !self.is_unrolled(enter) {
            return None;
        }
        let ((first, past), turn) = (some!(self.ends(count)), self.progress[enter].turn as i64);
        Some(if is_reversed { past - 1 - turn } else { first + turn })
    }

    /// The least of those that are known, or zero, and whether any is not.
    const fn least_of(&self, mut counts: &[Count]) -> (usize, bool) {
        let (mut least, mut has_unknown) = (i64::MAX, false);
        if !self.is_of_core(counts) {
            return (0, false);
        }
        while let [count, rest @ ..] = counts {
            match self.ends(*count) {
                Some((first, past)) if past - first < least => least = past - first,
                Some(_) => {}
                None => has_unknown = true,
            }
            counts = rest;
        }
        (if 0 < least && least <= MOST_VISITS as i64 { least as usize } else { 0 }, has_unknown)
    }

    /// Whether the items start from a range, an array or a slice. Any other type may have a `zip` or
    /// an `enumerate` of its own.
    pub(super) const fn is_of_core(&self, counts: &[Count]) -> bool {
        match counts {
            [Count::Range(..), ..] => true,
            [Count::Length(site), ..] => matches!(
                self.request.seen[*site].meeting,
                Meeting::Table(_) | Meeting::Base(_, Shape::Elements(_))
            ),
            _ => false,
        }
    }

    /// The first integer of a count, and the one past its last.
    const fn ends(&self, count: Count) -> Option<(i64, i64)> {
        Some(match count {
            Count::Range(first, last, is_closed) => (
                some!(self.known_integer(first)),
                some!(self.known_integer(last)) + is_closed as i64,
            ),
            Count::Length(site) => (0, some!(self.length_at(site))),
            Count::Unknown => return None,
        })
    }

    pub(super) const fn length_at(&self, site: usize) -> Option<i64> {
        match self.request.seen[site].meeting {
            Meeting::Table(values) => Some(values.len() as i64),
            Meeting::Base(_, Shape::Elements(length)) if length <= MOST_VISITS => {
                Some(length as i64)
            }
            _ => None,
        }
    }
}
