//! Expressions: which kind each is, and literals, names, tuples, arrays and structs.

use quote::ToTokens;
use syn::{Expr, ExprPath, ExprStruct, Lit};

use super::statement::NO_MACROS;
use super::{Flow, Lowering, Position, refuse};
use crate::formula::place::{Part, Place, RootKind};
use crate::formula::source::{Source, bare, unique_text};
use crate::formula::value::{FloatLiteral, Struct, Value};

/// No longer array could be used within the limit on steps.
const MOST_ELEMENTS: usize = 4_096;

impl Lowering {
    pub(super) fn value(&mut self, expression: &Expr) -> Flow {
        self.expression(expression, Position::Inside)
    }

    /// An expression that is a result returns, from within its branches if it has any.
    pub(super) fn expression(&mut self, expression: &Expr, position: Position) -> Flow {
        let expression = bare(expression);
        let value = match expression {
            Expr::Block(block) if block.label.is_none() => {
                return self.block(&block.block, position);
            }
            Expr::If(branch) => return self.branch_on_condition(branch, position),
            Expr::Match(branch) => return self.branch_on_patterns(branch, position),
            Expr::Return(exit) => return self.return_early(exit),
            Expr::Call(call)
                if position == Position::Result && super::result::is_ok_or_err(call) =>
            {
                return self.return_ok_or_err(call);
            }
            Expr::Binary(binary) => self.chain(expression, binary)?,
            other => self.operation(other)?,
        };
        self.check_length(&|| Source::of(expression))?;
        if position == Position::Inside {
            return Ok(value);
        }
        self.send(value, position, &Source::of(expression), Some(expression))
    }

    fn operation(&mut self, expression: &Expr) -> Flow {
        match expression {
            _ if Self::is_call(expression) => self.invoke(expression),
            Expr::MethodCall(call) => self.method(expression, call),
            Expr::Unary(unary) => self.unary(expression, unary),
            Expr::Cast(cast) => self.cast(expression, cast),
            Expr::Lit(literal) => literal_value(&literal.lit),
            Expr::Path(path) => self.name(expression, path),
            Expr::Field(field) => {
                let base = self.value(&field.base)?;
                self.project(&base, &Part::Field(field.member.clone()), &Source::of(expression))
            }
            Expr::Index(index) => {
                let (base, part) = (self.value(&index.expr)?, self.index(&index.index)?);
                self.project(&base, &part, &Source::of(expression))
            }
            Expr::Reference(reference) if reference.mutability.is_none() => {
                Ok(match self.value(&reference.expr)? {
                    Value::Place(place) => Value::Place(place.with(Part::Borrow)),
                    other => other,
                })
            }
            Expr::Tuple(tuple) => Ok(Value::Tuple(self.values(&tuple.elems)?)),
            Expr::Array(array) => Ok(Value::Array(self.values(&array.elems)?)),
            Expr::Repeat(repeat) => match (self.value(&repeat.expr)?, self.value(&repeat.len)?) {
                (item, Value::Integer(length, _))
                    if (0..=MOST_ELEMENTS as i128).contains(&length) =>
                {
                    Ok(Value::Array(vec![item; length as usize]))
                }
                _ => refuse(
                    &repeat.len,
                    format!("a formula's array needs a literal length, up to {MOST_ELEMENTS}"),
                ),
            },
            Expr::Struct(literal) => self.structure(literal),
            Expr::Assign(assignment) => {
                let value = self.value(&assignment.right)?;
                self.assign(&assignment.left, value, &assignment.right).map(|()| Value::UNIT)
            }
            Expr::ForLoop(looping) if looping.label.is_none() => self.unroll(looping),
            other => unsupported(other),
        }
    }

