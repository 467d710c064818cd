//! Sets of real numbers: an interval, less a gap round zero.

/// The numbers in `low..=high` whose magnitude is at least `least`. A truth is 0 or 1.
///
/// `least` is never below what the bounds imply, so it is zero exactly if the set holds zero.
#[derive(Clone, Copy)]
pub(crate) struct Interval {
    pub(crate) low: f64,
    pub(crate) high: f64,
    pub(crate) least: f64,
    /// What is known of the sign bit, beyond what the bounds tell. It matters for a zero.
    pub(super) sign: Sign,
    /// Whether the value may be NaN instead. That is so only of a bare float, before its `Validate`.
    pub(crate) may_be_nan: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Sign {
    Clear,
    Set,
    Unknown,
}

impl Interval {
    pub(super) const EMPTY: Self = Self::new(f64::INFINITY, f64::NEG_INFINITY);
    /// Every real number. As a computed value it also stands for the infinities.
    pub(super) const ENTIRE: Self = Self::new(f64::NEG_INFINITY, f64::INFINITY);
    pub(super) const ANY_FLOAT: Self = Self::ENTIRE.or_nan(true);
    pub(super) const NOT_NEGATIVE: Self = Self::new(0.0, f64::INFINITY);
    pub(super) const ONE: Self = Self::point(1.0);

    pub(super) const fn new(low: f64, high: f64) -> Self {
        let least = max!(max!(low, -high), 0.0);
        Self { low, high, least, sign: Sign::Unknown, may_be_nan: false }
    }

    /// One float, with its sign.
    pub(super) const fn point(value: f64) -> Self {
        let sign = if value.is_sign_negative() { Sign::Set } else { Sign::Clear };
        Self { sign, ..Self::new(value, value) }
    }

    pub(super) const fn symmetric(size: f64) -> Self {
        Self::new(-size, size)
    }

    pub(super) const fn truth(may_be_false: bool, may_be_true: bool) -> Self {
        Self::new(if may_be_false { 0.0 } else { 1.0 }, if may_be_true { 1.0 } else { 0.0 })
    }

    pub(super) const fn or_nan(self, may_be_nan: bool) -> Self {
        Self { may_be_nan, ..self }
    }

    pub(super) const fn is_empty(&self) -> bool {
        self.low > self.high
    }

    pub(super) const fn is_point(&self) -> bool {
        self.low == self.high
    }

    pub(super) const fn is_finite(&self) -> bool {
        -f64::MAX <= self.low && self.high <= f64::MAX
    }

    pub(super) const fn holds(&self, value: f64) -> bool {
        self.low <= value && value <= self.high && value.abs() >= self.least
    }

    pub(super) const fn is_within(&self, other: &Self) -> bool {
        other.low <= self.low
            && self.high <= other.high
            && other.least <= self.least
            && (other.may_be_nan || !self.may_be_nan)
    }

    /// As `is_within`, and with the sign too.
    pub(super) const fn is_covered_by(&self, other: &Self) -> bool {
        let has_its_sign = matches!(
            (self.sign(), other.sign()),
            (_, Sign::Unknown) | (Sign::Clear, Sign::Clear) | (Sign::Set, Sign::Set)
        );
        self.is_empty() || (self.is_within(other) && has_its_sign)
    }

    /// The sign bit that all its floats share.
    pub(super) const fn sign(&self) -> Sign {
        if self.low > 0.0 {
            Sign::Clear
        } else if self.high < 0.0 {
            Sign::Set
        } else {
            self.sign
        }
    }

    pub(super) const fn is_unsigned(&self) -> bool {
        matches!(self.sign(), Sign::Clear)
    }

    pub(super) const fn unsigned(self) -> Self {
        Self { sign: Sign::Clear, ..self }
    }

    pub(super) const fn with_unknown_sign(self) -> Self {
        Self { sign: Sign::Unknown, ..self }
    }

    /// Without the numbers that are less than `least` in magnitude.
    pub(super) const fn at_least(self, least: f64) -> Self {
        let least = max!(least, self.least);
        let low = if self.low > -least { max!(self.low, least) } else { self.low };
        let high = if self.high < least { min!(self.high, -least) } else { self.high };
        if low > high { Self::EMPTY } else { Self { low, high, least, ..self } }
    }

    /// With the zero that a flush gives, which keeps the sign.
    pub(super) const fn with_zero(self) -> Self {
        Self {
            low: min!(self.low, 0.0),
            high: max!(self.high, 0.0),
            least: 0.0,
            sign: self.sign(),
            ..self
        }
    }

    /// Without the gap.
    pub(super) const fn convex(self) -> Self {
        Self { least: Self::new(self.low, self.high).least, ..self }
    }

    /// The part that lies in `other`.
    pub(super) const fn meet(&self, other: &Self) -> Self {
        let (low, high) = (max!(self.low, other.low), min!(self.high, other.high));
        let least = max!(max!(self.least, other.least), max!(low, -high));
        let may_be_nan = self.may_be_nan && other.may_be_nan;
        Self { low, high, least, sign: self.sign, may_be_nan }.at_least(least)
    }

    /// A set that covers both.
    pub(super) const fn join(&self, other: &Self) -> Self {
        if self.is_empty() {
            return *other;
        }
        if other.is_empty() {
            return *self;
        }
        let sign = match (self.sign(), other.sign()) {
            (Sign::Clear, Sign::Clear) => Sign::Clear,
            (Sign::Set, Sign::Set) => Sign::Set,
            _ => Sign::Unknown,
        };
        let (low, high) = (min!(self.low, other.low), max!(self.high, other.high));
        let may_be_nan = self.may_be_nan || other.may_be_nan;
        Self { low, high, least: min!(self.least, other.least), sign, may_be_nan }
    }

    pub(super) const fn neg(&self) -> Self {
        let sign = match self.sign {
            Sign::Clear => Sign::Set,
            Sign::Set => Sign::Clear,
            Sign::Unknown => Sign::Unknown,
        };
        Self { low: -self.high, high: -self.low, sign, ..*self }
    }

    pub(super) const fn abs(&self) -> Self {
        Self { low: self.least, high: size!(self), sign: Sign::Clear, ..*self }
    }

    /// The lesser of a number from each. It is one of the two, so their hull holds it.
    pub(super) const fn min(&self, other: &Self) -> Self {
        self.join(other).meet(&Self::new(f64::NEG_INFINITY, min!(self.high, other.high)))
    }

    pub(super) const fn max(&self, other: &Self) -> Self {
        self.join(other).meet(&Self::new(max!(self.low, other.low), f64::INFINITY))
    }
}
