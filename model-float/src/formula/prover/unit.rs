//! What a unit may deliver for `+ - * /`, over intervals of operands.

use super::directed::{self, float, neighbour, on_grid, two_to};
use super::interval::{Interval, Sign};
use crate::Model;
use crate::declaration::Declaration;
use crate::engine::{Format, Operator, Packed};

#[derive(Clone, Copy)]
pub(super) enum Rounding {
    /// The native unit. Rounding to nearest keeps order, so it takes bounds to bounds. An `f32`
    /// operation done in `f64` and rounded again has the same result, since 53 ≥ 2·24 + 2.
    Nearest,
    /// Any unit that conforms to a model (RM G.2.1(8-16)).
    Model,
    /// Arithmetic on real numbers.
    Exact,
}

#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(crate) struct Unit {
    pub(super) rounding: Rounding,
    pub(crate) format: Format,
    pub(super) mantissa: u32,
    /// `Model_Epsilon`
    pub(super) epsilon: f64,
    /// `Model_Small`
    pub(super) small: f64,
    pub(super) safe: Interval,
    /// Whether the native unit may take a subnormal for zero.
    pub(super) may_flush: bool,
    pub(super) divides_by_reciprocal: bool,
    pub(super) has_subnormals: bool,
    pub(super) reports_overflow: bool,
}

impl Unit {
    /// For the prover's own arithmetic on real numbers.
    pub(super) const REAL: &'static Self = &Self::native(Format::Double).exact();

    const fn new(rounding: Rounding, format: Format, model: Model) -> Self {
        Self {
            rounding,
            format,
            mantissa: model.mantissa(),
            epsilon: two_to(1 - model.mantissa() as i32),
            small: two_to(model.emin() - 1),
            safe: Interval::new(model.safe_first(), model.safe_last()),
            may_flush: matches!(rounding, Rounding::Nearest),
            divides_by_reciprocal: model.reciprocal_division(),
            has_subnormals: true,
            reports_overflow: model.machine_overflows(),
        }
    }

    pub(super) const fn native(format: Format) -> Self {
        let model = match format {
            Format::Single => Model::BINARY32,
            Format::Double => Model::BINARY64,
        };
        Self::new(Rounding::Nearest, format, model)
    }

    pub(super) const fn conforming(declaration: &Declaration) -> Self {
        let unit = Self::new(Rounding::Model, declaration.format, declaration.model);
        Self { has_subnormals: declaration.unit.denorm, ..unit }
    }

    /// Exact arithmetic. It keeps the attributes that functions such as `next_up` are defined by.
    pub(super) const fn exact(self) -> Self {
        Self {
            rounding: Rounding::Exact,
            safe: Interval::ENTIRE,
            may_flush: false,
            divides_by_reciprocal: false,
            ..self
        }
    }

    /// The smallest model interval that holds `x` (RM G.2.1(4)).
    pub(super) const fn widened(&self, x: &Interval) -> Interval {
        let Self { mantissa, small, .. } = *self;
        Interval {
            low: on_grid(x.low, mantissa, small, false),
            high: on_grid(x.high, mantissa, small, true),
            least: on_grid(x.least, mantissa, small, false),
            sign: x.sign(),
        }
    }

    /// What an arithmetic step may take `x` for.
    pub(super) const fn operand(&self, x: &Interval) -> Interval {
        match self.rounding {
            Rounding::Model => self.widened(x),
            _ if self.may_flush && x.least < self.small => x.with_zero(),
            _ => *x,
        }
    }

    /// What an arithmetic step may deliver, if its exact result lies in `x`.
    pub(super) const fn rounded(&self, x: Interval) -> Interval {
        let x = match (self.rounding, self.format) {
            (Rounding::Exact, _) => return x,
            (Rounding::Model, _) => return self.widened(&x).with_unknown_sign(),
            (Rounding::Nearest, Format::Double) => x,
            (Rounding::Nearest, Format::Single) => Interval {
                low: x.low as f32 as f64,
                high: x.high as f32 as f64,
                least: x.least as f32 as f64,
                sign: x.sign,
            },
        };
        // Some units flush before they round, so the least normal number may be lost too.
        if self.may_flush && 0.0 < x.least && x.least <= self.small { x.with_zero() } else { x }
    }

    /// The greatest value that is less than `bound`, or for real numbers the bound itself.
    pub(super) const fn below(&self, bound: f64) -> f64 {
        match self.rounding {
            Rounding::Exact => bound,
            _ => neighbour(bound, self.format, false),
        }
    }

