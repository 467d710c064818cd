//! Pieces of the space of inputs, and where to cut them.

use super::directed::{binade, truncated, two_to};
use super::grid::Grids;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Sort, Step};
use crate::engine::Operator;

/// An interval for each input, at the position of its step.
#[derive(Clone, Copy)]
pub(crate) struct Piece<const N: usize> {
    pub(super) values: [Interval; N],
    /// How often each input has been cut.
    cuts: [u8; N],
}

/// The inputs that a step depends on.
#[derive(Clone, Copy)]
pub(super) struct Sources<const N: usize> {
    pub(super) inputs: [usize; N],
    pub(super) count: usize,
    /// By how many ways each value reaches the step: none, one, or two for more. Interval
    /// arithmetic overestimates only through an input that has several.
    ways: [u8; N],
}

/// Which inputs a search cuts.
#[derive(Clone, Copy)]
pub(super) enum Cutting {
    All,
    SharedFirst,
    SharedOnly,
    /// All, and it takes zero apart from its neighbours.
    AtZero,
}

impl<const N: usize> Sources<N> {
    pub(super) const fn of(program: &Program<N>, target: usize) -> Self {
        let mut sources = Self { inputs: [0; N], count: 0, ways: [0; N] };
        sources.ways[target] = 1;
        let mut index = target + 1;
        while index > 0 {
            index -= 1;
            sources.pass_back(program, index);
        }
        while index <= target {
            // One piece cannot stand for an input that changes from turn to turn.
            if sources.ways[index] > 0
                && matches!(program.steps[index], Step::Input(kind) if kind.constant.is_none() && !kind.is_in_loop && !matches!(kind.sort, Sort::Other))
            {
                sources.inputs[sources.count] = index;
                sources.count += 1;
            }
            index += 1;
        }
        sources
    }

    const fn pass_back(&mut self, program: &Program<N>, index: usize) {
        let ways = self.ways[index];
        match program.steps[index] {
            Step::If(condition) => self.add(condition, 1),
            Step::Return(mut values) => {
                let mut output = program.first_output;
                while let [value, rest @ ..] = values {
                    if let Some(value) = *value {
                        self.add(value, self.ways[output]);
                    }
                    (values, output) = (rest, output + 1);
                }
            }
            Step::Next(_, value) => self.add(value, 2),
            _ if ways == 0 => {}
            Step::Operate(Operator::Mul, a, b) if a == b => self.add(a, ways),
            Step::Operate(_, a, b)
            | Step::Integer(_, a, b, _)
            | Step::Compare(_, a, b)
            | Step::Merge(_, a, b) => {
                self.add(a, ways);
                self.add(b, ways);
            }
            Step::Call(_, [a, b, c], _) => {
                self.add(a, ways);
                self.add(b, if b == a { 0 } else { ways });
                self.add(c, if c == a { 0 } else { ways });
            }
            Step::Validate(a)
            | Step::Ordered(a)
            | Step::Unanalysed(a)
            | Step::Classify(_, a)
            | Step::Not(a)
            | Step::Carried(a, _)
            | Step::Convert(a, _)
            | Step::Cast(a, _) => {
                self.add(a, ways);
            }
            _ => {}
        }
    }

    const fn add(&mut self, value: usize, ways: u8) {
        self.ways[value] = min!(self.ways[value] + ways, 2);
    }
}

impl<const N: usize> Piece<N> {
    pub(super) const fn whole(program: &Program<N>) -> Self {
        Self { values: program.start, cuts: [0; N] }
    }

    /// Keeps one half and gives the other, unless no input can be cut. The inputs take turns.
    pub(super) const fn cut(
        &mut self,
        program: &Program<N>,
        sources: &Sources<N>,
        cutting: Cutting,
    ) -> Option<Self> {
        const SPENT: u8 = u8::MAX;
        loop {
            let (mut chosen, mut fewest, mut position) = (None, SPENT as u32, 0);
            while position < sources.count {
                let input = sources.inputs[position];
                let handicap = match cutting {
                    Cutting::SharedFirst if sources.ways[input] < 2 => 8,
                    Cutting::SharedOnly if sources.ways[input] < 2 => SPENT as u32,
                    _ => 0,
                };
                if self.cuts[input] as u32 + handicap < fewest {
                    (chosen, fewest) = (Some(input), self.cuts[input] as u32 + handicap);
                }
                position += 1;
            }
            let input = some!(chosen);
            let (step, values) = (&program.steps[input], &self.values[input]);
            let parts = if matches!(cutting, Cutting::AtZero) {
                at_zero(program.unit.grids, step, values)
            } else {
                halves(program.unit.grids, step, values)
            };
            if let Some([lower, upper]) = parts {
                self.cuts[input] += 1;
                let mut other = *self;
                (self.values[input], other.values[input]) = (lower, upper);
                return Some(other);
            }
            self.cuts[input] = SPENT;
        }
    }
}

/// Zero and the floats beside it, if `x` ends there, and else its halves.
const fn at_zero(grids: &Grids, input: &Step, x: &Interval) -> Option<[Interval; 2]> {
    match some!(input.sort()).format() {
        Some(format) if (x.low == 0.0) != (x.high == 0.0) => {
            Some([Interval::new(0.0, 0.0), x.at_least(grids[format as usize].tiny)])
        }
        _ => halves(grids, input, x),
    }
}

/// Two intervals that together hold each value of the input in `x`.
pub(super) const fn halves(grids: &Grids, input: &Step, x: &Interval) -> Option<[Interval; 2]> {
    let (low, high) = (x.low, x.high);
    if !(x.is_finite() && low < high) {
        return None;
    }
    let middle = if low < 0.0 && 0.0 < high {
        0.0
    } else {
        // A vast range is cut by orders of magnitude.
        let (near, far) = (max!(x.least, 1.0), size!(x));
        let size = if far > near * 65_536.0 {
            two_to((binade(near) + binade(far)) >> 1)
        } else {
            x.least / 2.0 + far / 2.0
        };
        if low < 0.0 { -size } else { size }
    };
    let middle = match some!(input.sort()) {
        Sort::Integer(_) | Sort::Bool if middle.abs() < two_to(52) => {
            let last = if truncated(middle) == high { high - 1.0 } else { truncated(middle) };
            let halves =
                [x.meet(&Interval::new(low, last)), x.meet(&Interval::new(last + 1.0, high))];
            return Some(halves);
        }
        sort if sort.format().is_some() => grids[sort.format().unwrap() as usize].nearest(middle),
        _ => middle,
    };
    if low < middle && middle < high {
        Some([Interval::new(low, middle), Interval::new(middle, high)])
    } else {
        None
    }
}
