//! Finds inputs for which a step does fail, by fixing one input after another, and then by
//! trying hard values at random: bounds, zeros, subnormals and equal operands.

use super::directed::{roots, truncated, two_to};
use super::grid::{Grid, Grids};
use super::interval::Interval;
use super::outcome::Doubt;
use super::piece::{Piece, Sources, halves};
use super::program::Program;
use super::steps::{Sort, Step};
use super::unit::Unit;
use super::walk::Walk;

/// The work for fixing inputs in turn, and for trying them at random.
const BUDGET: i64 = 6_000;
const RANDOM_BUDGET: i64 = 8_000;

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
    if let Some(witness) = hunt.at_corner(program, true) {
        return Some(witness);
    }
    match hunt.at_corner(program, false) {
        None => hunt.at_random(program),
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
            let [_, low, high, ..] =
                candidates(program.unit.grids, &program.steps[input], &program.start[input]);
            self.values[input] = Interval::point(if up { high } else { low });
            position += 1;
        }
        self.witness(program, position)
    }

    /// For faults that take several inputs at once. The sequence is the same in every build.
    const fn at_random(&mut self, program: &Program<N>) -> Option<Witness<N>> {
        let (count, mut state) = (self.sources.count, 0_u64);
        self.work = 0;
        while self.work < RANDOM_BUDGET && count > 0 {
            // Most faults want all inputs but one to be of a kind, such as tiny or greatest.
            state = next_random(state);
            let (usual, odd, mut earlier) =
                (state >> 40, (state >> 20) as usize % (count + 1), 0.0);
            each!(position in count => {
                state = next_random(state);
                let input = self.sources.inputs[position];
                let choice = if position != odd && state >> 60 != 0 { usual } else { state >> 40 };
                let share = (state >> 16 & 0xff_ffff) as f64 / 16_777_216.0;
                earlier = hard_value(program, input, choice, share, earlier);
                self.values[input] = Interval::point(earlier);
            });
            self.work += 4 * count as i64;
            if let Some(witness) = self.witness(program, count) {
                return Some(witness);
            }
        }
        None
    }

    /// Gives an input the plain value that keeps the step in the most doubt, if any does.
    const fn fix(&mut self, program: &Program<N>, input: usize) -> bool {
        let open = self.values[input];
        let (mut best, mut most) = (open, None);
        let mut rest = &candidates(program.unit.grids, &program.steps[input], &open) as &[f64];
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
        while let Some([lower, upper]) =
            halves(program.unit.grids, &program.steps[input], &self.values[input])
        {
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

/// The generator of Knuth's MMIX, whose high bits are the good ones.
const fn next_random(state: u64) -> u64 {
    state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407)
}

/// A value of an input, by a random `choice` and a `share` below 1. `earlier` is the last input's.
const fn hard_value<const N: usize>(
    program: &Program<N>,
    input: usize,
    choice: u64,
    share: f64,
    earlier: f64,
) -> f64 {
    let Some(sort) = program.steps[input].sort() else { unreachable!() };
    let grid = match sort.format() {
        Some(format) => &program.unit.grids[format as usize],
        None => &Grid::IEEE[1],
    };
    let all = &program.start[input];
    let is_rounded = matches!(sort, Sort::Integer(_)) && all.high > two_to(53);
    let last = if is_rounded { grid.neighbour(all.high, false) } else { all.high };
    let (low, high) = (max!(all.low, -grid.greatest), min!(last, grid.greatest));
    let sign = if share < 0.5 && low < 0.0 { -1.0 } else { 1.0 };
    let value = match choice % 14 {
        0 => low,
        1 | 2 | 10 => high,
        3 => 0.0,
        4 => sign * grid.tiny,
        // Its square is one of the least subnormals.
        5 | 9 => sign * roots(grid.tiny)[1] * (1.0 + share),
        6 => earlier,
        7 => grid.neighbour(earlier, share < 0.5),
        8 => sign * high * share * share * share,
        _ => low * (1.0 - share) + high * share,
    };
    let value = if sort.format().is_some() { grid.nearest(value) } else { truncated(value) };
    let value = min!(max!(value, low), high);
    if all.holds(value) { value } else { high }
}

/// Plain values for an input: zero, its two bounds, and a few more. Some may lie outside `x`.
const fn candidates(grids: &Grids, input: &Step, x: &Interval) -> [f64; 8] {
    let middle = match halves(grids, input, x) {
        Some([lower, _]) => lower.high,
        None => x.low,
    };
    let Some(sort) = input.sort() else { unreachable!() };
    let least_normal = match sort.format() {
        Some(format) => grids[format as usize].least_normal,
        None => 1.0,
    };
    // The greatest value of a wide integer is rounded up, and so is no value of it.
    let is_rounded = matches!(sort, Sort::Integer(_)) && x.high > two_to(53);
    let high = if is_rounded { Grid::IEEE[1].neighbour(x.high, false) } else { x.high };
    let other_zero = if sort.format().is_some() { -0.0 } else { 0.0 };
    [0.0, x.low, high, middle, 1.0, least_normal, -least_normal, other_zero]
}
