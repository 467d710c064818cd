//! Tight bounds on a range or an error, by always cutting the piece that gives the worst.

use super::branch_and_bound::bound_by_adjoints;
use super::error_walk::ErrorWalk;
use super::interval::Interval;
use super::outcome::Doubt;
use super::piece::{Cutting, Piece, Sources};
use super::program::Program;
use super::proof::related_walk;
use super::walk::Walk;

const MOST_PIECES: usize = 64;

/// The pieces for a report on all but the shortest formulas. Twice as many would gain a few
/// hundredths, and take as long again.
const USUAL_PIECES: usize = 32;

/// A cut that improves a bound by a smaller share of it counts as idle.
const LEAST_GAIN: f64 = 0.004;

/// The work for the ranges of all outputs, and for their errors.
const RANGE_BUDGET: i64 = 16_000;
const ERROR_BUDGET: i64 = 32_000;

/// The work for the second search of errors. A function or a branch that may flip costs as much as
/// dozens of operators, so a formula with either needs more for as many pieces.
const PLAIN_ADJOINT_BUDGET: i64 = 8_000;
const ADJOINT_BUDGET: i64 = 220_000;

#[derive(Clone, Copy)]
enum Measure {
    NegatedLow,
    High,
    Error,
}

/// The values of a step, before any check of them.
pub(crate) const fn range<const N: usize>(
    program: &Program<N>,
    step: usize,
    first: &Interval,
) -> (f64, f64) {
    let budget = RANGE_BUDGET / 2 / outputs(program);
    if 3 * program.cost > budget {
        return (first.low, first.high);
    }
    let low = -worst(program, step, Measure::NegatedLow, f64::NEG_INFINITY, budget).bound;
    (low, worst(program, step, Measure::High, f64::NEG_INFINITY, budget).bound)
}

/// The values of each output. `first` has walked all inputs.
pub(crate) const fn output_ranges<const N: usize>(
    program: &Program<N>,
    first: &Walk<N>,
) -> [(f64, f64); N] {
    let (mut ranges, mut outputs) = ([(0.0, 0.0); N], [false; N]);
    each!(output in program.steps.len() - program.first_output => outputs[program.first_output + output] = true);
    let related = related_walk(program, program.unit, &outputs);
    each!(output in program.steps.len() => if outputs[output] {
        let ((low, high), known) = (range(program, output, &first.values[output]), &related.values[output]);
        ranges[output] = (max!(low, known.low), min!(high, known.high));
    });
    ranges
}

/// A bound on the error of each output, and the `If` to blame for it, if there is one. The search
/// ends early for a bound that is `enough`.
///
/// The first search adds errors as sizes, which is cheap and often enough. The second lets them
/// cancel, and has more pieces.
pub(crate) const fn error_bound<const N: usize>(
    program: &Program<N>,
    enough: f64,
) -> [(f64, Option<usize>); N] {
    let mut errors = ErrorWalk::new(program);
    let first_work = errors.run(program, &program.start, ERROR_BUDGET / 2);
    let budget = (ERROR_BUDGET - first_work) / outputs(program);
    let second_budget = if program.is_plain { PLAIN_ADJOINT_BUDGET } else { ADJOINT_BUDGET };
    let second_budget = (second_budget - first_work) / outputs(program);
    let (mut bounds, mut output) = ([(0.0, None); N], program.first_output);
    while output < program.steps.len() {
        bounds[output] = (errors.bounds[output], blame(&errors, output));
        if bounds[output].0 > enough && 3 * first_work <= budget {
            let score = worst(program, output, Measure::Error, enough, budget);
            bounds[output] = (score.bound, score.branch);
        }
        if bounds[output].0 > enough && first_work <= second_budget && !program.has_loops {
            let bound = bound_by_adjoints(program, output, enough, second_budget);
            bounds[output].0 = min!(bounds[output].0, bound);
        }
        output += 1;
    }
    bounds
}

const fn outputs<const N: usize>(program: &Program<N>) -> i64 {
    max!((program.steps.len() - program.first_output) as i64, 1)
}

