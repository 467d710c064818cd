//! Model numbers and the intervals between them.

use core::cmp::Ordering;
use core::fmt;

use super::{Dyadic, Format, Packed};

/// A bound of a [`ModelInterval`]. It is exact, and may lie beyond the range of `f64`.
///
/// `Display` prints it in decimal where an `f64` holds it, and `Debug` always as `m*2^e`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModelNumber(Dyadic);

impl ModelNumber {
    /// The pair (m, e) for which the number is exactly m·2^e with m odd. Zero is (0, 0).
    #[must_use]
    pub const fn to_parts(self) -> (i64, i64) {
        self.0.to_parts()
    }

    /// The same number as an `f64`, or `None` if it is too large for one.
    #[must_use]
    pub const fn to_f64(self) -> Option<f64> {
        let packed = Format::Double.round(self.0);
        if packed.is_finite() { Some(packed.to_f64()) } else { None }
    }
}

impl Ord for ModelNumber {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.compare(other.0)
    }
}

impl PartialOrd for ModelNumber {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for ModelNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (odd, power) = self.to_parts();
        write!(f, "{odd}*2^{power}")
    }
}

impl fmt::Display for ModelNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.to_f64() {
            Some(value) => Packed::double(value).fmt(f),
            None => fmt::Debug::fmt(self, f),
        }
    }
}

/// A closed interval whose bounds are model numbers (RM G.2.1(4)).
///
/// ```
/// use model_float::{Model, Operation};
///
/// let interval = Model::portable(1).result_interval(Operation::Div(1.0, 3.0)).unwrap();
/// assert!(interval.contains(0.33));
/// assert_eq!(interval.to_string(), "[0.328125, 0.34375]");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModelInterval {
    pub(crate) lower: Dyadic,
    pub(crate) upper: Dyadic,
}

impl ModelInterval {
    /// The least number in the interval.
    #[must_use]
    pub const fn lower(self) -> ModelNumber {
        ModelNumber(self.lower)
    }

    /// The greatest number in the interval.
    #[must_use]
    pub const fn upper(self) -> ModelNumber {
        ModelNumber(self.upper)
    }

    /// Whether `value` lies in the interval. An infinity or a NaN never does.
    #[must_use]
    pub const fn contains(self, value: f64) -> bool {
        match Packed::double(value).value() {
            Some(value) => self.holds(value),
            None => false,
        }
    }

    pub(crate) const fn point(value: Dyadic) -> Self {
        Self { lower: value, upper: value }
    }

    /// The interval between two finite floats.
    pub(crate) const fn between(lower: f64, upper: f64) -> Self {
        Self {
            lower: Packed::double(lower).finite_value(),
            upper: Packed::double(upper).finite_value(),
        }
    }

    pub(crate) const fn is_point(self) -> bool {
        self.upper.le(self.lower)
    }

    pub(crate) const fn holds(self, value: Dyadic) -> bool {
        self.lower.le(value) && value.le(self.upper)
    }

    pub(crate) const fn covers(self, other: Self) -> bool {
        self.lower.le(other.lower) && other.upper.le(self.upper)
    }

    pub(crate) const fn nearest(self, value: Dyadic) -> Dyadic {
        value.max(self.lower).min(self.upper)
    }

    pub(crate) const fn including(self, value: Dyadic) -> Self {
        Self { lower: self.lower.min(value), upper: self.upper.max(value) }
    }

    pub(crate) const fn neg(self) -> Self {
        Self { lower: self.upper.neg(), upper: self.lower.neg() }
    }

    pub(crate) const fn abs(self) -> Self {
        Self {
            lower: self.lower.max(self.upper.neg()).max(Dyadic::ZERO),
            upper: self.upper.max(self.lower.neg()),
        }
    }
}

impl fmt::Debug for ModelInterval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{:?}, {:?}]", self.lower(), self.upper())
    }
}

impl fmt::Display for ModelInterval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{}, {}]", self.lower(), self.upper())
    }
}
