//! The prover: abstract interpretation of a list of steps, in `const fn`s. It knows steps and numbers,
//! and nothing of macros or of how a type is declared.
//!
//! A [`Walk`](walk::Walk) takes a *piece*, which is an interval for each input, through the steps,
//! and notes each check that it cannot rule out. The searches cut the inputs into smaller pieces,
//! and are sound because the pieces always cover the inputs.
//!
//! | part | files |
//! |---|---|
//! | what is proved, and on which unit | `steps`, `program`, `grid`, `unit` |
//! | the domain of intervals, and its transfer functions | `interval`, `corners`, `transfer`, `integers`, `functions` |
//! | branches and loops | `walk`, `narrow`, `loops` |
//! | relations between values | `relations`, `terms`, `facts`, `order`, `ratio`, `monotonic`, `magnitude`, `backward` |
//! | rounding errors, by a second walk in exact arithmetic | `error_walk`, `error_rules`, `adjoint`, `flip` |
//! | searches | `proof`, `piece`, `witness`, `extremes`, `branch_and_bound` |
//!
//! The compiler evaluates `f64` arithmetic exactly as IEEE 754 says, and slowly: a call costs as
//! much as a dozen operations, and more for a long function. So the code of `+ - * /` prefers macros
//! to tiny functions, and keeps its rare cases out of line.

#![allow(
    clippy::must_use_candidate,
    reason = "only generated code and tests call what is public here"
)]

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
            super::transfer::on_integers($program.steps, $step, &$walk.values)
        } else {
            let unit = unit_at!($program, $walk, $step);
            super::transfer::transfer(unit, $program.steps, $step, &$walk.values)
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
mod error_rules;
mod error_walk;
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
pub(crate) mod steps;
mod terms;
mod transfer;
mod unit;
mod walk;
mod witness;

pub use claims::Claims;
pub(crate) use extremes::{error_bound, output_ranges, range};
pub use grid::{Grid, Grids};
pub(crate) use outcome::Doubt;
pub(crate) use piece::Piece;
pub(crate) use program::{Flaw, Program};
pub(crate) use proof::{closer_look, settle};
pub(crate) use walk::Walk;
pub(crate) use witness::{Witness, find_witness};
