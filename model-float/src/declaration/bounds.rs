//! The range tests: for one value, for one lane of a vector, and for a block behind one branch.

use crate::MachineFloat;
use crate::engine::{Dyadic, Format, Model, ModelInterval};

#[derive(Clone, Copy)]
pub(crate) struct Bounds<F> {
    pub(crate) first: F,
    pub(crate) last: F,
    pub(super) shape: Shape,
}

/// What decides the form of a test without a branch.
#[derive(Clone, Copy)]
pub(super) enum Shape {
    General,
    Symmetric,
    /// A bound is zero or subnormal. A unit that flushes operands cannot tell it from its
    /// neighbours, so it is tested on the bits. From `low` to `high` run the bits of the values that
    /// have the sign of the bound further from zero.
    TinyBound {
        low: u64,
        high: u64,
    },
}

impl Shape {
    pub(super) const fn of(ModelInterval { lower, upper }: ModelInterval, format: Format) -> Self {
        let least_normal = Model::of_format(format).small();
        let (near, far) = if lower.abs().le(upper.abs()) { (lower, upper) } else { (upper, lower) };
        if near.abs().lt(least_normal) {
            let near = if near.negative == far.negative { near } else { Dyadic::ZERO };
            let low = format.round(near).with_sign(far.negative);
            Self::TinyBound { low: low.bits, high: format.round(far).bits }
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
            Shape::TinyBound { .. } => self.hold(value),
        }
    }

    /// Starts a test of many values behind one branch.
    #[inline(always)]
    pub(crate) fn tally(self) -> Tally<F> {
        Tally { bounds: self, all_hold: true, single: 0, double: 0 }
    }
}

/// What the range tests of a block have found so far. The shape and the width pick one of the last
/// three fields, so that it fills the same vector lanes as the floats. The others fold away.
///
/// Where a bound is tiny, the tally looks only for bits in `low..=high`, which takes half the steps
/// of the whole test. In wrapping arithmetic, `bits - low` and `high - bits` add up to
/// `high - low`. If neither exceeds the top bit, that sum has wrapped only if it is zero; otherwise
/// `bits - low <= high - low`. No number exceeds its bitwise union with others, so it is enough to
/// test the union of all the differences.
pub(crate) struct Tally<F> {
    bounds: Bounds<F>,
    all_hold: bool,
    single: u32,
    double: u64,
}

impl<F: MachineFloat> Tally<F> {
    #[inline(always)]
    pub(crate) fn include(&mut self, value: F) {
        let Shape::TinyBound { low, high } = self.bounds.shape else {
            self.all_hold &= self.bounds.hold_without_branch(value);
            return;
        };
        let bits = value.pack().bits;
        let differences = bits.wrapping_sub(low) | high.wrapping_sub(bits);
        match F::FORMAT {
            Format::Single => self.single |= differences as u32,
            Format::Double => self.double |= differences,
        }
    }

    /// Whether the included values are all in the range. `again` repeats them, for a second look
    /// if one has the other sign, as −0 has in `0.0..=1.0`.
    #[inline(always)]
    pub(crate) fn all_hold(self, again: &[F]) -> bool {
        let Shape::TinyBound { low, high } = self.bounds.shape else { return self.all_hold };
        // Not `<`, a test of the top bit alone. Where the compiler knows a value's sign, as after
        // `abs`, it would then drop the last value from the union, and fail to vectorise the loop.
        (low != high && self.single <= 1 << 31 && self.double <= 1 << 63)
            || again.iter().fold(true, |all_hold, &value| all_hold & self.bounds.hold(value))
    }
}
