//! Order between two values: a lower bound on their exact difference.
//!
//! The search goes back from the later of the two to its operands, and across facts, until it
//! meets one value on both sides. It rests on this: **rounding keeps order**. So does flushing, on
//! a unit that flushes every subnormal result or none. Overflow does too, and the search stops at
//! a value that may be infinite or NaN. Two steps are compared by their operands only if they round
//! to one width. Under a model nothing here is used, since one operation may give two results.

use super::corners::outward;
use super::directed::{product, sum};
use super::facts::inequalities;
use super::interval::Interval;
use super::program::Program;
use super::steps::{Function, Step};
use super::terms::{Rounder, Shape, Term};
use super::walk::Walk;
use crate::engine::{Format, Operator};

const UNKNOWN: f64 = f64::NEG_INFINITY;

/// How many squares a norm may add up.
const MOST_SQUARES: u32 = 12;

/// How far a search may still go.
#[derive(Clone, Copy)]
pub(super) struct Search {
    /// Each level takes up to four of the 128 frames that the compiler allows a constant.
    pub(super) depth: u32,
    /// A bit for each fact that led here.
    pub(super) used_facts: u32,
    /// A gap that ends the search.
    pub(super) enough: f64,
    /// Whether the answer must hold on a unit that flushes, too.
    pub(super) may_flush: bool,
}

impl Search {
    pub(super) const FOR_BEST: Self =
        Self { depth: 8, used_facts: 0, enough: f64::INFINITY, may_flush: true };
    pub(super) const FOR_ORDER: Self = Self { enough: 0.0, ..Self::FOR_BEST };

    pub(super) const fn deeper(self) -> Self {
        Self { depth: self.depth - 1, ..self }
    }

    /// For a part of a gap, to which `known` will be added.
    const fn less(self, known: f64) -> Self {
        Self { enough: self.enough - known, ..self }
    }
}

impl<const N: usize> Walk<N> {
    pub(super) const fn is_at_most(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        search: Search,
    ) -> bool {
        self.gap(program, a, b, Search { enough: 0.0, ..search }) >= 0.0
    }

    /// A lower bound on `b` − `a`. It is never +∞.
    pub(super) const fn gap(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        search: Search,
    ) -> f64 {
        if !(self.is_real(a.step) && self.is_real(b.step)) {
            return UNKNOWN;
        }
        let mut best = sum(self.range(b).low, -self.range(a).high, false);
        if best >= search.enough || !self.may_be_related(a.step, b.step) || !self.visit() {
            return best;
        }
        let (a, b) = (self.plainest(program, a), self.plainest(program, b));
        if !(self.is_real(a.step) && self.is_real(b.step)) {
            return best;
        }
        if self.is_plainly_at_most(program, a, b) {
            return max!(best, 0.0);
        }
        if search.depth == 0 {
            self.relations.is_cut_short = true;
            return best;
        }
        let search = search.deeper();
        best = max!(best, self.gap_by_facts(program, a, b, search));
        if best < search.enough {
            best = max!(best, self.gap_of_like_steps(program, a, b, search));
        }
        if best >= search.enough {
            return best;
        }
        // The earlier step cannot be computed from the later one. And b − a is (−a) − (−b).
        let (later, other) = if a.step > b.step { (a, b) } else { (b.neg(), a.neg()) };
        let by_operands = match self.gap_by_operands(program, later, other, search) {
            None => self.gap_by_operands(program, other.neg(), later.neg(), search),
            gap => gap,
        };
        if let Some(gap) = by_operands { max!(best, gap) } else { best }
    }

    /// For plainest terms: −|x| ≤ ±x ≤ |x|.
    pub(super) const fn is_plainly_at_most(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
    ) -> bool {
        ((a.is_size && a.is_negated)
            || (b.is_size && !b.is_negated)
            || (a.is_size == b.is_size && a.is_negated == b.is_negated))
            && self.is_same(program, a.step, b.step)
    }

    const fn gap_by_facts(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        search: Search,
    ) -> f64 {
        let origins = self.relations.origins[a.step] | self.relations.origins[b.step];
        let mut best = UNKNOWN;
        each!(number in self.fact_count() => {
            if search.used_facts >> number & 1 == 1 {
                continue;
            }
            let Some(difference) = self.difference(program, number, origins) else { continue };
            self.spend(2);
            let search = Search { used_facts: search.used_facts | 1 << number, ..search };
            let readings = inequalities(difference);
            each!(reading in readings.len() => {
                let fact = readings[reading];
                let rest = if fact.gap == UNKNOWN {
                    continue;
                } else if self.is_plainly_at_most(program, a, fact.lower) {
                    self.gap(program, fact.upper, b, search.less(fact.gap))
                } else if self.is_plainly_at_most(program, fact.upper, b) {
                    self.gap(program, a, fact.lower, search.less(fact.gap))
                } else {
                    continue;
                };
                best = max!(best, sum(rest, fact.gap, false));
                if best >= search.enough {
                    return best;
                }
            });
        });
        best
    }

