//! The runtime of `#[formula]`. None of it is part of the API but `FormulaReport`.
//!
//! The attribute leaves a body in place, and wraps each *site* in it that may compute a float or
//! store one. What a site does is in `run`, where type inference also notes the types that it meets.
//! Beside the body the attribute writes its data flow, a [`Body`]. In a constant, `resolve` puts
//! the two together into the steps of a [`Formula`], the prover makes a [`Plan`] of those, and
//! [`checks`] tells each site which tests are left for it to make.

#![allow(
    clippy::must_use_candidate,
    clippy::return_self_not_must_use,
    clippy::unused_self,
    reason = "only generated code calls these, and it needs methods for their lookup"
)]

/// Calls a function whose first constant is a number of steps, with one that is not far too large.
macro_rules! with_room {
    ($length:expr, $function:ident::<_ $(, $rest:tt)*> $arguments:tt) => {
        match $length {
            0..=24 => $function::<24 $(, $rest)*> $arguments,
            25..=48 => $function::<48 $(, $rest)*> $arguments,
            49..=96 => $function::<96 $(, $rest)*> $arguments,
            97..=192 => $function::<192 $(, $rest)*> $arguments,
            193..=512 => $function::<512 $(, $rest)*> $arguments,
            513..=2048 => $function::<2048 $(, $rest)*> $arguments,
            _ => $function::<ROOM $(, $rest)*> $arguments,
        }
    };
}

mod body;
mod checks;
mod dimensions;
mod integers;
mod plan;
mod postpone;
mod refusal;
mod report;
mod resolve;
mod run;
mod seen;
mod site_plan;
mod sites;
mod turns;
mod typing;

pub use crate::prover::steps::{Class, Formula, Function, IntegerOperator, Kind, Step};
pub use crate::prover::{Claims, Grid, Grids};
pub use body::{Body, Count, Form, Need, Node, Operation, Options, Origin, Texts};
pub use checks::{Checks, checks, refuse_at};
pub use plan::{Plan, StepPlan, prove};
pub use report::{Findings, FormulaReport, Survey, survey};
pub use run::*;
pub use seen::Seen;
pub use sites::{Described, Planned, Sites, type_of};

pub use crate::Relation;
pub use crate::engine::{Format, Operator};
