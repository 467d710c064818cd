//! What the proof leaves for one site to do.

use crate::engine::Packed;

/// The tests of one site. It is a constant, so to look at its flags costs nothing.
#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub struct SitePlan {
    /// Whether each operand must be tested, for want of a proof.
    pub(super) tests_operand: [bool; 3],
    pub(super) tests_operation: bool,
    pub(super) tests_store: bool,
    /// Whether its tests wait for a later site's.
    pub(super) waits: bool,
    /// Whether the tests of an earlier site wait for one of its result.
    pub(super) is_relied_on: bool,
    /// How many sites before it have left notes, and may be at fault where it fails.
    pub(super) notes_before: usize,
    /// Whether each operand takes the copy that an earlier site kept.
    pub(super) recalls: [bool; 3],
    /// Whether infinities and NaNs may go wherever they do no harm in bare code.
    pub(super) is_lenient: bool,
    /// Whether the functions are those of `std`, where the two differ.
    pub(super) is_like_std: bool,
    /// Whether declared values are tested as they are read and stored.
    pub(super) is_guarded: bool,
    /// Whether each operand is tested against what the proof took it to be.
    pub(super) tests_bounds: bool,
    pub(super) is_audited: bool,
    /// What the proof took each operand to be.
    pub(super) operands: [Bounds; 3],
    /// What it took the result to be.
    pub(super) result: Bounds,
}

impl SitePlan {
    /// That of a `checked` step of which nothing is proved.
    pub(super) const CHECKED: Self = Self {
        tests_operand: [true; 3],
        tests_operation: true,
        tests_store: true,
        waits: false,
        is_relied_on: false,
        notes_before: 0,
        recalls: [false; 3],
        is_lenient: true,
        is_like_std: true,
        is_guarded: false,
        tests_bounds: false,
        is_audited: false,
        operands: [Bounds::ALL; 3],
        result: Bounds::ALL,
    };
}

/// The part of a site that a step stands for.
#[derive(Clone, Copy)]
pub(super) enum Role {
    /// The test of an operand.
    Operand(usize),
    /// The value of an operand.
    Observed(usize),
    Operation,
    Store,
}

/// A set of floats.
#[derive(Clone, Copy)]
pub(super) struct Bounds {
    pub(super) low: f64,
    pub(super) high: f64,
    /// The least magnitude.
    pub(super) least: f64,
    pub(super) may_be_nan: bool,
}

impl Bounds {
    pub(super) const NONE: Self = Self {
        low: f64::INFINITY,
        high: f64::NEG_INFINITY,
        least: f64::INFINITY,
        may_be_nan: false,
    };

    pub(super) const ALL: Self =
        Self { low: f64::NEG_INFINITY, high: f64::INFINITY, least: 0.0, may_be_nan: true };

    pub(super) const fn add(&mut self, other: Self) {
        if other.low <= other.high {
            self.low = self.low.min(other.low);
            self.high = self.high.max(other.high);
            self.least = self.least.min(other.least);
        }
        self.may_be_nan |= other.may_be_nan;
    }

    /// It works on the bits, which a unit that flushes would not.
    #[inline(never)]
    pub(super) fn hold(&self, value: Packed) -> bool {
        let rank = |float: f64| {
            let size = (float.to_bits() & (u64::MAX >> 1)) as i64;
            if float.is_sign_negative() { -size } else { size }
        };
        let place = rank(value.to_f64());
        if place.abs() > rank(f64::INFINITY) {
            return self.may_be_nan;
        }
        rank(self.low) <= place && place <= rank(self.high) && place.abs() >= rank(self.least)
    }
}
