//! Model intervals carried through a whole formula.

use core::ops::{Add, Div, Mul, Neg, Sub};

use crate::engine::{Dyadic, Operator};
use crate::{Model, ModelFloat, ModelInterval, Relation, Truth};

/// Bounds beyond this exponent are dropped, so that no power can overflow the engine's integers.
const EXPONENT_LIMIT: i64 = 1 << 24;

/// Bounds on what any conforming machine can deliver for a formula, and the faults it may meet.
///
/// Write the formula once more on enclosures. Each step is like one on [`Base`](crate::Base): it
/// may overflow, divide by zero or leave a domain, but meets a declared range only at a
/// [`convert`](Self::convert). To follow a type's own operators, which check the range every time,
/// convert after every step. A step uses the model of its left operand, and takes the others into
/// that model as [`rebase`](crate::Base::rebase) does.
///
/// Every method is `const`, so the compiler can check a proof:
///
/// ```
/// use model_float::Enclosure;
///
/// model_float::declare! {
///     struct Speed: digits = 6, range = 0.0..=90.0;
///     struct Time: digits = 6, range = 0.0..=60.0;
///     struct Distance: digits = 6, range = 0.0..=5_400.0;
/// }
///
/// const TRAVEL: Enclosure = Enclosure::of::<Speed>().mul(Enclosure::of::<Time>());
/// const _: () = assert!(TRAVEL.fits::<Distance>());
///
/// assert!((TRAVEL / Enclosure::of::<Time>()).may_divide_by_zero());
/// ```
///
/// "Cannot" is a proof, but "may" is not: operands are taken as independent, so `x - x` is not
/// known to be zero. For a square, `powi(2)` is tighter than `x * x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
#[expect(clippy::struct_excessive_bools, reason = "any of the faults may go with any other")]
pub struct Enclosure {
    model: Model,
    interval: Option<ModelInterval>,
    may_overflow: bool,
    may_divide_by_zero: bool,
    may_leave_domain: bool,
    may_leave_range: bool,
}

impl Enclosure {
    /// Any value of `T`, under its model.
    pub const fn of<T: ModelFloat>() -> Self {
        Self::input(T::MODEL, Some(T::__DECLARATION.range()))
    }

    /// One value. If it is not finite, the enclosure is unbounded and may overflow.
    pub const fn value(model: Model, value: f64) -> Self {
        Self::between(model, value, value)
    }

    /// Any value between the two, given in either order.
    pub const fn between(model: Model, low: f64, high: f64) -> Self {
        let hull = match (model.interval_of(low), model.interval_of(high)) {
            (Some(low), Some(high)) => Some(low.including(high.lower).including(high.upper)),
            _ => None,
        };
        Self::input(model, hull)
    }

    /// `self + other`
    pub const fn add(self, other: Self) -> Self {
        self.operate(Operator::Add, other)
    }

    /// `self - other`
    pub const fn sub(self, other: Self) -> Self {
        self.operate(Operator::Sub, other)
    }

    /// `self * other`
    pub const fn mul(self, other: Self) -> Self {
        self.operate(Operator::Mul, other)
    }

    /// `self / other`
    pub const fn div(self, other: Self) -> Self {
        self.operate(Operator::Div, other)
    }

    /// `-self`
    pub const fn neg(self) -> Self {
        match self.interval {
            Some(interval) => self.delivering(Some(interval.neg())),
            None => self,
        }
    }

    /// The absolute value.
    pub const fn abs(self) -> Self {
        match self.interval {
            Some(interval) => self.delivering(Some(interval.abs())),
            None => self,
        }
    }

    /// The value to an integer power, over every association of the multiplications. It may
    /// overflow if any product on the way may.
    pub const fn powi(self, exponent: i32) -> Self {
        let product = match self.interval {
            Some(interval) => self.product(interval, exponent.unsigned_abs()),
            None => self,
        };
        if exponent < 0 { Self::value(self.model, 1.0).div(product) } else { product }
    }

