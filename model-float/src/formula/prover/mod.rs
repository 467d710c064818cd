//! The prover: interval arithmetic over a list of steps, in `const fn`s.
//!
//! A [`Walk`](walk::Walk) takes a *piece*, which is an interval for each input, through the steps,
//! and notes each check that it cannot rule out. One walk follows the unit that computes the
//! formula. For rounding errors a second follows exact arithmetic, and
//! [`Errors`](errors::Errors) bounds the distance between the two. The searches cut the inputs
//! into smaller pieces, and are sound because the pieces always cover the inputs.
//!
//! The compiler evaluates `f64` arithmetic exactly as IEEE 754 says, and slowly: a call costs as
//! much as a dozen operations, and more for a long function. So the code of `+ - * /` prefers macros
//! to tiny functions, and keeps its rare cases out of line.

macro_rules! max {
    ($a:expr, $b:expr) => {{
        let a = $a;
        let b = $b;
        if a > b { a } else { b }
    }};
}

macro_rules! min {
    ($a:expr, $b:expr) => {{
        let a = $a;
        let b = $b;
        if a < b { a } else { b }
    }};
}

/// The greatest magnitude in an interval.
macro_rules! size {
    ($interval:expr) => {
        if -$interval.low > $interval.high { -$interval.low } else { $interval.high }
    };
}

/// A walk's unit, in the width of one step.
macro_rules! unit_at {
    ($program:expr, $walk:expr, $step:expr) => {
        if $program.has_two_widths
            && matches!($program.formula.formats[$step], crate::engine::Format::Double)
        {
            &$walk.wide_unit
        } else {
            &$walk.unit
        }
    };
}

/// The outcome of a step that computes a value, by the intervals of its operands.
macro_rules! outcome_of {
    ($program:expr, $walk:expr, $step:expr) => {
        if $program.takes_integers[$step] {
            super::evaluate::on_integers($program.steps, $step, &$walk.values)
        } else {
            let unit = unit_at!($program, $walk, $step);
            super::evaluate::evaluate(unit, $program.steps, $step, &$walk.values)
        }
    };
}

/// `for index in 0..count`, which a `const fn` cannot say.
macro_rules! each {
    ($index:ident in $count:expr => $body:expr) => {{
        let (mut next, count) = (0, $count);
        while next < count {
            let $index: usize = next;
            next += 1;
            $body;
        }
    }};
}

mod adjoint;
mod backward;
mod branch_and_bound;
mod claims;
mod corners;
mod directed;
mod errors;
mod evaluate;
mod extremes;
mod facts;
mod flip;
mod functions;
mod grid;
mod integers;
mod interval;
mod loops;
mod magnitude;
mod monotonic;
mod narrow;
mod order;
mod outcome;
mod piece;
mod program;
mod proof;
mod ratio;
mod relations;
mod rounding_error;
mod terms;
mod unit;
mod walk;
mod witness;

pub use claims::Claims;
pub(super) use extremes::{error_bound, output_ranges, range};
pub use grid::{Grid, Grids};
pub(super) use outcome::Doubt;
pub(super) use piece::Piece;
pub(super) use program::{Flaw, Program};
pub(super) use proof::{closer_look, settle};
pub(super) use walk::Walk;
pub(super) use witness::{Witness, find_witness};
