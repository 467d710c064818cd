//! Checked loops that the compiler can vectorise.
//!
//! A branch after every operator keeps a loop scalar. These kernels compute a block of elements
//! without branches, test the block once, and only then store it. No check is lost, and every
//! result has the bits that the scalar code gives: nothing is reassociated or fused.
//!
//! On an error, the elements before the first failure have been written and the others are as
//! they were. A closure may run more than once for an element, and for elements after the failure,
//! so it should depend on its arguments alone.
//!
//! ```
//! use model_float::{ModelFloat, slice};
//!
//! model_float::declare! {
//!     struct Celsius: digits = 6, range = -273.15..=1_000.0;
//!     struct Fahrenheit: digits = 6, range = -40.0..=212.0;
//! }
//!
//! let readings = [20.0, 100.0, 400.0, 0.0].map(Celsius::new);
//! let mut shown = [Fahrenheit::FIRST; 4];
//! let error = slice::try_map(&readings, &mut shown, |c| c * 1.8 + 32.0).unwrap_err();
//! assert_eq!(error.index(), Some(2));
//! assert_eq!(shown, [68.0, 212.0, -40.0, -40.0]);
//! ```

mod blocks;
mod error;
mod reduce;

pub use error::SliceError;
pub use reduce::{try_dot, try_sum};

use crate::checked::is_strict;
use crate::machine::FloatOps;
use crate::{Base, ModelFloat};

/// Sets each `out[i]` to `formula(xs[i])`, converted to the type of `out`.
///
/// # Errors
///
/// If the lengths differ, or at the first element whose formula or conversion fails.
#[inline]
pub fn try_map<T: ModelFloat, V: ModelFloat, U: ModelFloat>(
    xs: &[T],
    out: &mut [U],
    formula: impl Fn(Base<T>) -> Base<V>,
) -> Result<(), SliceError> {
    try_zip_map(
        xs,
        xs,
        out,
        #[inline(always)]
        |x, _| formula(x),
    )
}

/// Sets each `out[i]` to `formula(xs[i], ys[i])`, converted to the type of `out`.
///
/// To combine two different types in the formula, use [`Base::rebase`].
///
/// # Errors
///
/// If the lengths differ, or at the first element whose formula or conversion fails.
#[inline]
pub fn try_zip_map<X: ModelFloat, Y: ModelFloat, V: ModelFloat, U: ModelFloat>(
    xs: &[X],
    ys: &[Y],
    out: &mut [U],
    formula: impl Fn(Base<X>, Base<Y>) -> Base<V>,
) -> Result<(), SliceError> {
    SliceError::unless_equal(xs.len(), ys.len())?;
    SliceError::unless_equal(xs.len(), out.len())?;
    // Strict mode must not judge an operation that the scalar code would never reach.
    let any_strict = is_strict::<X>() || is_strict::<Y>() || is_strict::<V>() || is_strict::<U>();
    let written = if any_strict {
        0
    } else {
        blocks::fill(
            xs,
            ys,
            out,
            #[inline(always)]
            |x, y| formula(x.base(), y.base()).raw().rounded_to(),
        )
    };
    for (index, ((x, y), slot)) in
        (written..).zip(rest(xs, written).iter().zip(rest(ys, written)).zip(rest_mut(out, written)))
    {
        *slot = formula(x.base(), y.base())
            .try_convert()
            .map_err(|error| SliceError::Element { index, error })?;
    }
    Ok(())
}

/// Sets each `xs[i]` to `formula(xs[i])`: [`try_map`] in place.
///
/// ```
/// use model_float::slice;
///
/// model_float::declare! { struct Level: digits = 6, range = 0.0..=1.0; }
///
/// let mut levels = [0.25, 0.5, 0.75, 0.125].map(Level::new);
/// let error = slice::try_update(&mut levels, |level| level * 2.0).unwrap_err();
/// assert_eq!(error.index(), Some(2));
/// assert_eq!(levels, [0.5, 1.0, 0.75, 0.125]);
/// ```
///
/// # Errors
///
/// At the first element whose formula or conversion fails. That element and the later ones are
/// left as they were.
#[inline]
pub fn try_update<T: ModelFloat, V: ModelFloat>(
    xs: &mut [T],
    formula: impl Fn(Base<T>) -> Base<V>,
) -> Result<(), SliceError> {
    let written = if is_strict::<T>() || is_strict::<V>() {
        0
    } else {
        blocks::update(
            xs,
            #[inline(always)]
            |x| formula(x.base()).raw().rounded_to(),
        )
    };
    for (index, x) in (written..).zip(rest_mut(xs, written)) {
        *x = formula(x.base())
            .try_convert()
            .map_err(|error| SliceError::Element { index, error })?;
    }
    Ok(())
}

/// Checks each bare float, and stores it in `out`.
///
/// # Errors
///
/// If the lengths differ, or at the first float that `T` does not hold.
#[inline]
pub fn try_from_floats<T: ModelFloat>(floats: &[T::Repr], out: &mut [T]) -> Result<(), SliceError> {
    SliceError::unless_equal(floats.len(), out.len())?;
    let written = blocks::fill(floats, floats, out, |float, _| float);
    for (index, (&float, slot)) in
        (written..).zip(rest(floats, written).iter().zip(rest_mut(out, written)))
    {
        *slot = T::try_new(float).map_err(|error| SliceError::Element { index, error })?;
    }
    Ok(())
}

/// Checks that `T` holds each bare float, without storing any.
///
/// # Errors
///
/// At the first float that `T` does not hold.
#[inline]
pub fn validate<T: ModelFloat>(floats: &[T::Repr]) -> Result<(), SliceError> {
    let valid = blocks::valid_prefix::<T>(floats);
    for (index, &float) in (valid..).zip(rest(floats, valid)) {
        T::try_new(float).map_err(|error| SliceError::Element { index, error })?;
    }
    Ok(())
}

/// The elements from `start` on. Unlike indexing it cannot panic, and unlike `skip` it is inlined.
#[inline(always)]
fn rest<T>(elements: &[T], start: usize) -> &[T] {
    elements.get(start..).unwrap_or_default()
}

#[inline(always)]
fn rest_mut<T>(elements: &mut [T], start: usize) -> &mut [T] {
    elements.get_mut(start..).unwrap_or_default()
}
