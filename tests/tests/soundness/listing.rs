//! A list of steps, with what a machine needs to run it.

use model_float::__private::formula::Step;

use crate::pool::{Type, Width};

pub const MOST_STEPS: usize = 128;

#[derive(Default)]
pub struct Listing {
    pub steps: Vec<Step<'static>>,
    /// The type of each input and conversion, and of each integer.
    pub types: Vec<Option<Type>>,
    /// The width that each step computes in.
    pub widths: Vec<Width>,
    /// For each `If` its `Else`, and for that its `End`.
    pub partners: Vec<usize>,
    pub literals: Vec<f64>,
    /// The inputs that stand before their loop, and are read anew at each turn all the same.
    pub renewed: Vec<usize>,
}

impl Listing {
    pub fn add(&mut self, step: Step<'static>, ty: Option<Type>, width: Width) -> usize {
        let index = self.steps.len();
        match step {
            Step::Else(branch) => self.partners[branch] = index,
            Step::End(branch) => {
                let other_side = self.partners[branch];
                self.partners[other_side] = index;
            }
            Step::Literal(_, value) => self.literals.push(value),
            _ => {}
        }
        self.steps.push(step);
        self.types.push(ty);
        self.widths.push(width);
        self.partners.push(0);
        index
    }

    /// A line for each step.
    pub fn lines(&self) -> impl Iterator<Item = String> {
        self.steps.iter().enumerate().map(|(index, step)| {
            let text = match *step {
                Step::Input(_) => "input".to_owned(),
                Step::Literal(_, value) | Step::IntegerLiteral(value) => format!("{value:?}"),
                Step::BoolLiteral(truth) => truth.to_string(),
                Step::Validate(a) | Step::Ordered(a) => format!("check #{a}"),
                Step::Operate(operator, a, b) => format!("{operator:?} #{a} #{b}"),
                Step::Integer(operator, a, b, _) => format!("{operator:?} #{a} #{b}"),
                Step::Call(method, operands, integer) => {
                    format!("{method:?} {operands:?} {integer}")
                }
                Step::Repeat(a) => format!("repeat #{a}"),
                Step::Compare(relation, a, b) => format!("{relation:?} #{a} #{b}"),
                Step::Classify(class, a) => format!("class {} of #{a}", class as u8),
                Step::Not(a) => format!("not #{a}"),
                Step::If(a) => format!("if #{a}"),
                Step::Else(a) => format!("else of #{a}"),
                Step::End(a) => format!("end of #{a}"),
                Step::Merge(branch, a, b) => format!("#{a} or #{b} by #{branch}"),
                Step::Convert(a, _) => format!("convert #{a}"),
                Step::Cast(a, _) => format!("cast #{a}"),
                Step::Loop => "loop".to_owned(),
                Step::Carried(a, _) => format!("carried from #{a}"),
                Step::Next(carried, a) => format!("next #{carried} is #{a}"),
                Step::Return(values) => format!("return {values:?}"),
                Step::Fail => "stop".to_owned(),
                _ => String::new(),
            };
            let ty = self.types[index].map_or("", |ty| ty.name);
            format!("#{index} {text} {ty} in {}", self.widths[index].name())
        })
    }
}
