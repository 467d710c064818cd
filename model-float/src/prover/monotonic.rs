//! The extremes of a few `+ - * /` in which a value occurs more than once.
//!
//! In any one run each step gives its exact result times 1 + δ, plus η, which covers subnormals,
//! flushing and either width. With those fixed, the last exact result is a smooth function of the
//! operands at the edge of the expression. Where its slope in an operand has one sign throughout,
//! its extreme lies at an end of that operand, which is then *pinned* there. A slope that only just
//! crosses zero is pinned too, for what the mean value theorem says that can cost.
//!
//! It stops at a value that may be infinite or NaN. It is not used under a model, where an operand
//! may be read as another number each time.

use super::corners::{nearest, outward};
use super::directed::{product, sum};
use super::interval::Interval;
use super::program::Program;
use super::steps::{Function, Step};
use super::terms::Term;
use super::walk::Walk;
use crate::engine::Operator;

const MOST_NODES: usize = 24;

/// Pinning one operand may give the slope in another a sign.
const MOST_ROUNDS: usize = 3;

const ZERO: Interval = Interval::new(0.0, 0.0);

#[derive(Clone, Copy)]
struct Node {
    /// `None` for the product in a `mul_add`, and for the zero that a negation subtracts from.
    step: Option<usize>,
    /// `None` at the edge.
    operation: Option<(Operator, usize, usize)>,
    value: Interval,
    /// Bounds on 1 + δ, and on η.
    factor: Interval,
    underflow: f64,
}

#[derive(Clone, Copy)]
struct Expression {
    /// The first is the result.
    nodes: [Node; MOST_NODES],
    count: usize,
    /// The nodes that are not at the edge, each before its operands.
    inner: [usize; MOST_NODES],
    inner_count: usize,
    /// How many times an operand was found to be there already.
    repeats: usize,
}

impl<const N: usize> Walk<N> {
    /// Bounds on what an operator or a `mul_add` gives, before any check.
    pub(super) const fn extremes(&mut self, program: &Program<N>, step: usize) -> Interval {
        let edge = Node {
            step: None,
            operation: None,
            value: ZERO,
            factor: Interval::ONE,
            underflow: 0.0,
        };
        let mut expression = Expression {
            nodes: [edge; MOST_NODES],
            count: 1,
            inner: [0; MOST_NODES],
            inner_count: 0,
            repeats: 0,
        };
        expression.nodes[0].step = Some(step);
        let (mut bounds, mut next, mut repeats_bounded) = (Interval::ENTIRE, Some(0), 0);
        while let Some(node) = next {
            if !self.open_node(program, &mut expression, node) {
                break;
            }
            next = self.next_to_open(program, &expression);
            // Opening a node forgets what is known of its value, so the least expression counts too.
            if expression.repeats > repeats_bounded && (repeats_bounded == 0 || next.is_none()) {
                repeats_bounded = expression.repeats;
                let low = self.extreme(program, step, expression, false);
                bounds =
                    bounds.meet(&Interval::new(low, self.extreme(program, step, expression, true)));
            }
        }
        bounds
    }

    /// The latest arithmetic at the edge that shares an origin with another value there. All that
    /// use it are later still, and so are open.
    const fn next_to_open(
        &mut self,
        program: &Program<N>,
        expression: &Expression,
    ) -> Option<usize> {
        if expression.count + 4 > MOST_NODES || !self.has_share_left() {
            return None;
        }
        self.spend(1 + expression.count as i64 / 8);
        let (mut seen, mut shared) = (0, 0);
        each!(node in expression.count => {
            if let Node { step: Some(step), operation: None, .. } = expression.nodes[node] {
                shared |= seen & self.relations.origins[step];
                seen |= self.relations.origins[step];
            }
        });
        let (mut chosen, mut latest) = (None, 0);
        let last_opened = match expression.nodes[expression.inner[expression.inner_count - 1]].step
        {
            Some(step) => step,
            None => expression.nodes[expression.inner[expression.inner_count - 2]].step.unwrap(),
        };
        each!(node in expression.count => {
            if let Node { step: Some(step), operation: None, .. } = expression.nodes[node] {
                if latest < step && step < last_opened && self.relations.origins[step] & shared != 0
                    && matches!(program.steps[step], Step::Operate(..) | Step::Call(Function::neg | Function::mul_add, ..))
                {
                    (chosen, latest) = (Some(node), step);
                }
            }
        });
        chosen
    }

