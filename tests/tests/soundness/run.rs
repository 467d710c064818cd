//! Runs steps one by one, on any machine.

use std::cmp::Ordering;

use model_float::__private::formula::{
    Class, Function as Method, IntegerOperator, Operator, Relation, Step,
};

use crate::listing::Listing;
use crate::pool::{Sort, Type, Width};

/// A loop that takes longer is given up.
const MOST_TURNS: usize = 40;

/// `None` is a fault.
pub trait Machine {
    type Number: Clone;

    /// The width of the steps that follow.
    fn compute_in(&mut self, width: Width);
    fn read(&mut self, value: f64) -> Self::Number;
    /// The integer part, as an `f64`.
    fn truncated(&self, value: &Self::Number) -> f64;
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
    fn order(&mut self, a: &Self::Number, b: &Self::Number) -> Option<Ordering>;
    /// From an integer, if `is_integer`.
    fn convert(
        &mut self,
        value: &Self::Number,
        target: Type,
        is_integer: bool,
    ) -> Option<Self::Number>;
    /// Sees each value that a step gives.
    fn observe(&mut self, _step: usize, _value: &Self::Number) {}
}

#[derive(Debug)]
pub enum Stop {
    /// This step faults.
    Fault(usize),
    /// A `Fail`, a panic of an integer, or a loop that goes on and on.
    Quit,
}

pub struct Outcome<N> {
    pub result: Result<N, Stop>,
    /// Which way each branch went.
    pub path: Vec<bool>,
}

/// `input` gives the value of an `Input`, by its step and the turns that all loops have made.
pub fn run<M: Machine>(
    listing: &Listing,
    input: impl Fn(usize, usize) -> f64,
    machine: &mut M,
) -> Outcome<M::Number> {
    let mut path = Vec::new();
    let result = follow(listing, input, machine, &mut path);
    Outcome { result, path }
}

fn follow<M: Machine>(
    listing: &Listing,
    input: impl Fn(usize, usize) -> f64,
    machine: &mut M,
    path: &mut Vec<bool>,
) -> Result<M::Number, Stop> {
    let (steps, types) = (&listing.steps, &listing.types);
    let mut values: Vec<Option<M::Number>> = vec![None; steps.len()];
    let (mut carried_on, mut turns, mut index) = (Vec::new(), 0, 0);
    loop {
        let value = |step: usize| values[step].as_ref().expect("an earlier value");
        let fault = Stop::Fault(index);
        let mut next = index + 1;
        machine.compute_in(listing.widths[index]);
        let given = match steps[index] {
            Step::Input(_) => machine.read(input(index, turns)),
            Step::Literal(_, number) | Step::IntegerLiteral(number) => machine.read(number),
            Step::Operate(operator, a, b) => {
                machine.operate(operator, value(a), value(b)).ok_or(fault)?
            }
            Step::Call(method, operands, integer) => {
                machine.call(method, operands.map(value), integer).ok_or(fault)?
            }
            Step::Integer(operator, a, b, _) => {
                let [a, b] = [a, b].map(|operand| machine.truncated(value(operand)) as i128);
                let result =
                    on_integers(operator, a, b, types[index].unwrap()).ok_or(Stop::Quit)?;
                machine.read(result as f64)
            }
            Step::Convert(from, _) | Step::Cast(from, _) => {
                convert(listing, machine, index, from, value(from)).ok_or(fault)?
            }
            Step::Merge(branch, first, second) => {
                let is_first = machine.truncated(value(branch)) == 1.0;
                value(if is_first { first } else { second }).clone()
            }
            Step::Carried(initial, _) => value(initial).clone(),
            Step::Return(&[Some(result)]) => return Ok(value(result).clone()),
            Step::Next(carried, from) => {
                carried_on.push((carried, value(from).clone()));
                value(from).clone()
            }
            Step::Fail if carried_on.is_empty() || turns == MOST_TURNS => return Err(Stop::Quit),
            Step::Fail => {
                for (carried, value) in carried_on.drain(..) {
                    machine.observe(carried, &value);
                    (values[carried], index) = (Some(value), carried + 1);
                }
                turns += 1;
                for &renewed in &listing.renewed {
                    values[renewed] = Some(machine.read(input(renewed, turns)));
                }
                continue;
            }
            Step::If(condition) => {
                path.push(machine.truncated(value(condition)) == 1.0);
                if path.last() == Some(&false) {
                    next = listing.partners[index] + 1;
                }
                (values[index], index) = (values[condition].clone(), next);
                continue;
            }
            Step::BoolLiteral(_) | Step::Not(_) | Step::Compare(..) | Step::Classify(..) => {
                let truth = truth(listing, machine, index, &value);
                machine.read(u8::from(truth).into())
            }
            ref other => {
                match *other {
                    Step::Validate(operand) => machine.validate(value(operand)).ok_or(fault)?,
                    Step::Ordered(operand) if machine.truncated(value(operand)).is_nan() => {
                        return Err(fault);
                    }
                    Step::Else(_) => next = listing.partners[index],
                    _ => {}
                }
                index = next;
                continue;
            }
        };
        machine.observe(index, &given);
        (values[index], index) = (Some(given), next);
    }
}

