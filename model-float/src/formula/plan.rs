//! What the proof leaves for the code that runs: which steps need a check.

use super::description::{Formula, Function, Kind, Sort, Step};
use super::prover::{Flaw, Program, Walk, error_bound, passes_through, settle};
use super::refusal::{self, Text};
use crate::engine::Format;
use crate::error::{Site, Subject};

/// The outcome of the proof of a formula with at most `N` steps.
pub struct Plan<const N: usize> {
    steps: [StepPlan; N],
    refusal: Option<(usize, Text)>,
    format: Format,
    is_mistyped: bool,
    /// For each input, the number by which `Pinned` knows its type.
    fallbacks: [u8; N],
}

/// One step's part of a [`Plan`]. It is a constant, so the tests of its flags cost nothing.
#[derive(Clone, Copy)]
pub struct StepPlan {
    pub(super) site: Site,
    pub(super) test: Test,
    pub(super) audit: Option<Audit>,
}

#[derive(Clone, Copy)]
pub(super) enum Test {
    None,
    /// The step was not proved.
    Unproved,
    /// It can fail only if an assumption of the proof is broken.
    Assumption,
}

/// What strict mode holds a result to.
#[derive(Clone, Copy)]
pub(super) struct Audit {
    pub(super) function: &'static str,
    pub(super) text: &'static str,
    pub(super) low: f64,
    pub(super) high: f64,
}

/// Proves what it can of `formula`, which has at most `N` steps.
pub const fn prove<const N: usize>(formula: &Formula) -> Plan<N> {
    let program = &Program::<N>::new(formula);
    let subject = match formula.on {
        Some(Kind { subject: Some(subject), .. }) => subject,
        _ => Subject::of_format(program.unit.format),
    };
    // Until it is proved, a step is checked.
    let unproved =
        StepPlan { site: Site::new(subject, formula.name), test: Test::Unproved, audit: None };
    let mut plan = Plan {
        steps: [unproved; N],
        refusal: None,
        format: program.unit.format,
        is_mistyped: false,
        fallbacks: fallbacks(formula.steps),
    };
    match program.flaw {
        Some((_, Flaw::Mistyped)) => return Plan { is_mistyped: true, ..plan },
        Some((step, flaw)) => {
            plan.refusal = Some((step, refusal::of_flaw(program, step, flaw)));
            return plan;
        }
        None => {}
    }
    let walk = &Walk::over_all(program);
    let verdict = &settle(program, walk);
    if let (Some((step, piece)), false) = (&verdict.first_unproved, formula.may_fail) {
        plan.refusal = Some((*step, refusal::of_doubt(program, walk, *step, piece)));
        return plan;
    }
    let mut step = 0;
    while step < program.first_output {
        let (function, text, value) = (formula.name, formula.texts[step], &walk.values[step]);
        let is_guarded =
            (formula.debug_assertions || program.is_strict) && is_edge(program.steps, step);
        plan.steps[step] = StepPlan {
            site: site(&program.steps[step], subject, function, text),
            test: match (verdict.is_unproved[step], is_guarded) {
                (true, _) => Test::Unproved,
                (false, true) => Test::Assumption,
                (false, false) => Test::None,
            },
            audit: if program.is_strict {
                Some(Audit { function, text, low: value.low, high: value.high })
            } else {
                None
            },
        };
        step += 1;
    }
    if let Some(max_error) = formula.max_error {
        plan.refusal = excess_error(program, max_error);
    }
    plan
}

const fn fallbacks<const N: usize>(steps: &[Step]) -> [u8; N] {
    let (mut fallbacks, mut step) = ([0; N], 0);
    while step < steps.len() {
        fallbacks[step] = match steps[step] {
            Step::Input(Kind { sort: Sort::Integer(range), .. })
                if matches!(range.name.as_bytes(), b"i32") =>
            {
                1
            }
            Step::Input(Kind { sort: Sort::Bare(Format::Double), .. }) => 2,
            _ => 0,
        };
        step += 1;
    }
    fallbacks
}

/// Whether the step takes a value in or gives one out.
const fn is_edge(steps: &[Step], step: usize) -> bool {
    match steps[step] {
        Step::Input(kind) => matches!(kind.sort, Sort::Declared(_)),
        Step::Convert(value, kind) => !passes_through(steps[value].sort(), kind.sort),
        Step::Cast(..) => true,
        _ => false,
    }
}

const fn site(
    step: &Step,
    unit: &'static Subject,
    function: &'static str,
    text: &'static str,
) -> Site {
    match *step {
        Step::Input(kind) | Step::Convert(_, kind) | Step::Cast(_, kind) => {
            match (kind.subject, kind.sort) {
                (Some(subject), _) => Site::in_formula(subject, function, text),
                (None, Sort::Integer(range)) => {
                    Site::in_formula(unit, function, text).with_integer(range)
                }
                (None, _) => Site::in_formula(unit, function, text),
            }
        }
        Step::Call(called, ..) => with_domain(Site::in_formula(unit, function, text), called),
        _ => Site::in_formula(unit, function, text),
    }
}

/// Gives the reason for a `Domain` error in the words of the function's method.
const fn with_domain(site: Site, function: Function) -> Site {
    macro_rules! reasons {
        ($(
            $(#[$doc:meta])* $name:ident, $try_name:ident $arguments:tt
            $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
        )*) => {
            $($($(if matches!(function, Function::$name) {
                return site.with_domain($reason);
            })?)?)*
        };
    }
    crate::functions::table::selection!(reasons);
    #[cfg(feature = "libm")]
    crate::functions::table::elementary!(reasons);
    #[cfg(feature = "libm")]
    crate::functions::table::further!(reasons);
    site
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
    /// The part for one step, as a constant of its own, so that a program links no other.
    ///
    /// # Panics
    ///
    /// If the proof was left out for a type error, which the compiler then did not find.
    pub const fn step(&self, step: usize) -> StepPlan {
        assert!(
            !self.is_mistyped,
            "this formula takes a value for a float that is none, or the reverse"
        );
        self.steps[step]
    }

    /// The constant of `Pinned` for an input.
    pub const fn fallback(&self, step: usize) -> u8 {
        self.fallbacks[step]
    }

    /// Whether the formula computes in `f64`.
    pub const fn is_wide(&self) -> bool {
        matches!(self.format, Format::Double)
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
        matches!(self.test, Test::Unproved)
    }
}

/// Stops the build if the formula is refused at `step`. The compiler shows the place of this call.
///
/// # Panics
///
/// In that case.
#[track_caller]
pub const fn refuse_at<const N: usize>(plan: &Plan<N>, step: usize) {
    match &plan.refusal {
        Some((refused, text)) if *refused == step => panic!("{}", text.as_str()),
        _ => {}
    }
}