    /// Puts the operands of a node in its place at the edge. False if one may not be finite.
    const fn open_node(
        &self,
        program: &Program<N>,
        expression: &mut Expression,
        node: usize,
    ) -> bool {
        let step = expression.nodes[node].step.unwrap();
        let mut operands = program.steps[step].operands().unwrap();
        let arity = match program.steps[step] {
            Step::Operate(Operator::Mul, a, b) if a == b => 1,
            Step::Operate(..) => 2,
            Step::Call(Function::neg, ..) => 1,
            _ => 3,
        };
        each!(position in arity => {
            let operand = match self.plainest(program, Term::of(operands[position])) {
                Term { step, is_negated: false, is_size: false } if self.values[step].is_within(&self.values[operands[position]]) => step,
                _ => operands[position],
            };
            if !self.is_real(operand) {
                return false;
            }
            operands[position] = expression.node_of(operand, self.values[operand].convex());
        });
        let [a, b, c] = operands;
        expression.push_inner(node);
        expression.nodes[node].operation = Some(match program.steps[step] {
            Step::Operate(operator, ..) => (operator, a, if arity == 1 { a } else { b }),
            Step::Call(Function::neg, ..) => {
                expression.count += 1;
                expression.nodes[node].operation = Some((Operator::Sub, expression.count - 1, a));
                return true;
            }
            _ => {
                expression.nodes[expression.count].operation = Some((Operator::Mul, a, b));
                expression.push_inner(expression.count);
                expression.count += 1;
                (Operator::Add, expression.count - 1, c)
            }
        });
        // The rounding of the result keeps order, and is applied to its bounds at the end.
        if node > 0 {
            let rounder = self.rounder(program, step);
            let (low, high) =
                (sum(1.0, -rounder.relative, false), sum(1.0, rounder.relative, true));
            expression.nodes[node].factor = Interval::new(low, high);
            expression.nodes[node].underflow = rounder.absolute;
        }
        true
    }

    /// An upper bound on the result of `step` if `up`, and else a lower one.
    const fn extreme(
        &mut self,
        program: &Program<N>,
        step: usize,
        mut expression: Expression,
        up: bool,
    ) -> f64 {
        let unknown = if up { f64::INFINITY } else { f64::NEG_INFINITY };
        let unit = *unit_at!(program, self, step);
        let (mut cost_of_pins, mut round) = (0.0, 0);
        loop {
            self.spend(4 * expression.inner_count as i64);
            if !expression.evaluate() {
                return unknown;
            }
            if round == MOST_ROUNDS {
                break;
            }
            self.spend(5 * expression.inner_count as i64);
            // What a few roundings cost anyway.
            let affordable = size!(expression.nodes[0].value) * unit.epsilon * 8.0;
            match expression.pin(up, affordable) {
                Some(cost) => cost_of_pins = sum(cost_of_pins, cost, true),
                None => break,
            }
            round += 1;
        }
        let mut exact = expression.nodes[0].value;
        if let (Some((Operator::Add | Operator::Sub, a, b)), 53, 0.0, false) =
            (expression.nodes[0].operation, unit.grid.mantissa, cost_of_pins, unit.is_exact())
        {
            // No `f64` lies between a bound and its rounding, so let the sum itself round.
            let (a, b) = (&expression.nodes[a].value, &expression.nodes[b].value);
            let adds = matches!(expression.nodes[0].operation, Some((Operator::Add, ..)));
            exact = if adds { nearest::add(a, b) } else { nearest::sub(a, b) };
        }
        let bound = if up {
            sum(exact.high, cost_of_pins, true)
        } else {
            sum(exact.low, -cost_of_pins, false)
        };
        let rounded = unit.rounded(Interval::new(bound, bound));
        if up { rounded.high } else { rounded.low }
    }
}

