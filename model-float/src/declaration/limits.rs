//! A declaration's numbers in the type's own float, for the hot path.

use super::Declaration;
use crate::MachineFloat;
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

#[derive(Clone, Copy)]
pub(crate) struct Bounds<F> {
    pub(crate) first: F,
    pub(crate) last: F,
    shape: Shape,
}

/// What decides the form of a test without a branch.
#[derive(Clone, Copy)]
enum Shape {
    General,
    Symmetric,
    /// A bound is zero or subnormal. A unit that flushes operands cannot tell it from its
    /// neighbours, so it is tested on the bits.
    TinyBound,
}

impl Shape {
    const fn of(ModelInterval { lower, upper }: ModelInterval, format: Format) -> Self {
        let least_normal = Model::of_format(format).small();
        if lower.abs().lt(least_normal) || upper.abs().lt(least_normal) {
            Self::TinyBound
        } else if lower.neg().compare(upper).is_eq() {
            Self::Symmetric
        } else {
            Self::General
        }
    }
}

impl<F: MachineFloat> Bounds<F> {
    /// The one test on the hot path.
    #[inline(always)]
    pub(crate) fn hold(self, value: F) -> bool {
        value.pack().is_between(self.first.pack(), self.last.pack())
    }

    /// The same test for code that should vectorise, where comparing floats is the faster way.
    /// It asks for success, so that a NaN fails it.
    #[inline(always)]
    #[expect(clippy::needless_bitwise_bool, reason = "a branch would stop vectorisation")]
    pub(crate) fn hold_without_branch(self, value: F) -> bool {
        match self.shape {
            Shape::General => (self.first <= value) & (value <= self.last),
            Shape::Symmetric => value.abs() <= self.last,
            Shape::TinyBound => self.hold(value),
        }
    }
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
