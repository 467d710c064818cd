//! A tree as Rust: once as a formula, and once on bare floats with the methods of `std`.

use std::fmt::Write;

use model_float::__private::formula::{Function as Method, Operator, Relation};

use crate::pool::{self, Type, Width};
use crate::syntax::{Block, Condition, Function, Number, Statement, takes_integer};

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Proved,
    Checked,
    Bare,
}

#[derive(Clone, Copy)]
struct Writer<'a> {
    function: &'a Function,
    form: Form,
    variables: usize,
}

pub fn formula(function: &Function, may_fail: bool) -> String {
    let form = if may_fail { Form::Checked } else { Form::Proved };
    let writer = Writer { function, form, variables: function.inputs.len() };
    let result = function.result.name;
    let result =
        if may_fail { format!("Result<{result}, ConstraintError>") } else { result.to_owned() };
    let parameters = parameters(function, |ty| ty.name);
    format!(
        "#[formula(report = REPORT)] fn formula({parameters}) -> {result} {{ {} }}",
        writer.result(&writer.block(&function.body))
    )
}

fn parameters(function: &Function, name: impl Fn(&Type) -> &'static str) -> String {
    let parameters =
        function.inputs.iter().enumerate().map(|(index, ty)| format!("v{index}: {}", name(ty)));
    parameters.collect::<Vec<_>>().join(", ")
}

/// A function that compares the two at each point, which comes with whether it has no fault.
pub fn case(
    function: &Function,
    number: usize,
    is_proved: bool,
    points: &[(Vec<f64>, bool)],
) -> String {
    let writer = Writer { function, form: Form::Bare, variables: function.inputs.len() };
    let (float, body) = (function.width.name(), writer.result(&writer.block(&function.body)));
    let arguments = |write: &dyn Fn(usize, &Type) -> String| {
        function
            .inputs
            .iter()
            .enumerate()
            .map(|(index, ty)| write(index, ty))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let typed = arguments(&|index, ty| format!("{}::new(point[{index}] as _)", ty.name));
    let bare = arguments(&|index, _| format!("point[{index}] as _"));
    let call = if is_proved {
        format!("Some(formula({typed}))")
    } else {
        format!("formula({typed}).ok()")
    };
    let points: Vec<_> =
        points.iter().map(|(point, succeeds)| format!("({point:?}, {succeeds})")).collect();
    format!(
        "fn case{number}() {{ {formula} fn bare({parameters}) -> f64 {{ {body} }}
            for (point, succeeds) in [{points}] {{
                let point: [f64; {count}] = point;
                let result = {call}.map(|result| f64::from(result{get}));
                assert_eq!(result.map(f64::to_bits), succeeds.then(|| bare({bare}).to_bits()), \"{number} at {{point:?}}\");
                assert!(result.is_none_or(|result| (REPORT.range(0).0..=REPORT.range(0).1).contains(&result)), \"{number}\");
            }}
        }}\n",
        formula = formula(function, !is_proved),
        parameters = parameters(function, |_| float),
        points = points.join(", "),
        count = function.inputs.len(),
        get = if function.result.name == function.result.width.name() { "" } else { ".get()" },
    )
}

pub fn program(cases: &[String]) -> String {
    let mut program = format!(
        "#![allow(unused)]\nuse model_float::prelude::*;\n{}\n{}\n{BARE_METHODS}",
        pool::SINGLES,
        pool::DOUBLES
    );
    program.extend(cases.iter().map(String::as_str));
    program += "fn main() {";
    for number in 0..cases.len() {
        write!(program, " case{number}();").unwrap();
    }
    program + " }\n"
}

/// Where `std` has no such method, or leaves its bits open, the crate's own on a type with no range.
const BARE_METHODS: &str =
    "declare! { struct Whole32: digits = 6; struct Whole64: digits = 15; }\n";

impl Writer<'_> {
    fn result(self, value: &str) -> String {
        match self.form {
            Form::Proved => value.to_owned(),
            Form::Checked => format!("Ok({value})"),
            Form::Bare => format!("({value}) as {} as f64", self.function.result.width.name()),
        }
    }

    fn block(mut self, block: &Block) -> String {
        let mut text = "{ ".to_owned();
        for statement in &block.statements {
            match statement {
                Statement::ReturnIf(condition, value) => {
                    write!(
                        text,
                        "if {} {{ return {}; }} ",
                        self.condition(condition),
                        self.result(&self.number(value))
                    )
                    .unwrap();
                }
                Statement::Let(target, value) => {
                    let (name, value) = (self.variables, self.number(value));
                    match (target, self.form) {
                        (None, _) => write!(text, "let v{name} = {value}; "),
                        (Some(ty), Form::Bare) => write!(
                            text,
                            "let v{name} = {value} as {} as {}; ",
                            ty.width.name(),
                            self.function.width.name()
                        ),
                        (Some(ty), _) => write!(text, "let v{name}: {} = {value}; ", ty.name),
                    }
                    .unwrap();
                    self.variables += 1;
                }
            }
        }
        text + &self.number(&block.tail) + " }"
    }

    fn number(self, number: &Number) -> String {
        let width = self.function.width;
        match number {
            Number::Variable(variable) => format!("v{variable}"),
            Number::Literal(value) => {
                let suffix = if self.form == Form::Bare { width.name() } else { "" };
                if width == Width::Single {
                    format!("({:?}{suffix})", *value as f32)
                } else {
                    format!("({value:?}{suffix})")
                }
            }
            Number::Operate(operator, a, b) => {
                let symbol = match operator {
                    Operator::Add => '+',
                    Operator::Sub => '-',
                    Operator::Mul => '*',
                    Operator::Div => '/',
                };
                format!("({} {symbol} {})", self.number(a), self.number(b))
            }
            Number::If(condition, first, second) => {
                format!(
                    "(if {} {} else {})",
                    self.condition(condition),
                    self.block(first),
                    self.block(second)
                )
            }
            Number::Call(method, operands, integer) => self.call(*method, operands, *integer),
        }
    }

    fn call(self, method: Method, operands: &[Number], integer: i32) -> String {
        use Method::{
            adjacent, compose, fraction, leading_part, max, min, powi, remainder, scaling,
        };
        let mut operands: Vec<_> = operands.iter().map(|operand| self.number(operand)).collect();
        operands.extend(takes_integer(method).then(|| integer.to_string()));
        let (first, rest) = (&operands[0], operands[1..].join(", "));
        match method {
            Method::neg => format!("(-{first})"),
            Method::rem => format!("({first} % {rest})"),
            min | max | powi | remainder | adjacent | compose | fraction | leading_part
            | scaling
                if self.form == Form::Bare =>
            {
                format!(
                    "Whole{}::new({first}).{method:?}({rest}).get()",
                    &self.function.width.name()[1..]
                )
            }
            _ => format!("{first}.{method:?}({rest})"),
        }
    }

    fn condition(self, condition: &Condition) -> String {
        match condition {
            Condition::Compare(relation, a, b) => {
                let symbol = match relation {
                    Relation::Lt => "<",
                    Relation::Le => "<=",
                    Relation::Gt => ">",
                    Relation::Ge => ">=",
                    Relation::Eq => "==",
                    Relation::Ne => "!=",
                };
                format!("({} {symbol} {})", self.number(a), self.number(b))
            }
            Condition::And(a, b) => format!("({} && {})", self.condition(a), self.condition(b)),
            Condition::Or(a, b) => format!("({} || {})", self.condition(a), self.condition(b)),
            Condition::Not(inner) => format!("!{}", self.condition(inner)),
        }
    }
}
