//! The delivery rule (RM G.2.1(11-13)).

use core::fmt;

use super::{Dyadic, Model, ModelInterval, Operation, Operator, Packed};

/// An outcome that a model forbids: a fault of the arithmetic, not of the data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Violation {
    model: Model,
    operation: Operation,
    delivered: Option<f64>,
}

impl Violation {
    /// The operation and its operands.
    #[must_use]
    pub const fn operation(&self) -> Operation {
        self.operation
    }

    /// The value that the arithmetic gave, or `None` if it raised an error.
    #[must_use]
    pub const fn delivered(&self) -> Option<f64> {
        self.delivered
    }

    /// The result interval, if the operation has one.
    #[must_use]
    pub const fn interval(&self) -> Option<ModelInterval> {
        self.model.result_interval(self.operation)
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.delivered {
            Some(value) => write!(f, "{} delivered {}", self.operation, Packed::double(value))?,
            None => write!(f, "{} raised an error", self.operation)?,
        }
        match self.interval() {
            Some(interval) => write!(f, ", but its result interval is {interval}"),
            None => f.write_str(", which no values in the intervals of its operands give"),
        }
    }
}

impl core::error::Error for Violation {}

impl Model {
    /// Holds the outcome of `operation` to the delivery rule. `None` means that it raised.
    ///
    /// | result interval | what conforms |
    /// |---|---|
    /// | inside the safe range | a value in the interval |
    /// | not inside it | a value in the interval, or an error |
    /// | unbounded, as for a subnormal divisor | a value that some divisor in its interval gives, or an error |
    /// | none: a zero divisor, or an operand that is not finite | an error |
    ///
    /// A negative power also counts as not inside if its repeated product is not (RM 4.5.6(12)), and
    /// so does any power of a safe number if a partial product is not (RM G.2.1(9)).
    /// Without `Machine_Overflows`, anything conforms in the two middle rows.
    ///
    /// ```
    /// use model_float::{Model, Operation};
    ///
    /// let underflow = Operation::Mul(1e-30, 1e-30);
    /// assert!(Model::BINARY32.verify(underflow, Some(0.0)).is_ok());
    /// assert!(Model::BINARY32.verify(underflow, None).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// A [`Violation`] if the outcome does not conform.
    pub const fn verify(
        self,
        operation: Operation,
        delivered: Option<f64>,
    ) -> Result<(), Violation> {
        if self.allows(operation, delivered) {
            Ok(())
        } else {
            Err(Violation { model: self, operation, delivered })
        }
    }

    /// Like `verify`, for the bare result of an arithmetic: one outside the safe range raises.
    ///
    /// All that looks at the kind of operation is inlined, so that a caller which knows the kind
    /// links no code for the others.
    #[inline(always)]
    pub(crate) const fn verify_result(
        self,
        operation: Operation,
        result: f64,
    ) -> Result<(), Violation> {
        let raises = !self.safe_range().contains(result);
        if self.allows(operation, if raises { None } else { Some(result) }) {
            Ok(())
        } else {
            Err(Violation { model: self, operation, delivered: Some(result) })
        }
    }

    #[inline(always)]
    const fn allows(self, operation: Operation, delivered: Option<f64>) -> bool {
        let Some(interval) = self.result_interval(operation) else {
            return self.allows_unbounded(operation, delivered);
        };
        match delivered {
            Some(value) if interval.contains(value) => true,
            Some(_) if self.machine_overflows() => false,
            _ => !self.safe_range().covers(interval) || self.intermediate_is_unsafe(operation),
        }
    }

    #[inline(always)]
    const fn intermediate_is_unsafe(self, operation: Operation) -> bool {
        let Operation::Pow(base, exponent) = operation else { return false };
        let Some(base) = self.interval_of(base) else { return false };
        let (safe, factors) = (self.safe_range(), exponent.unsigned_abs());
        (exponent < 0 && !safe.covers(self.product(base, factors)))
            || (safe.covers(base) && !self.partial_products_are_safe(base, factors))
    }

    /// For an operation with no result interval, where an error always conforms.
    ///
    /// A value conforms only for a divisor that is not zero, but whose interval runs from zero to
    /// one bound. The quotients by that bound are the least in size, and the rest run outward from
    /// them without end. So they limit the value on the side of zero alone: from below if none is
    /// negative, and from above if none is positive.
    #[inline(always)]
    const fn allows_unbounded(self, operation: Operation, delivered: Option<f64>) -> bool {
        let Some(delivered) = delivered else { return true };
        let Some((dividend, divisor)) = self.division_in(operation) else { return false };
        if divisor.is_point() {
            return false;
        }
        if !self.machine_overflows() {
            return true;
        }
        let Some(value) = Packed::double(delivered).value() else { return false };
        let bound = if divisor.lower.is_zero() { divisor.upper } else { divisor.lower };
        match self.combine(Operator::Div, dividend, ModelInterval::point(bound)) {
            Some(least) => {
                (least.lower.negative || least.lower.le(value))
                    && (Dyadic::ZERO.lt(least.upper) || value.le(least.upper))
            }
            None => false,
        }
    }

    /// The dividend and divisor intervals of a division, or of a negative power's last step.
    #[inline(always)]
    const fn division_in(self, operation: Operation) -> Option<(ModelInterval, ModelInterval)> {
        match operation {
            Operation::Div(a, b) => Some((some!(self.interval_of(a)), some!(self.interval_of(b)))),
            Operation::Pow(base, exponent) if exponent < 0 => {
                let product = self.product(some!(self.interval_of(base)), exponent.unsigned_abs());
                Some((ModelInterval::point(Dyadic::ONE), product))
            }
            _ => None,
        }
    }
}
