//! The work of a site that has met floats: the bare operation, and the tests that its plan asks for.

use super::number::{Bare, Declared, Storable, Tag};
use super::operation::{Listed, refusal};
use super::site::{OWN, Wording, place};
use crate::engine::{Operator, Packed};
use crate::formula::body::{Demand, Operation};
use crate::formula::description::Sort;
use crate::formula::site_plan::{Bounds, SitePlan};
use crate::machine::FloatOps;
use crate::{Check, ConstraintError, MachineFloat, ModelFloat};

pub(super) type Tested<V> = Result<V, ConstraintError>;

/// Takes operand `PART` into the width `F`.
#[inline(always)]
pub(super) fn read<W: Wording, const PART: usize, H: Tag, F: MachineFloat>(
    plan: &SitePlan,
    bare: H::Repr,
) -> Tested<F> {
    let value: F = bare.rounded_to();
    if plan.is_guarded {
        guard::<W, PART, H>(&plan.operands[PART], bare, value.pack())?;
    }
    Ok(value)
}

#[inline(never)]
fn guard<W: Wording, const PART: usize, H: Tag>(
    bounds: &Bounds,
    bare: H::Repr,
    value: Packed,
) -> Tested<()> {
    if !H::is_valid(bare) {
        return Err(
            const { &place::<W, PART, H, Bare<f64>>() }.error(Check::Validity, Some(bare.pack()))
        );
    }
    if !bounds.hold(value) {
        let site = const {
            &place::<W, PART, H, Bare<f64>>().with_domain("it is not what the proof took it to be")
        };
        return Err(site.error(Check::Validity, Some(value)));
    }
    Ok(())
}

/// Tests the operands that were not proved to be as `demand` asks.
#[inline(always)]
pub(super) fn admit<W: Wording, U: ModelFloat>(
    plan: &SitePlan,
    demand: Demand,
    operands: [U::Repr; 3],
) -> Tested<()> {
    macro_rules! admit {
        ($($part:literal)*) => {$(
            let operand = operands[$part];
            let is_admitted = !plan.tests_operand[$part] || match demand {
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
) -> Tested<[F; 2]> {
    let operands = [operands[0].rounded_to(), operands[1].rounded_to(), operands[2].rounded_to()];
    let demand = L::OPERATION.demand(plan.is_lenient);
    let site = const {
        let site = place::<W, OWN, Declared<U>, Declared<U>>();
        &match L::REASON {
            Some(reason) => site.with_domain(reason),
            None => site,
        }
    };
    // What is not finite spreads to the result of an operator, unless it divides.
    let spreads = plan.is_lenient
        && !plan.is_audited
        && match L::OPERATION {
            Operation::Operator(Operator::Div) => !plan.tests_operand[1],
            Operation::Operator(_) => true,
            _ => false,
        };
    if !spreads {
        admit::<W, U>(plan, demand, operands)?;
    }
    if plan.tests_operation {
        if let Err(refusal) = L::domain::<U>(plan, operands, integer) {
            return Err(refusal.at(site));
        }
    }
    let [result, second] = L::value::<U>(plan, operands, integer);
    let tests_result = (plan.tests_operation && matches!(demand, Demand::SafeRange))
        || (spreads && (plan.tests_operand[0] || plan.tests_operand[1]));
    if tests_result && !U::__LIMITS.safe.hold(result) {
        if spreads {
            admit::<W, U>(plan, demand, operands)?;
        }
        return Err(refusal(L::OPERATION, operands[1], result).at(site));
    }
    if plan.is_audited && !matches!(L::OPERATION, Operation::Class(_)) {
        audit(&plan.result, W::NAME, W::TEXTS[OWN], result.pack());
    }
    Ok([result.rounded_to(), second.rounded_to()])
}

#[inline(never)]
#[track_caller]
fn audit(bounds: &Bounds, function: &str, text: &str, result: Packed) {
    let (low, high) = (Packed::double(bounds.low), Packed::double(bounds.high));
    assert!(
        bounds.hold(result),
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
