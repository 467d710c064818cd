//! The methods that every declared type has beyond those of `ModelFloat`.

use crate::ModelFloat;
use crate::functions::{on_reference, table};

/// More methods for every [`ModelFloat`](trait@ModelFloat): the everyday ones of `f32` and `f64`,
/// and the rest of Ada's. It comes with the [`prelude`](crate::prelude).
///
/// As in `ModelFloat`, each has a `try_` form and a plain form that follows `on_error`. They take
/// `&self`, so where a trait such as `num_traits::real::Real` is in scope too, its method of the
/// same name is the one that is called.
///
/// ```
/// use model_float::prelude::*;
///
/// declare! { struct Degrees: digits = 6, range = -720.0..=720.0; }
///
/// assert_eq!(Degrees::new(-90.0).rem_euclid(360.0), 270.0);
/// assert_eq!(Degrees::new(0.0).try_recip().unwrap_err().check(), Check::Division);
/// ```
pub trait FloatMethods: ModelFloat {
    crate::checked::conversion_methods!();
    table::everyday!(on_reference);
    #[cfg(feature = "libm")]
    table::further!(on_reference);

    /// The sine and the cosine of an angle in radians.
    ///
    /// # Errors
    ///
    /// `Overflow` or `Range` if the type cannot hold both.
    #[cfg(feature = "libm")]
    #[inline]
    #[track_caller]
    fn try_sin_cos(&self) -> Result<(Self, Self), crate::ConstraintError> {
        use crate::{checked::admit_result, declaration::site};

        let (sine, cosine) = self.base().try_sin_cos()?;
        Ok((
            admit_result(site!(Self, "sin"), sine.raw())?,
            admit_result(site!(Self, "cos"), cosine.raw())?,
        ))
    }

    /// [`try_sin_cos`](Self::try_sin_cos), failing as `on_error` says.
    #[cfg(feature = "libm")]
    #[inline]
    #[must_use = "this gives new values, and leaves the old one as it was"]
    #[track_caller]
    fn sin_cos(&self) -> crate::Outcome<Self, (Self, Self)> {
        crate::checked::settle::<Self, _>(self.try_sin_cos())
    }
}

impl<T: ModelFloat> FloatMethods for T {}
