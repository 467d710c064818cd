//! A declaration's numbers in the type's own float, for the hot path.

use super::Declaration;
use super::bounds::{Bounds, Shape};
use crate::engine::{Format, Model, ModelInterval};

/// The numbers of a `Declaration`, as `f32` or `f64`.
#[derive(Clone, Copy)]
pub struct Limits<F> {
    pub(crate) range: Bounds<F>,
    pub(crate) safe: Bounds<F>,
    /// Halfway through the range.
    pub(crate) middle: F,
    pub(crate) epsilon: F,
    pub(crate) small: F,
    pub(crate) default: F,
    /// Every finite value is in the safe range, so an overflow shows as an infinity by itself.
    pub(crate) safe_is_finite: bool,
}

// A `const fn` cannot be generic over the float.
macro_rules! limits {
    ($float:ident, $format:ident, $unpack:ident) => {
        impl Limits<$float> {
            /// The numbers of `declaration`.
            #[must_use]
            pub const fn of(declaration: &Declaration) -> Self {
                const FORMAT: Format = Format::$format;
                const fn bounds(interval: ModelInterval) -> Bounds<$float> {
                    Bounds {
                        first: FORMAT.round(interval.lower).$unpack(),
                        last: FORMAT.round(interval.upper).$unpack(),
                        shape: Shape::of(interval, FORMAT),
                    }
                }
                let (model, range) = (declaration.model, bounds(declaration.range()));
                Self {
                    range,
                    middle: range.first.midpoint(range.last),
                    safe: bounds(model.safe_range()),
                    epsilon: FORMAT.round(model.epsilon()).$unpack(),
                    small: FORMAT.round(model.small()).$unpack(),
                    default: declaration.default.$unpack(),
                    safe_is_finite: model
                        .safe_range()
                        .covers(Model::of_format(FORMAT).safe_range()),
                }
            }
        }
    };
}

limits!(f32, Single, to_f32);
limits!(f64, Double, to_f64);
