//! `Base<T>`: intermediate values, whose faults stick until the value is converted.

mod convert;
mod fault;
mod functions;
mod operators;

use core::cmp::Ordering;
use core::fmt;

use crate::declaration::site;
use crate::machine::FloatOps;
use crate::{ConstraintError, ModelFloat, Operand};
use fault::{Cause, Fault};

/// An intermediate value in a formula on `T`: Ada's `T'Base`.
///
/// It has the model and arithmetic of `T`, but not its range. Its operators take a `Base<T>`, a
/// `T` or a bare float, and never fail. A fault *sticks* to the value instead, and
/// [`try_convert`](Self::try_convert) reports it before it checks the target's range. One check
/// for a whole formula also makes this the fast way to compute.
///
/// No stuck value gets out as a number or a `bool`. So there is no `get`, no `==` and no `<`;
/// see [`try_cmp`](Self::try_cmp). If a value has met several faults, it reports one of them. The
/// error names the function that failed, if it was one.
///
/// ```
/// use model_float::{Check, ModelFloat};
///
/// model_float::declare! { struct Percent: digits = 6, range = 0.0..=100.0; }
///
/// let (a, b) = (Percent::new(90.0), Percent::new(80.0));
/// let mean: Percent = ((a.base() + b) / 2.0).convert();
/// assert_eq!(mean, 85.0);
///
/// let huge = a.base() * 1e30;
/// let hidden = 1.0 / (huge * huge);
/// assert_eq!(hidden.try_convert::<Percent>().unwrap_err().check(), Check::Overflow);
/// ```
#[derive(Clone, Copy)]
#[must_use = "a fault is only reported when the value is converted"]
pub struct Base<T: ModelFloat> {
    /// In the safe range, or not finite if it is stuck. The hot path looks at nothing else.
    value: T::Repr,
    cause: Cause,
}

impl<T: ModelFloat> Base<T> {
    /// A bare float as an intermediate value. It is stuck unless it lies in the safe range.
    #[inline(always)]
    pub fn new(value: T::Repr) -> Self {
        Self::confined(value, if value.is_finite() { Cause::NONE } else { Cause::VALIDITY })
    }

    /// The value as an intermediate of another type, so that two types can meet. A fault stays
    /// stuck, and its error then names `U`.
    ///
    /// **It rounds** to nearest where `U` is an `f32` type and `T` an `f64` type, and reports no
    /// loss of precision. So rebase the narrower operand, or write a `#[formula]`, which never
    /// narrows one. A value outside the safe range of `U` sticks as an `Overflow`.
    ///
    /// ```
    /// use model_float::ModelFloat;
    ///
    /// model_float::declare! {
    ///     struct Speed: digits = 6, range = 0.0..=90.0;
    ///     struct Time: digits = 6, range = 0.0..=60.0;
    /// }
    ///
    /// let product = Speed::new(20.0).base() * Time::new(3.0).base().rebase();
    /// assert_eq!(product.try_convert::<u32>(), Ok(60));
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn rebase<U: ModelFloat>(self) -> Base<U> {
        Base::confined(
            crate::checked::rounded::<U>(self.value, crate::checked::is_strict::<T>()),
            self.cause,
        )
    }

    /// Compares exactly with another value.
    ///
    /// # Errors
    ///
    /// The fault that has stuck to either side.
    #[inline]
    #[track_caller]
    pub fn try_cmp(self, other: impl Operand<T>) -> Result<Ordering, ConstraintError> {
        let [a, b] = Self::numbers([self, other.__base()])
            .map_err(|stuck| stuck.error(site!(T, "comparison")))?;
        Ok(crate::compare::order(a, b))
    }

    /// A value that is known to be in the safe range.
    #[inline(always)]
    pub(crate) fn of_safe(value: T::Repr) -> Self {
        Self { value, cause: Cause::NONE }
    }

    /// Makes a value outside the safe range stick, as one outside the format does by itself.
    #[inline(always)]
    fn confined(value: T::Repr, cause: Cause) -> Self {
        let stays = T::__LIMITS.safe_is_finite || T::__LIMITS.safe.hold_without_branch(value);
        Self { value: if stays { value } else { value * T::Repr::INFINITY }, cause }
    }

    /// The value, which is not finite if it is stuck.
    #[inline(always)]
    pub(crate) fn raw(self) -> T::Repr {
        self.value
    }

    /// The fault, if one has stuck.
    #[inline(always)]
    pub(crate) fn refusal(self) -> Option<Fault<T>> {
        if self.value.is_finite() { None } else { Some(self.cause.fault(self.value)) }
    }
}

impl<T: ModelFloat> From<T> for Base<T> {
    #[inline(always)]
    #[track_caller]
    fn from(value: T) -> Self {
        value.base()
    }
}

impl<T: ModelFloat> fmt::Debug for Base<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.refusal() {
            Some(refusal) => f.debug_tuple("Base").field(&refusal.check).finish(),
            None => f.debug_tuple("Base").field(&self.value).finish(),
        }
    }
}
