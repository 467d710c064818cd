//! Proves a body, and hands each site its part of the outcome.

use super::body::{Body, Node, Options};
use super::dimensions::mismatch;
use super::plan::{Effort, Plan, decide};
use super::postpone::postpone;
use super::refusal::Text;
use super::resolve::{Request, Resolved, Source, resolve};
use super::seen::Seen;
use super::site_plan::{Bounds, Role, SitePlan};
use crate::prover::steps::{Formula, Step};
use crate::prover::{Flaw, Program, Walk};

/// The outcome of the proof of a body with `SITES` sites.
pub struct Checks<const SITES: usize> {
    pub(super) sites: [SitePlan; SITES],
    /// The text at which it is refused, and why.
    refusal: Option<(usize, Text)>,
    pub(super) recalls: bool,
    can_recall: bool,
}

/// Proves what it can of `body`, which comes to at most `ROOM` steps.
pub const fn checks<const ROOM: usize, const SITES: usize>(
    body: &Body,
    seen: &[Seen; SITES],
    options: &Options,
) -> Checks<SITES> {
    let mut request = Request { body, seen, options, recalls: false, observes: false };
    if body.nodes.is_empty() {
        return Checks::unproved(&request);
    }
    if let refusal @ Some(_) = mismatch::<ROOM>(body, seen) {
        return Checks { refusal, ..Checks::unproved(&request) };
    }
    let mut checks = attempt::<ROOM, SITES>(request);
    // A copy hides a change of its place, so it is taken only where the proof needs it.
    if checks.refusal.is_some() && checks.can_recall {
        request.recalls = true;
        checks = attempt::<ROOM, SITES>(request);
    }
    if checks.refusal.is_none() && SITES > 0 && checks.sites[0].is_guarded {
        request.observes = true;
        resolve!(let (resolved, formula) = request);
        with_room!(resolved.length, observe::<_>(formula, &resolved.sources, &mut checks.sites));
    }
    checks
}

const fn attempt<const ROOM: usize, const SITES: usize>(request: Request) -> Checks<SITES> {
    resolve!(let (resolved, formula) = request);
    let mut checks =
        with_room!(resolved.length, distribute::<_, SITES>(&request, formula, &resolved.sources));
    checks.can_recall = resolved.can_recall;
    if let Some((text, reason)) = resolved.refusal {
        let mut message = Text::new();
        message.text(reason);
        checks.refusal = Some((text, message));
    }
    let mut index = 0;
    while request.recalls && index < request.body.nodes.len() {
        checks.note_recalls(request.body, resolved, index);
        index += 1;
    }
    checks
}

const fn distribute<const N: usize, const SITES: usize>(
    request: &Request,
    formula: &Formula,
    sources: &[Source],
) -> Checks<SITES> {
    let (mut checks, mut must_be_proved) = (Checks::unproved(request), [false; N]);
    let mut step = 0;
    while request.returns_errors() && step < formula.steps.len() {
        if let Some((site, _)) = sources[step].part {
            must_be_proved[step] = contains(request.body.enclosed, site);
        }
        step += 1;
    }
    let bisects = !request.is_checked() || request.body.tracks_errors;
    let plan: Plan<N> = decide(formula, &Effort { bisects, must_be_proved });
    let is_harmless = matches!(plan.flaw, Some(Flaw::ConstantNotFinite | Flaw::TooManyProducts));
    match plan.refusal {
        _ if is_harmless && request.is_checked() && formula.max_error.is_none() => return checks,
        Some((step, text)) => {
            checks.refusal = Some((sources[step].text, text));
            return checks;
        }
        None => {}
    }
    let proved = SitePlan {
        tests_operand: [false; 3],
        tests_operation: false,
        tests_store: false,
        is_guarded: formula.debug_assertions || plan.is_strict,
        tests_bounds: formula.debug_assertions,
        is_audited: plan.is_strict,
        operands: [Bounds::NONE; 3],
        result: Bounds::NONE,
        ..unproved(request)
    };
    (checks.sites, step) = ([proved; SITES], 0);
    while step < formula.steps.len() {
        match sources[step].part {
            _ if !plan.is_unproved[step] => {}
            Some((site, Role::Operand(position))) => {
                checks.sites[site].tests_operand[position] = true;
            }
            Some((site, Role::Operation)) => checks.sites[site].tests_operation = true,
            Some((site, Role::Store)) => checks.sites[site].tests_store = true,
            _ => panic!("a step that may fail has no site to test it"),
        }
        step += 1;
    }
    if !request.body.stretches.is_empty() && !proved.is_guarded && proved.is_lenient {
        postpone(formula.steps, sources, request.body.stretches, &mut checks.sites);
    }
    checks
}

/// Notes what one walk takes each operand and each result to be.
const fn observe<const N: usize>(formula: &Formula, sources: &[Source], sites: &mut [SitePlan]) {
    let program = &Program::<N>::new(formula);
    let (walk, mut step) = (&Walk::over_all(program), 0);
    while step < formula.steps.len() {
        let value = match formula.steps[step] {
            Step::Repeat(earlier) => &walk.values[earlier],
            _ => &walk.values[step],
        };
        let bounds = Bounds {
            low: value.low,
            high: value.high,
            least: value.least,
            may_be_nan: value.may_be_nan,
        };
        match sources[step].part {
            Some((site, Role::Observed(position))) => sites[site].operands[position].add(bounds),
            Some((site, Role::Operation)) => sites[site].result.add(bounds),
            _ => {}
        }
        step += 1;
    }
}

const fn contains(mut sites: &[usize], site: usize) -> bool {
    while let [first, rest @ ..] = sites {
        if *first == site {
            return true;
        }
        sites = rest;
    }
    false
}

const fn unproved(request: &Request) -> SitePlan {
    SitePlan {
        is_lenient: request.is_lenient(),
        is_like_std: request.is_checked(),
        ..SitePlan::CHECKED
    }
}

impl<const SITES: usize> Checks<SITES> {
    const fn unproved(request: &Request) -> Self {
        let sites = [unproved(request); SITES];
        Self { sites, refusal: None, recalls: request.recalls, can_recall: false }
    }

    const fn note_recalls<const ROOM: usize>(
        &mut self,
        body: &Body,
        resolved: &Resolved<ROOM>,
        index: usize,
    ) {
        let (site, operands) = match &body.nodes[index].0 {
            Node::Compute { site, operands, .. } => (*site, *operands),
            Node::Loosen(site, value) | Node::Cast(site, value, _) => {
                (*site, core::slice::from_ref(value))
            }
            _ => return,
        };
        let mut position = 0;
        while position < operands.len() {
            if let Node::Recall { read, .. } = body.nodes[operands[position]].0 {
                self.sites[site].recalls[position] |=
                    resolved.step_of(read) != resolved.step_of(operands[position]);
            }
            position += 1;
        }
    }

    /// The text at which the body is refused, and why.
    pub const fn refusal(&self) -> Option<(usize, &str)> {
        match &self.refusal {
            Some((text, reason)) => Some((*text, reason.as_str())),
            None => None,
        }
    }
}

/// Stops the build if the body is refused at `text`, or at all if there is none. The compiler shows
/// the place of this call.
///
/// # Panics
///
/// In that case.
#[track_caller]
pub const fn refuse_at<const SITES: usize>(checks: &Checks<SITES>, text: Option<usize>) {
    match (&checks.refusal, text) {
        (Some((refused, _)), Some(text)) if *refused != text => {}
        (Some((_, reason)), _) => panic!("{}", reason.as_str()),
        (None, _) => {}
    }
}