    /// The least positive value, or for real numbers the bound on those.
    pub(super) const fn tiny(&self) -> f64 {
        match self.rounding {
            Rounding::Exact => 0.0,
            _ => float(Packed { bits: 1, format: self.format }),
        }
    }

    /// Every result of `a operator b`. A zero divisor gives none, and one near zero no bound.
    pub(super) const fn operate(&self, operator: Operator, a: &Interval, b: &Interval) -> Interval {
        let is_nearest = matches!(self.rounding, Rounding::Nearest);
        let may_differ = match self.rounding {
            Rounding::Nearest => {
                (0.0 < a.least && a.least < self.small) || (0.0 < b.least && b.least < self.small)
            }
            Rounding::Model => true,
            Rounding::Exact => false,
        };
        let (a, b) = if may_differ { (self.operand(a), self.operand(b)) } else { (*a, *b) };

        macro_rules! bound {
            ($function:ident($x:expr, $operator:tt, $y:expr), $up:literal) => {
                if is_nearest { $x $operator $y } else { directed::$function($x, $y, $up) }
            };
        }
        let mut gap = 0.0;
        let (low, high) = match operator {
            Operator::Add => {
                (bound!(sum(a.low, +, b.low), false), bound!(sum(a.high, +, b.high), true))
            }
            Operator::Sub => {
                (bound!(sum(a.low, +, -b.high), false), bound!(sum(a.high, +, -b.low), true))
            }
            Operator::Mul => {
                // Each bound of a product lies at a corner, which the signs pick out. Only if both
                // factors hold both signs do two corners remain for each.
                let (lowest, highest) = if a.low >= 0.0 {
                    (
                        (if b.low >= 0.0 { a.low } else { a.high }, b.low),
                        (if b.high >= 0.0 { a.high } else { a.low }, b.high),
                    )
                } else if a.high <= 0.0 {
                    (
                        (if b.high >= 0.0 { a.low } else { a.high }, b.high),
                        (if b.low >= 0.0 { a.high } else { a.low }, b.low),
                    )
                } else if b.high <= 0.0 {
                    ((a.high, b.low), (a.low, b.low))
                } else {
                    ((a.low, b.high), (a.high, b.high))
                };
                let mut low = bound!(product(lowest.0, *, lowest.1), false);
                let mut high = bound!(product(highest.0, *, highest.1), true);
                if a.low < 0.0 && 0.0 < a.high && b.low < 0.0 && 0.0 < b.high {
                    low = min!(low, bound!(product(a.high, *, b.low), false));
                    high = max!(high, bound!(product(a.low, *, b.low), true));
                }
                if low < 0.0 && 0.0 < high && a.least > 0.0 && b.least > 0.0 {
                    gap = bound!(product(a.least, *, b.least), false);
                }
                (low, high)
            }
            Operator::Div if b.low == 0.0 && b.high == 0.0 => return Interval::EMPTY,
            Operator::Div if self.divides_by_reciprocal => {
                // RM G.2.1(16)
                let unit = Self { divides_by_reciprocal: false, ..*self };
                let reciprocal = unit.operate(Operator::Div, &Interval::ONE, &b);
                return unit.operate(Operator::Mul, &a, &reciprocal);
            }
            Operator::Div => {
                // Bounds on the dividend, with the sign of the divisor moved into it.
                let (low, high) = if b.low >= 0.0 {
                    (a.low, a.high)
                } else if b.high <= 0.0 {
                    (-a.high, -a.low)
                } else {
                    (-size!(a), size!(a))
                };
                let (near, far) = (b.least + 0.0, size!(b));
                if low < 0.0 && 0.0 < high && a.least > 0.0 {
                    gap = bound!(quotient(a.least, /, far), false);
                }
                (
                    bound!(quotient(low, /, if low < 0.0 { near } else { far }), false),
                    bound!(quotient(high, /, if high > 0.0 { near } else { far }), true),
                )
            }
        };
        let is_unsigned =
            low == 0.0 && !matches!(operator, Operator::Sub) && a.is_unsigned() && b.is_unsigned();
        let sign = if is_unsigned { Sign::Clear } else { Sign::Unknown };
        let result = Interval { low, high, least: max!(max!(low, -high), gap), sign };
        if matches!(self.rounding, Rounding::Exact) { result } else { self.rounded(result) }
    }

    /// Every result of `x * x`. Under a model the two factors may be read differently, but never
    /// with different signs.
    pub(super) const fn square(&self, x: &Interval) -> Interval {
        let size = x.abs();
        self.operate(Operator::Mul, &size, &size)
    }
}
