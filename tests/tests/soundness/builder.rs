//! Random lists of every kind of step, whose operands are closely related.

use model_float::__private::formula::{
    Class, Function as Method, IntegerOperator, Operator, Relation, Step,
};
use model_float_tests::random::{Random, pick};
use rand::RngExt;

use crate::idioms::IDIOMS;
use crate::listing::Listing;
use crate::pool::{self, Sort, Type, Width};

pub const OPERATORS: [Operator; 4] = [Operator::Add, Operator::Sub, Operator::Mul, Operator::Div];

pub const RELATIONS: [Relation; 10] = {
    use Relation::{Eq, Ge, Gt, Le, Lt, Ne};
    [Lt, Lt, Le, Le, Gt, Gt, Ge, Ge, Eq, Ne]
};

#[rustfmt::skip]
pub const METHODS: [Method; 20] = {
    use Method::{
        abs, ceil, clamp, copysign, floor, fract, max, min, mul_add, neg, powi, recip, rem,
        rem_euclid, remainder, round, round_ties_even, signum, sqrt, trunc,
    };
    // The first half are the more common.
    [neg, abs, min, max, clamp, sqrt, powi, recip, mul_add, floor,
     ceil, round, round_ties_even, trunc, copysign, signum, fract, rem, rem_euclid, remainder]
};

pub const INTEGER_OPERATORS: [IntegerOperator; 14] = {
    use IntegerOperator::{
        add, and, div, max, min, mul, or, rem, saturating_add, saturating_sub, shl, shr, sub, xor,
    };
    [add, sub, mul, div, rem, and, or, xor, shl, shr, min, max, saturating_add, saturating_sub]
};

/// Which of the two widths the steps compute in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Widths {
    Narrow,
    /// Inputs and conversions may still be narrow.
    Wide,
    Own,
}

pub struct Builder<'a> {
    pub random: &'a mut Random,
    pub listing: Listing,
    pair: [Width; 2],
    widths: Widths,
    /// The floats in scope, each with its width, and the integers.
    floats: Vec<(usize, Width)>,
    integers: Vec<usize>,
    nesting: u32,
    /// The carried values of each loop round this place.
    loops: Vec<Vec<usize>>,
}

impl<'a> Builder<'a> {
    pub fn new(pair: [Width; 2], widths: Widths, inputs: &[Type], random: &'a mut Random) -> Self {
        let (floats, integers, loops) = (Vec::new(), Vec::new(), Vec::new());
        let listing = Listing::default();
        let mut builder =
            Self { random, listing, pair, widths, floats, integers, nesting: 0, loops };
        for &ty in inputs {
            builder.input(ty);
        }
        builder
    }

    /// Returns the latest float.
    pub fn finish(mut self) -> Listing {
        let (result, _) = *self.floats.last().unwrap();
        self.give(result);
        let kind = self.result_type().kind;
        self.add(Step::Output { kind, is_counted: true });
        self.listing
    }

    fn usual_width(&self) -> Width {
        self.pair[usize::from(self.widths == Widths::Wide)]
    }

    fn result_type(&self) -> Type {
        pool::bare(self.pair[usize::from(self.widths != Widths::Narrow)])
    }

    fn add(&mut self, step: Step<'static>) -> usize {
        self.listing.add(step, None, self.usual_width())
    }

    /// A step in `width` that gives a value of `ty`, or else a float of that width.
    fn value(&mut self, step: Step<'static>, ty: Option<Type>, width: Width) -> usize {
        let index = self.listing.add(step, ty, width);
        match ty {
            Some(Type { sort: Sort::Integer, .. }) => self.integers.push(index),
            Some(Type { sort: Sort::Bool, .. }) => {}
            Some(ty) if self.widths == Widths::Own => self.floats.push((index, ty.width)),
            _ => self.floats.push((index, width)),
        }
        index
    }

    fn width_for(&self, ty: Type) -> Width {
        let is_float = matches!(ty.sort, Sort::Declared | Sort::Bare);
        if self.widths == Widths::Own && is_float { ty.width } else { self.usual_width() }
    }

    pub fn input(&mut self, ty: Type) -> usize {
        let kind = if self.loops.is_empty() { ty.kind } else { ty.kind.in_loop() };
        self.value(Step::Input(kind), Some(ty), self.width_for(ty))
    }

