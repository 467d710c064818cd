//! The verdict on a list of steps: which need a check, or why the formula is refused.

use super::refusal::{self, Text};
use crate::prover::steps::Formula;
use crate::prover::{Flaw, Program, Walk, error_bound, settle};

/// The outcome of the proof of a formula with at most `N` steps.
pub struct Plan<const N: usize> {
    pub(super) is_unproved: [bool; N],
    pub(super) refusal: Option<(usize, Text)>,
    pub(super) flaw: Option<Flaw>,
    pub(super) is_strict: bool,
}

/// One step's part of a [`Plan`].
#[derive(Clone, Copy)]
pub struct StepPlan {
    is_unproved: bool,
}

pub(super) struct Effort<const N: usize> {
    /// Whether the inputs are cut into pieces before a step is given up.
    pub(super) bisects: bool,
    /// The steps that cannot be checked as they run, though the formula may fail.
    pub(super) must_be_proved: [bool; N],
}

/// Proves what it can of `formula`, which has at most `N` steps.
pub const fn prove<const N: usize>(formula: &Formula) -> Plan<N> {
    decide(formula, &Effort { bisects: true, must_be_proved: [false; N] })
}

pub(super) const fn decide<const N: usize>(formula: &Formula, effort: &Effort<N>) -> Plan<N> {
    let program = &Program::<N>::new(formula);
    let mut plan =
        Plan { is_unproved: [true; N], refusal: None, flaw: None, is_strict: program.is_strict };
    if let Some((step, flaw)) = program.flaw {
        plan.refusal = Some((step, refusal::of_flaw(program, step, flaw)));
        plan.flaw = Some(flaw);
        return plan;
    }
    let (walk, mut step) = (&Walk::over_all(program), 0);
    if !effort.bisects {
        while step < formula.steps.len() {
            plan.is_unproved[step] = walk.doubts[step].is_some();
            step += 1;
        }
        return plan;
    }
    let verdict = &settle(program, walk);
    if let Some((first, piece)) = &verdict.first_unproved {
        step = *first;
        while step < formula.steps.len() {
            if !formula.may_fail || (verdict.is_unproved[step] && effort.must_be_proved[step]) {
                plan.refusal = Some((step, refusal::of_doubt(program, walk, step, piece)));
                return plan;
            }
            step += 1;
        }
    }
    plan.is_unproved = verdict.is_unproved;
    if let Some(max_error) = formula.max_error {
        plan.refusal = excess_error(program, max_error);
    }
    plan
}

const fn excess_error<const N: usize>(
    program: &Program<N>,
    max_error: f64,
) -> Option<(usize, Text)> {
    let bounds = error_bound(program, max_error);
    let mut output = program.first_output;
    while output < program.steps.len() {
        let (bound, branch) = bounds[output];
        let is_within = bound <= max_error;
        if !is_within && program.sort_of_output(output).format().is_some() {
            let step = if let Some(branch) = branch { branch } else { output };
            return Some((step, refusal::of_error(program, output, max_error, bound, branch)));
        }
        output += 1;
    }
    None
}

impl<const N: usize> Plan<N> {
    /// The part for one step.
    pub const fn step(&self, step: usize) -> StepPlan {
        StepPlan { is_unproved: self.is_unproved[step] }
    }

    /// The step at which the formula is refused, and why.
    pub const fn refusal(&self) -> Option<(usize, &str)> {
        match &self.refusal {
            Some((step, text)) => Some((*step, text.as_str())),
            None => None,
        }
    }
}

impl StepPlan {
    /// Whether the step is checked as it runs, for want of a proof.
    pub const fn is_unproved(&self) -> bool {
        self.is_unproved
    }
}
