//! Random formulas, rich in guards, cancellation and numbers at the edges of the format.

use model_float::__private::formula::{Function as Method, Operator, Relation};
use model_float_tests::random::{Random, pick};
use rand::RngExt;

use crate::pool::{self, Type, Width};
use crate::syntax::{Block, Condition, Function, Number, Statement, takes_integer};

struct Generator<'a> {
    random: &'a mut Random,
    width: Width,
    variables: usize,
    /// Whether it keeps to `+ - * /`, for which the prover has a way of its own.
    is_plain: bool,
    /// What the latest condition tested, which is then likely to be used.
    tested: Option<Number>,
}

pub fn function(width: Width, random: &mut Random) -> Function {
    let (count, is_plain) = (random.random_range(1..=3), random.random_bool(0.25));
    let mut generator = Generator { random, width, variables: count, is_plain, tested: None };
    let mut inputs = vec![generator.ty(width)];
    inputs.extend((1..count).map(|_| generator.mixed_type()));
    let depth = generator.random.random_range(1..=3);
    let body = generator.block(depth);
    let result =
        if generator.random.random_bool(0.75) { pool::bare(width) } else { generator.mixed_type() };
    Function { width, inputs, body, result }
}

impl Generator<'_> {
    fn ty(&mut self, width: Width) -> Type {
        let types = pool::types(width);
        let count = if self.random.random_bool(0.6) { 7 } else { types.len() };
        pick(self.random, &types[..count])
    }

    fn mixed_type(&mut self) -> Type {
        let width = if self.random.random_bool(0.2) { Width::Single } else { self.width };
        self.ty(width)
    }

    fn block(&mut self, depth: u32) -> Block {
        let (outer, tested, mut statements) = (self.variables, self.tested.clone(), Vec::new());
        for _ in 0..self.random.random_range(0..=depth.min(2)) {
            statements.push(if !self.is_plain && self.random.random_bool(0.25) {
                Statement::ReturnIf(self.condition(1), self.number(1))
            } else {
                let (value, is_typed) = (self.number(depth.min(2)), self.random.random_bool(0.1));
                self.variables += 1;
                Statement::Let(is_typed.then(|| self.mixed_type()), value)
            });
        }
        let tail = Box::new(self.number(depth));
        (self.variables, self.tested) = (outer, tested);
        Block { statements, tail }
    }

    fn literal(&mut self) -> Number {
        let (small, great) = (self.width.least_normal(), self.width.greatest());
        let plain = [0.0, 0.0, 1.0, 1.0, 0.1, 0.1, 0.5, 2.0, 3.0, 0.3, 1e-3, 7.25, 1.0005, 360.0];
        let edges =
            [small, small * 1.5, small / 8.0, small.sqrt(), great, great.sqrt(), 1e-7, 1e16];
        let size = if self.random.random_bool(0.85) {
            pick(self.random, &plain)
        } else {
            pick(self.random, &edges)
        };
        Number::Literal(self.width.round(if self.random.random_bool(0.25) { -size } else { size }))
    }

    fn leaf(&mut self) -> Number {
        match (self.random.random_range(0..10), &self.tested) {
            (0..4, Some(tested)) => tested.clone(),
            (0..7, _) => {
                // The latest are the likeliest, so that few `let`s go unused.
                let [a, b] = [(); 2].map(|()| self.random.random_range(0..self.variables));
                Number::Variable(a.max(b))
            }
            _ => self.literal(),
        }
    }

    fn number(&mut self, depth: u32) -> Number {
        if depth == 0 {
            return self.leaf();
        }
        match self.random.random_range(0..if self.is_plain { 11 } else { 20 }) {
            0 => self.leaf(),
            1 => {
                let (factor, operator) = (
                    Box::new(self.number(depth - 1)),
                    pick(self.random, &[Operator::Mul, Operator::Mul, Operator::Sub]),
                );
                Number::Operate(operator, factor.clone(), factor)
            }
            2..11 => {
                let operator = pick(
                    self.random,
                    &[Operator::Add, Operator::Sub, Operator::Mul, Operator::Div],
                );
                Number::Operate(
                    operator,
                    Box::new(self.number(depth - 1)),
                    Box::new(self.number(depth - 1)),
                )
            }
            11..16 => self.call(depth),
            _ => {
                let tested = self.tested.clone();
                let condition = Box::new(self.condition(depth.min(2)));
                let branch = Number::If(condition, self.block(depth - 1), self.block(depth - 1));
                self.tested = tested;
                branch
            }
        }
    }

    fn call(&mut self, depth: u32) -> Number {
        use Method::{
            abs, adjacent, ceil, clamp, compose, copysign, floor, fract, fraction, leading_part,
            max, min, mul_add, neg, next_down, next_up, powi, recip, rem, rem_euclid, remainder,
            round, round_ties_even, scaling, signum, sqrt, to_degrees, to_radians, trunc,
        };
        let common = [neg, abs, min, max, clamp, sqrt, sqrt, powi, recip, mul_add];
        let rare = [
            copysign,
            signum,
            floor,
            ceil,
            round,
            round_ties_even,
            trunc,
            fract,
            rem,
            rem_euclid,
            remainder,
            scaling,
            compose,
            fraction,
            leading_part,
            next_up,
            next_down,
            adjacent,
            to_degrees,
            to_radians,
        ];
        let method = if self.random.random_bool(0.55) {
            pick(self.random, &common)
        } else {
            pick(self.random, &rare)
        };
        let others = match method {
            clamp | mul_add => 2,
            min | max | copysign | rem | rem_euclid | remainder | adjacent => 1,
            _ => 0,
        };
        let mut operands = vec![self.number(depth - 1)];
        operands.extend((0..others).map(|_| self.number(depth / 2)));
        let integer = match method {
            powi => pick(self.random, &[-3, -2, -1, 0, 1, 2, 2, 3, 4, 5, 7]),
            _ if takes_integer(method) => {
                pick(self.random, &[-1030, -130, -3, 0, 1, 2, 5, 30, 127])
            }
            _ => 0,
        };
        Number::Call(method, operands, integer)
    }

    fn condition(&mut self, depth: u32) -> Condition {
        match self.random.random_range(0..if depth == 0 { 1 } else { 12 }) {
            8 | 9 => Condition::And(
                Box::new(self.condition(depth - 1)),
                Box::new(self.condition(depth - 1)),
            ),
            10 => Condition::Or(
                Box::new(self.condition(depth - 1)),
                Box::new(self.condition(depth - 1)),
            ),
            11 => Condition::Not(Box::new(self.condition(depth))),
            _ => self.comparison(),
        }
    }

    fn comparison(&mut self) -> Condition {
        use Relation::{Eq, Ge, Gt, Le, Lt, Ne};
        // Without branches, so that it has no `let`s and can be used again in another scope.
        let was_plain = std::mem::replace(&mut self.is_plain, true);
        let depth = self.random.random_range(0..=1);
        let mut left = self.number(depth);
        (self.is_plain, self.tested) = (was_plain, Some(left.clone()));
        if self.random.random_bool(0.3) {
            left = Number::Call(
                pick(self.random, &[Method::abs, Method::abs, Method::neg]),
                vec![left],
                0,
            );
        }
        let right = if self.random.random_bool(0.7) { self.literal() } else { self.leaf() };
        let relation = pick(self.random, &[Lt, Lt, Le, Le, Gt, Gt, Ge, Ge, Eq, Ne]);
        if self.random.random() {
            Condition::Compare(relation, left, right)
        } else {
            Condition::Compare(relation, right, left)
        }
    }
}
