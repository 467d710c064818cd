//! Sums. An overflow sticks to the total, so the loop has no test, and only a failed sum is run a
//! second time to find the index.

use super::SliceError;
use crate::declaration::site;
use crate::error::Site;
use crate::machine::FloatOps;
use crate::{Base, ModelFloat};

/// Adds the elements to +0, from the left. Only the total must lie in the range.
///
/// # Errors
///
/// At the first element that makes the sum overflow, or if the total is out of range.
#[inline]
pub fn try_sum<T: ModelFloat>(xs: &[T]) -> Result<T, SliceError> {
    total(site!(T, "sum"), xs.iter().map(|x| x.base()))
}

/// Adds the products `xs[i] * ys[i]` to +0, from the left, in the arithmetic of `T`. Only the
/// total must lie in the range.
///
/// ```
/// use model_float::{ModelFloat, slice};
///
/// model_float::declare! {
///     struct Volts: digits = 6, range = -10.0..=10.0;
///     struct Weight: digits = 6, range = 0.0..=1.0;
/// }
///
/// let filtered = slice::try_dot(&[8.0, 4.0].map(Volts::new), &[0.75, 0.25].map(Weight::new));
/// assert_eq!(filtered, Ok(Volts::new(7.0)));
/// ```
///
/// # Errors
///
/// If the lengths differ, at the first index where a product or the sum overflows, or if the
/// total is out of range.
#[inline]
pub fn try_dot<T: ModelFloat, Y: ModelFloat<Repr = T::Repr>>(
    xs: &[T],
    ys: &[Y],
) -> Result<T, SliceError> {
    SliceError::unless_equal(xs.len(), ys.len())?;
    total(site!(T, "dot product"), xs.iter().zip(ys).map(|(x, y)| x.base() * y.base().rebase()))
}

#[inline(always)]
fn total<T: ModelFloat>(
    site: &'static Site,
    terms: impl Iterator<Item = Base<T>> + Clone,
) -> Result<T, SliceError> {
    let total: Base<T> = terms.clone().sum();
    total.try_convert_as(site).map_err(|error| match first_overflow(terms) {
        Some(index) => SliceError::Element { index, error },
        None => SliceError::Total(error),
    })
}

#[cold]
fn first_overflow<T: ModelFloat>(mut terms: impl Iterator<Item = Base<T>>) -> Option<usize> {
    let mut sum = Base::<T>::new(T::Repr::ZERO);
    terms.position(|term| {
        sum += term;
        sum.refusal().is_some()
    })
}
