//! Under `checked`, lets the test of an operator wait for that of a later one.
//!
//! That is sound where the later one takes its result in a way that keeps an infinity or a NaN, and
//! all that runs between them is operators, `min`, `max` and their kin, which have no effect.

use super::resolve::Source;
use super::run::MOST_NOTES;
use super::site_plan::{Role, SitePlan};
use crate::engine::Operator;
use crate::prover::steps::Step;

/// `stretches` has a number for each site, which changes at each call, branch and assignment.
pub(super) const fn postpone(
    steps: &[Step],
    sources: &[Source],
    stretches: &[usize],
    sites: &mut [SitePlan],
) {
    let (mut step, mut stretch, mut notes) = (0, usize::MAX, 0);
    while step < steps.len() {
        if let Some((site, role @ (Role::Operation | Role::Store))) = sources[step].part {
            if stretches[site] != stretch || !is_harmless(steps, step) {
                (stretch, notes) = (stretches[site], 0);
            }
            let plan = &mut sites[site];
            let has_own_test =
                plan.tests_operation || plan.tests_operand[0] || plan.tests_operand[1];
            if let Role::Operation = role {
                plan.notes_before = notes;
            }
            let may_wait = (has_own_test || plan.is_relied_on) && notes < MOST_NOTES;
            if let (Step::Operate(..), true) = (steps[step], may_wait) {
                if let Some(heir) = heir(steps, sources, stretches, step, stretch) {
                    (plan.waits, notes) = (true, notes + has_own_test as usize);
                    sites[heir].is_relied_on = true;
                }
            }
        }
        step += 1;
    }
}

/// The site of a later operator in the same stretch, to which a fault of `waiting` spreads.
const fn heir(
    steps: &[Step],
    sources: &[Source],
    stretches: &[usize],
    waiting: usize,
    stretch: usize,
) -> Option<usize> {
    let mut step = waiting + 1;
    // Further on it would hardly pay.
    while step < steps.len() && step < waiting + 64 {
        match (sources[step].part, steps[step]) {
            (Some((_, Role::Operand(_))), _) => {}
            (Some((site, _)), _) if stretches[site] != stretch || !is_harmless(steps, step) => {
                return None;
            }
            (Some((site, _)), Step::Operate(operator, a, b))
                if a == waiting || (b == waiting && !matches!(operator, Operator::Div)) =>
            {
                return Some(site);
            }
            (Some(_), _) => {}
            (None, _) => return None,
        }
        step += 1;
    }
    None
}

/// Whether the step can run on any operands, and gives its value to no declared type or integer.
const fn is_harmless(steps: &[Step], step: usize) -> bool {
    match steps[step] {
        Step::Operate(..) => true,
        Step::Call(function, ..) => function.is_choice(),
        Step::Repeat(earlier) => is_harmless(steps, earlier),
        _ => false,
    }
}
