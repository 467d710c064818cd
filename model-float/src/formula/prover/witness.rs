//! Finds inputs for which a step does fail, by fixing one input after another.

use super::directed::{neighbour, two_to};
use super::interval::Interval;
use super::outcome::Doubt;
use super::piece::{Piece, Sources, halves};
use super::program::Program;
use super::unit::Unit;
use super::walk::Walk;
use crate::engine::Format;
use crate::formula::description::{Sort, Step};

const BUDGET: i64 = 6_000;

/// The step fails if each of the first `count` inputs has its value, whatever the others are.
pub(crate) struct Witness<const N: usize> {
    pub(crate) inputs: [(usize, f64); N],
    pub(crate) count: usize,
    pub(crate) doubt: Doubt,
    /// Whether one of them is what a function gives.
    pub(crate) has_calls: bool,
}

/// `suspect` is a piece in which `step` is in doubt.
pub(crate) const fn find_witness<const N: usize>(
    program: &Program<N>,
    step: usize,
    suspect: &Piece<N>,
) -> Option<Witness<N>> {
    if program.formula.has_related_inputs || program.cost > BUDGET {
        return None;
    }
    // The inputs must fail on the user's own machine, which is unlikely to flush.
    let walk = Walk::new(Unit { may_flush: false, ..program.unit });
    let sources = Sources::of(program, step);
    let mut hunt = Hunt { walk, step, sources, values: program.start, work: 0 };
    // The whole space comes first, since it gives round numbers.
    if let Some(witness) = hunt.by_turns(program, BUDGET / 2) {
        return Some(witness);
    }
    hunt.values = suspect.values;
    if let Some(witness) = hunt.by_turns(program, BUDGET) {
        return Some(witness);
    }
    match hunt.at_corner(program, true) {
        None => hunt.at_corner(program, false),
        witness => witness,
    }
}

struct Hunt<const N: usize> {
    walk: Walk<N>,
    step: usize,
    sources: Sources<N>,
    values: [Interval; N],
    work: i64,
}

impl<const N: usize> Hunt<N> {
    const fn by_turns(&mut self, program: &Program<N>, budget: i64) -> Option<Witness<N>> {
        let mut fixed = 0;
        loop {
            if let Some(witness) = self.witness(program, fixed) {
                return Some(witness);
            }
            if fixed == self.sources.count || self.work > budget {
                return None;
            }
            let input = self.sources.inputs[fixed];
            if !self.fix(program, input) {
                self.close_in(program, input, budget);
                if !self.fix(program, input) {
                    return None;
                }
            }
            fixed += 1;
        }
    }

    /// For a formula with too many inputs to take in turn.
    const fn at_corner(&mut self, program: &Program<N>, up: bool) -> Option<Witness<N>> {
        let mut position = 0;
        while position < self.sources.count {
            let input = self.sources.inputs[position];
            let [_, low, high, ..] = candidates(&program.steps[input], &program.start[input]);
            self.values[input] = Interval::point(if up { high } else { low });
            position += 1;
        }
        self.witness(program, position)
    }

    /// Gives an input the plain value that keeps the step in the most doubt, if any does.
    const fn fix(&mut self, program: &Program<N>, input: usize) -> bool {
        let open = self.values[input];
        let (mut best, mut most) = (open, None);
        let mut rest = &candidates(&program.steps[input], &open) as &[f64];
        while let [candidate, tail @ ..] = rest {
            rest = tail;
            if !open.holds(*candidate) || !candidate.is_finite() {
                continue;
            }
            self.values[input] = Interval::point(*candidate);
            let Some(Doubt { is_certain, found, allowed, .. }) = self.doubt(program) else {
                continue;
            };
            if is_certain {
                return true;
            }
            let excess = max!(found.high - allowed.high, allowed.low - found.low);
            if !matches!(most, Some(most) if excess <= most || excess.is_nan()) {
                (best, most) = (self.values[input], Some(excess));
            }
        }
        self.values[input] = best;
        most.is_some()
    }

    /// Halves an input for as long as a half keeps the step in doubt.
    const fn close_in(&mut self, program: &Program<N>, input: usize, budget: i64) {
        while let Some([lower, upper]) = halves(&program.steps[input], &self.values[input]) {
            self.values[input] = lower;
            match self.doubt(program) {
                _ if self.work > budget => return,
                Some(doubt) if doubt.is_certain => return,
                Some(_) => {}
                None => self.values[input] = upper,
            }
        }
    }

    const fn doubt(&mut self, program: &Program<N>) -> Option<Doubt> {
        if self.work > BUDGET {
            return None;
        }
        self.work += self.walk.run(program, &self.values);
        self.walk.doubts[self.step]
    }

    /// The inputs that are not fixed may have any value, not only those of the suspect piece.
    const fn witness(&mut self, program: &Program<N>, count: usize) -> Option<Witness<N>> {
        let (mut inputs, mut values, mut position) = ([(0, 0.0); N], program.start, 0);
        let mut has_calls = false;
        while position < count {
            let input = self.sources.inputs[position];
            has_calls |= matches!(program.steps[input], Step::Input(kind) if kind.is_called);
            (inputs[position], values[input]) =
                ((input, self.values[input].low), self.values[input]);
            if !values[input].is_finite() {
                return None;
            }
            position += 1;
        }
        self.work += self.walk.run(program, &values) + count as i64 / 4;
        match self.walk.doubts[self.step] {
            Some(doubt) if doubt.is_certain => Some(Witness { inputs, count, doubt, has_calls }),
            _ => None,
        }
    }
}

/// Plain values for an input: zero, its two bounds, and a few more. Some may lie outside `x`.
const fn candidates(input: &Step, x: &Interval) -> [f64; 8] {
    let middle = match halves(input, x) {
        Some([lower, _]) => lower.high,
        None => x.low,
    };
    let Some(sort) = input.sort() else { unreachable!() };
    let least_normal = match sort.format() {
        Some(Format::Single) => f32::MIN_POSITIVE as f64,
        Some(Format::Double) => f64::MIN_POSITIVE,
        None => 1.0,
    };
    // The greatest value of a wide integer is rounded up, and so is no value of it.
    let is_rounded = matches!(sort, Sort::Integer(_)) && x.high > two_to(53);
    let high = if is_rounded { neighbour(x.high, Format::Double, false) } else { x.high };
    let other_zero = if sort.format().is_some() { -0.0 } else { 0.0 };
    [0.0, x.low, high, middle, 1.0, least_normal, -least_normal, other_zero]
}
