//! The machines that a proof covers, and exact arithmetic.

use std::cmp::Ordering;

use dashu_int::ops::SquareRoot;
use dashu_int::{IBig, UBig};
use model_float::__private::formula::{Function as Method, Operator};
use model_float::{Model, ModelInterval, Operation};
use model_float_tests::random::{Random, pick};
use model_float_tests::reference::{
    Exact, exact, exponent, from_parts, nearest, nearest_even, size, two_to,
};

use crate::pool::{Type, Width};
use crate::run::Machine;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Native,
    /// Gives zero for each result that rounds to a subnormal.
    Flushing,
    /// Gives zero for each result that is below the normal numbers before it is rounded.
    FlushingEarly,
    /// Keeps its width whatever the steps say, and rounds into no type.
    Unrounded,
    /// Delivers either end of each result interval, or the nearest float.
    Conforming(Model),
}

pub struct Floats<'a> {
    width: Width,
    unit: Unit,
    random: &'a mut Random,
}

impl<'a> Floats<'a> {
    pub fn new(width: Width, unit: Unit, random: &'a mut Random) -> Self {
        Self { width, unit, random }
    }

    /// What the unit gives for an exact result.
    fn delivered(&self, value: f64, width: Width) -> f64 {
        let tested = match self.unit {
            Unit::Flushing => width.round(value),
            Unit::FlushingEarly => value,
            _ => return width.round(value),
        };
        if tested.abs() < width.least_normal() { 0f64.copysign(value) } else { width.round(value) }
    }

    fn safe(&self, value: f64) -> Option<f64> {
        let range = match self.unit {
            Unit::Conforming(model) => model.safe_first()..=model.safe_last(),
            _ => -self.width.greatest()..=self.width.greatest(),
        };
        range.contains(&value).then_some(value)
    }

    fn anywhere_in(&mut self, interval: ModelInterval, nearest: f64) -> f64 {
        let [low, high] = [interval.lower(), interval.upper()]
            .map(|end| from_parts(end.to_parts()).to_f64().value());
        self.width.round(pick(self.random, &[low, high, nearest.clamp(low, high)]))
    }

    fn unchecked(&mut self, operator: Operator, a: f64, b: f64) -> f64 {
        let (result, operation) = match operator {
            Operator::Add => (a + b, Operation::Add(a, b)),
            Operator::Sub => (a - b, Operation::Sub(a, b)),
            Operator::Mul => (a * b, Operation::Mul(a, b)),
            Operator::Div => (a / b, Operation::Div(a, b)),
        };
        let result = self.delivered(result, self.width);
        match self.unit {
            Unit::Conforming(model) => model
                .result_interval(operation)
                .map_or(f64::NAN, |interval| self.anywhere_in(interval, result)),
            _ => result,
        }
    }

    fn power(&mut self, base: f64, exponent: i32) -> Option<f64> {
        let factors = exponent.unsigned_abs();
        let Some(top) = factors.checked_ilog2() else { return Some(1.0) };
        let mut product = base;
        for bit in (0..top).rev() {
            product = self.unchecked(Operator::Mul, product, product);
            if factors >> bit & 1 == 1 {
                product = self.unchecked(Operator::Mul, product, base);
            }
        }
        let product = self.safe(product)?;
        if exponent < 0 { self.operate(Operator::Div, &1.0, &product) } else { Some(product) }
    }

    fn nearest(&self, value: &Exact) -> f64 {
        if self.width == Width::Single {
            nearest::<f32>(value).into()
        } else {
            self.width.round(nearest::<f64>(value))
        }
    }
}