    fn width_of(&self, value: usize) -> Width {
        self.listing.types[value].map_or(self.listing.widths[value], |ty| self.width_for(ty))
    }

    fn any_width(&mut self) -> Width {
        if self.widths == Widths::Narrow { self.pair[0] } else { pick(self.random, &self.pair) }
    }

    fn give(&mut self, value: usize) {
        let (ty, width) = (self.result_type(), self.width_of(value));
        let result = self.listing.add(Step::Convert(value, ty.kind), Some(ty), width);
        self.add(Step::Return(Box::leak(Box::new([Some(result)]))));
    }

    pub fn constant(&mut self, value: f64, beside: usize) -> usize {
        let width = self.width_of(beside);
        let value = width.round(value.clamp(-width.greatest(), width.greatest()));
        self.listing.add(Step::Literal(value as f32, value), None, width)
    }

    pub fn literal(&mut self, beside: usize) -> usize {
        let (width, is_plain) = (self.width_of(beside), self.random.random_bool(0.85));
        let small = width.least_normal();
        let size = if is_plain {
            pick(self.random, &[0.0, 0.0, 1.0, 1.0, 0.1, 0.4, 0.5, 0.9, 1.1, 2.0, 3.0, 7.25])
        } else {
            pick(self.random, &[small, small * 1.5, small / 4.0, small.sqrt(), width.greatest()])
        };
        let sign = if self.random.random_bool(0.2) { -1.0 } else { 1.0 };
        self.constant(sign * size, beside)
    }

    /// A float in scope. The latest and the first are the likeliest.
    pub fn float(&mut self) -> usize {
        if self.floats.is_empty() {
            let integer = self.integer();
            return self.cast_to_float(integer);
        }
        let [a, b] = [(); 2].map(|()| self.random.random_range(0..self.floats.len()));
        self.floats[if self.random.random_bool(0.6) { a.max(b) } else { a.min(b) % 3 }].0
    }

    pub fn float_or_literal(&mut self, beside: usize) -> usize {
        if self.random.random_bool(0.3) { self.literal(beside) } else { self.float() }
    }

    pub fn cast_to_float(&mut self, value: usize) -> usize {
        let width = self.any_width();
        self.cast(value, pool::bare(width))
    }

    pub fn cast(&mut self, value: usize, ty: Type) -> usize {
        let is_integer = self.listing.types[value].is_some_and(|ty| ty.sort == Sort::Integer);
        let width = if is_integer { self.width_for(ty) } else { self.width_of(value) };
        self.value(Step::Cast(value, ty.kind), Some(ty), width)
    }

    pub fn convert(&mut self, value: usize) -> usize {
        let width = self.any_width();
        let ty = pick(self.random, &pool::types(width));
        self.value(Step::Convert(value, ty.kind), Some(ty), self.width_of(value))
    }

    fn in_width(&mut self, value: usize, width: Width) -> usize {
        if self.width_of(value) == width { value } else { self.cast(value, pool::bare(width)) }
    }

    fn operand(&mut self, value: usize, width: Width, check: fn(usize) -> Step<'static>) -> usize {
        let value = self.in_width(value, width);
        if !matches!(self.listing.steps[value], Step::Operate(..) | Step::Literal(..)) {
            self.listing.add(check(value), None, width);
        }
        value
    }

    pub fn operate(&mut self, operator: Operator, a: usize, b: usize) -> usize {
        let width = self.width_of(a);
        let first = self.operand(a, width, Step::Validate);
        let second = if a == b { first } else { self.operand(b, width, Step::Validate) };
        let is_it = |&&(known, _): &&(usize, Width)| matches!(self.listing.steps[known], Step::Operate(by, a, b) if (by, a, b) == (operator, first, second));
        if let (Some(&(earlier, _)), true) = (self.floats.iter().find(is_it), self.random.random())
        {
            self.listing.add(Step::Repeat(earlier), None, width);
            return earlier;
        }
        self.value(Step::Operate(operator, first, second), None, width)
    }

