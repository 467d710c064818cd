//! Runs steps one by one, on any machine.

use model_float::__private::formula::{Function as Method, Operator, Relation, Step};

use crate::lower::Lowered;
use crate::pool::Type;
use crate::syntax::Function;

/// `None` is a fault.
pub trait Machine {
    type Number: Clone;

    fn read(&mut self, value: f64, from: Option<Type>) -> Self::Number;
    fn validate(&mut self, value: &Self::Number) -> Option<()>;
    fn operate(
        &mut self,
        operator: Operator,
        a: &Self::Number,
        b: &Self::Number,
    ) -> Option<Self::Number>;
    fn call(
        &mut self,
        method: Method,
        operands: [&Self::Number; 3],
        integer: i32,
    ) -> Option<Self::Number>;
    fn order(&mut self, a: &Self::Number, b: &Self::Number) -> std::cmp::Ordering;
    fn convert(&mut self, value: &Self::Number, target: Type) -> Option<Self::Number>;
}

/// The step that faults.
pub struct Stop(pub usize);

pub struct Outcome<N> {
    pub result: Result<N, Stop>,
    /// Which way each branch went.
    pub path: Vec<bool>,
}

pub fn run<M: Machine>(
    lowered: &Lowered,
    function: &Function,
    inputs: &[f64],
    machine: &mut M,
) -> Outcome<M::Number> {
    let steps = &lowered.steps;
    let (mut numbers, mut truths) = (vec![None; steps.len()], vec![false; steps.len()]);
    let (mut path, mut index) = (Vec::new(), 0);
    loop {
        let number = |step: usize| numbers[step].as_ref().expect("an earlier number");
        let skip_to = |is_wanted: &dyn Fn(&Step) -> bool| steps.iter().position(is_wanted).unwrap();
        let value = match steps[index] {
            Step::Input(_) => Some(Some(machine.read(inputs[index], Some(function.inputs[index])))),
            Step::Literal(_, value) => Some(Some(machine.read(value, None))),
            Step::Validate(value) => machine.validate(number(value)).map(|()| None),
            Step::Operate(operator, a, b) => {
                machine.operate(operator, number(a), number(b)).map(Some)
            }
            Step::Call(method, operands, integer) => {
                machine.call(method, operands.map(number), integer).map(Some)
            }
            Step::Convert(value, _) => {
                machine.convert(number(value), lowered.targets[&index]).map(Some)
            }
            Step::Return(&[Some(value)]) => {
                return Outcome { result: Ok(number(value).clone()), path };
            }
            Step::Merge(branch, first, second) => {
                let taken = if truths[branch] { first } else { second };
                truths[index] = truths[taken];
                Some(numbers[taken].clone())
            }
            ref other => {
                match *other {
                    Step::Truth(truth) => truths[index] = truth,
                    Step::Not(truth) => truths[index] = !truths[truth],
                    Step::Compare(relation, a, b) => {
                        truths[index] = holds(relation, machine.order(number(a), number(b)));
                    }
                    Step::If(condition) => {
                        truths[index] = truths[condition];
                        path.push(truths[condition]);
                        if !truths[condition] {
                            index = skip_to(&|step| matches!(*step, Step::Else(of) if of == index));
                        }
                    }
                    Step::Else(branch) => {
                        index = skip_to(&|step| matches!(*step, Step::End(of) if of == branch));
                    }
                    _ => {}
                }
                Some(None)
            }
        };
        match value {
            Some(value) => numbers[index] = value,
            None => return Outcome { result: Err(Stop(index)), path },
        }
        index += 1;
    }
}

fn holds(relation: Relation, order: std::cmp::Ordering) -> bool {
    match relation {
        Relation::Lt => order.is_lt(),
        Relation::Le => order.is_le(),
        Relation::Gt => order.is_gt(),
        Relation::Ge => order.is_ge(),
        Relation::Eq => order.is_eq(),
        Relation::Ne => order.is_ne(),
    }
}