impl Machine for Floats<'_> {
    type Number = f64;

    fn compute_in(&mut self, width: Width) {
        if self.unit != Unit::Unrounded {
            self.width = width;
        }
    }

    fn read(&mut self, value: f64) -> f64 {
        value
    }

    fn truncated(&self, value: &f64) -> f64 {
        value.trunc()
    }

    fn validate(&mut self, value: &f64) -> Option<()> {
        self.safe(*value).map(drop)
    }

    fn operate(&mut self, operator: Operator, a: &f64, b: &f64) -> Option<f64> {
        let result = self.unchecked(operator, *a, *b);
        self.safe(result)
    }

    fn call(&mut self, method: Method, [&x, &y, &z]: [&f64; 3], integer: i32) -> Option<f64> {
        let (width, is_single) = (self.width, self.width == Width::Single);
        let result = match method {
            Method::recip => return self.operate(Operator::Div, &1.0, &x),
            Method::powi => return self.power(x, integer),
            Method::to_degrees => {
                return self.operate(
                    Operator::Mul,
                    &x,
                    &if is_single { 1f32.to_degrees().into() } else { 1f64.to_degrees() },
                );
            }
            Method::to_radians => {
                return self.operate(
                    Operator::Mul,
                    &x,
                    &if is_single { 1f32.to_radians().into() } else { 1f64.to_radians() },
                );
            }
            Method::sqrt if x < 0.0 => return None,
            Method::sqrt => width.round(x.sqrt()),
            Method::cbrt => width.round(x.cbrt()),
            Method::hypot => self.delivered(x.hypot(y), width),
            Method::mul_add => {
                let fused = if is_single {
                    (x as f32).mul_add(y as f32, z as f32).into()
                } else {
                    x.mul_add(y, z)
                };
                self.delivered(fused, width)
            }
            Method::neg => -x,
            Method::abs => x.abs(),
            Method::min => {
                if y < x {
                    y
                } else {
                    x
                }
            }
            Method::max => {
                if y > x {
                    y
                } else {
                    x
                }
            }
            Method::clamp => (y <= z).then(|| x.clamp(y, z))?,
            Method::copysign => x.copysign(y),
            Method::signum => x.signum(),
            Method::floor => x.floor(),
            Method::ceil => x.ceil(),
            Method::round => x.round(),
            Method::round_ties_even => x.round_ties_even(),
            Method::trunc => x.trunc(),
            Method::fract => self.delivered(x.fract(), width),
            Method::rem => x % y,
            Method::rem_euclid => width.round(x.rem_euclid(y)),
            _ => {
                let result = self.nearest(&Rationals(width).call(
                    method,
                    [&exact(x), &exact(y), &exact(z)],
                    integer,
                )?);
                if result == 0.0 { 0f64.copysign(x) } else { result }
            }
        };
        let is_choice = matches!(method, Method::min | Method::max | Method::clamp);
        if is_choice && !matches!(self.unit, Unit::Conforming(_)) {
            Some(result)
        } else {
            self.safe(result)
        }
    }

    fn order(&mut self, &a: &f64, &b: &f64) -> Option<Ordering> {
        let [a, b] = [a, b].map(|operand| match self.unit {
            Unit::Conforming(model) if self.safe(operand).is_some() => {
                self.anywhere_in(model.interval_of(operand).unwrap(), operand)
            }
            _ => operand,
        });
        a.partial_cmp(&b)
    }

    fn convert(&mut self, &value: &f64, target: Type, is_integer: bool) -> Option<f64> {
        let value = match self.unit {
            Unit::Unrounded => return Some(value),
            _ if self.width.is_wide() && !target.width.is_wide() => {
                self.delivered(value, target.width)
            }
            _ if is_integer => target.width.round(value),
            _ => value,
        };
        (target.first..=target.last).contains(&value).then_some(value)
    }
}

pub struct Rationals(pub Width);

/// 180/π, to 60 places.
fn degrees_per_radian() -> Exact {
    let digits: IBig =
        "57295779513082320876798154814105170332405472466564321549160244".parse().unwrap();
    Exact::from_parts(digits, UBig::from(10u8).pow(60))
}

impl Rationals {
    /// The nearest float that lies strictly beyond `x`.
    fn neighbour(&self, x: &Exact, steps: i32) -> Option<Exact> {
        let near = self.0.round(x.to_f64().value());
        let near = [-steps, 0, steps].map(|offset| self.0.stepped(near, offset));
        let beyond = |float: &Exact| if steps > 0 { float > x } else { float < x };
        near.into_iter().filter(|float| float.is_finite()).map(exact).find(beyond)
    }
}

