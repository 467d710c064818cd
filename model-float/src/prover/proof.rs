//! Settles the doubts of a first walk: by relations, and by cutting the inputs into pieces.
//!
//! A step is proved once one walk over all inputs, or the walks over pieces that cover them, do not
//! doubt it. Each stage has a budget, so that together they stay within what the compiler allows.

use super::interval::Interval;
use super::outcome::Doubt;
use super::piece::{Cutting, Piece, Sources};
use super::program::Program;
use super::relations::ANY_DISTANCE;
use super::steps::{Function, Step};
use super::unit::Unit;
use super::walk::Walk;
use crate::Check;

/// The work of a walk with relations, of cutting by intervals alone, and of cutting with relations.
const RELATION_BUDGET: i64 = 12_000;
const CUTTING_BUDGET: i64 = 24_000;
const LAST_BUDGET: i64 = 10_000;

/// The steps this close to a doubt get a walk with relations to themselves. Among many doubts, so
/// do their very operands.
const NEAR: u8 = 6;
const MANY_DOUBTS: usize = 16;

/// How often a piece may be cut.
const MOST_DEPTH: usize = 64;

pub(crate) struct Verdict<const N: usize> {
    /// Whether each step may fail. Unless the formula may, this holds only up to `first_unproved`.
    pub(crate) is_unproved: [bool; N],
    /// The first such step, and a piece in which it is in doubt.
    pub(crate) first_unproved: Option<(usize, Piece<N>)>,
    /// Whether that step fails throughout the piece, in a formula that may not fail.
    must_fail: bool,
}

/// `first` has walked all inputs. A walk takes each doubtful check for passed when it goes on. That
/// is sound, since each is in the end either proved or made at run time.
pub(crate) const fn settle<const N: usize>(program: &Program<N>, first: &Walk<N>) -> Verdict<N> {
    let (mut verdict, mut open, mut doubts) = (Verdict::PROVED, [false; N], 0);
    each!(step in program.first_output => if first.doubts[step].is_some() {
        (open[step], doubts) = (true, doubts + 1);
    });
    if doubts == 0 {
        return verdict;
    }
    let (mut related, mut reach) = (*first, if doubts < MANY_DOUBTS { NEAR } else { 1 });
    related.budget = RELATION_BUDGET;
    loop {
        let reaches_further = related.relate(program, &open, reach);
        related.run(program, &program.start);
        if !keep_doubted(program, &mut open, &related) {
            return verdict;
        }
        if !reaches_further {
            break;
        }
        related.budget = max!(related.budget - related.spent, RELATION_BUDGET / 2);
        reach = if reach < NEAR { NEAR } else { ANY_DISTANCE };
    }
    verdict.bisect(program, first, &open, CUTTING_BUDGET);
    let work_of_a_walk = program.cost + related.narrowings;
    let Some((first_unproved, _)) = verdict.first_unproved else { return verdict };
    if 4 * work_of_a_walk > LAST_BUDGET || verdict.must_fail {
        return verdict;
    }
    each!(step in if program.formula.may_fail { program.first_output } else { first_unproved } => {
        open[step] = verdict.is_unproved[step];
    });
    related.budget = LAST_BUDGET / 4;
    let mut last = Verdict::PROVED;
    last.bisect(program, &related, &open, LAST_BUDGET);
    match last.first_unproved {
        // The piece of the longer search is the better place to look for a witness.
        Some((step, _)) if step == first_unproved => {
            Verdict { is_unproved: last.is_unproved, ..verdict }
        }
        _ => last,
    }
}

/// Takes from the `open` steps those that `walk` does not doubt, and tells whether any is left.
const fn keep_doubted<const N: usize>(
    program: &Program<N>,
    open: &mut [bool; N],
    walk: &Walk<N>,
) -> bool {
    let mut is_any_left = false;
    each!(step in program.first_output => {
        open[step] &= walk.doubts[step].is_some();
        is_any_left |= open[step];
    });
    is_any_left
}

/// A finished walk over all inputs, with relations at all that the `targets` depend on.
pub(super) const fn related_walk<const N: usize>(
    program: &Program<N>,
    unit: Unit,
    targets: &[bool; N],
) -> Walk<N> {
    let mut walk = Walk::new(unit);
    walk.relate(program, targets, ANY_DISTANCE);
    walk.run(program, &program.start);
    walk
}

