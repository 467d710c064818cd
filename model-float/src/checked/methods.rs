//! The conversions among the methods of `FloatMethods`. Most are those of `Base`.

macro_rules! conversion_methods {
    () => {
        /// Converts to the nearest value in the range of `U`.
        ///
        /// # Errors
        ///
        /// None for a valid value. See [`Base::try_saturating_convert`](crate::Base::try_saturating_convert).
        #[inline(always)]
        #[track_caller]
        fn try_saturating_convert<U: $crate::ConversionTarget>(
            &self,
        ) -> Result<U, $crate::ConstraintError> {
            self.base().try_saturating_convert()
        }

        /// [`try_saturating_convert`](Self::try_saturating_convert), failing as `on_error` says.
        #[inline(always)]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        fn saturating_convert<U: $crate::ConversionTarget>(&self) -> $crate::Outcome<Self, U> {
            self.base().saturating_convert()
        }

        /// The count of smalls in the value: the integer nearest to the exact quotient, with ties
        /// away from zero.
        ///
        /// ```
        /// use model_float::{Small, prelude::*};
        ///
        /// declare! { struct Volts: digits = 6, range = 0.0..=5.0; }
        ///
        /// // A 12-bit converter with a 3.3 V reference.
        /// const STEP: Small = Small::ratio(33, 10 * 4095);
        /// assert_eq!(Volts::new(1.1).try_to_fixed::<u16>(STEP), Ok(1365));
        /// assert_eq!(Volts::new(1.1).try_to_fixed::<u8>(STEP).unwrap_err().check(), Check::Range);
        /// ```
        ///
        /// # Errors
        ///
        /// `Division` if the numerator or the denominator of `small` is zero. `Range` if `I` cannot
        /// hold the count.
        #[inline(always)]
        #[track_caller]
        fn try_to_fixed<I: $crate::Integer>(
            &self,
            small: $crate::Small,
        ) -> Result<I, $crate::ConstraintError> {
            self.base().try_to_fixed(small)
        }

        /// [`try_to_fixed`](Self::try_to_fixed), failing as `on_error` says.
        #[inline(always)]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        fn to_fixed<I: $crate::Integer>(&self, small: $crate::Small) -> $crate::Outcome<Self, I> {
            self.base().to_fixed(small)
        }

        /// Moves a bare float into the range by a whole number of the range's lengths. A value in
        /// the range stays as it is.
        ///
        /// The length is that of the range as it was written. The exact result is rounded once, and
        /// if that gives an excluded upper bound, it becomes the lower bound.
        ///
        /// ```
        /// use model_float::prelude::*;
        ///
        /// declare! { struct Heading: digits = 6, range = 0.0..360.0; }
        ///
        /// assert_eq!(Heading::try_wrapping_new(-10.0)?, 350.0);
        /// assert_eq!(Heading::try_wrapping_new(-1e-9)?, 0.0);
        /// # Ok::<(), ConstraintError>(())
        /// ```
        ///
        /// # Errors
        ///
        /// `Validity` for a NaN or an infinity. `Range` for a value outside a range that lacks a
        /// bound or has no length.
        #[inline(always)]
        #[track_caller]
        fn try_wrapping_new(value: Self::Repr) -> Result<Self, $crate::ConstraintError> {
            $crate::checked::wrap::<Self, Self>(value)
        }

        /// [`try_wrapping_new`](Self::try_wrapping_new), failing as `on_error` says.
        #[inline(always)]
        #[must_use]
        #[track_caller]
        fn wrapping_new(value: Self::Repr) -> $crate::Outcome<Self> {
            $crate::checked::settle::<Self, Self>(Self::try_wrapping_new(value))
        }

        /// Converts to `U` as [`try_wrapping_new`](Self::try_wrapping_new) does. An `f64` is
        /// wrapped before it is rounded to an `f32`.
        ///
        /// # Errors
        ///
        /// `Range` for a value outside the range of `U`, if that lacks a bound or has no length.
        #[inline(always)]
        #[track_caller]
        fn try_wrapping_convert<U: $crate::ModelFloat>(
            &self,
        ) -> Result<U, $crate::ConstraintError> {
            self.base().try_wrapping_convert()
        }

        /// [`try_wrapping_convert`](Self::try_wrapping_convert), failing as `on_error` says.
        #[inline(always)]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        fn wrapping_convert<U: $crate::ModelFloat>(&self) -> $crate::Outcome<Self, U> {
            self.base().wrapping_convert()
        }
    };
}
pub(crate) use conversion_methods;
