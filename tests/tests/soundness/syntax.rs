//! A formula as a tree.

use model_float::__private::formula::{Function as Method, Operator, Relation};

use crate::pool::{Type, Width};

pub struct Function {
    pub width: Width,
    pub inputs: Vec<Type>,
    pub body: Block,
    pub result: Type,
}

#[derive(Clone)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub tail: Box<Number>,
}

#[derive(Clone)]
pub enum Statement {
    /// Defines the next variable.
    Let(Option<Type>, Number),
    ReturnIf(Condition, Number),
}

#[derive(Clone)]
pub enum Number {
    /// The inputs, and then the `let`s in scope.
    Variable(usize),
    Literal(f64),
    Operate(Operator, Box<Self>, Box<Self>),
    Call(Method, Vec<Self>, i32),
    If(Box<Condition>, Block, Block),
}

#[derive(Clone)]
pub enum Condition {
    Compare(Relation, Number, Number),
    And(Box<Self>, Box<Self>),
    Or(Box<Self>, Box<Self>),
    Not(Box<Self>),
}

pub fn takes_integer(method: Method) -> bool {
    matches!(method, Method::powi | Method::scaling | Method::compose | Method::leading_part)
}
