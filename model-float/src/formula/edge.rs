//! How a value enters a formula as it runs, and how one leaves it.

use super::plan::Test;
use super::probe::{Opaque, Probe};
use super::run::{Number, Plan, Run};
use crate::checked::{ErrorMode, admit};
use crate::machine::FloatOps;
use crate::trusted::proved;
use crate::{Check, MachineFloat, ModelFloat};

/// A declared type or a bare float.
pub trait Float: Copy {
    type Bare: MachineFloat;

    fn bare(self) -> Self::Bare;
    fn checked(bare: Self::Bare) -> Option<Self>;
    fn unchecked(bare: Self::Bare) -> Self;
}

impl<T: ModelFloat> Float for T {
    type Bare = T::Repr;

    #[inline(always)]
    fn bare(self) -> T::Repr {
        self.get()
    }

    #[inline(always)]
    fn checked(bare: T::Repr) -> Option<T> {
        admit(bare)
    }

    #[inline(always)]
    fn unchecked(bare: T::Repr) -> T {
        proved(bare)
    }
}

macro_rules! bare_float {
    ($($float:ident)*) => {$(
        impl Float for $float {
            type Bare = Self;

            #[inline(always)]
            fn bare(self) -> Self {
                self
            }

            #[inline(always)]
            fn checked(bare: Self) -> Option<Self> {
                bare.is_finite().then_some(bare)
            }

            #[inline(always)]
            fn unchecked(bare: Self) -> Self {
                bare
            }
        }
    )*};
}

bare_float!(f32 f64);

impl<T: Float> Probe<T> {
    /// Takes a float into the width of the formula.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn __read<U: ModelFloat, M: ErrorMode>(
        self,
        _: Run<U, M>,
        plan: Plan,
        input: T,
    ) -> M::Outcome<U::Repr> {
        let bare = input.bare();
        if matches!(plan.test, Test::Assumption) && T::checked(bare).is_none() {
            return M::fail(move || plan.site.error(Check::Validity, Some(bare.pack())));
        }
        M::succeed(bare.rounded_to())
    }

    /// Rounds a value into this type.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn __convert<U: ModelFloat, M: ErrorMode>(
        self,
        _: Run<U, M>,
        plan: Plan,
        value: impl Number<U::Repr>,
    ) -> M::Outcome<T> {
        let value = value.number();
        let rounded = value.rounded_to();
        if matches!(plan.test, Test::None) {
            return M::succeed(T::unchecked(rounded));
        }
        match T::checked(rounded) {
            Some(converted) => M::succeed(converted),
            None if plan.is_unproved() => M::fail(move || plan.site.refuse_input(value.pack())),
            None => M::fail(move || plan.site.error(Check::Validity, Some(value.pack()))),
        }
    }
}

impl<T> Opaque<T> {
    /// Anything but a float stays as it is.
    #[inline(always)]
    pub fn __read<U, M: ErrorMode>(self, _: Run<U, M>, _: Plan, input: T) -> M::Outcome<T> {
        M::succeed(input)
    }

    /// Anything but a float must have the type already.
    #[inline(always)]
    pub fn __convert<U, M: ErrorMode>(self, _: Run<U, M>, _: Plan, value: T) -> M::Outcome<T> {
        M::succeed(value)
    }
}