fn convert<M: Machine>(
    listing: &Listing,
    machine: &mut M,
    index: usize,
    from: usize,
    value: &M::Number,
) -> Option<M::Number> {
    let target = listing.types[index].unwrap();
    let source = listing.types[from].map(|source| (source.sort, source.width));
    let is_integer = matches!(source, Some((Sort::Integer, _)));
    let is_cast = matches!(listing.steps[index], Step::Cast(..));
    let is_merged = matches!(listing.steps[from], Step::Merge(..));
    if target.sort == Sort::Integer {
        let part = machine.truncated(value) + 0.0;
        let part = if is_integer { wrapped(part as i128, target) as f64 } else { part };
        (target.first..=target.last).contains(&part).then(|| machine.read(part))
    } else if !is_cast
        && !is_merged
        && target.sort == Sort::Bare
        && source == Some((Sort::Bare, target.width))
    {
        Some(value.clone())
    } else {
        machine.convert(value, target, is_integer)
    }
}

fn truth<'a, M: Machine>(
    listing: &Listing,
    machine: &mut M,
    index: usize,
    value: &impl Fn(usize) -> &'a M::Number,
) -> bool
where
    M::Number: 'a,
{
    match listing.steps[index] {
        Step::BoolLiteral(truth) => truth,
        Step::Not(truth) => machine.truncated(value(truth)) == 0.0,
        Step::Compare(relation, a, b)
            if listing.types[a].is_some_and(|ty| ty.sort == Sort::Integer) =>
        {
            holds(relation, machine.truncated(value(a)).partial_cmp(&machine.truncated(value(b))))
        }
        Step::Compare(relation, a, b) => holds(relation, machine.order(value(a), value(b))),
        Step::Classify(Class::is_finite, x) => machine.truncated(value(x)).is_finite(),
        Step::Classify(Class::is_infinite, x) => machine.truncated(value(x)).is_infinite(),
        Step::Classify(Class::is_nan, x) => machine.truncated(value(x)).is_nan(),
        _ => unreachable!(),
    }
}

fn holds(relation: Relation, order: Option<Ordering>) -> bool {
    let Some(order) = order else { return relation == Relation::Ne };
    match relation {
        Relation::Lt => order.is_lt(),
        Relation::Le => order.is_le(),
        Relation::Gt => order.is_gt(),
        Relation::Ge => order.is_ge(),
        Relation::Eq => order.is_eq(),
        Relation::Ne => order.is_ne(),
    }
}

fn wrapped(value: i128, ty: Type) -> i128 {
    let (first, last) = (ty.first as i128, ty.last as i128);
    (value - first).rem_euclid(last - first + 1) + first
}

/// As in a build without overflow checks. `None` is a panic.
fn on_integers(operator: IntegerOperator, a: i128, b: i128, ty: Type) -> Option<i128> {
    let (first, last) = (ty.first as i128, ty.last as i128);
    let places = b.rem_euclid((last - first + 1).ilog2().into());
    let exact = match operator {
        IntegerOperator::add => a + b,
        IntegerOperator::sub => a - b,
        IntegerOperator::mul => a * b,
        IntegerOperator::div => a.checked_div(b)?,
        IntegerOperator::rem => a.checked_rem(b)?,
        IntegerOperator::and => a & b,
        IntegerOperator::or => a | b,
        IntegerOperator::xor => a ^ b,
        IntegerOperator::shl => a << places,
        IntegerOperator::shr => a >> places,
        IntegerOperator::min => a.min(b),
        IntegerOperator::max => a.max(b),
        IntegerOperator::saturating_add => (a + b).clamp(first, last),
        IntegerOperator::saturating_sub => (a - b).clamp(first, last),
    };
    Some(wrapped(exact, ty))
}