impl Expression {
    const fn node_of(&mut self, step: usize, value: Interval) -> usize {
        each!(node in self.count => {
            // A node that is open is already behind what `evaluate` and `pin` take in order.
            if matches!(self.nodes[node], Node { step: Some(known), operation: None, .. } if known == step) {
                self.repeats += !value.is_point() as usize;
                return node;
            }
        });
        (self.nodes[self.count].step, self.nodes[self.count].value) = (Some(step), value);
        self.count += 1;
        self.count - 1
    }

    const fn push_inner(&mut self, node: usize) {
        self.inner[self.inner_count] = node;
        self.inner_count += 1;
    }

    /// Bounds each node by its operands. False if one may not be finite, or may divide by zero.
    const fn evaluate(&mut self) -> bool {
        each!(position in self.inner_count => {
            let node = self.inner[self.inner_count - 1 - position];
            let Node { operation: Some((operator, a, b)), factor, underflow, .. } = self.nodes[node] else { unreachable!() };
            let (x, y) = (&self.nodes[a].value, &self.nodes[b].value);
            let mut value = match operator {
                Operator::Add => outward::add(x, y),
                Operator::Sub => outward::sub(x, y),
                Operator::Mul if a == b => outward::mul(&x.abs(), &x.abs()),
                Operator::Mul => outward::mul(x, y),
                Operator::Div if y.low > 0.0 || y.high < 0.0 => outward::div(x, y),
                Operator::Div => return false,
            };
            if underflow > 0.0 {
                value = outward::add(&outward::mul(&value, &factor), &Interval::symmetric(underflow));
            }
            if !value.is_finite() {
                return false;
            }
            self.nodes[node].value = value;
        });
        true
    }

    /// Pins each operand that costs no more than is `affordable`, and gives the cost of all, or
    /// `None` if there was none to pin.
    const fn pin(&mut self, up: bool, affordable: f64) -> Option<f64> {
        let slopes = some!(self.slopes(up));
        let mut total = None;
        each!(node in self.count => {
            let (Node { operation: None, value, .. }, slope) = (self.nodes[node], slopes[node]) else { continue };
            let (end, wrong_slope) =
                if slope.high >= -slope.low { (value.high, -slope.low) } else { (value.low, slope.high) };
            let cost = product(max!(wrong_slope, 0.0), sum(value.high, -value.low, true), true);
            if !value.is_point() && cost <= affordable {
                self.nodes[node].value = Interval::new(end, end);
                total = Some(if let Some(total) = total { sum(total, cost, true) } else { cost });
            }
        });
        total
    }

    /// Bounds on the slope of the result in each node, or of its negative, by the chain rule.
    const fn slopes(&self, up: bool) -> Option<[Interval; MOST_NODES]> {
        let mut slopes = [ZERO; MOST_NODES];
        slopes[0] = if up { Interval::ONE } else { Interval::ONE.neg() };
        each!(position in self.inner_count => {
            let node = self.inner[position];
            let Node { operation: Some((operator, a, b)), factor, .. } = self.nodes[node] else { unreachable!() };
            let (x, y) = (&self.nodes[a].value, &self.nodes[b].value);
            let slope = outward::mul(&slopes[node], &factor);
            let (in_first, in_second) = match operator {
                Operator::Add => (slope, slope),
                Operator::Sub => (slope, slope.neg()),
                Operator::Mul => (outward::mul(&slope, y), outward::mul(&slope, x)),
                Operator::Div => {
                    let (in_first, quotient) = (outward::div(&slope, y), outward::div(x, y));
                    (in_first, outward::mul(&in_first, &quotient).neg())
                }
            };
            slopes[a] = outward::add(&slopes[a], &in_first);
            slopes[b] = outward::add(&slopes[b], &in_second);
            if !(slopes[a].is_finite() && slopes[b].is_finite()) {
                return None;
            }
        });
        Some(slopes)
    }
}