    /// The lesser of the two.
    pub const fn min(self, other: Self) -> Self {
        let other = other.under(self.model);
        let (a, b) = (self.bounds(), other.bounds());
        let least = ModelInterval { lower: a.lower.min(b.lower), upper: a.upper.min(b.upper) };
        self.with_faults_of(other).delivering(Some(least))
    }

    /// The greater of the two.
    pub const fn max(self, other: Self) -> Self {
        let other = other.under(self.model);
        let (a, b) = (self.bounds(), other.bounds());
        let greatest = ModelInterval { lower: a.lower.max(b.lower), upper: a.upper.max(b.upper) };
        self.with_faults_of(other).delivering(Some(greatest))
    }

    /// The nearest value from `low` to `high`. It may leave its domain if `low` may exceed `high`.
    pub const fn clamp(self, low: Self, high: Self) -> Self {
        let may_cross =
            high.under(self.model).bounds().lower.lt(low.under(self.model).bounds().upper);
        self.max(low).min(high).leaving_domain_if(may_cross)
    }

    /// The square root, correctly rounded as IEEE 754 says. It may leave its domain if the value
    /// may be negative, and goes on with the values that are not.
    ///
    /// ```
    /// use model_float::{Enclosure, ModelFloat};
    ///
    /// model_float::declare! { struct Cosine: digits = 6, range = -1.0..=1.0; }
    ///
    /// const COSINE: Enclosure = Enclosure::of::<Cosine>();
    /// const SINE: Enclosure = Enclosure::value(Cosine::MODEL, 1.0).sub(COSINE.powi(2)).sqrt();
    /// const _: () = assert!(SINE.fits::<Cosine>() && COSINE.sqrt().may_leave_domain());
    /// ```
    pub const fn sqrt(self) -> Self {
        let ModelInterval { lower, upper } = self.bounds();
        let roots = ModelInterval {
            lower: lower.max(Dyadic::ZERO).sqrt(),
            upper: upper.max(Dyadic::ZERO).sqrt(),
        };
        self.leaving_domain_if(lower.negative).delivering(Some(self.model.widen(roots)))
    }

    /// The value converted to `T`. It notes a possible range fault, and goes on under the model of
    /// `T` with the values that pass.
    pub const fn convert<T: ModelFloat>(self) -> Self {
        let range = T::__DECLARATION.range();
        let converted = self.under(T::MODEL);
        let (fits, passing) = match converted.interval {
            Some(interval) => {
                let (lower, upper) = (range.nearest(interval.lower), range.nearest(interval.upper));
                (range.covers(interval), ModelInterval { lower, upper })
            }
            None => (false, range),
        };
        Self {
            interval: Some(T::MODEL.widen(passing)),
            may_leave_range: converted.may_leave_range || !fits,
            ..converted
        }
    }

    /// Whether the formula and its conversion to `T` succeed on every conforming machine.
    #[must_use]
    pub const fn fits<T: ModelFloat>(self) -> bool {
        !self.convert::<T>().may_fail()
    }

    /// Whether any of the four faults is possible.
    #[must_use]
    pub const fn may_fail(self) -> bool {
        self.may_overflow
            || self.may_divide_by_zero
            || self.may_leave_domain
            || self.may_leave_range
    }

    /// Whether some step may leave the safe range.
    #[must_use]
    pub const fn may_overflow(self) -> bool {
        self.may_overflow
    }

    /// Whether some divisor may be zero.
    #[must_use]
    pub const fn may_divide_by_zero(self) -> bool {
        self.may_divide_by_zero
    }

    /// Whether some [`sqrt`](Self::sqrt) or [`clamp`](Self::clamp) may fail its domain check.
    #[must_use]
    pub const fn may_leave_domain(self) -> bool {
        self.may_leave_domain
    }

    /// Whether some [`convert`](Self::convert) may fail its range check.
    #[must_use]
    pub const fn may_leave_range(self) -> bool {
        self.may_leave_range
    }

