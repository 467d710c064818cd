//! Order between sizes, up to a factor: |a| ≤ factor·|b| + excess.
//!
//! The search is that of `order.rs`. Each rounding on the way adds its relative error to the factor
//! and its absolute one to the excess, which covers subnormals, flushing and either width. It stops
//! at a value that may be infinite or NaN, and is not used under a model.

use super::directed::{product, quotient, roots, sum};
use super::facts::inequalities;
use super::order::Search;
use super::program::Program;
use super::steps::{Function, Step};
use super::terms::{Rounder, Shape, Term};
use super::walk::Walk;

#[derive(Clone, Copy)]
pub(super) struct Ratio {
    factor: f64,
    excess: f64,
}

impl Ratio {
    const UNKNOWN: Self = Self { factor: 0.0, excess: f64::INFINITY };
    const ONE: Self = Self { factor: 1.0, excess: 0.0 };

    /// A bound on |a| / |b|, where |b| is at least `least`, which is positive.
    pub(super) const fn bound(self, least: f64) -> f64 {
        sum(self.factor, quotient(self.excess, least, true), true)
    }

    /// Either is sound. This one gives the lower bound.
    const fn or(self, other: Self, least: f64) -> Self {
        if other.factor + other.excess / least < self.factor + self.excess / least {
            other
        } else {
            self
        }
    }

    /// One that holds where either does.
    const fn join(self, other: Self) -> Self {
        Self { factor: max!(self.factor, other.factor), excess: max!(self.excess, other.excess) }
    }

    const fn plus(self, other: Self) -> Self {
        Self {
            factor: sum(self.factor, other.factor, true),
            excess: sum(self.excess, other.excess, true),
        }
    }

    /// For a times `size`.
    const fn times(self, size: f64) -> Self {
        Self { factor: product(self.factor, size, true), excess: product(self.excess, size, true) }
    }

    /// For a rounded.
    const fn rounded(self, rounder: &Rounder) -> Self {
        self.times(sum(1.0, rounder.relative, true))
            .plus(Self { factor: 0.0, excess: rounder.absolute })
    }

    /// For a new b, where the old one is at most `size` times what the new one is rounded from.
    const fn of_rounded(self, size: f64, rounder: &Rounder) -> Self {
        Self::ONE
            .rounded(rounder)
            .times(product(self.factor, size, true))
            .plus(Self { factor: 0.0, ..self })
    }
}

impl<const N: usize> Walk<N> {
    /// `least` is a positive guess at the least |`b`|, by which one bound is preferred to another.
    pub(super) const fn ratio(
        &mut self,
        program: &Program<N>,
        a: usize,
        b: usize,
        least: f64,
        search: Search,
    ) -> Ratio {
        if !(self.is_real(a) && self.is_real(b)) {
            return Ratio::UNKNOWN;
        }
        let mut best = Ratio { factor: 0.0, excess: size!(self.values[a]) };
        if !self.may_be_related(a, b) || !self.visit() {
            return best;
        }
        let least = if self.values[b].least > 0.0 { self.values[b].least } else { least };
        let (a, b) =
            (self.plainest(program, Term::of(a).abs()), self.plainest(program, Term::of(b).abs()));
        if self.is_same(program, a.step, b.step) {
            return best.or(Ratio::ONE, least);
        }
        if search.depth == 0 || !(self.is_real(a.step) && self.is_real(b.step)) {
            return best;
        }
        let search = search.deeper();
        best = best.or(self.ratio_by_facts(program, a, b, least, search), least);
        let (a, b) = (a.step, b.step);
        best = best.or(self.ratio_of_sums(program, a, b, least, search), least);
        let by_operands =
            match if a > b { self.by_dividend(program, a, b, least, search) } else { None } {
                None => match self.by_divisor(program, a, b, least, search) {
                    None if a < b => self.by_dividend(program, a, b, least, search),
                    ratio => ratio,
                },
                ratio => ratio,
            };
        if let Some(ratio) = by_operands { best.or(ratio, least) } else { best }
    }

