//! What is known of the unit of a value.

use crate::prover::steps::FloatType;
use crate::units::Dimension;

#[derive(Clone, Copy)]
pub(super) enum Measure {
    /// It fits all, and so does a product with it.
    Unknown,
    /// It is made of literals and bare constants: a pure number in a product, and else it fits all.
    Constant,
    Known(Known),
}

#[derive(Clone, Copy)]
pub(super) struct Known {
    pub(super) dimension: Dimension,
    /// As a type's option has it, unless it was computed.
    pub(super) text: Option<&'static str>,
}

impl Measure {
    pub(super) const PURE: Self = Self::computed(Dimension::ONE);

    pub(super) const fn of(declared: &FloatType) -> Self {
        match declared.physical_unit {
            Some(unit) => Self::Known(Known { dimension: unit.dimension, text: Some(unit.text) }),
            None => Self::Unknown,
        }
    }

    pub(super) const fn computed(dimension: Dimension) -> Self {
        Self::Known(Known { dimension, text: None })
    }
}