const fn blame<const N: usize>(errors: &ErrorWalk<N>, output: usize) -> Option<usize> {
    match errors.worst_flip {
        Some((branch, apart)) if 2.0 * apart >= errors.bounds[output] => Some(branch),
        _ => None,
    }
}

/// The greatest measure over pieces that cover the inputs.
///
/// It stops once the worst piece has been cut twice in every input, and twice more, for next to no
/// gain. Among equals it takes the newest, so that it soon finds such a piece.
const fn worst<const N: usize>(
    program: &Program<N>,
    step: usize,
    measure: Measure,
    enough: f64,
    budget: i64,
) -> Score {
    let cutting =
        if matches!(measure, Measure::Error) { Cutting::All } else { Cutting::SharedOnly };
    let sources = Sources::of(program, step);
    let most_pieces = if enough > 0.0 || program.cost <= 12 { MOST_PIECES } else { USUAL_PIECES };
    let patience = 2 * sources.count + 2;
    let mut gauge = Gauge { errors: ErrorWalk::new(program), step, measure, budget, work: 0 };
    let mut pieces = [Piece::whole(program); MOST_PIECES];
    let mut scores = [gauge.score(program, &pieces[0], &Score::UNKNOWN); MOST_PIECES];
    let (mut count, mut top, work_of_a_cut) = (1, 0, 2 * gauge.work);
    while count < most_pieces
        && scores[top].bound > enough
        && scores[top].idle_cuts < patience
        && gauge.work + work_of_a_cut <= budget
    {
        let Some(other) = pieces[top].cut(program, &sources, cutting) else { break };
        let whole = scores[top];
        pieces[count] = other;
        scores[count] = gauge.score(program, &other, &whole);
        scores[top] = gauge.score(program, &pieces[top], &whole);
        if scores[count].bound > scores[top].bound {
            top = count;
        }
        count += 1;
        // A half that is as bad as its whole is still the worst.
        let (mut most, mut piece) = (scores[top].bound, 0);
        while most < whole.bound && piece < count {
            if scores[piece].bound > most {
                (top, most) = (piece, scores[piece].bound);
            }
            piece += 1;
        }
    }
    scores[top]
}

#[derive(Clone, Copy)]
struct Score {
    bound: f64,
    /// The `If` to blame for an error.
    branch: Option<usize>,
    /// The bound after the last cut that gained, and how many have followed it.
    milestone: f64,
    idle_cuts: usize,
}

impl Score {
    const UNKNOWN: Self =
        Self { bound: f64::INFINITY, branch: None, milestone: f64::INFINITY, idle_cuts: 0 };
}

struct Gauge<const N: usize> {
    errors: ErrorWalk<N>,
    step: usize,
    measure: Measure,
    budget: i64,
    work: i64,
}

impl<const N: usize> Gauge<N> {
    /// A half is never worse than its whole.
    const fn score(&mut self, program: &Program<N>, piece: &Piece<N>, whole: &Score) -> Score {
        let Self { errors, step, measure, budget, work } = self;
        let (bound, branch) = if matches!(measure, Measure::Error) {
            *work += errors.run(program, &piece.values, *budget - *work);
            (errors.bounds[*step], blame(errors, *step))
        } else {
            *work += errors.computed.run(program, &piece.values);
            let values = match errors.computed.doubts[*step] {
                Some(Doubt { operand: None, found, .. }) => found,
                _ => errors.computed.values[*step],
            };
            (if matches!(measure, Measure::High) { values.high } else { -values.low }, None)
        };
        let bound = min!(bound, whole.bound);
        // A branch that may flip, or a missing bound, can end with any cut.
        let is_idle = branch.is_none() && whole.milestone - bound <= LEAST_GAIN * bound.abs();
        if is_idle {
            Score { bound, branch, idle_cuts: whole.idle_cuts + 1, ..*whole }
        } else {
            Score { bound, branch, milestone: bound, idle_cuts: 0 }
        }
    }
}