impl Machine for Rationals {
    type Number = Exact;

    fn compute_in(&mut self, width: Width) {
        self.0 = width;
    }

    fn read(&mut self, value: f64) -> Exact {
        exact(value)
    }

    fn truncated(&self, value: &Exact) -> f64 {
        value.trunc().to_f64().value().clamp(f64::MIN, f64::MAX)
    }

    fn validate(&mut self, _: &Exact) -> Option<()> {
        Some(())
    }

    fn operate(&mut self, operator: Operator, a: &Exact, b: &Exact) -> Option<Exact> {
        match operator {
            Operator::Add => Some(a + b),
            Operator::Sub => Some(a - b),
            Operator::Mul => Some(a * b),
            Operator::Div => (!b.is_zero()).then(|| a / b),
        }
    }

    /// Gives no result that would rest on the sign of a zero, which a rational lacks.
    fn call(&mut self, method: Method, [x, y, z]: [&Exact; 3], integer: i32) -> Option<Exact> {
        let quotient = (!y.is_zero()).then(|| x / y);
        let signed = |value: Exact, like: &Exact| {
            (!like.is_zero()).then(|| if *like < Exact::ZERO { -value } else { value })
        };
        Some(match method {
            Method::neg => -x,
            Method::abs => size(x),
            Method::min => x.min(y).clone(),
            Method::max => x.max(y).clone(),
            Method::clamp => (y <= z).then(|| x.clamp(y, z).clone())?,
            Method::copysign => signed(size(x), y)?,
            Method::signum => signed(Exact::ONE, x)?,
            Method::floor => x.floor().into(),
            Method::ceil => x.ceil().into(),
            Method::round => x.round().into(),
            Method::round_ties_even => nearest_even(x).into(),
            Method::trunc => x.trunc().into(),
            Method::fract => x - Exact::from(x.trunc()),
            Method::rem => x - Exact::from(quotient?.trunc()) * y,
            Method::rem_euclid => {
                quotient.map(|_| x - Exact::from((x / size(y)).floor()) * size(y))?
            }
            Method::remainder => x - Exact::from(nearest_even(&quotient?)) * y,
            Method::recip => self.operate(Operator::Div, &Exact::ONE, x)?,
            Method::powi => {
                let product = (0..integer.abs()).fold(Exact::ONE, |product, _| product * x);
                if integer < 0 {
                    self.operate(Operator::Div, &Exact::ONE, &product)?
                } else {
                    product
                }
            }
            Method::sqrt => {
                // To 300 digits, and exactly where the root is rational.
                let radicand = UBig::try_from(x.numerator() * x.denominator()).ok()?;
                Exact::from_parts((radicand << 600).sqrt().into(), x.denominator() << 300)
            }
            Method::mul_add => x * y + z,
            Method::to_degrees => x * degrees_per_radian(),
            Method::to_radians => x / degrees_per_radian(),
            Method::scaling => x * two_to(integer.into()),
            Method::compose | Method::fraction => x * two_to(i64::from(integer) - exponent(x)),
            Method::leading_part => {
                let digits = i64::from(integer).min(self.0.mantissa().into());
                let place = (digits > 0).then(|| two_to(exponent(x) - digits))?;
                Exact::from((x / &place).trunc()) * place
            }
            Method::next_up => self.neighbour(x, 1)?,
            Method::next_down => self.neighbour(x, -1)?,
            Method::adjacent if x == y => x.clone(),
            Method::adjacent => self.neighbour(x, if x < y { 1 } else { -1 })?,
            Method::cbrt | Method::hypot => return None,
            other => unreachable!("{other:?} is not generated"),
        })
    }

    fn order(&mut self, a: &Exact, b: &Exact) -> Option<Ordering> {
        Some(a.cmp(b))
    }

    fn convert(&mut self, value: &Exact, _: Type, _: bool) -> Option<Exact> {
        Some(value.clone())
    }
}
