//! Formulas in which one large error reaches the result by several ways, and may cancel.
//!
//! Their inputs are narrow, so that a bound is close to the errors that occur, and a wrong slope or
//! a lost rounding shows.

use model_float::__private::formula::{Function as Method, Kind, Operator, Relation};
use model_float::ModelFloat;
use model_float_tests::random::{Random, pick, seeded};
use rand::RngExt;

use crate::machine::Unit;
use crate::pool::{self, Type, Width};
use crate::syntax::{Block, Condition, Function, Number, Statement};
use crate::{Coarse, NATIVE, Portable, Tally, check};

use Operator::{Add, Div, Mul, Sub};

const OPERATORS: [Operator; 4] = [Add, Sub, Mul, Div];

fn operate(operator: Operator, a: Number, b: Number) -> Number {
    Number::Operate(operator, Box::new(a), Box::new(b))
}

fn block(tail: Number) -> Block {
    Block { statements: Vec::new(), tail: Box::new(tail) }
}

/// A function of the shared value, which is the second variable.
fn way(width: Width, depth: u32, random: &mut Random) -> Number {
    if depth == 0 {
        return Number::Variable(1);
    }
    let inner = way(width, depth - 1, random);
    let literal = |value| Number::Literal(width.round(value));
    let constant = literal(pick(random, &[0.3, -0.7, 1.0005, 3.0, -3.0, width.least_normal()]));
    match random.random_range(0..10) {
        0..2 => operate(pick(random, &OPERATORS), inner, constant),
        2 => operate(pick(random, &OPERATORS), constant, inner),
        3..5 => operate(pick(random, &OPERATORS), inner, way(width, depth - 1, random)),
        5..8 => {
            use Method::{abs, neg, powi, recip, sqrt, to_degrees, to_radians};
            let method = pick(random, &[abs, neg, powi, recip, sqrt, to_degrees, to_radians]);
            let integer = if matches!(method, powi) { random.random_range(1..4) } else { 0 };
            Number::Call(method, vec![inner], integer)
        }
        _ => {
            // Mostly one side is taken throughout, and else the runs may part.
            let threshold = literal(pick(random, &[0.0, 2.0, 1.0005]));
            let tested = Number::Variable(random.random_range(0..2));
            let condition = Box::new(Condition::Compare(Relation::Gt, tested, threshold));
            Number::If(condition, block(inner), block(way(width, depth - 1, random)))
        }
    }
}

/// The type that runs from 1 to 1.001.
fn near(width: Width) -> Type {
    pool::types(width).into_iter().find(|ty| ty.name.ends_with("Near")).unwrap()
}

fn function(width: Width, random: &mut Random) -> Function {
    let near = near(pick(random, &[width, width, Width::Single]));
    let offset = || Number::Literal(if width == Width::Single { 360.0 } else { 2e11 });
    let shared = operate(Sub, operate(Add, Number::Variable(0), offset()), offset());
    let [first, second] = [(); 2].map(|()| way(width, random.random_range(0..3), random));
    let tail = Box::new(operate(pick(random, &OPERATORS), first, second));
    let body = Block { statements: vec![Statement::Let(None, shared)], tail };
    Function { width, inputs: vec![near], body, result: pool::bare(width) }
}

fn check_many(seed: u64, width: Width, on: Option<Kind>, units: &[Unit], usual: usize) {
    let count = std::env::var("FORMULAS").map_or(usual, |count| count.parse().unwrap());
    let (mut random, mut tally) = (seeded(seed), Tally::default());
    for _ in 0..count {
        check(&function(width, &mut random), on, units, &mut random, &mut tally);
    }
    assert!(tally.bounded > count / 2, "too little is tested in {count} formulas: {tally:?}");
}

#[test]
fn proofs_hold_where_errors_cancel() {
    check_many(11, Width::Single, None, &NATIVE, 200);
    check_many(12, Width::Double, None, &NATIVE, 100);
}

#[test]
fn proofs_hold_where_errors_cancel_on_a_model() {
    check_many(
        13,
        Width::Single,
        Some(Kind::of::<Portable>()),
        &[Unit::Conforming(Portable::MODEL)],
        40,
    );
    check_many(
        14,
        Width::Single,
        Some(Kind::of::<Coarse>()),
        &[Unit::Conforming(Coarse::MODEL)],
        20,
    );
}