/// What relations tell of a result that is in `doubt`: its values, and whether it would be in
/// range in exact arithmetic. That is for a message alone.
pub(crate) const fn closer_look<const N: usize>(
    program: &Program<N>,
    step: usize,
    doubt: &Doubt,
) -> (Interval, bool) {
    let mut targets = [false; N];
    targets[step] = true;
    let found = match related_walk(program, program.unit, &targets).doubts[step] {
        Some(Doubt { operand: None, found, .. }) => found.meet(&doubt.found),
        _ => doubt.found,
    };
    let (Step::Convert(..), Check::Range) = (program.steps[step], doubt.check) else {
        return (found, false);
    };
    let exact = related_walk(program, program.unit.exact(), &targets).values[step];
    // Its own bounds are rounded outward.
    let (allowed, slack) = (&doubt.allowed, size!(doubt.allowed) * 16.0 * f64::EPSILON);
    (
        found,
        !exact.is_empty() && allowed.low - slack <= exact.low && exact.high <= allowed.high + slack,
    )
}

impl<const N: usize> Verdict<N> {
    const PROVED: Self = Self { is_unproved: [false; N], first_unproved: None, must_fail: false };

    /// Depth first, so that a step which does fail is soon given up. `first` has walked all inputs.
    const fn bisect(
        &mut self,
        program: &Program<N>,
        first: &Walk<N>,
        open: &[bool; N],
        budget: i64,
    ) {
        let may_fail = program.formula.may_fail;
        let (mut piece, mut depth) = (Piece::whole(program), 0);
        let (mut waiting, mut waiting_count) = ([(piece, 0); MOST_DEPTH], 0);
        let (mut walk, mut work, mut from) = (*first, 0, 0);
        let mut sources = (0, Sources::of(program, 0));
        loop {
            if let Some(step) = self.next_doubt(program, open, &walk, from) {
                // Each piece that waits takes a walk too.
                let is_spent =
                    work + 2 * program.cost + (2 + waiting_count as i64) * walk.spent > budget;
                let is_certain = matches!(walk.doubts[step], Some(doubt) if doubt.is_certain);
                let is_hopeless = depth == MOST_DEPTH || is_spent || is_certain;
                if !is_hopeless && sources.0 != step {
                    sources = (step, Sources::of(program, step));
                    work += step as i64 / 2;
                }
                let cutting = match program.steps[step] {
                    _ if may_fail => Cutting::SharedOnly,
                    // A test for the origin leaves both ranges whole.
                    Step::Call(Function::atan2 | Function::atan2_cycle, ..) => Cutting::AtZero,
                    _ => Cutting::SharedFirst,
                };
                let other =
                    if is_hopeless { None } else { piece.cut(program, &sources.1, cutting) };
                let Some(other) = other else {
                    self.give_up(step, &piece);
                    self.must_fail = is_certain && !may_fail;
                    if !may_fail && is_spent {
                        if waiting_count > 0 {
                            self.give_up_earlier(open, step, &piece);
                        }
                        return;
                    }
                    from = step + 1;
                    continue;
                };
                depth += 1;
                waiting[waiting_count] = (other, depth);
                waiting_count += 1;
            } else if waiting_count > 0 {
                waiting_count -= 1;
                (piece, depth) = waiting[waiting_count];
            } else {
                return;
            }
            if work > 2 * budget {
                return self.give_up_earlier(open, program.first_output, &piece);
            }
            work += walk.run(program, &piece.values) + program.steps.len() as i64 / 8;
            from = 0;
        }
    }

    /// Some pieces are never walked, so no open step before `end` is proved.
    const fn give_up_earlier(&mut self, open: &[bool; N], end: usize, piece: &Piece<N>) {
        each!(step in end => self.is_unproved[step] |= open[step]);
        each!(step in end => if open[step] && self.first_unproved.is_none() {
            self.first_unproved = Some((step, *piece));
        });
    }

    const fn give_up(&mut self, step: usize, piece: &Piece<N>) {
        self.is_unproved[step] = true;
        if !matches!(self.first_unproved, Some((earlier, _)) if earlier < step) {
            self.first_unproved = Some((step, *piece));
        }
    }

    /// The first step from `step` on that `walk` doubts, and that is still to be settled.
    const fn next_doubt(
        &self,
        program: &Program<N>,
        open: &[bool; N],
        walk: &Walk<N>,
        mut step: usize,
    ) -> Option<usize> {
        let end = match self.first_unproved {
            Some((unproved, _)) if !program.formula.may_fail => unproved,
            _ => program.first_output,
        };
        while step < end {
            if open[step] && walk.doubts[step].is_some() && !self.is_unproved[step] {
                return Some(step);
            }
            step += 1;
        }
        None
    }
}
