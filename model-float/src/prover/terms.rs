//! A value as the rules of order see it: a step with a sign, and the shape of what computes it.
//!
//! Rounding and flushing are symmetric, so a sign moves into the operands: −(a + b) is (−a) + (−b).
//! With that, one rule for an upper bound serves for the lower one too.

use super::directed::{product, sum};
use super::integers;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Function, Sort, Step};
use super::walk::Walk;
use crate::engine::{Format, Operator};

/// The value of a step or its magnitude, or the negative of either.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub(super) step: usize,
    pub(super) is_negated: bool,
    pub(super) is_size: bool,
}

impl Term {
    pub(super) const fn of(step: usize) -> Self {
        Self { step, is_negated: false, is_size: false }
    }

    pub(super) const fn neg(self) -> Self {
        Self { is_negated: !self.is_negated, ..self }
    }

    pub(super) const fn abs(self) -> Self {
        Self { step: self.step, is_negated: false, is_size: true }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Shape {
    Opaque,
    /// These four round their exact result once.
    Sum(Term, Term),
    Product(Term, Term),
    Quotient(Term, Term),
    Rounded(Term),
    /// The lesser of the two, and the greater. These and the rest are exact.
    Least(Term, Term),
    Greatest(Term, Term),
    /// A value, and two bounds that are in order, since the step has passed.
    Clamp(Term, Term, Term),
    /// It is at most the term plus the number.
    AtMost(Term, f64),
    /// The first if the condition of this `If` held, and else the second.
    Either(usize, Term, Term),
}

/// How one step rounds: it gives x(1 + δ) + η for x, with |δ| ≤ `relative` and |η| ≤ `absolute`.
/// The same bounds hold with the two numbers exchanged. η covers subnormals, flushed or not.
#[derive(Clone, Copy)]
pub(super) struct Rounder {
    pub(super) format: Format,
    pub(super) relative: f64,
    pub(super) absolute: f64,
}

impl Rounder {
    /// The most that it changes a number, if that or its result is at most `size`.
    pub(super) const fn error(&self, size: f64) -> f64 {
        sum(product(size, self.relative, true), self.absolute, true)
    }

    /// The exact results that it may take into `x`. None changes its sign, or comes from zero.
    pub(super) const fn unrounded(&self, x: &Interval) -> Interval {
        let low = sum(x.low, -self.error(x.low.abs()), false);
        let high = sum(x.high, self.error(x.high.abs()), true);
        let least = sum(x.least, -self.error(x.least), false);
        let low = if x.low > 0.0 { max!(low, 0.0) } else { low };
        Interval::new(low, if x.high < 0.0 { min!(high, 0.0) } else { high }).at_least(least)
    }
}

/// How far `is_same` looks.
const MOST_DEPTH: u32 = 4;

impl<const N: usize> Walk<N> {
    pub(super) const fn range(&self, term: Term) -> Interval {
        let value = &self.values[term.step];
        match (term.is_size, term.is_negated) {
            (false, false) => *value,
            (false, true) => value.neg(),
            (true, false) => value.abs(),
            (true, true) => value.abs().neg(),
        }
    }

    /// Whether a step has a finite value. No rule of order speaks of any other.
    pub(super) const fn is_real(&self, step: usize) -> bool {
        let value = &self.values[step];
        -f64::MAX <= value.low
            && value.low <= value.high
            && value.high <= f64::MAX
            && !value.may_be_nan
    }

    /// The same number, of the earliest step that gives it, and no magnitude if its sign is known.
    pub(super) const fn plainest(&self, program: &Program<N>, mut term: Term) -> Term {
        loop {
            term.step = match program.steps[term.step] {
                Step::Call(Function::neg, [operand, ..], _) => {
                    term.is_negated ^= !term.is_size;
                    operand
                }
                Step::Call(Function::abs, [operand, ..], _) => {
                    term.is_size = true;
                    operand
                }
                Step::Call(Function::copysign, [operand, ..], _) if term.is_size => operand,
                Step::Convert(operand, _) | Step::Cast(operand, _)
                    if self.keeps_value(program, term.step, operand) =>
                {
                    operand
                }
                _ => break,
            };
        }
        let value = &self.values[term.step];
        if term.is_size && (value.low >= 0.0 || value.high <= 0.0) {
            term.is_size = false;
            term.is_negated ^= value.low < 0.0;
        }
        term
    }

    /// Whether a conversion that passes gives its operand as it is.
    pub(super) const fn keeps_value(&self, program: &Program<N>, step: usize, from: usize) -> bool {
        match program.steps[step].sort() {
            Some(Sort::Integer(range)) => {
                program.is_integer[from] && integers::fits(&self.values[from], range)
            }
            Some(Sort::Bool | Sort::Other) | None => false,
            Some(_) if self.unit.is_exact() => true,
            Some(_) if program.is_integer[from] => false,
            Some(target) => !matches!(
                (program.format_at(step), target.format()),
                (Format::Double, Some(Format::Single))
            ),
        }
    }

    /// The shape of a plainest term.
    pub(super) const fn shape(&self, program: &Program<N>, term: Term) -> Shape {
        // The first operand takes the sign, and the second of a product the magnitude alone.
        macro_rules! like {
            ($step:expr) => {
                Term { step: $step, ..term }
            };
        }
        macro_rules! factor {
            ($step:expr) => {
                Term { step: $step, is_negated: false, ..term }
            };
        }
        match program.steps[term.step] {
            Step::Operate(Operator::Mul, a, b) if a != b => Shape::Product(like!(a), factor!(b)),
            Step::Operate(Operator::Mul, a, _) | Step::Call(Function::powi, [a, ..], 2) => {
                Shape::Product(Term { step: a, is_size: true, ..term }, Term::of(a).abs())
            }
            Step::Operate(Operator::Div, a, b) => Shape::Quotient(like!(a), factor!(b)),
            Step::Convert(a, kind) | Step::Cast(a, kind) if kind.sort.format().is_some() => {
                Shape::Rounded(like!(a))
            }
            Step::Merge(branch, a, b) => Shape::Either(branch, like!(a), like!(b)),
            Step::Call(Function::rem | Function::rem_euclid, [_, divisor, _], _)
                if !(term.is_size && term.is_negated) =>
            {
                Shape::AtMost(Term::of(divisor).abs(), 0.0)
            }
            _ if term.is_size => Shape::Opaque,
            Step::Operate(Operator::Add, a, b) => Shape::Sum(like!(a), like!(b)),
            Step::Operate(Operator::Sub, a, b) => Shape::Sum(like!(a), like!(b).neg()),
            Step::Call(function, [a, b, c], _) => match (function, term.is_negated) {
                (Function::min, false) | (Function::max, true) => Shape::Least(like!(a), like!(b)),
                (Function::min | Function::max, _) => Shape::Greatest(like!(a), like!(b)),
                (Function::clamp, false) => Shape::Clamp(like!(a), like!(b), like!(c)),
                (Function::clamp, true) => Shape::Clamp(like!(a), like!(c), like!(b)),
                (Function::copysign, _) => Shape::AtMost(Term::of(a).abs(), 0.0),
                (Function::floor, false) | (Function::ceil, true) => Shape::AtMost(like!(a), 0.0),
                (Function::trunc, _) if self.range(like!(a)).low >= 0.0 => {
                    Shape::AtMost(like!(a), 0.0)
                }
                (Function::floor | Function::ceil | Function::trunc, _) => {
                    Shape::AtMost(like!(a), 1.0)
                }
                (Function::round | Function::round_ties_even, _) => Shape::AtMost(like!(a), 0.5),
                _ => Shape::Opaque,
            },
            _ => Shape::Opaque,
        }
    }

    /// How a step rounds, on the native unit or in exact arithmetic.
    pub(super) const fn rounder(&self, program: &Program<N>, step: usize) -> Rounder {
        let format = match program.steps[step].sort() {
            Some(sort) if sort.format().is_some() => sort.format().unwrap(),
            _ => program.format_at(step),
        };
        if self.unit.is_exact() {
            return Rounder { format, relative: 0.0, absolute: 0.0 };
        }
        let grid = &self.unit.grids[format as usize];
        Rounder { format, relative: grid.epsilon / 2.0, absolute: grid.least_normal }
    }

    /// Whether two steps have one value, since they do the same to the same operands. Their zeros
    /// may differ in sign, to which none of these operations gives a size.
    pub(super) const fn is_same(&mut self, program: &Program<N>, a: usize, b: usize) -> bool {
        a == b
            || (self.relations.origins[a] == self.relations.origins[b]
                && self.is_same_within(program, a, b, MOST_DEPTH))
    }

    const fn is_same_within(
        &mut self,
        program: &Program<N>,
        a: usize,
        b: usize,
        depth: u32,
    ) -> bool {
        let (x, y) = (&self.values[a], &self.values[b]);
        if a == b || (x.low == y.high && x.high == y.low && !x.may_be_nan && !y.may_be_nan) {
            return true;
        }
        if depth == 0 || self.relations.origins[a] != self.relations.origins[b] {
            return false;
        }
        self.spend(1);
        let ((a1, a2), (b1, b2), commutes) = match (program.steps[a], program.steps[b]) {
            _ if program.format_at(a) as u8 != program.format_at(b) as u8 => return false,
            (Step::Operate(one, a1, a2), Step::Operate(other, b1, b2))
                if one as u8 == other as u8 =>
            {
                ((a1, a2), (b1, b2), matches!(one, Operator::Add | Operator::Mul))
            }
            (
                Step::Call(one, [a1, a2, _], a_integer),
                Step::Call(other, [b1, b2, _], b_integer),
            ) if one as u8 == other as u8
                && a_integer == b_integer
                && one.ignores_sign_of_zero() =>
            {
                ((a1, a2), (b1, b2), false)
            }
            (Step::Cast(a1, one), Step::Cast(b1, other)) => {
                return matches!(
                    (one.sort.format(), other.sort.format()),
                    (Some(Format::Single), Some(Format::Single))
                        | (Some(Format::Double), Some(Format::Double))
                ) && self.is_same_within(program, a1, b1, depth - 1);
            }
            _ => return false,
        };
        let depth = depth - 1;
        (self.is_same_within(program, a1, b1, depth) && self.is_same_within(program, a2, b2, depth))
            || (commutes
                && self.is_same_within(program, a1, b2, depth)
                && self.is_same_within(program, a2, b1, depth))
    }
}

impl Function {
    /// Whether it has at most two operands, and gives equal results for equal ones.
    const fn ignores_sign_of_zero(self) -> bool {
        use Function::{abs, ceil, floor, hypot, max, min, neg, powi, recip, round, sqrt, trunc};
        matches!(
            self,
            neg | abs | min | max | floor | ceil | round | trunc | powi | recip | sqrt | hypot
        )
    }
}
