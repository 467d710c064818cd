//! The ways out of a `Base`, each of which reports a stuck fault.

use super::Base;
use crate::checked::{ErrorMode, Return, admit_result, settle};
use crate::declaration::site;
use crate::error::Site;
use crate::{ConstraintError, ConversionTarget, ModelFloat, Outcome};

impl<T: ModelFloat> Base<T> {
    /// Converts to a model float, or to a primitive integer (nearest, ties away from zero).
    ///
    /// # Errors
    ///
    /// The fault that has stuck to the value; else `Overflow` or `Range` if `U` cannot hold it.
    #[inline(always)]
    #[track_caller]
    pub fn try_convert<U: ConversionTarget>(self) -> Result<U, ConstraintError> {
        self.convert_in::<U, Return>()
    }

    /// [`try_convert`](Self::try_convert), failing as the `on_error` of `T` says.
    #[inline(always)]
    #[must_use = "to check a formula without using its value, call the `try_` form"]
    #[track_caller]
    pub fn convert<U: ConversionTarget>(self) -> Outcome<T, U> {
        self.convert_in::<U, T::__OnError>()
    }

    /// Converts to the nearest value in the range of `U`.
    ///
    /// ```
    /// use model_float::ModelFloat;
    ///
    /// model_float::declare! { struct Throttle: digits = 6, range = 0.0..=1.0; }
    ///
    /// let demand = Throttle::new(0.8).base() * 3.0;
    /// assert_eq!(demand.try_saturating_convert(), Ok(Throttle::LAST));
    /// assert!((demand * f32::MAX).try_saturating_convert::<Throttle>().is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// The fault that has stuck to the value. An overflow is reported, not saturated.
    #[inline(always)]
    #[track_caller]
    pub fn try_saturating_convert<U: ConversionTarget>(self) -> Result<U, ConstraintError> {
        match (U::__admit::<T>(self.value), self.refusal()) {
            (Some(converted), _) => Ok(converted),
            (None, Some(refusal)) => Err(refusal.at(site!(T, "formula"))),
            (None, None) => Ok(U::__nearest_bound::<T>(self.value)),
        }
    }

    /// [`try_saturating_convert`](Self::try_saturating_convert), failing as the `on_error` of `T`
    /// says.
    #[inline(always)]
    #[must_use = "to check a formula without using its value, call the `try_` form"]
    #[track_caller]
    pub fn saturating_convert<U: ConversionTarget>(self) -> Outcome<T, U> {
        settle::<T, U>(self.try_saturating_convert())
    }

    /// Converts to `T`, and blames `site` for a failure.
    #[inline]
    pub(crate) fn try_convert_as(self, site: &'static Site) -> Result<T, ConstraintError> {
        match self.refusal() {
            Some(refusal) => Err(refusal.at(site)),
            None => admit_result(site, self.value),
        }
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn convert_in<U: ConversionTarget, M: ErrorMode>(self) -> M::Outcome<U> {
        // A stuck value is not finite, so the range test of the target catches it too.
        match U::__admit::<T>(self.value) {
            Some(converted) => M::succeed(converted),
            None => M::fail(move || match self.refusal() {
                Some(refusal) => refusal.at(site!(T, "formula")),
                None => U::__refuse::<T>(self.value),
            }),
        }
    }
}