    /// The interval that holds every value delivered without an error, or `None` if there is no
    /// bound: after a divisor near zero, or an overflow without `Machine_Overflows`.
    #[must_use]
    pub const fn interval(self) -> Option<ModelInterval> {
        self.interval
    }

    /// The ways that a branch on `self` and `other` may go.
    #[must_use]
    pub const fn relation(self, relation: Relation, other: Self) -> Truth {
        relation.between(self.interval, other.under(self.model).interval)
    }

    const fn input(model: Model, exact: Option<ModelInterval>) -> Self {
        Self {
            model,
            interval: exact,
            may_overflow: false,
            may_divide_by_zero: false,
            may_leave_domain: false,
            may_leave_range: false,
        }
        .under(model)
    }

    const fn under(self, model: Model) -> Self {
        let widened = match self.interval {
            Some(interval) => Some(model.widen(interval)),
            None => None,
        };
        Self { model, ..self }.delivering(widened)
    }

    const fn operate(self, operator: Operator, other: Self) -> Self {
        let other = other.under(self.model);
        let (interval, other_may_be_zero) = match (self.interval, other.interval) {
            (Some(a), Some(b)) => (self.model.combine(operator, a, b), b.holds(Dyadic::ZERO)),
            (None, Some(b)) => (None, b.holds(Dyadic::ZERO)),
            (_, None) => (None, true),
        };
        let may_divide_by_zero =
            self.may_divide_by_zero || (matches!(operator, Operator::Div) && other_may_be_zero);
        Self { may_divide_by_zero, ..self }.with_faults_of(other).delivering(interval)
    }

    const fn product(self, base: ModelInterval, factors: u32) -> Self {
        let whole = self.delivering(Some(self.model.product(base, factors)));
        if self.model.partial_products_are_safe(base, factors) {
            return whole;
        }
        let interval = if self.model.machine_overflows() { whole.interval } else { None };
        Self { interval, may_overflow: true, ..whole }
    }

    /// Where nothing else bounds a value, the safe range does: beyond it a fault has stuck.
    const fn bounds(self) -> ModelInterval {
        match self.interval {
            Some(interval) => interval,
            None => self.model.widen(self.model.safe_range()),
        }
    }

    const fn with_faults_of(self, other: Self) -> Self {
        Self {
            may_overflow: self.may_overflow || other.may_overflow,
            may_divide_by_zero: self.may_divide_by_zero || other.may_divide_by_zero,
            may_leave_domain: self.may_leave_domain || other.may_leave_domain,
            may_leave_range: self.may_leave_range || other.may_leave_range,
            ..self
        }
    }

    const fn leaving_domain_if(self, may: bool) -> Self {
        Self { may_leave_domain: self.may_leave_domain || may, ..self }
    }

    /// Applies the delivery rule to a step's result interval (RM G.2.1(11-13)).
    const fn delivering(self, interval: Option<ModelInterval>) -> Self {
        match interval {
            Some(safe) if self.model.safe_range().covers(safe) => Self { interval, ..self },
            Some(wide)
                if self.model.machine_overflows() && wide.abs().upper.exponent < EXPONENT_LIMIT =>
            {
                Self { interval, may_overflow: true, ..self }
            }
            _ => Self { interval: None, may_overflow: true, ..self },
        }
    }
}

impl Neg for Enclosure {
    type Output = Self;

    fn neg(self) -> Self {
        Self::neg(self)
    }
}

macro_rules! operators {
    ($($trait:ident::$method:ident),*) => {$(
        impl $trait for Enclosure {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.operate(Operator::$trait, other)
            }
        }

        impl $trait<f64> for Enclosure {
            type Output = Self;

            fn $method(self, other: f64) -> Self {
                self.operate(Operator::$trait, Self::value(self.model, other))
            }
        }

        impl $trait<Enclosure> for f64 {
            type Output = Enclosure;

            fn $method(self, other: Enclosure) -> Enclosure {
                Enclosure::value(other.model, self).operate(Operator::$trait, other)
            }
        }
    )*};
}

operators!(Add::add, Sub::sub, Mul::mul, Div::div);
