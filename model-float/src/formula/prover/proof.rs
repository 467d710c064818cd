//! Settles the doubts of a first walk, by cutting the inputs until each piece is free of them.

use super::piece::{Cutting, Piece, Sources};
use super::program::Program;
use super::walk::Walk;
use crate::formula::description::{Function, Step};

/// The work that one proof may take.
const BUDGET: i64 = 24_000;

/// How often a piece may be cut.
const MOST_DEPTH: usize = 64;

pub(crate) struct Verdict<const N: usize> {
    /// Whether each step may fail. Unless the formula may, this holds only up to `first_unproved`.
    pub(crate) is_unproved: [bool; N],
    /// The first such step, and a piece in which it is in doubt.
    pub(crate) first_unproved: Option<(usize, Piece<N>)>,
}

/// `first` has walked all inputs. A walk takes each doubtful check for passed when it goes on. That
/// is sound, since each is in the end either proved or made at run time.
pub(crate) const fn settle<const N: usize>(program: &Program<N>, first: &Walk<N>) -> Verdict<N> {
    let mut verdict = Verdict { is_unproved: [false; N], first_unproved: None };
    if verdict.next_doubt(program, first, first, 0).is_some() {
        verdict.bisect(program, first);
    }
    verdict
}

impl<const N: usize> Verdict<N> {
    /// Depth first, so that a step which does fail is soon given up.
    const fn bisect(&mut self, program: &Program<N>, first: &Walk<N>) {
        let may_fail = program.formula.may_fail;
        let (mut piece, mut depth) = (Piece::whole(program), 0);
        let (mut waiting, mut waiting_count) = ([(piece, 0); MOST_DEPTH], 0);
        let (mut walk, mut work, mut from) = (*first, 0, 0);
        let mut sources = (0, Sources::of(program, 0));
        loop {
            if let Some(step) = self.next_doubt(program, first, &walk, from) {
                let is_hopeless = depth == MOST_DEPTH
                    || work + 2 * program.cost > BUDGET
                    || matches!(walk.doubts[step], Some(doubt) if doubt.is_certain);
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
                    if !may_fail && work + 2 * program.cost > BUDGET {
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
            work += walk.run(program, &piece.values) + program.steps.len() as i64 / 8;
            from = 0;
        }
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
        first: &Walk<N>,
        walk: &Walk<N>,
        mut step: usize,
    ) -> Option<usize> {
        let end = match self.first_unproved {
            Some((unproved, _)) if !program.formula.may_fail => unproved,
            _ => program.first_output,
        };
        while step < end {
            if matches!((&walk.doubts[step], &first.doubts[step]), (Some(_), Some(_)))
                && !self.is_unproved[step]
            {
                return Some(step);
            }
            step += 1;
        }
        None
    }
}