    /// The gap by what computes `a`, or `None` if that tells nothing.
    const fn gap_by_operands(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        search: Search,
    ) -> Option<f64> {
        let exact_gap = match self.shape(program, a) {
            Shape::Sum(x, y) => {
                let by_first = self.gap_of_offset(program, x, self.range(y).high, b, search);
                max!(by_first, self.gap_of_offset(program, y, self.range(x).high, b, search))
            }
            Shape::Product(x, y) => {
                let by_first = self.gap_of_multiple(program, x, self.range(y), b, search);
                max!(by_first, self.gap_of_multiple(program, y, self.range(x), b, search))
            }
            Shape::Quotient(x, y) if self.range(y).least > 0.0 => {
                let factor = outward::div(&Interval::ONE, &self.range(y));
                self.gap_of_multiple(program, x, factor, b, search)
            }
            Shape::Rounded(x) => self.gap(program, x, b, search),
            Shape::Least(x, y) => {
                let first = self.gap(program, x, b, search);
                return Some(max!(first, self.gap(program, y, b, search)));
            }
            Shape::Greatest(x, y) => return Some(self.gap_of_both(program, x, y, b, search)),
            Shape::Clamp(x, low, high) => {
                let by_high = self.gap(program, high, b, search);
                return Some(max!(by_high, self.gap_of_both(program, x, low, b, search)));
            }
            Shape::AtMost(x, offset) => {
                return Some(self.gap_of_offset(program, x, offset, b, search));
            }
            Shape::Either(branch, x, y) => {
                let first = self.gap_on_side(program, (branch, 0), x, b, search);
                return Some(min!(first, self.gap_on_side(program, (branch, 1), y, b, search)));
            }
            // |x| is the greater of x and −x, and −|x| is the lesser.
            _ if a.is_size => {
                let x = Term::of(a.step);
                return Some(if a.is_negated {
                    let first = self.gap(program, x, b, search);
                    max!(first, self.gap(program, x.neg(), b, search))
                } else {
                    self.gap_of_both(program, x, x.neg(), b, search)
                });
            }
            _ if a.is_negated && self.is_norm_of(program, a.step, b, search) => return Some(0.0),
            _ => return None,
        };
        Some(self.gap_after_rounding(program, a, b, exact_gap, search))
    }

    const fn gap_of_both(
        &mut self,
        program: &Program<N>,
        x: Term,
        y: Term,
        b: Term,
        search: Search,
    ) -> f64 {
        let first = self.gap(program, x, b, search);
        min!(
            first,
            self.gap(program, y, b, Search { enough: min!(search.enough, first), ..search })
        )
    }

    /// From `x` + `offset` to `b`.
    const fn gap_of_offset(
        &mut self,
        program: &Program<N>,
        x: Term,
        offset: f64,
        b: Term,
        search: Search,
    ) -> f64 {
        if offset > f64::MAX {
            return UNKNOWN;
        }
        sum(self.gap(program, x, b, search.less(-offset)), -offset, false)
    }

    /// From `x`·`factor` to `b`. That is x + x·(factor − 1), and up to 1 it lies between 0 and x.
    const fn gap_of_multiple(
        &mut self,
        program: &Program<N>,
        x: Term,
        factor: Interval,
        b: Term,
        search: Search,
    ) -> f64 {
        let x = match (factor.low >= 0.0, factor.high <= 0.0) {
            (true, _) => x,
            (_, true) => x.neg(),
            _ => x.abs(),
        };
        let factor = factor.abs();
        if !(factor.is_finite() && self.is_real(x.step)) {
            return UNKNOWN;
        }
        let offset = outward::mul(&self.range(x), &outward::sub(&factor, &Interval::ONE)).high;
        let gap = self.gap(program, x, b, search.less(-min!(offset, 0.0)));
        let between = if factor.high <= 1.0 { min!(gap, self.range(b).low) } else { UNKNOWN };
        max!(between, sum(gap, -offset, false))
    }

    /// From `x` to `b`, in the runs that took one side of a branch.
    const fn gap_on_side(
        &mut self,
        program: &Program<N>,
        side: (usize, usize),
        x: Term,
        b: Term,
        search: Search,
    ) -> f64 {
        let (trail_length, facts) = (self.trail_length, self.relations.fact_count);
        let gap = if self.suppose_taken(program, side) {
            // Facts are numbered from the latest.
            let added = min!(self.relations.fact_count - facts, 16);
            self.gap(program, x, b, Search { used_facts: search.used_facts << added, ..search })
        } else {
            f64::MAX
        };
        self.undo(trail_length);
        gap
    }