    fn values<'a>(&mut self, expressions: impl IntoIterator<Item = &'a Expr>) -> Flow<Vec<Value>> {
        expressions.into_iter().map(|expression| self.value(expression)).collect()
    }

    fn name(&mut self, expression: &Expr, path: &ExprPath) -> Flow {
        let source = Source::of(expression);
        if let Some(index) = self.local_of(expression) {
            return match self.locals[index].value.clone() {
                Some(Value::Place(place)) => Ok(Value::Place(Place { source, ..place })),
                Some(value) => Ok(value),
                None => refuse(path, format!("`{}` may not have been assigned here", source.text)),
            };
        }
        // These have a type only where they are used.
        if path
            .path
            .segments
            .last()
            .is_some_and(|last| last.ident == "None" || last.ident == "PhantomData")
        {
            return Ok(Value::Verbatim(path.to_token_stream()));
        }
        let key = unique_text(path);
        if !self.constants.contains_key(&key) {
            let place = self.roots.add(RootKind::Constant(path.to_token_stream()), source.clone());
            self.constants.insert(key.clone(), place);
        }
        Ok(Value::Place(Place { source, ..self.constants[&key].clone() }))
    }

    pub(super) fn structure(&mut self, literal: &ExprStruct) -> Flow {
        let values = self.values(literal.fields.iter().map(|field| &field.expr))?;
        let fields = literal
            .fields
            .iter()
            .map(|field| Part::Field(field.member.clone()))
            .zip(values)
            .collect();
        let mut built =
            Struct { path: Some(literal.path.clone()), fields, rest: None, is_typed: false };
        if let Some(rest) = &literal.rest {
            match self.value(rest)? {
                Value::Place(place) => {
                    self.spread.push(place.clone());
                    built.rest = Some(place);
                }
                Value::Struct(other) => {
                    let missing: Vec<_> = other
                        .fields
                        .into_iter()
                        .filter(|(part, _)| built.index_of(part).is_none())
                        .collect();
                    built.fields.extend(missing);
                    built.rest = other.rest;
                }
                _ => {
                    return refuse(
                        rest,
                        "after `..` a formula needs an input or a struct; list the other fields",
                    );
                }
            }
        }
        Ok(Value::Struct(built))
    }
}

fn literal_value(literal: &Lit) -> Flow {
    let (digits, suffix) = match literal {
        Lit::Bool(truth) => return Ok(Value::Bool(truth.value)),
        Lit::Float(float) => (float.base10_digits(), float.suffix()),
        Lit::Int(integer) if integer.suffix().starts_with('f') => {
            (integer.base10_digits(), integer.suffix())
        }
        Lit::Int(integer) => {
            return Ok(Value::Integer(integer.base10_parse()?, integer.suffix().to_owned()));
        }
        Lit::Byte(byte) => return Ok(Value::Integer(byte.value().into(), "u8".to_owned())),
        other => return Ok(Value::Verbatim(other.to_token_stream())),
    };
    if !matches!(suffix, "" | "f32" | "f64") {
        return refuse(
            literal,
            format!("invalid suffix `{suffix}`; a float in a formula has none, `f32` or `f64`"),
        );
    }
    Ok(Value::Float(FloatLiteral { digits: digits.to_owned(), suffix: suffix.to_owned() }))
}

fn unsupported(expression: &Expr) -> Flow {
    const UNBOUNDED: &str = "a formula cannot hold a loop of unknown length; use `for` over a literal \
                             range, or call the formula from the loop";
    const LEAVING: &str = "a formula unrolls its loops, and cannot leave one or label it; put the rest \
                           of the turn under an `if`, or use `return`";
    match expression {
        Expr::While(looping) => refuse(&looping.while_token, UNBOUNDED),
        Expr::Loop(looping) => refuse(&looping.loop_token, UNBOUNDED),
        Expr::Break(_) | Expr::Continue(_) => refuse(expression, LEAVING),
        Expr::ForLoop(syn::ExprForLoop { label, .. })
        | Expr::Block(syn::ExprBlock { label, .. }) => refuse(label, LEAVING),
        Expr::Closure(_) => refuse(
            expression,
            "a formula cannot hold a closure; write its body out, or make it a formula of its own and call that",
        ),
        Expr::Macro(call) => refuse(&call.mac.path, NO_MACROS),
        Expr::Let(binding) => refuse(
            &binding.let_token,
            "a formula cannot hold `if let`; use `match` without bindings, or take the value apart in the caller",
        ),
        Expr::Reference(reference) => refuse(
            &reference.mutability,
            "a formula cannot borrow mutably; assign to a local, or return the new value",
        ),
        _ => refuse(
            expression,
            "a formula cannot hold this; it has arithmetic, `let`, `if`, `match`, `for` and calls, so move \
             it to the caller or into a function",
        ),
    }
}
