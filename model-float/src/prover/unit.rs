//! What a unit may deliver for `+ - * /`, over intervals of operands.

use super::corners::{nearest, outward};
use super::directed::{on_grid, two_to};
use super::grid::{Grid, Grids};
use super::interval::{Interval, Sign};
use super::steps::FloatType;
use crate::engine::{Format, Operator};

#[derive(Clone, Copy)]
pub(super) enum Rounding {
    /// The native unit. Rounding to nearest keeps order, so it takes bounds to bounds.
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
    /// The numbers of its width, and those of both widths.
    pub(super) grid: &'static Grid,
    pub(super) grids: &'static Grids,
    pub(super) mantissa: u32,
    /// `Model_Epsilon`
    pub(super) epsilon: f64,
    /// `Model_Small`
    pub(super) small: f64,
    pub(super) safe: Interval,
    /// Whether the native unit may give zero for a subnormal result.
    pub(super) may_flush: bool,
    pub(super) divides_by_reciprocal: bool,
    pub(super) has_subnormals: bool,
    pub(super) reports_overflow: bool,
    /// Whether `powf` and `atan2` take all that `std` gives a finite result for.
    pub(super) has_domains_of_std: bool,
}

impl Unit {
    /// For the prover's own arithmetic on real numbers.
    pub(super) const REAL: &'static Self = &Self::native(Format::Double).exact();

    pub(super) const fn native(format: Format) -> Self {
        Self::native_on(Grid::IEEE, format)
    }

    pub(super) const fn native_on(grids: &'static Grids, format: Format) -> Self {
        let grid = &grids[format as usize];
        Self {
            rounding: Rounding::Nearest,
            format,
            grid,
            grids,
            mantissa: grid.mantissa,
            epsilon: grid.epsilon,
            small: grid.least_normal,
            safe: grid.finite(),
            may_flush: true,
            divides_by_reciprocal: false,
            has_subnormals: true,
            reports_overflow: true,
            has_domains_of_std: false,
        }
    }

