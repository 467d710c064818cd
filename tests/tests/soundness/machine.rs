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
use rand::RngExt;

use crate::pool::{Type, Width};
use crate::run::Machine;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Native,
    Flushing,
    FlushingAtTimes,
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

    fn flushed(&mut self, value: f64, width: Width) -> f64 {
        let flushes = self.unit == Unit::Flushing
            || (self.unit == Unit::FlushingAtTimes && self.random.random());
        if flushes && value.abs() < width.least_normal() { 0f64.copysign(value) } else { value }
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
        let (a, b) = (self.flushed(a, self.width), self.flushed(b, self.width));
        let (result, operation) = match operator {
            Operator::Add => (a + b, Operation::Add(a, b)),
            Operator::Sub => (a - b, Operation::Sub(a, b)),
            Operator::Mul => (a * b, Operation::Mul(a, b)),
            Operator::Div => (a / b, Operation::Div(a, b)),
        };
        let result = self.flushed(self.width.round(result), self.width);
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
            nearest::<f64>(value)
        }
    }
}

impl Machine for Floats<'_> {
    type Number = f64;

    fn read(&mut self, value: f64, from: Option<Type>) -> f64 {
        match from {
            Some(from) if from.width != self.width => self.flushed(value, from.width),
            _ => value,
        }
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
            Method::sqrt => width.round(self.flushed(x, width).sqrt()),
            Method::mul_add => {
                let [x, y, z] = [x, y, z].map(|operand| self.flushed(operand, width));
                let fused = if is_single {
                    (x as f32).mul_add(y as f32, z as f32).into()
                } else {
                    x.mul_add(y, z)
                };
                self.flushed(fused, width)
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
            Method::fract => self.flushed(x.fract(), width),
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
        self.safe(result)
    }

    fn order(&mut self, &a: &f64, &b: &f64) -> Ordering {
        let [a, b] = [a, b].map(|operand| match self.unit {
            Unit::Conforming(model) => {
                self.anywhere_in(model.interval_of(operand).unwrap(), operand)
            }
            _ => operand,
        });
        a.partial_cmp(&b).unwrap()
    }

    fn convert(&mut self, &value: &f64, target: Type) -> Option<f64> {
        let value = if target.width == self.width {
            value
        } else {
            self.flushed(target.width.round(value), target.width)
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

    fn read(&mut self, value: f64, _: Option<Type>) -> Exact {
        exact(value)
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
                let digits = i64::from(integer).min(if self.0 == Width::Single { 24 } else { 53 });
                let place = (digits > 0).then(|| two_to(exponent(x) - digits))?;
                Exact::from((x / &place).trunc()) * place
            }
            Method::next_up => self.neighbour(x, 1)?,
            Method::next_down => self.neighbour(x, -1)?,
            Method::adjacent if x == y => x.clone(),
            Method::adjacent => self.neighbour(x, if x < y { 1 } else { -1 })?,
            other => unreachable!("{other:?} is not generated"),
        })
    }

    fn order(&mut self, a: &Exact, b: &Exact) -> Ordering {
        a.cmp(b)
    }

    fn convert(&mut self, value: &Exact, _: Type) -> Option<Exact> {
        Some(value.clone())
    }
}
