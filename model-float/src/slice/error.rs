//! How a slice kernel fails.

use core::fmt;

use crate::{Check, ConstraintError};

/// Why a slice kernel stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SliceError {
    /// Two slices differ in length. Nothing was written.
    Length {
        /// The length of the first slice.
        expected: usize,
        /// The length of the one that differs.
        found: usize,
    },
    /// An element failed a check. Those before it were written, and the rest were not touched.
    Element {
        /// The position of the first element that failed.
        index: usize,
        /// The failed check.
        error: ConstraintError,
    },
    /// No step of a sum overflowed, but the total is outside the declared range.
    Total(ConstraintError),
}

impl SliceError {
    /// The position of the first element that failed, if one did.
    #[must_use]
    pub const fn index(&self) -> Option<usize> {
        match self {
            Self::Element { index, .. } => Some(*index),
            _ => None,
        }
    }

    /// The check that failed, or `None` for unequal lengths.
    #[must_use]
    pub const fn check(&self) -> Option<Check> {
        match self {
            Self::Element { error, .. } | Self::Total(error) => Some(error.check()),
            Self::Length { .. } => None,
        }
    }

    #[inline]
    pub(super) const fn unless_equal(expected: usize, found: usize) -> Result<(), Self> {
        if expected == found { Ok(()) } else { Err(Self::Length { expected, found }) }
    }
}

impl fmt::Display for SliceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Length { expected, found } => {
                write!(f, "slices differ in length: {expected} and {found}")
            }
            Self::Element { index, error } => write!(f, "at index {index}: {error}"),
            Self::Total(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for SliceError {}
