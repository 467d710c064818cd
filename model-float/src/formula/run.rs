//! The steps as they run. Each is the bare operation, and a test if its plan asks for one.
//!
//! A debug build does not force a step inline, since each would add a kilobyte to the formula's frame.

use core::marker::PhantomData;

use super::cast::Cast;
use super::plan::{Audit, StepPlan, Test};
use crate::checked::{self, ErrorMode, Refusal};
use crate::engine::{Format, Operator, Packed};
use crate::functions::{domain, table, value};
use crate::machine::FloatOps;
use crate::{Check, MachineFloat, ModelFloat, Relation};

/// Computes in the arithmetic of `U`, and fails as `M` says.
pub struct Run<U, M>(PhantomData<fn() -> (U, M)>);

impl<U, M> Clone for Run<U, M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<U, M> Copy for Run<U, M> {}

/// A value in the width of the formula, which is what every float becomes as it is read.
#[diagnostic::on_unimplemented(
    message = "expected a float, found `{Self}`",
    label = "a formula needs a declared type, `f32` or `f64` here",
    note = "an integer needs `as f32` or `as f64`; to branch on anything else, use `match`"
)]
pub trait Number<F> {
    fn number(self) -> F;
}

#[diagnostic::do_not_recommend]
impl<F: MachineFloat> Number<F> for F {
    #[inline(always)]
    fn number(self) -> F {
        self
    }
}

pub(super) type Plan = &'static StepPlan;

impl<U: ModelFloat, M: ErrorMode> Run<U, M> {
    /// It holds nothing but its types.
    pub const NEW: Self = Self(PhantomData);

    /// The one of the two that has the formula's width.
    #[inline(always)]
    pub fn literal(self, single: f32, double: f64) -> U::Repr {
        match U::Repr::FORMAT {
            Format::Single => U::Repr::from_single(single),
            Format::Double => U::Repr::from_double(double),
        }
    }

    /// Takes a value as an operand.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn validate(self, plan: Plan, value: impl Number<U::Repr>) -> M::Outcome<U::Repr> {
        let value = value.number();
        if plan.is_unproved() && !U::__LIMITS.safe.hold(value) {
            return M::fail(move || plan.site.refuse_input(value.pack()));
        }
        M::succeed(value)
    }

    /// `+ - * /`
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn operate(
        self,
        plan: Plan,
        operator: Operator,
        a: U::Repr,
        b: U::Repr,
    ) -> M::Outcome<U::Repr> {
        let result = checked::deliver::<U>(operator, a, b);
        if plan.audit.is_some() && !checked::is_strict::<U>() {
            checked::audit::<U>(operator.on(a.widened(), b.widened()), result);
        }
        // A zero divisor gives no finite result, so the hot path needs no test of its own for it.
        if plan.is_unproved() && !U::__LIMITS.safe.hold(result) {
            let refusal = if operator == Operator::Div && b.pack().is_zero() {
                Refusal::new(Check::Division, b)
            } else {
                Refusal::new(Check::Overflow, result)
            };
            return M::fail(move || refusal.at(&plan.site));
        }
        Self::audited(plan, result)
    }

    /// A comparison.
    #[inline(always)]
    pub fn compare(self, relation: Relation, a: U::Repr, b: U::Repr) -> bool {
        match relation {
            Relation::Lt => a < b,
            Relation::Le => a <= b,
            Relation::Gt => a > b,
            Relation::Ge => a >= b,
            Relation::Eq => a == b,
            Relation::Ne => a != b,
        }
    }

    /// `!`
    #[inline(always)]
    pub fn not(self, truth: bool) -> bool {
        !truth
    }

    /// `as`
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn cast<T, S: Cast<T>>(self, plan: Plan, value: S) -> M::Outcome<T> {
        let (check, culprit) = match (plan.test, value.fault()) {
            (Test::None, _) | (_, None) => return M::succeed(value.cast()),
            (Test::Assumption, Some((_, culprit))) => (Check::Validity, culprit),
            (Test::Unproved, Some(fault)) => fault,
        };
        M::fail(move || plan.site.error(check, Some(culprit)))
    }

    #[inline(always)]
    #[track_caller]
    fn finish(plan: Plan, result: U::Repr) -> M::Outcome<U::Repr> {
        if plan.is_unproved() && !U::__LIMITS.safe.hold(result) {
            return M::fail(move || plan.site.error(Check::Overflow, Some(result.pack())));
        }
        Self::audited(plan, result)
    }

    #[inline(always)]
    #[track_caller]
    fn audited(plan: Plan, result: U::Repr) -> M::Outcome<U::Repr> {
        if let Some(audit) = &plan.audit {
            audit.hold(result.pack());
        }
        M::succeed(result)
    }
}

impl Audit {
    #[inline(never)]
    #[track_caller]
    fn hold(&self, result: Packed) {
        let Self { function, text, low, high } = *self;
        let (low, high) = (Packed::double(low), Packed::double(high));
        // The bounds of a step that was proved out of reach are infinite.
        assert!(
            low.is_finite() && result.converted(Format::Double).is_between(low, high),
            "strict mode: in {function}, `{text}` gave {result}, outside its proved range {low}..={high}"
        );
    }
}

macro_rules! functions {
    ($(
        $(#[$doc:meta])*
        $name:ident, $try_name:ident($($operand:ident),+ $(; $integer:ident)?)
        $(via $method:ident)? $(fails $when:literal $(because $reason:literal)?)?;
    )*) => {
        impl<U: ModelFloat, M: ErrorMode> Run<U, M> {$(
            #[doc = concat!("`", stringify!($name), "`")]
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[track_caller]
            pub fn $name(self, plan: Plan, $($operand: U::Repr,)+ $($integer: i32)?) -> M::Outcome<U::Repr> {
                test_domain!([$($when)?] plan, $name($($operand,)+ $($integer)?));
                Self::finish(plan, value::$name::<U>($($operand,)+ $($integer)?))
            }
        )*}
    };
}

macro_rules! test_domain {
    ([] $($rest:tt)*) => {};
    ([$when:literal] $plan:ident, $name:ident $arguments:tt) => {
        if $plan.is_unproved() {
            if let Err(refusal) = domain::$name::<U> $arguments {
                return M::fail(move || refusal.at(&$plan.site));
            }
        }
    };
}

functions! {
    neg, try_neg(x);
    abs, try_abs(x);
    rem, try_rem(x, divisor) fails "for a zero divisor";
}
table::primitive!(functions);
table::selection!(functions);
table::everyday!(functions);
#[cfg(feature = "libm")]
table::elementary!(functions);
#[cfg(feature = "libm")]
table::further!(functions);
