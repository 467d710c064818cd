//! A search for a tighter error bound, which learns where a cut pays.
//!
//! It always cuts the piece with the worst bound, and in the input whose cuts have gained most. The
//! pieces cover the inputs whichever it picks, so no choice here bears on soundness.

use super::error_walk::ErrorWalk;
use super::interval::Interval;
use super::piece::{Sources, halves};
use super::program::Program;

const MOST_PIECES: usize = 320;

/// Any further inputs stay whole. There are too few pieces to cut them all.
const MOST_INPUTS: usize = 12;

/// The search ends once twice as many pieces have lowered the bound by a smaller share of it.
const LEAST_GAIN: f64 = 0.02;

/// The promise of an input before its first cut. A cut gains 1 at most and leaves half of the
/// promise, so each input is cut once or twice before the gains decide.
const FIRST_PROMISE: f64 = 2.0;

/// The promise of an input that cannot be cut.
const SPENT: f64 = -1.0;

#[derive(Clone, Copy)]
struct Piece {
    inputs: [Interval; MOST_INPUTS],
    /// For each input, how much its cuts have gained of late.
    promise: [f64; MOST_INPUTS],
    bound: f64,
}

/// A bound on the error of `output`. The search ends early for one that is `enough`.
pub(super) const fn bound_by_adjoints<const N: usize>(
    program: &Program<N>,
    output: usize,
    enough: f64,
    budget: i64,
) -> f64 {
    let Sources { inputs, count, .. } = Sources::of(program, output);
    let count = min!(count, MOST_INPUTS);
    let (mut errors, mut values) = (ErrorWalk::with_adjoints(program), program.start);
    let mut work = errors.run(program, &values, budget);
    let mut queue =
        Queue::of(&Piece::whole(&values, inputs.split_at(count).0, errors.bounds[output]));
    let mut work_of_a_cut = 2 * work;
    // The number of pieces at the next look at the gain, and the bound at the last.
    let (mut checkpoint, mut earlier) = (4 * count + 4, None);
    while queue.length < MOST_PIECES && work + work_of_a_cut <= budget {
        let is_at_checkpoint = queue.length == checkpoint;
        let whole = queue.worst();
        let has_stalled = is_at_checkpoint
            && matches!(earlier, Some(earlier) if whole.bound >= earlier * (1.0 - LEAST_GAIN));
        if whole.bound <= enough || has_stalled {
            break;
        }
        let (mut chosen, mut promise, mut position) = (0, SPENT, 0);
        while position < count {
            values[inputs[position]] = whole.inputs[position];
            if whole.promise[position] > promise {
                (chosen, promise) = (position, whole.promise[position]);
            }
            position += 1;
        }
        if promise == SPENT {
            break;
        }
        let input = inputs[chosen];
        let Some(parts) = halves(program.unit.grids, &program.steps[input], &values[input]) else {
            whole.promise[chosen] = SPENT;
            continue;
        };
        if is_at_checkpoint {
            (checkpoint, earlier) = (2 * checkpoint, Some(whole.bound));
        }
        let (mut pair, mut side) = ([*whole; 2], 0);
        work_of_a_cut = 4;
        while side < 2 {
            (values[input], pair[side].inputs[chosen]) = (parts[side], parts[side]);
            work_of_a_cut += errors.run(program, &values, budget - work - work_of_a_cut);
            pair[side].bound = min!(errors.bounds[output], whole.bound);
            side += 1;
        }
        work += work_of_a_cut;
        let promise = promise / 2.0 + gain(whole.bound, pair[0].bound, pair[1].bound);
        (pair[0].promise[chosen], pair[1].promise[chosen]) = (promise, promise);
        queue.replace_worst(&pair);
    }
    queue.worst().bound
}

/// The share of a bound that a cut has gained. The worse half counts for most, since it is the one
/// that is cut again.
const fn gain(whole: f64, first: f64, second: f64) -> f64 {
    let left = (0.7 * max!(first, second) + 0.3 * min!(first, second)) / whole;
    if left < 1.0 { 1.0 - left } else { 0.0 }
}

impl Piece {
    const fn whole(values: &[Interval], inputs: &[usize], bound: f64) -> Self {
        let promise = [FIRST_PROMISE; MOST_INPUTS];
        let mut whole = Self { inputs: [Interval::EMPTY; MOST_INPUTS], promise, bound };
        let mut position = 0;
        while position < inputs.len() {
            whole.inputs[position] = values[inputs[position]];
            position += 1;
        }
        whole
    }
}

/// The pieces, and a binary heap of their bounds and places, with the worst first.
struct Queue {
    pieces: [Piece; MOST_PIECES],
    heap: [(f64, usize); MOST_PIECES],
    length: usize,
}

impl Queue {
    #[expect(clippy::large_stack_arrays, reason = "a constant has no heap")]
    const fn of(whole: &Piece) -> Self {
        Self { pieces: [*whole; MOST_PIECES], heap: [(whole.bound, 0); MOST_PIECES], length: 1 }
    }

    const fn worst(&mut self) -> &mut Piece {
        &mut self.pieces[self.heap[0].1]
    }

    /// Among equals the newest comes first, so that the search soon finds a piece that is spent.
    const fn replace_worst(&mut self, [first, second]: &[Piece; 2]) {
        let Self { pieces, heap, length } = self;
        let place = heap[0].1;
        (pieces[place], pieces[*length]) = (*first, *second);
        let (mut hole, mut child) = (0, 1);
        while child < *length {
            if child + 1 < *length && heap[child + 1].0 > heap[child].0 {
                child += 1;
            }
            if heap[child].0 <= first.bound {
                break;
            }
            heap[hole] = heap[child];
            (hole, child) = (child, 2 * child + 1);
        }
        heap[hole] = (first.bound, place);
        hole = *length;
        while hole > 0 && heap[(hole - 1) / 2].0 <= second.bound {
            heap[hole] = heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        heap[hole] = (second.bound, *length);
        *length += 1;
    }
}