    pub fn call(&mut self, method: Method, operands: &[usize], integer: i32) -> usize {
        let width = self.width_of(operands[0]);
        let may_be_infinite =
            matches!(method, Method::min | Method::max | Method::clamp) && self.random.random();
        let check = if may_be_infinite { Step::Ordered } else { Step::Validate };
        let taken: Vec<_> =
            operands.iter().map(|&value| self.operand(value, width, check)).collect();
        let operands = [0, 1, 2].map(|index| *taken.get(index).unwrap_or(&taken[0]));
        self.value(Step::Call(method, operands, integer), None, width)
    }

    /// With `first`, and any other operands that it needs.
    pub fn call_on(&mut self, method: Method, first: usize) -> usize {
        use Method::{
            adjacent, clamp, copysign, hypot, max, min, mul_add, rem, rem_euclid, remainder,
        };
        let others = match method {
            clamp | mul_add => 2,
            min | max | copysign | rem | rem_euclid | remainder | adjacent | hypot => 1,
            _ => 0,
        };
        let mut operands = vec![first];
        operands.extend((0..others).map(|_| self.float_or_literal(first)));
        let takes_integer = crate::syntax::takes_integer(method);
        let integer = if takes_integer { pick(self.random, &[-2, -1, 2, 2, 2, 3]) } else { 0 };
        self.call(method, &operands, integer)
    }

    pub fn compare(&mut self, relation: Relation, a: usize, b: usize) -> usize {
        let width = self.width_of(a);
        let b = self.in_width(b, width);
        self.listing.add(Step::Compare(relation, a, b), None, width)
    }

    pub fn integer(&mut self) -> usize {
        if self.integers.is_empty() {
            let (value, ty) = (self.float(), pick(self.random, &pool::integers(self.pair[0])));
            return self.cast(value, ty);
        }
        pick(self.random, &self.integers)
    }

    /// An integer of the type of `other`.
    pub fn integer_like(&mut self, other: usize) -> usize {
        let ty = self.listing.types[other].unwrap();
        if self.random.random_bool(0.4) {
            let value = self.integer();
            return if self.listing.types[value].unwrap().name == ty.name {
                value
            } else {
                self.cast(value, ty)
            };
        }
        let value = pick(
            self.random,
            &[0.0, 0.0, 1.0, 1.0, 2.0, 3.0, 7.0, 9.0, 15.0, 100.0, -1.0, -8.0, ty.first, ty.last],
        );
        self.listing.add(Step::IntegerLiteral(value.max(ty.first)), Some(ty), self.usual_width())
    }

    pub fn on_integers(&mut self, operator: IntegerOperator, a: usize, b: usize) -> usize {
        let ty = self.listing.types[a].unwrap();
        self.value(Step::Integer(operator, a, b, ty.kind), Some(ty), self.usual_width())
    }

    pub fn comparison_of_integers(&mut self, a: usize) -> usize {
        let (b, relation) = (self.integer_like(a), pick(self.random, &RELATIONS));
        self.add(Step::Compare(relation, a, b))
    }

    pub fn condition(&mut self, depth: u32) -> usize {
        match self.random.random_range(0..if depth == 0 { 14 } else { 18 }) {
            0 | 1 if !self.integers.is_empty() => {
                let a = self.integer();
                self.comparison_of_integers(a)
            }
            2 => {
                let class =
                    pick(self.random, &[Class::is_finite, Class::is_infinite, Class::is_nan]);
                let value = self.float();
                self.listing.add(Step::Classify(class, value), None, self.width_of(value))
            }
            14 => {
                let inner = self.condition(depth - 1);
                self.add(Step::Not(inner))
            }
            15.. => {
                let (first, is_and) = (self.condition(depth - 1), self.random.random_bool(0.5));
                let side = |is_first: bool| {
                    move |this: &mut Self| {
                        Some(if is_first == is_and {
                            this.condition(depth - 1)
                        } else {
                            this.add(Step::BoolLiteral(is_first))
                        })
                    }
                };
                let (branch, sides) = self.sides(first, side(true), side(false));
                self.add(Step::Merge(branch, sides[0].unwrap(), sides[1].unwrap()))
            }
            choice => {
                let a = if choice < 6 { self.arithmetic() } else { self.float() };
                let (b, relation) = (self.float_or_literal(a), pick(self.random, &RELATIONS));
                self.compare(relation, a, b)
            }
        }
    }