    /// The gap from `a` to `b`, given that from the exact result which `a` is rounded from.
    ///
    /// If that is at most b, then a is at most b rounded. That is b itself if b is a number of this
    /// width, unless it is a subnormal and is flushed. This does harm only if b is negative, and a
    /// is zero. No result of this width's arithmetic is flushed, since it would have been before.
    const fn gap_after_rounding(
        &self,
        program: &Program<N>,
        a: Term,
        b: Term,
        exact_gap: f64,
        search: Search,
    ) -> f64 {
        let (rounder, x, y) = (self.rounder(program, a.step), self.range(a), self.range(b));
        let by_error = sum(exact_gap, -rounder.error(size!(x)), false);
        if exact_gap < 0.0 || !Self::is_in_format(program, b.step, rounder.format) {
            return by_error;
        }
        let is_kept = !search.may_flush
            || y.low >= 0.0
            || max!(x.least, y.least) >= rounder.absolute
            || (matches!(program.steps[b.step], Step::Operate(..))
                && program.format_at(b.step) as u8 == rounder.format as u8);
        max!(
            by_error,
            if is_kept {
                0.0
            } else {
                self.unit.grids[rounder.format as usize].tiny - rounder.absolute
            }
        )
    }

    pub(super) const fn is_in_format(program: &Program<N>, step: usize, format: Format) -> bool {
        let own = match program.steps[step].sort() {
            _ if program.is_integer[step] => return false,
            Some(sort) if sort.format().is_some() && !program.is_constant(step) => {
                sort.format().unwrap()
            }
            // Its sides may have either width.
            _ if program.has_two_widths && matches!(program.steps[step], Step::Merge(..)) => {
                Format::Double
            }
            _ => program.format_at(step),
        };
        own as u8 <= format as u8
    }

    /// Two steps of one kind and width are in the order of their exact results.
    const fn gap_of_like_steps(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        search: Search,
    ) -> f64 {
        let (rounder, other) = (self.rounder(program, a.step), self.rounder(program, b.step));
        if rounder.format as u8 != other.format as u8 {
            return UNKNOWN;
        }
        let is_ordered = match (self.shape(program, a), self.shape(program, b)) {
            (Shape::Sum(a1, a2), Shape::Sum(b1, b2)) => {
                let straight = self.gap_of_sums(program, [a1, a2], [b1, b2], search);
                let gap = max!(straight, self.gap_of_sums(program, [a1, a2], [b2, b1], search));
                return self.gap_after_two_roundings(&rounder, a, b, gap);
            }
            (Shape::Product(a1, a2), Shape::Product(b1, b2)) => {
                self.are_multiples_ordered(program, [a1, a2], [b1, b2], false, search)
                    || self.are_multiples_ordered(program, [a2, a1], [b2, b1], false, search)
                    || self.are_multiples_ordered(program, [a1, a2], [b2, b1], false, search)
                    || self.are_multiples_ordered(program, [a2, a1], [b1, b2], false, search)
            }
            (Shape::Quotient(a1, a2), Shape::Quotient(b1, b2)) => {
                self.are_multiples_ordered(program, [a1, a2], [b1, b2], true, search)
            }
            (Shape::Rounded(a1), Shape::Rounded(b1)) => {
                let gap = self.gap(program, a1, b1, search);
                return self.gap_after_two_roundings(&rounder, a, b, gap);
            }
            _ => self.are_calls_ordered(program, a, b, search),
        };
        if is_ordered { 0.0 } else { UNKNOWN }
    }

    const fn gap_of_sums(
        &mut self,
        program: &Program<N>,
        [p, q]: [Term; 2],
        [r, s]: [Term; 2],
        search: Search,
    ) -> f64 {
        if !(self.may_be_related(p.step, r.step) || self.may_be_related(q.step, s.step)) {
            return UNKNOWN;
        }
        let first = self.gap(program, p, r, Search { enough: f64::INFINITY, ..search });
        if first == UNKNOWN {
            return UNKNOWN;
        }
        sum(first, self.gap(program, q, s, search.less(first)), false)
    }

    const fn gap_after_two_roundings(&self, rounder: &Rounder, a: Term, b: Term, gap: f64) -> f64 {
        let (x, y) = (&self.values[a.step], &self.values[b.step]);
        let by_error =
            sum(gap, -sum(rounder.error(size!(x)), rounder.error(size!(y)), true), false);
        if gap >= 0.0 { max!(by_error, 0.0) } else { by_error }
    }

