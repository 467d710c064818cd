//! Units of measurement: how one is read, and how they multiply.

mod dimension;
mod read;
mod si;

pub(crate) use dimension::{Dimension, LIMITS};
pub use read::read_unit;

/// What the option `unit` names.
#[derive(Debug, PartialEq, Eq)]
pub struct PhysicalUnit {
    /// As the user wrote it.
    pub(crate) text: &'static str,
    pub(crate) dimension: Dimension,
}

impl PhysicalUnit {
    /// Whether the two are one unit, however each is written.
    #[must_use]
    pub const fn is(&self, other: &Self) -> bool {
        self.dimension.is(&other.dimension)
    }
}
