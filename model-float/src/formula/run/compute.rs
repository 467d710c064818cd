//! The work of a site that has met floats: the bare operation, and the tests that its plan asks for.

use super::number::{Bare, Declared, Storable, Tag};
use super::operation::{Listed, refusal};
use super::site::{OWN, Wording, place};
use super::trail::{Fault, Trailing};
use crate::engine::{Format, Operator, Packed};
use crate::error::Site;
use crate::formula::body::{Demand, Operation};
use crate::formula::site_plan::SitePlan;
use crate::machine::FloatOps;
use crate::prover::steps::Sort;
use crate::{Check, ConstraintError, MachineFloat, ModelFloat};

pub(super) type Tested<V> = Result<V, ConstraintError>;

/// Takes operand `PART` into the width `F`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn read<W: Wording, const PART: usize, H: Tag, F: MachineFloat>(
    plan: &SitePlan,
    bare: H::Repr,
) -> Tested<F> {
    let value: F = bare.rounded_to();
    if plan.is_guarded && !H::is_valid(bare) {
        let site = const { &place::<W, PART, H, Bare<f64>>() };
        return Err(site.error(Check::Validity, Some(bare.pack())));
    }
    if plan.tests_bounds && !plan.operands[PART].hold(value.pack()) {
        let site = const { &place::<W, PART, H, Bare<f64>>().with_assumption() };
        return Err(site.error(Check::Validity, Some(value.pack())));
    }
    Ok(value)
}

/// Tests the operands that were not proved to be as `demand` asks.
#[inline(always)]
pub(super) fn admit<W: Wording, U: ModelFloat>(
    tests: [bool; 3],
    demand: Demand,
    operands: [U::Repr; 3],
) -> Tested<()> {
    macro_rules! admit {
        ($($part:literal)*) => {$(
            let operand = operands[$part];
            let is_admitted = !tests[$part] || match demand {
                Demand::Nothing => true,
                Demand::NoNan => operand.partial_cmp(&operand).is_some(),
                Demand::SafeRange => U::__LIMITS.safe.hold(operand),
            };
            if !is_admitted {
                let site = const { &place::<W, $part, Declared<U>, Declared<U>>() };
                return Err(site.refuse_input(operand.pack()));
            }
        )*};
    }
    admit!(0 1 2);
    Ok(())
}

/// An operator or a listed method, in the arithmetic of `U`.
#[inline(always)]
#[track_caller]
pub(super) fn compute<W: Wording, U: ModelFloat, L: Listed, F: MachineFloat>(
    plan: &SitePlan,
    operands: [F; 3],
    integer: L::Integer,
    trail: &mut impl Trailing,
) -> Tested<[F; 2]> {
    let operands = [operands[0].rounded_to(), operands[1].rounded_to(), operands[2].rounded_to()];
    let results = match L::OPERATION {
        Operation::Operator(operator) if plan.is_lenient && !plan.is_audited => {
            Ok(operate_leniently::<W, U, L>(plan, operator, operands, integer, trail))
        }
        _ => test_each::<W, U, L>(plan, operands, integer),
    };
    match results {
        Ok([result, second]) => Ok([result.rounded_to(), second.rounded_to()]),
        Err(error) => match trail.first_fault(plan.notes_before) {
            Some(earlier) => earlier.raise(),
            None => Err(error),
        },
    }
}

#[inline(always)]
fn own_place<W: Wording, U: ModelFloat, L: Listed>() -> &'static Site {
    const {
        let site = place::<W, OWN, Declared<U>, Declared<U>>();
        &match L::REASON {
            Some(reason) => site.with_domain(reason),
            None => site,
        }
    }
}