    /// Whether p·q ≤ r·s, or p/q ≤ r/s. With q and s not negative, p ≤ r gives p·q ≤ r·q, and the
    /// sign of r tells which order of q and s then gives r·q ≤ r·s.
    const fn are_multiples_ordered(
        &mut self,
        program: &Program<N>,
        first: [Term; 2],
        second: [Term; 2],
        divides: bool,
        search: Search,
    ) -> bool {
        let (Some([p, q]), Some([r, s])) = (self.by_size(first), self.by_size(second)) else {
            return false;
        };
        let (lesser, greater) = if divides { (s, q) } else { (q, s) };
        self.is_at_most(program, p, r, search)
            && (self.range(r).high <= 0.0 || self.is_at_most(program, lesser, greater, search))
            && (self.range(r).low >= 0.0 || self.is_at_most(program, greater, lesser, search))
    }

    /// The same product or quotient, with a second operand that is not negative.
    const fn by_size(&self, [x, y]: [Term; 2]) -> Option<[Term; 2]> {
        match self.range(y) {
            Interval { low: 0.0.., .. } => Some([x, y]),
            Interval { high: ..=0.0, .. } => Some([x.neg(), y.neg()]),
            _ => None,
        }
    }

    /// Each of these functions rises with each operand. None flushes, since no root is subnormal.
    const fn are_calls_ordered(
        &mut self,
        program: &Program<N>,
        a: Term,
        b: Term,
        search: Search,
    ) -> bool {
        use Function::{ceil, clamp, floor, max, min, round, round_ties_even, sqrt, trunc};
        let (a, b) = if a.is_negated { (b.neg(), a.neg()) } else { (a, b) };
        let (Step::Call(function, lower, _), Step::Call(other, upper, _)) =
            (program.steps[a.step], program.steps[b.step])
        else {
            return false;
        };
        let operands = match function {
            _ if function as u8 != other as u8 || a.is_negated || a.is_size || b.is_size => {
                return false;
            }
            sqrt | floor | ceil | round | round_ties_even | trunc => 1,
            min | max => 2,
            clamp => 3,
            _ => return false,
        };
        each!(operand in operands => {
            if !self.is_at_most(program, Term::of(lower[operand]), Term::of(upper[operand]), search) {
                return false;
            }
        });
        !b.is_negated
    }

    /// Whether `root` is a square root, and at least |`x`|.
    ///
    /// In binary the rounded root of the rounded x·x is |x|, unless that square underflows or
    /// overflows (Boldo, 2015). The root rises, so any radicand that is at least that square will do.
    pub(super) const fn is_norm_of(
        &mut self,
        program: &Program<N>,
        root: usize,
        x: Term,
        search: Search,
    ) -> bool {
        let Step::Call(Function::sqrt, [radicand, ..], _) = program.steps[root] else {
            return false;
        };
        let search = Search { depth: search.depth.saturating_sub(1) / 2, ..search };
        let (rounder, least) = (self.rounder(program, root), self.values[root].least);
        // An x that is less than the least root needs no square.
        let least = max!(least, self.values[x.step].least);
        product(least, least, false) >= rounder.absolute
            && Self::is_in_format(program, x.step, rounder.format)
            && self.covers_square(
                program,
                radicand,
                (x.abs(), rounder.format),
                MOST_SQUARES,
                search,
            )
    }

    /// Whether a finite step is at least the rounded square of `x`, if that is a normal number.
    const fn covers_square(
        &mut self,
        program: &Program<N>,
        step: usize,
        of: (Term, Format),
        depth: u32,
        search: Search,
    ) -> bool {
        let (x, format) = of;
        let Term { step, is_negated: false, .. } = self.plainest(program, Term::of(step)) else {
            return false;
        };
        if depth == 0
            || program.format_at(step) as u8 != format as u8
            || !(self.is_real(step) && self.may_be_related(step, x.step) && self.visit())
        {
            return false;
        }
        match program.steps[step] {
            Step::Operate(Operator::Mul, a, b) => {
                self.is_same(program, a, b)
                    && self.is_at_most(program, x, Term::of(a).abs(), search)
            }
            Step::Call(Function::powi, [a, ..], 2) => {
                self.is_at_most(program, x, Term::of(a).abs(), search)
            }
            Step::Call(Function::mul_add, [a, b, c], _) if a == b && self.values[c].low >= 0.0 => {
                self.is_at_most(program, x, Term::of(a).abs(), search)
                    || self.covers_square(program, c, of, depth - 1, search)
            }
            Step::Operate(Operator::Add, a, b) | Step::Call(Function::max, [a, b, _], _) => {
                (self.values[a].low >= 0.0 && self.covers_square(program, b, of, depth - 1, search))
                    || (self.values[b].low >= 0.0
                        && self.covers_square(program, a, of, depth - 1, search))
            }
            _ => false,
        }
    }
}
