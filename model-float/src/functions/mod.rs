//! Functions of one or more numbers.
//!
//! A function is a test of its arguments in `domain`, and a computation in `value`, which a proved
//! formula calls alone. Its row in `table` makes those into methods, by the macros of `forms`.

pub(crate) mod code;
pub(crate) mod domain;
mod forms;
pub(crate) mod table;
pub(crate) mod value;

use forms::on_base;
pub(crate) use forms::{on_reference, on_type, plain_form, try_form, try_on_type};

table::primitive!(on_base);
table::selection!(on_base);
table::everyday!(on_base);
#[cfg(feature = "libm")]
table::elementary!(on_base);
#[cfg(feature = "libm")]
table::further!(on_base);

#[cfg(feature = "libm")]
impl<T: crate::ModelFloat> crate::Base<T> {
    /// [`sin`](Self::sin) and [`cos`](Self::cos). A fault sticks to both.
    #[inline]
    pub fn sin_cos(self) -> (Self, Self) {
        match Self::numbers([self]) {
            Ok([x]) => {
                let (sine, cosine) = value::sin_cos::<T>(x);
                (
                    Self::sticking(code::Code::sin, Ok(sine)),
                    Self::sticking(code::Code::cos, Ok(cosine)),
                )
            }
            Err(stuck) => (stuck, stuck),
        }
    }

    /// [`sin_cos`](Self::sin_cos), with any fault reported at once.
    ///
    /// # Errors
    ///
    /// `Overflow` if a result is outside the safe range, or a fault that has stuck to the value.
    #[inline]
    pub fn try_sin_cos(self) -> Result<(Self, Self), crate::ConstraintError> {
        let [x] = Self::numbers([self]).map_err(|stuck| stuck.error(forms::site_of!(sin)))?;
        let (sine, cosine) = value::sin_cos::<T>(x);
        Ok((
            Self::of_result(Ok(sine)).map_err(|refusal| refusal.at(forms::site_of!(sin)))?,
            Self::of_result(Ok(cosine)).map_err(|refusal| refusal.at(forms::site_of!(cos)))?,
        ))
    }
}