/// Tests the operands, the domain and the result in turn.
#[inline(always)]
#[track_caller]
fn test_each<W: Wording, U: ModelFloat, L: Listed>(
    plan: &SitePlan,
    operands: [U::Repr; 3],
    integer: L::Integer,
) -> Tested<[U::Repr; 2]> {
    let (demand, site) = (L::OPERATION.demand(plan.is_lenient), own_place::<W, U, L>());
    admit::<W, U>(plan.tests_operand, demand, operands)?;
    if plan.tests_operation {
        L::domain::<U>(plan, operands, integer).map_err(|refusal| refusal.at(site))?;
    }
    let [result, second] = L::value::<U>(plan, operands, integer);
    if plan.tests_operation && matches!(demand, Demand::SafeRange) && !U::__LIMITS.safe.hold(result)
    {
        return Err(refusal(L::OPERATION, operands[1], result).at(site));
    }
    if plan.is_audited && !matches!(L::OPERATION, Operation::Class(_)) {
        // A lenient `neg`, `min` and their kin pass on what is not finite.
        if result.is_finite() || matches!(demand, Demand::SafeRange) {
            audit(
                plan.result.low,
                plan.result.high,
                const { &[W::NAME, W::TEXTS[OWN]] },
                result.pack(),
            );
        }
    }
    Ok([result, second])
}

/// What is not finite spreads to the result of an operator, unless it divides. So only the result
/// and a divisor are tested, and cold code finds what was at fault.
#[inline(always)]
#[track_caller]
fn operate_leniently<W: Wording, U: ModelFloat, L: Listed>(
    plan: &SitePlan,
    operator: Operator,
    operands: [U::Repr; 3],
    integer: L::Integer,
    trail: &mut impl Trailing,
) -> [U::Repr; 2] {
    let ([a, b, _], results) = (operands, L::value::<U>(plan, operands, integer));
    let has_own_test = plan.tests_operation || plan.tests_operand[0] || plan.tests_operand[1];
    let tests_divisor = operator == Operator::Div && plan.tests_operand[1];
    let tests_result = (has_own_test || plan.is_relied_on) && !plan.waits;
    let own = Fault { diagnose: diagnose::<W, U, L>, a: a.pack().bits, b: b.pack().bits };
    if (tests_divisor && !b.is_finite()) || (tests_result && !results[0].is_finite()) {
        return trail.first_fault(plan.notes_before).unwrap_or(own).raise();
    }
    if plan.waits && has_own_test {
        trail.note(plan.notes_before, !results[0].is_finite(), own);
    }
    results
}

/// Why an operator on these operands is at fault.
#[cold]
#[inline(never)]
fn diagnose<W: Wording, U: ModelFloat, L: Listed>(a: u64, b: u64) -> ConstraintError {
    let site = own_place::<W, U, L>();
    let Operation::Operator(operator) = L::OPERATION else {
        return site.error(Check::Overflow, None);
    };
    let [a, b] = [a, b].map(|bits| U::Repr::unpack(Packed { bits, format: U::Repr::FORMAT }));
    match admit::<W, U>([true, true, false], Demand::SafeRange, [a, b, a]) {
        Ok(()) => refusal(L::OPERATION, b, U::__compute(operator, a, b)).at(site),
        Err(error) => error,
    }
}

#[inline(never)]
#[track_caller]
fn audit(low: f64, high: f64, [function, text]: &[&str; 2], result: Packed) {
    let (low, high) = (Packed::double(low), Packed::double(high));
    // A step that was proved out of reach has no value above its low bound, which is +∞.
    let is_in_reach = low.is_finite() || low.is_negative();
    assert!(
        is_in_reach && result.converted(Format::Double).is_between(low, high),
        "strict mode: in {function}, `{text}` gave {result}, outside its proved range {low}..={high}"
    );
}

/// Whether the target is a bare float that takes any value of `F` as it is.
#[inline(always)]
pub(super) fn takes_all<H: Tag, F: MachineFloat>(plan: &SitePlan) -> bool {
    plan.is_lenient
        && const { matches!(H::KIND.sort, Sort::Bare(format) if format as u8 >= F::FORMAT as u8) }
}

/// Rounds a value into the type `T`.
#[inline(always)]
pub(super) fn convert<W: Wording, T: Storable<H>, H: Tag, F: MachineFloat>(
    plan: &SitePlan,
    value: F,
) -> Tested<T> {
    let rounded = value.rounded_to();
    if !(plan.tests_store || plan.is_guarded) || takes_all::<H, F>(plan) {
        return Ok(T::unchecked(rounded));
    }
    let site = const { &place::<W, OWN, H, H>() };
    match T::checked(rounded) {
        Some(converted) => Ok(converted),
        None if plan.tests_store => Err(site.refuse_input(value.pack())),
        None => Err(site.error(Check::Validity, Some(value.pack()))),
    }
}