    pub(super) const fn conforming(grids: &'static Grids, float_type: &FloatType) -> Self {
        let model = float_type.model;
        Self {
            rounding: Rounding::Model,
            mantissa: model.mantissa(),
            epsilon: two_to(1 - model.mantissa() as i32),
            small: two_to(model.emin() - 1),
            safe: Interval::new(model.safe_first(), model.safe_last()),
            may_flush: false,
            divides_by_reciprocal: model.reciprocal_division(),
            has_subnormals: float_type.has_subnormals,
            reports_overflow: model.machine_overflows(),
            ..Self::native_on(grids, float_type.format)
        }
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

    /// The same native unit, or exact arithmetic, for operands of another width.
    pub(super) const fn in_format(&self, format: Format) -> Self {
        let Self { may_flush, has_domains_of_std, .. } = *self;
        let unit = Self { may_flush, has_domains_of_std, ..self.as_native(format) };
        if self.is_exact() { unit.exact() } else { unit }
    }

    /// The native unit of a width, among the formats that this unit knows.
    pub(super) const fn as_native(&self, format: Format) -> Self {
        Self::native_on(self.grids, format)
    }

    pub(super) const fn is_exact(&self) -> bool {
        matches!(self.rounding, Rounding::Exact)
    }

    /// The smallest model interval that holds `x` (RM G.2.1(4)).
    pub(super) const fn widened(&self, x: &Interval) -> Interval {
        let Self { mantissa, small, .. } = *self;
        Interval {
            low: on_grid(x.low, mantissa, small, false),
            high: on_grid(x.high, mantissa, small, true),
            least: on_grid(x.least, mantissa, small, false),
            sign: x.sign(),
            may_be_nan: x.may_be_nan,
        }
    }

    /// What an arithmetic step may take `x` for.
    pub(super) const fn operand(&self, x: &Interval) -> Interval {
        match self.rounding {
            Rounding::Model => self.widened(x),
            _ => *x,
        }
    }

    /// What an arithmetic step may deliver, if its exact result lies in `x`.
    pub(super) const fn rounded(&self, x: Interval) -> Interval {
        let x = match (self.rounding, self.mantissa) {
            (Rounding::Exact, _) => return x,
            (Rounding::Model, _) => return self.widened(&x).with_unknown_sign(),
            (Rounding::Nearest, 53) => x,
            (Rounding::Nearest, _) => Interval {
                low: self.grid.nearest(x.low),
                high: self.grid.nearest(x.high),
                least: self.grid.nearest(x.least),
                ..x
            },
        };
        // Some units flush before they round, so the least normal number may be lost too.
        if self.may_flush && 0.0 < x.least && x.least <= self.small { x.with_zero() } else { x }
    }

    /// The greatest value that is less than `bound`, or for real numbers the bound itself.
    pub(super) const fn below(&self, bound: f64) -> f64 {
        match self.rounding {
            Rounding::Exact => bound,
            _ => self.grid.neighbour(bound, false),
        }
    }

    /// The least positive value, or for real numbers the bound on those.
    pub(super) const fn tiny(&self) -> f64 {
        match self.rounding {
            Rounding::Exact => 0.0,
            _ => self.grid.tiny,
        }
    }

    /// Every result of `a operator b`. A zero divisor gives none, and one near zero no bound.
    pub(super) const fn operate(&self, operator: Operator, a: &Interval, b: &Interval) -> Interval {
        let (a, b) = (&self.operand(a), &self.operand(b));
        let result = match (operator, self.rounding) {
            (Operator::Div, _) if b.low == 0.0 && b.high == 0.0 => return Interval::EMPTY,
            (Operator::Div, _) if self.divides_by_reciprocal => {
                // RM G.2.1(16)
                let unit = Self { divides_by_reciprocal: false, ..*self };
                let reciprocal = unit.operate(Operator::Div, &Interval::ONE, b);
                return unit.operate(Operator::Mul, a, &reciprocal);
            }
            (Operator::Add, Rounding::Nearest) => nearest::add(a, b),
            (Operator::Sub, Rounding::Nearest) => nearest::sub(a, b),
            (Operator::Mul, Rounding::Nearest) => nearest::mul(a, b),
            (Operator::Div, Rounding::Nearest) => nearest::div(a, b),
            (Operator::Add, _) => outward::add(a, b),
            (Operator::Sub, _) => outward::sub(a, b),
            (Operator::Mul, _) => outward::mul(a, b),
            (Operator::Div, _) => outward::div(a, b),
        };
        let is_unsigned = result.low == 0.0
            && !matches!(operator, Operator::Sub)
            && a.is_unsigned()
            && b.is_unsigned();
        self.rounded(if is_unsigned { result.unsigned() } else { result })
    }

    /// A shortcut for the native unit, where no result is near the edges of the format:
    /// stores what [`operate`](Self::operate) or [`square`](Self::square) gives, which needs no
    /// check. False where that is not so plain.
    pub(super) const fn operate_plainly(
        &self,
        operator: Operator,
        values: &mut [Interval],
        a: usize,
        b: usize,
        result: usize,
    ) -> bool {
        let small = self.small;
        let x = &values[a];
        let y = &values[b];
        let mut value = match operator {
            Operator::Add => nearest::add(x, y),
            Operator::Sub => nearest::sub(x, y),
            Operator::Mul if a == b => {
                let (low, size) = (x.least * x.least, size!(x));
                Interval {
                    low,
                    high: size * size,
                    least: low,
                    sign: Sign::Clear,
                    may_be_nan: false,
                }
            }
            Operator::Mul => nearest::mul(x, y),
            Operator::Div if y.least > 0.0 => nearest::div(x, y),
            Operator::Div => return false,
        };
        if self.mantissa == 24 {
            value.low = value.low as f32 as f64;
            value.high = value.high as f32 as f64;
            value.least = value.least as f32 as f64;
        } else if self.mantissa < 53 {
            value = Self { may_flush: false, ..*self }.rounded(value);
        }
        let is_tiny = value.least <= small && value.least > 0.0;
        if is_tiny || value.low < self.safe.low || value.high > self.safe.high {
            return false;
        }
        if value.low == 0.0
            && !matches!(operator, Operator::Sub)
            && x.is_unsigned()
            && y.is_unsigned()
        {
            value.sign = Sign::Clear;
        }
        values[result] = value;
        true
    }

    /// Every result of `x * x`. Under a model the two factors may be read differently, but never
    /// with different signs.
    pub(super) const fn square(&self, x: &Interval) -> Interval {
        let size = x.abs();
        self.operate(Operator::Mul, &size, &size)
    }
}
