//! Integers and constant tables as steps.
//!
//! An operator on integers has no site, and any type may have one. So it becomes a step only if the
//! types of its operands are known from elsewhere to be primitive.

use super::body::{Node, Operation};
use super::resolve::{Resolved, Value};
use super::seen::Meeting;
use super::typing::are_met;
use crate::Relation;
use crate::engine::Operator;
use crate::prover::steps::{Function, IntegerOperator, Kind, Sort, Step};

/// No count or index that is worked out here is greater, so none of the work overflows.
const GREATEST_KNOWN: i64 = 1 << 30;

/// How many operators of an index are worked out.
const MOST_DEPTH: u32 = 8;

impl<const ROOM: usize> Resolved<'_, ROOM> {
    pub(super) const fn on_integers(
        &mut self,
        index: usize,
        operator: IntegerOperator,
        a: usize,
        b: usize,
    ) -> Value {
        // What is shifted does not take its type from the number of places.
        let has_type = !operator.shifts() || matches!(self.values[a].sort, Sort::Integer(_));
        match self.integers(a, b) {
            Some((a, b, sort)) if has_type && (a.sort.is(b.sort) || operator.shifts()) => {
                let step = Step::Integer(operator, a.step, b.step, Kind::plain(sort));
                Value { step: self.push(step, self.format, None), sort }
            }
            _ => self.derived(index, &[a, b]),
        }
    }

    pub(super) const fn relation(
        &mut self,
        index: usize,
        relation: Relation,
        a: usize,
        b: usize,
    ) -> Value {
        let Some((a, b, _)) = self.integers(a, b) else { return self.derived(index, &[a, b]) };
        Value {
            step: self.push(Step::Compare(relation, a.step, b.step), self.format, None),
            sort: Sort::Bool,
        }
    }

    /// An operation whose site has met no floats.
    pub(super) const fn without_floats(
        &mut self,
        index: usize,
        operation: Operation,
        operands: &[usize],
        compares_integers: bool,
    ) -> Value {
        let &[a, b] = operands else { return self.derived(index, operands) };
        let operator = match operation {
            Operation::Operator(Operator::Add) => IntegerOperator::add,
            Operation::Operator(Operator::Sub) => IntegerOperator::sub,
            Operation::Operator(Operator::Mul) => IntegerOperator::mul,
            Operation::Operator(Operator::Div) => IntegerOperator::div,
            Operation::Function(Function::rem) => IntegerOperator::rem,
            Operation::Relation(relation) if compares_integers => {
                return self.relation(index, relation, a, b);
            }
            _ => return self.derived(index, operands),
        };
        self.on_integers(index, operator, a, b)
    }

    /// That of an array is known. `otherwise` is that of anything else.
    pub(super) const fn length(&mut self, site: usize, otherwise: usize) -> Value {
        match self.length_at(site) {
            Some(length) => {
                self.leaf(Step::IntegerLiteral(length as f64), Kind::of::<usize>().sort)
            }
            None => self.values[otherwise],
        }
    }

    /// An `as` from one integer to another.
    pub(super) const fn recast(&mut self, index: usize, kind: Kind, from: usize) -> Value {
        let Value { step, sort: Sort::Integer(_) } = self.values[from] else {
            return self.derived(index, &[from]);
        };
        Value { step: self.push(Step::Cast(step, kind), self.format, None), sort: kind.sort }
    }

    /// Goes on only if `integer` stands in this relation to a node of its type.
    pub(super) const fn assume(&mut self, integer: Value, relation: Relation, other: usize) {
        let Some(other) = self.integer_beside(other, integer.sort) else { return };
        let holds = self.push(Step::Compare(relation, integer.step, other.step), self.format, None);
        let branch = self.push(Step::If(holds), self.format, None);
        self.push(Step::Else(branch), self.format, None);
        self.push(Step::Fail, self.format, None);
        self.push(Step::End(branch), self.format, None);
    }

    /// Two operands of which one is known to be an integer, and so is the other or it is a literal.
    const fn integers(&mut self, a: usize, b: usize) -> Option<(Value, Value, Sort)> {
        let ((sort @ Sort::Integer(_), _) | (_, sort @ Sort::Integer(_))) =
            (self.values[a].sort, self.values[b].sort)
        else {
            return None;
        };
        Some((some!(self.integer_beside(a, sort)), some!(self.integer_beside(b, sort)), sort))
    }

    const fn integer_beside(&mut self, node: usize, sort: Sort) -> Option<Value> {
        let value = match (self.values[node].sort, self.request.body.nodes[self.origin(node)].0) {
            (Sort::Integer(_), _) => return Some(self.values[node]),
            (_, Node::Integer(value)) => value as f64,
            (_, Node::Constant(site)) => match self.request.seen[site].meeting {
                Meeting::Integer(value) => value,
                _ => return None,
            },
            _ => return None,
        };
        // A literal that does not fit its type is wrapped into it.
        let Sort::Integer(range) = sort else { unreachable!() };
        if range.least as f64 <= value && value <= range.greatest as f64 {
            Some(self.leaf(Step::IntegerLiteral(value), sort))
        } else {
            None
        }
    }

    /// The node that this is under another name.
    const fn origin(&self, mut node: usize) -> usize {
        loop {
            node = match self.request.body.nodes[node].0 {
                Node::Same(old, needs, _) if are_met(needs, self.request.seen) => old,
                Node::Typed(_, old) | Node::Observed(_, old) => old,
                _ => return node,
            };
        }
    }

    /// The value of an index or of the end of a range, if it is the same in every run.
    pub(super) const fn known_integer(&self, node: usize) -> Option<i64> {
        self.known_within(node, MOST_DEPTH, i8::MAX as i64)
    }

    /// No operator may give more than its operands and `greatest`, past which its type may have wrapped.
    const fn known_within(&self, node: usize, depth: u32, greatest: i64) -> Option<i64> {
        let value = match self.request.body.nodes[self.origin(node)].0 {
            Node::Integer(value) if value.unsigned_abs() <= GREATEST_KNOWN as u128 => value as i64,
            Node::Constant(site) => match self.request.seen[site].meeting {
                Meeting::Integer(value) => value as i64,
                _ => return None,
            },
            Node::Length(site, _) => some!(self.length_at(site)),
            Node::Counter(enter, count, is_reversed) => {
                some!(self.position(enter, count, is_reversed))
            }
            Node::OnIntegers(operator, a, b, _) if depth > 0 => {
                let a = some!(self.known_within(a, depth - 1, greatest));
                let b = some!(self.known_within(b, depth - 1, greatest));
                let result = match operator {
                    IntegerOperator::add => a + b,
                    IntegerOperator::sub => a - b,
                    IntegerOperator::mul => a * b,
                    IntegerOperator::div => some!(a.checked_div(b)),
                    IntegerOperator::rem => some!(a.checked_rem(b)),
                    _ => return None,
                };
                if result < 0 || (result > greatest && result > a && result > b) {
                    return None;
                }
                result
            }
            _ => return None,
        };
        if value.unsigned_abs() <= GREATEST_KNOWN as u64 { Some(value) } else { None }
    }

    /// An element of a constant table. At an index that is not known it lies among them all.
    pub(super) const fn element(
        &mut self,
        index: usize,
        site: usize,
        at: usize,
        is_primitive: bool,
    ) -> Value {
        let (kind, meeting) = (self.kind(index), self.request.seen[site].meeting);
        let (Meeting::Table(values), Some(_)) = (meeting, kind.sort.format()) else {
            return self.derived(index, &[at]);
        };
        let nodes = self.request.body.nodes;
        if matches!(nodes[at].0, Node::Counter(enter, ..) if matches!(nodes[enter].0, Node::Enter(counts, _) if !self.is_of_core(counts)))
        {
            return self.derived(index, &[at]);
        }
        match self.known_within(at, MOST_DEPTH, u16::MAX as i64) {
            Some(at @ 0..) if (at as usize) < values.len() && !values[at as usize].is_nan() => {
                return self.input(kind.with_value(values[at as usize]));
            }
            None if is_primitive || matches!(self.values[at].sort, Sort::Integer(_)) => {}
            _ => return self.derived(index, &[at]),
        }
        let (mut low, mut high, mut least, mut rest) =
            (f64::INFINITY, f64::NEG_INFINITY, f64::INFINITY, values);
        while let [value, tail @ ..] = rest {
            if !value.is_finite() {
                return self.derived(index, &[at]);
            }
            (low, high, least, rest) =
                (low.min(*value), high.max(*value), least.min(value.abs()), tail);
        }
        let value = self.derived(index, &[at]);
        if !values.is_empty() {
            self.steps[value.step] = Step::Input(Kind {
                bounds: Some([low, high, least]),
                is_in_loop: self.open_loops > 0,
                ..kind
            });
        }
        value
    }
}
