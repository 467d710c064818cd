//! A tree as the steps that the attribute would give.

use model_float::__private::formula::Step;
use model_float_tests::random::Random;
use rand::RngExt;

use crate::listing::{Listing, MOST_STEPS};
use crate::pool::Type;
use crate::syntax::{Block, Condition, Function, Number, Statement};

struct Lowering<'a> {
    function: &'a Function,
    listing: Listing,
    variables: Vec<usize>,
    /// The expressions in scope, by their text.
    known: Vec<(String, usize)>,
    uses_values_again: bool,
}

pub const INPUT_NAMES: [&str; 3] = ["v0", "v1", "v2"];

/// The list starts with the inputs.
pub fn lower(function: &Function, random: &mut Random) -> Listing {
    let mut listing = Listing::default();
    for input in &function.inputs {
        listing.add(Step::Input(input.kind), Some(*input), function.width);
    }
    let (variables, uses_values_again) =
        ((0..function.inputs.len()).collect(), random.random_bool(0.8));
    let mut lowering =
        Lowering { function, listing, variables, known: Vec::new(), uses_values_again };
    let value = lowering.block(&function.body);
    lowering.give(value);
    lowering.add(Step::Output { kind: function.result.kind, is_counted: true });
    lowering.listing
}

/// A text for each step.
pub fn texts(function: &Function) -> [&'static str; MOST_STEPS] {
    let names = &INPUT_NAMES[..function.inputs.len()];
    std::array::from_fn(|step| names.get(step).map_or("a step", |name| name))
}

impl Lowering<'_> {
    fn add(&mut self, step: Step<'static>) -> usize {
        self.listing.add(step, None, self.function.width)
    }

    fn convert(&mut self, value: usize, target: Type) -> usize {
        self.listing.add(Step::Convert(value, target.kind), Some(target), self.function.width)
    }

    fn give(&mut self, value: usize) -> usize {
        let result = self.convert(value, self.function.result);
        self.add(Step::Return(Box::leak(Box::new([Some(result)]))));
        result
    }

    fn block(&mut self, block: &Block) -> usize {
        let (variables, known) = (self.variables.len(), self.known.len());
        for statement in &block.statements {
            match statement {
                Statement::Let(target, value) => {
                    let value = self.number(value);
                    let value = target.map_or(value, |target| self.convert(value, target));
                    self.variables.push(value);
                }
                Statement::ReturnIf(condition, value) => {
                    let condition = self.condition(condition);
                    let give = |this: &mut Self| {
                        let value = this.number(value);
                        this.give(value)
                    };
                    self.branch(condition, give, |_| 0);
                }
            }
        }
        let value = self.number(&block.tail);
        self.variables.truncate(variables);
        self.known.truncate(known);
        value
    }

    /// Gives the step that would merge the two sides.
    fn branch(
        &mut self,
        condition: usize,
        first: impl FnOnce(&mut Self) -> usize,
        second: impl FnOnce(&mut Self) -> usize,
    ) -> Step<'static> {
        let (opening, known) = (self.add(Step::If(condition)), self.known.len());
        let first = first(self);
        self.known.truncate(known);
        self.add(Step::Else(opening));
        let second = second(self);
        self.known.truncate(known);
        self.add(Step::End(opening));
        Step::Merge(opening, first, second)
    }

    fn operand(&mut self, number: &Number) -> usize {
        let value = self.number(number);
        if !matches!(self.listing.steps[value], Step::Operate(..) | Step::Call(..)) {
            self.add(Step::Validate(value));
        }
        value
    }

    fn number(&mut self, number: &Number) -> usize {
        let step = match number {
            Number::Variable(variable) => return self.variables[*variable],
            Number::If(condition, first, second) => {
                let condition = self.condition(condition);
                let merge =
                    self.branch(condition, |this| this.block(first), |this| this.block(second));
                return self.add(merge);
            }
            Number::Literal(value) => Step::Literal(*value as f32, *value),
            Number::Operate(operator, a, b) => {
                Step::Operate(*operator, self.operand(a), self.operand(b))
            }
            Number::Call(method, operands, integer) => {
                let operands: Vec<_> =
                    operands.iter().map(|operand| self.operand(operand)).collect();
                Step::Call(
                    *method,
                    [0, 1, 2].map(|index| *operands.get(index).unwrap_or(&operands[0])),
                    *integer,
                )
            }
        };
        let key = match step {
            Step::Operate(operator, a, b) => format!("{operator:?} {a} {b}"),
            Step::Call(method, operands, integer) => format!("{method:?} {operands:?} {integer}"),
            Step::Literal(_, value) => format!("{value:?}"),
            _ => unreachable!(),
        };
        if let (Some(&(_, earlier)), true) =
            (self.known.iter().find(|(known, _)| *known == key), self.uses_values_again)
        {
            if !matches!(step, Step::Literal(..)) {
                self.add(Step::Repeat(earlier));
            }
            return earlier;
        }
        self.known.push((key, self.listing.steps.len()));
        self.add(step)
    }

    fn condition(&mut self, condition: &Condition) -> usize {
        let step = match condition {
            Condition::Compare(relation, a, b) => {
                Step::Compare(*relation, self.operand(a), self.operand(b))
            }
            Condition::Not(inner) => Step::Not(self.condition(inner)),
            Condition::And(a, b) => {
                let a = self.condition(a);
                self.branch(a, |this| this.condition(b), |this| this.add(Step::BoolLiteral(false)))
            }
            Condition::Or(a, b) => {
                let a = self.condition(a);
                self.branch(a, |this| this.add(Step::BoolLiteral(true)), |this| this.condition(b))
            }
        };
        self.add(step)
    }
}