    fn sides<T>(
        &mut self,
        condition: usize,
        first: impl FnOnce(&mut Self) -> T,
        second: impl FnOnce(&mut Self) -> T,
    ) -> (usize, [T; 2]) {
        let (floats, integers) = (self.floats.len(), self.integers.len());
        let branch = self.add(Step::If(condition));
        let close = |this: &mut Self, step| {
            this.floats.truncate(floats);
            this.integers.truncate(integers);
            this.add(step);
        };
        self.nesting += 1;
        let first = first(self);
        close(self, Step::Else(branch));
        let second = second(self);
        close(self, Step::End(branch));
        self.nesting -= 1;
        (branch, [first, second])
    }

    /// `if`, as a float in the width of `like`.
    pub fn choose(
        &mut self,
        condition: usize,
        like: usize,
        first: impl FnOnce(&mut Self) -> usize,
        second: impl FnOnce(&mut Self) -> usize,
    ) -> usize {
        let width = self.width_of(like);
        let in_width = |this: &mut Self, value| this.in_width(value, width);
        let (branch, [a, b]) = self.sides(
            condition,
            |this| {
                let value = first(this);
                in_width(this, value)
            },
            |this| {
                let value = second(this);
                in_width(this, value)
            },
        );
        self.value(Step::Merge(branch, a, b), None, width)
    }

    /// Goes on only if the condition holds.
    pub fn guard(&mut self, condition: usize) {
        let leave = |this: &mut Self| match this.random.random_range(0..3) {
            0 if !this.loops.is_empty() => {
                let carried = pick(this.random, &this.loops.iter().collect::<Vec<_>>()).clone();
                this.end_turn(&carried);
            }
            0 | 1 => {
                this.add(Step::Fail);
            }
            _ => {
                let value = this.float();
                this.give(value);
            }
        };
        if self.random.random() {
            self.sides(condition, |_| (), leave);
        } else {
            let fails = self.add(Step::Not(condition));
            self.sides(fails, leave, |_| ());
        }
    }

    pub fn arithmetic(&mut self) -> usize {
        let a = self.float();
        if self.random.random_bool(0.35) {
            let count =
                if self.random.random_bool(0.7) { METHODS.len() / 2 } else { METHODS.len() };
            let method = pick(self.random, &METHODS[..count]);
            return self.call_on(method, a);
        }
        let (b, operator) = (self.float_or_literal(a), pick(self.random, &OPERATORS));
        self.operate(operator, a, b)
    }

    /// Asks for the order of two values, or for their ratio.
    pub fn probe(&mut self, a: usize, b: usize) -> usize {
        let (a, b) = if self.random.random_bool(0.25) { (b, a) } else { (a, b) };
        match self.random.random_range(0..7) {
            0 => self.operate(Operator::Add, a, b),
            1..4 => self.operate(Operator::Sub, a, b),
            4 => self.call(Method::clamp, &[a, a, b], 0),
            _ => self.safe_quotient(a, b),
        }
    }

    pub fn keep_from_zero(&mut self, value: usize) {
        let (size, least) = (self.call(Method::abs, &[value], 0), self.literal(value));
        let condition = self.compare(Relation::Gt, size, least);
        self.guard(condition);
    }

    pub fn safe_quotient(&mut self, a: usize, b: usize) -> usize {
        self.keep_from_zero(b);
        self.operate(Operator::Div, a, b)
    }

    /// Some statements, and a float.
    pub fn block(&mut self, statements: u32) -> usize {
        for _ in 0..statements {
            self.statement();
        }
        self.float()
    }

    fn statement(&mut self) {
        match self.random.random_range(0..if self.nesting < 2 { 24 } else { 19 }) {
            0..4 => {
                self.arithmetic();
            }
            4..8 => {
                let (a, b) = (self.float(), self.float());
                self.probe(a, b);
            }
            8..13 => pick(self.random, &IDIOMS).1(self),
            13 | 14 => {
                let condition = self.condition(1);
                self.guard(condition);
            }
            15 => {
                let value = self.float();
                if self.random.random() {
                    self.convert(value)
                } else {
                    self.cast_to_float(value)
                };
            }
            16..19 if self.integers.is_empty() && self.random.random_bool(0.8) => {
                self.arithmetic();
            }
            16..19 => {
                let (a, operator) = (self.integer(), pick(self.random, &INTEGER_OPERATORS));
                let b = self.integer_like(a);
                let result = self.on_integers(operator, a, b);
                self.cast_to_float(result);
            }
            19..22 => {
                let (condition, like) = (self.condition(1), self.float());
                let [first, second] = [(); 2].map(|()| self.random.random_range(0..3));
                self.choose(condition, like, |this| this.block(first), |this| this.block(second));
            }
            _ => self.repeat(),
        }
    }