    /// `a` and `b` are magnitudes. A term that bounds one from above is not negative, and one that
    /// bounds it from below tells something only if it is not.
    const fn ratio_by_facts(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        least: f64,
        search: Search,
    ) -> Ratio {
        let origins = self.relations.origins[a.step] | self.relations.origins[b.step];
        let mut best = Ratio::UNKNOWN;
        each!(number in self.fact_count() => {
            if search.used_facts >> number & 1 == 1 {
                continue;
            }
            let Some(difference) = self.difference(program, number, origins) else { continue };
            self.spend(2);
            let mut search = search;
            search.used_facts |= 1 << number;
            let readings = inequalities(difference);
            each!(reading in readings.len() => {
                let fact = readings[reading];
                if fact.gap < 0.0 {
                    continue;
                }
                if self.is_plainly_at_most(program, a, fact.lower) {
                    best = best.or(self.ratio(program, fact.upper.step, b.step, least, search), least);
                } else if self.range(fact.lower).low >= 0.0 && self.is_plainly_at_most(program, fact.upper, b) {
                    best = best.or(self.ratio(program, a.step, fact.lower.step, least, search), least);
                }
            });
        });
        best
    }

    /// By what computes `a`.
    const fn by_dividend(
        &mut self,
        program: &Program<N>,
        a: usize,
        b: usize,
        least: f64,
        search: Search,
    ) -> Option<Ratio> {
        macro_rules! of {
            ($term:expr) => {
                self.ratio(program, $term.step, b, least, search)
            };
        }
        let exact = match self.shape(program, self.positive(a)) {
            Shape::Sum(x, y) if self.have_opposite_signs(x, y) => of!(x).join(of!(y)),
            Shape::Sum(x, y) => of!(x).plus(of!(y)),
            Shape::Product(x, y) => {
                let (first, second) = (self.values[x.step], self.values[y.step]);
                of!(x).times(size!(second)).or(of!(y).times(size!(first)), least)
            }
            Shape::Quotient(x, y) if self.values[y.step].least > 0.0 => {
                of!(x).times(quotient(1.0, self.values[y.step].least, true))
            }
            Shape::Rounded(x) => of!(x),
            Shape::Least(x, y) if self.range(x).low >= 0.0 && self.range(y).low >= 0.0 => {
                return Some(of!(x).or(of!(y), least));
            }
            Shape::Least(x, y) | Shape::Greatest(x, y) | Shape::Clamp(_, x, y) => {
                return Some(of!(x).join(of!(y)));
            }
            Shape::Either(branch, x, y) => {
                let first = self.ratio_on_side(program, (branch, 0), [x.step, b], least, search);
                return Some(first.join(self.ratio_on_side(
                    program,
                    (branch, 1),
                    [y.step, b],
                    least,
                    search,
                )));
            }
            _ => return None,
        };
        Some(exact.rounded(&self.rounder(program, a)))
    }

    /// By what computes `b`.
    const fn by_divisor(
        &mut self,
        program: &Program<N>,
        a: usize,
        b: usize,
        least: f64,
        search: Search,
    ) -> Option<Ratio> {
        macro_rules! to {
            ($step:expr) => {
                self.ratio(program, a, $step, least, search)
            };
        }
        let rounder = &self.rounder(program, b);
        Some(match self.shape(program, self.positive(b)) {
            Shape::Sum(x, y) if self.have_opposite_signs(x, y.neg()) => {
                to!(x.step).or(to!(y.step), least).of_rounded(1.0, rounder)
            }
            Shape::Product(x, y) => {
                let (first, second) = (self.inverse_size(x.step), self.inverse_size(y.step));
                to!(x.step)
                    .of_rounded(second, rounder)
                    .or(to!(y.step).of_rounded(first, rounder), least)
            }
            Shape::Quotient(x, y) => to!(x.step).of_rounded(size!(self.values[y.step]), rounder),
            Shape::Rounded(x) => to!(x.step).of_rounded(1.0, rounder),
            Shape::Greatest(x, y) if self.range(x).low >= 0.0 && self.range(y).low >= 0.0 => {
                to!(x.step).or(to!(y.step), least)
            }
            Shape::Least(x, y) | Shape::Greatest(x, y) => to!(x.step).join(to!(y.step)),
            _ => match program.steps[b] {
                // Its true value is at least either operand, and it is within 5 `Model_Epsilon`.
                Step::Call(Function::hypot, [x, y, _], _) if rounder.relative < 0.01 => {
                    let (relative, absolute) = (12.0 * rounder.relative, 2.0 * rounder.absolute);
                    to!(x)
                        .or(to!(y), least)
                        .of_rounded(1.0, &Rounder { relative, absolute, ..*rounder })
                }
                Step::Call(Function::sqrt, ..) => self.ratio_to_norm(program, a, b, search),
                _ => return None,
            },
        })
    }

