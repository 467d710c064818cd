//! The runtime of `#[formula]`. None of it is part of the API but `FormulaReport`.
//!
//! The attribute turns a body into a list of steps, and writes that list out twice. As a
//! [`Formula`] it goes to [`prove`], in a constant, which gives a [`Plan`]. As code, each step is a
//! call of a [`Run`] with its part of that plan, and makes a check only if the plan asks for one.

#![allow(
    clippy::must_use_candidate,
    clippy::return_self_not_must_use,
    clippy::unused_self,
    reason = "only generated code calls these, and it needs methods for their lookup"
)]

mod cast;
mod description;
mod edge;
mod fallible;
mod native;
mod plan;
mod probe;
mod prover;
mod refusal;
mod report;
mod run;
mod shape;

pub use description::{Class, Formula, Function, IntegerOperator, Kind, Step};
pub use fallible::{Succeeding, failed};
pub use native::{Native, Unit};
pub use plan::{Plan, StepPlan, prove, refuse_at};
pub use probe::{Constant, Probe, conjure, kind_of, succeeded};
pub use prover::{Claims, Grid, Grids};
pub use report::{FormulaReport, Survey, survey};
pub use run::Run;
pub use shape::{assignable, fitting, length_of, pin, refuse_built, refuse_index, unchanged};

pub use crate::Relation;
pub use crate::checked::{Panic as Proved, Return as Checked};
pub use crate::engine::{Format, Operator};
