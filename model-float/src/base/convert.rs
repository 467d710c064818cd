//! The ways out of a `Base`, each of which reports a stuck fault, and the way in from an integer.

use super::Base;
use crate::checked::{self, ErrorMode, Return, admit_result, settle};
use crate::declaration::site;
use crate::error::Site;
use crate::machine::FloatOps;
use crate::{Check, ConstraintError, ConversionTarget, Integer, ModelFloat, Outcome, Small};

impl<T: ModelFloat> Base<T> {
    /// Any primitive integer, rounded once to nearest. It is stuck unless it lies in the safe range.
    ///
    /// ```
    /// use model_float::Base;
    ///
    /// model_float::declare! { struct Celsius: digits = 6, range = -40.0..=125.0; }
    ///
    /// let reading = 2400_u16;
    /// let measured: Celsius = (Base::<Celsius>::from_int(reading) / 20.0 - 40.0).convert();
    /// assert_eq!(measured, 80.0);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn from_int(integer: impl Integer) -> Self {
        let value = checked::integer_to_float::<T>(integer);
        // Without a cause, a value that is not finite is an overflow.
        Self::of_safe(if T::__LIMITS.safe.hold(value) { value } else { T::Repr::INFINITY })
    }

    /// [`from_int`](Self::from_int), with any fault reported at once.
    ///
    /// # Errors
    ///
    /// `Overflow` if the result is outside the safe range.
    #[inline(always)]
    #[track_caller]
    pub fn try_from_int(integer: impl Integer) -> Result<Self, ConstraintError> {
        let value = checked::integer_to_float::<T>(integer);
        if T::__LIMITS.safe.hold(value) {
            Ok(Self::of_safe(value))
        } else {
            Err(site!(T, "conversion from an integer").error(Check::Overflow, Some(value.pack())))
        }
    }

    /// Converts to a model float or a bare one (nearest, ties to even), or to a primitive integer
    /// (nearest, ties away from zero).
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

    /// The count of smalls in the value, as [`try_to_fixed`](crate::prelude::FloatMethods::try_to_fixed)
    /// gives it for a type.
    ///
    /// # Errors
    ///
    /// The fault that has stuck to the value; else `Division` if the numerator or the denominator
    /// of `small` is zero, or `Range` if `I` cannot hold the count.
    #[inline(always)]
    #[track_caller]
    pub fn try_to_fixed<I: Integer>(self, small: Small) -> Result<I, ConstraintError> {
        self.count_in::<I, Return>(small)
    }

    /// [`try_to_fixed`](Self::try_to_fixed), failing as the `on_error` of `T` says.
    #[inline(always)]
    #[must_use = "to check a formula without using its value, call the `try_` form"]
    #[track_caller]
    pub fn to_fixed<I: Integer>(self, small: Small) -> Outcome<T, I> {
        self.count_in::<I, T::__OnError>(small)
    }

    /// Moves the value into the range of `U` by a whole number of that range's lengths, as
    /// [`try_wrapping_new`](crate::prelude::FloatMethods::try_wrapping_new) does.
    ///
    /// ```
    /// use model_float::ModelFloat;
    ///
    /// model_float::declare! { struct Heading: digits = 6, range = 0.0..360.0; }
    ///
    /// assert_eq!((Heading::new(350.0).base() + 30.0).try_wrapping_convert(), Ok(Heading::new(20.0)));
    /// ```
    ///
    /// # Errors
    ///
    /// The fault that has stuck to the value; else `Range` if it is outside the range of `U`, and
    /// that lacks a bound or has no length.
    #[inline(always)]
    #[track_caller]
    pub fn try_wrapping_convert<U: ModelFloat>(self) -> Result<U, ConstraintError> {
        checked::wrap::<T, U>(self.value).map_err(|error| match self.refusal() {
            Some(refusal) => refusal.at(site!(T, "formula")),
            None => error,
        })
    }

    /// [`try_wrapping_convert`](Self::try_wrapping_convert), failing as the `on_error` of `T` says.
    #[inline(always)]
    #[must_use = "to check a formula without using its value, call the `try_` form"]
    #[track_caller]
    pub fn wrapping_convert<U: ModelFloat>(self) -> Outcome<T, U> {
        settle::<T, U>(self.try_wrapping_convert())
    }

    #[inline(always)]
    #[track_caller]
    fn count_in<I: Integer, M: ErrorMode>(self, small: Small) -> M::Outcome<I> {
        match checked::count(self.value, small) {
            Some(count) => M::succeed(count),
            None => M::fail(move || match self.refusal() {
                Some(refusal) => refusal.at(site!(T, "formula")),
                None => checked::refuse_count::<T, I>(self.value, small),
            }),
        }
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
                None => U::__site::<T>().refuse_input(self.value.pack()),
            }),
        }
    }
}
