//! Operations and their result intervals (RM G.2.1(6-10)).

use core::fmt;

use super::{Dyadic, Model, ModelInterval, Packed, Small};

/// An operation together with its operands. An `f32` operand is widened, which is exact.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Operation {
    /// `a + b`
    Add(f64, f64),
    /// `a - b`
    Sub(f64, f64),
    /// `a * b`
    Mul(f64, f64),
    /// `a / b`
    Div(f64, f64),
    /// `-a`
    Neg(f64),
    /// The absolute value.
    Abs(f64),
    /// `a` to the power n, by multiplications in any association, and a last division if n < 0.
    ///
    /// For |n| ≤ 64 the interval is the exact hull over all associations. Beyond, it is an outer
    /// bound found in O(log n) steps, which allows each factor a relative error of
    /// `Model_Epsilon`. Powers of two stay exact.
    Pow(f64, i32),
    /// The conversion of this exact value to the model's type.
    Convert(f64),
    /// The conversion of a count times a [`Small`]. The exact ratio n / d is
    /// `Fixed(n, Small::ratio(1, d))`.
    Fixed(i128, Small),
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = Packed::double;
        match *self {
            Self::Add(a, b) => write!(f, "{} + {}", shown(a), shown(b)),
            Self::Sub(a, b) => write!(f, "{} - {}", shown(a), shown(b)),
            Self::Mul(a, b) => write!(f, "{} * {}", shown(a), shown(b)),
            Self::Div(a, b) => write!(f, "{} / {}", shown(a), shown(b)),
            Self::Neg(a) => write!(f, "-({})", shown(a)),
            Self::Abs(a) => write!(f, "abs({})", shown(a)),
            Self::Pow(a, exponent) => write!(f, "({}) ** {exponent}", shown(a)),
            Self::Convert(a) => write!(f, "the conversion of {}", shown(a)),
            Self::Fixed(count, small) => write!(f, "the conversion of {count} * {small}"),
        }
    }
}

/// One of the four operators that an `Arithmetic` computes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`
    Add,
    /// `-`
    Sub,
    /// `*`
    Mul,
    /// `/`
    Div,
}

impl Operator {
    pub(crate) const ALL: [Self; 4] = [Self::Add, Self::Sub, Self::Mul, Self::Div];

    #[inline(always)]
    pub(crate) const fn on(self, a: f64, b: f64) -> Operation {
        match self {
            Self::Add => Operation::Add(a, b),
            Self::Sub => Operation::Sub(a, b),
            Self::Mul => Operation::Mul(a, b),
            Self::Div => Operation::Div(a, b),
        }
    }

    /// The result before any rounding. A divisor must not be zero.
    #[inline(always)]
    pub(crate) const fn exact(self, a: Dyadic, b: Dyadic) -> Dyadic {
        match self {
            Self::Add => a.add(b),
            Self::Sub => a.add(b.neg()),
            Self::Mul => a.mul(b),
            Self::Div => a.div(b),
        }
    }

    /// One copy for all four corners, which saves kilobytes of flash.
    #[inline(never)]
    const fn exact_out_of_line(self, a: Dyadic, b: Dyadic) -> Dyadic {
        self.exact(a, b)
    }
}

impl Model {
    /// The smallest model interval that holds every exact result of `operation`, for operands
    /// anywhere in the model intervals of the given ones.
    ///
    /// `None` if an operand is not finite, or if the interval of a divisor holds zero.
    ///
    /// ```
    /// use model_float::{Model, Operation};
    ///
    /// let sum = Model::BINARY32.result_interval(Operation::Add(f32::MAX.into(), 1.0)).unwrap();
    /// assert_eq!(sum.upper().to_parts(), (1, 128));
    /// ```
    #[must_use]
    #[inline(always)]
    pub const fn result_interval(self, operation: Operation) -> Option<ModelInterval> {
        let (operator, a, b) = match operation {
            Operation::Add(a, b) => (Operator::Add, a, b),
            Operation::Sub(a, b) => (Operator::Sub, a, b),
            Operation::Mul(a, b) => (Operator::Mul, a, b),
            Operation::Div(a, b) => (Operator::Div, a, b),
            Operation::Neg(a) => return Some(some!(self.interval_of(a)).neg()),
            Operation::Abs(a) => return Some(some!(self.interval_of(a)).abs()),
            Operation::Pow(a, exponent) => return self.power(some!(self.interval_of(a)), exponent),
            // RM G.2.1(10)
            Operation::Convert(a) => return self.interval_of(a),
            Operation::Fixed(count, small) => {
                return Some(self.widen(ModelInterval::point(some!(small.times(count)))));
            }
        };
        self.combine(operator, some!(self.interval_of(a)), some!(self.interval_of(b)))
    }

    /// The result interval for two operand intervals, or `None` if a divisor may be zero.
    pub(crate) const fn combine(
        self,
        operator: Operator,
        a: ModelInterval,
        b: ModelInterval,
    ) -> Option<ModelInterval> {
        if matches!(operator, Operator::Div) && self.reciprocal_division() {
            // RM G.2.1(16)
            return self.corners(Operator::Mul, a, some!(self.reciprocal(b)));
        }
        self.corners(operator, a, b)
    }

    pub(super) const fn reciprocal(self, divisor: ModelInterval) -> Option<ModelInterval> {
        self.corners(Operator::Div, ModelInterval::point(Dyadic::ONE), divisor)
    }

    /// Each operator is monotonic in each operand, so its extremes lie at the bounds.
    const fn corners(
        self,
        operator: Operator,
        a: ModelInterval,
        b: ModelInterval,
    ) -> Option<ModelInterval> {
        if matches!(operator, Operator::Div) && b.holds(Dyadic::ZERO) {
            return None;
        }
        let mut exact = ModelInterval::point(operator.exact_out_of_line(a.lower, b.lower));
        if !(a.is_point() && b.is_point()) {
            exact = exact
                .including(operator.exact_out_of_line(a.lower, b.upper))
                .including(operator.exact_out_of_line(a.upper, b.lower))
                .including(operator.exact_out_of_line(a.upper, b.upper));
        }
        // RM G.2.1(8)
        Some(self.widen(exact))
    }
}