    /// A loop on a condition, or of unknown length, which may read a new input at each turn.
    pub fn repeat(&mut self) {
        let mut initial = vec![self.float()];
        if self.random.random() {
            initial.push(self.literal(initial[0]));
        }
        if !self.integers.is_empty() && self.random.random() {
            let other = self.integer();
            initial.push(self.integer_like(other));
        }
        self.add(Step::Loop);
        let carried = initial.iter().map(|&value| {
            let integer = self.listing.types[value].filter(|ty| ty.sort == Sort::Integer);
            let ty = integer.unwrap_or(pool::bare(self.width_of(value)));
            self.value(Step::Carried(value, ty.kind), Some(ty), self.width_for(ty))
        });
        let carried: Vec<_> = carried.collect();
        self.loops.push(carried.clone());
        let goes_on = if self.random.random() {
            self.condition(0)
        } else {
            self.input(pool::truth(self.pair[0]))
        };
        let turn = |this: &mut Self| {
            if this.random.random_bool(0.6) {
                let ty = pick(this.random, &pool::types(this.pair[0])[..4]);
                this.input(ty);
            }
            let statements = this.random.random_range(0..3);
            this.block(statements);
            this.end_turn(&carried);
        };
        self.sides(goes_on, turn, |_| ());
        self.loops.pop();
    }

    /// A loop that combines what each turn reads with what the last one did. As in the steps of the
    /// attribute, its input stands before it.
    pub fn repeat_with_memory(&mut self) {
        let like = self.float();
        let (first, ty) = (self.constant(0.0, like), pool::bare(self.width_of(like)));
        let read = pick(self.random, &pool::types(self.pair[0])[..2]);
        let read =
            self.listing.add(Step::Input(read.kind.in_loop()), Some(read), self.width_for(read));
        self.listing.renewed.push(read);
        self.add(Step::Loop);
        let last = self.value(Step::Carried(first, ty.kind), Some(ty), ty.width);
        self.loops.push(vec![last]);
        let goes_on = self.input(pool::truth(self.pair[0]));
        let turn = |this: &mut Self| {
            let operator =
                pick(this.random, &[Operator::Mul, Operator::Mul, Operator::Add, Operator::Sub]);
            let combined = this.operate(operator, last, read);
            this.call(Method::sqrt, &[combined], 0);
            let read = this.in_width(read, ty.width);
            this.listing.add(Step::Next(last, read), None, ty.width);
            this.add(Step::Fail);
        };
        self.sides(goes_on, turn, |_| ());
        self.loops.pop();
    }

    fn end_turn(&mut self, carried: &[usize]) {
        let next = carried.iter().map(|&old| {
            if self.listing.types[old].unwrap().sort == Sort::Integer {
                let (step, operator) =
                    (self.integer_like(old), pick(self.random, &INTEGER_OPERATORS));
                return self.on_integers(operator, old, step);
            }
            let other = self.float_or_literal(old);
            let new = match self.random.random_range(0..6) {
                0 => other,
                1 => self.call_on(Method::clamp, other),
                2 | 3 => {
                    let share = pick(self.random, &[0.5, 0.75, 0.9, -0.5]);
                    let share = self.constant(share, old);
                    let kept = self.operate(Operator::Mul, old, share);
                    self.operate(Operator::Add, kept, other)
                }
                _ => {
                    let operator = pick(self.random, &OPERATORS);
                    self.operate(operator, old, other)
                }
            };
            self.in_width(new, self.width_of(old))
        });
        for (&old, new) in carried.iter().zip(next.collect::<Vec<_>>()) {
            self.listing.add(Step::Next(old, new), None, self.listing.widths[old]);
        }
        self.add(Step::Fail);
    }
}
