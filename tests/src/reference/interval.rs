//! Closed intervals of rationals.

use std::fmt;

use model_float::ModelInterval;

use super::{Exact, exponent, from_parts, two_to};

/// A closed interval.
#[derive(Clone, PartialEq, Eq)]
pub struct Interval {
    /// Its least value.
    pub lower: Exact,
    /// Its greatest value.
    pub upper: Exact,
}

impl Interval {
    /// The smallest interval that holds all the values.
    pub fn hull(values: impl IntoIterator<Item = Exact>) -> Self {
        let mut values: Vec<_> = values.into_iter().collect();
        values.sort();
        Self { lower: values[0].clone(), upper: values.pop().expect("a value") }
    }

    /// Both bounds.
    pub fn bounds(&self) -> [Exact; 2] {
        [self.lower.clone(), self.upper.clone()]
    }

    /// Whether `value` lies in it.
    pub fn holds(&self, value: &Exact) -> bool {
        self.lower <= *value && *value <= self.upper
    }

    /// Whether all of `other` lies in it.
    pub fn covers(&self, other: &Self) -> bool {
        self.holds(&other.lower) && self.holds(&other.upper)
    }
}

impl From<ModelInterval> for Interval {
    fn from(interval: ModelInterval) -> Self {
        Self {
            lower: from_parts(interval.lower().to_parts()),
            upper: from_parts(interval.upper().to_parts()),
        }
    }
}

/// Shows each bound in the canonical form, since its digits in full may run to thousands.
impl fmt::Debug for Interval {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [lower, upper] = self.bounds().map(|bound| {
            let power = exponent(&bound);
            format!("{} * 2^{power}", bound / two_to(power))
        });
        write!(f, "[{lower}, {upper}]")
    }
}