    /// (p + q) / (x + y), where x and y have one sign, is at most the greater of p/x and q/y.
    const fn ratio_of_sums(
        &mut self,
        program: &Program<N>,
        a: usize,
        b: usize,
        least: f64,
        search: Search,
    ) -> Ratio {
        let (Shape::Sum(a1, a2), Shape::Sum(b1, b2)) =
            (self.shape(program, Term::of(a)), self.shape(program, Term::of(b)))
        else {
            return Ratio::UNKNOWN;
        };
        if !self.have_opposite_signs(b1, b2.neg()) {
            return Ratio::UNKNOWN;
        }
        let (mut best, pairs) = (Ratio::UNKNOWN, [(b1.step, b2.step), (b2.step, b1.step)]);
        each!(pair in pairs.len() => {
            let first = self.ratio(program, a1.step, pairs[pair].0, least, search);
            let second = self.ratio(program, a2.step, pairs[pair].1, least, search);
            best = best.or(Ratio { excess: first.plus(second).excess, ..first.join(second) }, least);
        });
        best.rounded(&self.rounder(program, a)).of_rounded(1.0, &self.rounder(program, b))
    }

    /// Either |a| is at most its norm, or so tiny that its square underflows.
    const fn ratio_to_norm(
        &mut self,
        program: &Program<N>,
        a: usize,
        root: usize,
        search: Search,
    ) -> Ratio {
        let excess = roots(self.rounder(program, root).absolute)[2] * 2.0;
        let trail_length = self.trail_length;
        let is_norm = self.suppose_at_least(program, a, excess)
            && self.is_norm_of(program, root, Term::of(a), search);
        self.undo(trail_length);
        if is_norm { Ratio { factor: 1.0, excess } } else { Ratio::UNKNOWN }
    }

    const fn ratio_on_side(
        &mut self,
        program: &Program<N>,
        side: (usize, usize),
        [a, b]: [usize; 2],
        least: f64,
        mut search: Search,
    ) -> Ratio {
        let (trail_length, facts) = (self.trail_length, self.relations.fact_count);
        let mut ratio = Ratio { factor: 0.0, excess: 0.0 };
        if self.suppose_taken(program, side) {
            search.used_facts <<= min!(self.relations.fact_count - facts, 16);
            ratio = self.ratio(program, a, b, least, search);
        }
        self.undo(trail_length);
        ratio
    }

    /// The step, negated if it is never positive.
    const fn positive(&self, step: usize) -> Term {
        Term { is_negated: self.values[step].high <= 0.0, ..Term::of(step) }
    }

    const fn inverse_size(&self, step: usize) -> f64 {
        if self.values[step].least > 0.0 {
            quotient(1.0, self.values[step].least, true)
        } else {
            f64::INFINITY
        }
    }

    const fn have_opposite_signs(&self, x: Term, y: Term) -> bool {
        let (x, y) = (self.range(x), self.range(y));
        (x.low >= 0.0 && y.high <= 0.0) || (x.high <= 0.0 && y.low >= 0.0)
    }
}
