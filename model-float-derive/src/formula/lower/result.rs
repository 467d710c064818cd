//! Gives values the types of results and typed `let`s, and returns them.

use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, ExprCall, ExprReturn, Lit, Type};

use super::{Flow, Lowering, Position, Stop, refuse, ungrouped};
use crate::formula::place::{Part, Place, RootKind, Target, path_text};
use crate::formula::source::{Source, bare};
use crate::formula::steps::{Id, Kind, Passing};
use crate::formula::value::Value;

pub(super) fn is_ok_or_err(call: &ExprCall) -> bool {
    variant(call).is_some()
}

fn variant(call: &ExprCall) -> Option<&syn::Ident> {
    let Expr::Path(path) = bare(&call.func) else { return None };
    let mut names = path.path.segments.iter().rev().map(|segment| &segment.ident);
    let name = names.next().filter(|name| *name == "Ok" || *name == "Err")?;
    names.next().is_none_or(|owner| owner == "Result").then_some(name)
}

impl Lowering {
    pub(super) fn return_early(&mut self, exit: &ExprReturn) -> Flow {
        match &exit.expr {
            Some(value) => self.expression(value, Position::Result),
            None => self.send(Value::UNIT, Position::Result, &Source::of_tokens(exit), None),
        }
    }

    pub(super) fn return_ok_or_err(&mut self, call: &ExprCall) -> Flow {
        if !self.result.is_in_ok {
            let result = Source::of_tokens(&self.result.whole).text;
            let is_plain = matches!(ungrouped(&self.result.whole), Type::Tuple(_) | Type::Array(_))
                || matches!(result.as_str(), "f32" | "f64" | "bool" | "Self");
            if is_plain {
                let message = format!(
                    "a formula that returns `Ok(..)` needs the type `Result<{result}, ConstraintError>`"
                );
                return refuse(&call.func, message);
            }
            return Err(Stop::MayFail);
        }
        let (Some(argument), 1) = (call.args.first(), call.args.len()) else {
            return refuse(call, "`Ok` and `Err` take one argument");
        };
        if variant(call).is_some_and(|name| name == "Ok") {
            return self.expression(argument, Position::InOk);
        }
        let (error, source) = (self.term(argument)?, Source::of_tokens(call));
        let error =
            error.map(|error| quote_spanned!(source.span()=> ::core::result::Result::Err(#error)));
        self.steps.add(Kind::Fail(error), &source);
        Err(Stop::Returned)
    }

    /// Gives the value back, or returns it if it is a result.
    pub(super) fn send(
        &mut self,
        mut value: Value,
        position: Position,
        source: &Source,
        origin: Option<&Expr>,
    ) -> Flow {
        let may_fail = self.result.is_in_ok;
        if position == Position::Inside {
            return Ok(value);
        }
        if may_fail && position == Position::Result {
            let Value::Place(result) = &value else {
                return Err(source
                    .error("this formula returns a `Result` elsewhere; write `Ok(..)` here too")
                    .into());
            };
            value = self.define(self.roots.term(result).tried(source.start), source.clone());
        }
        let value = self.give_type(&value, &self.result.clone(), source, origin, true);
        let mut term = self.term_of(&value).expect("each part has been given a type");
        if may_fail {
            term = term
                .map(|value| quote_spanned!(source.span()=> ::core::result::Result::Ok(#value)));
        }
        let id = self.steps.add(Kind::Return(term, Vec::new()), source);
        self.returns.push((id, value));
        Err(Stop::Returned)
    }

    /// Converts each part. `origin` is the expression of the value, by which a message can point at a part.
    pub(super) fn give_type(
        &mut self,
        value: &Value,
        target: &Target,
        source: &Source,
        origin: Option<&Expr>,
        is_result: bool,
    ) -> Value {
        let spread = match (value, written_shape(target)) {
            (Value::Place(place), Some(shape)) if !is_result => {
                let blanks = shape.parts().unwrap_or_default().into_iter().map(|_| quote!(_));
                let pattern = if matches!(shape, Value::Array(_)) {
                    quote_spanned!(source.span()=> [#(#blanks),*])
                } else {
                    quote_spanned!(source.span()=> (#(#blanks,)*))
                };
                self.check_against(&pattern, place);
                let parts = shape.parts().unwrap_or_default().into_iter();
                let parts = parts.filter_map(|(part, _)| self.project(value, &part, source).ok());
                Some(shape.with_parts(parts.collect()))
            }
            _ => None,
        };
        let value = spread.as_ref().unwrap_or(value);
        let Some(parts) = value.parts() else {
            let id = self.step_of(value, source).expect("it has no parts");
            let from = if let Value::Place(place) = value { Some(place.clone()) } else { None };
            return Value::Place(self.typed(target.clone(), source, |root| {
                Kind::Convert(id, root, Passing { from, is_result })
            }));
        };
        let typed = parts.into_iter().enumerate().map(|(index, (part, item))| {
            let origin = origin.and_then(|origin| written_part(origin, index));
            let source = origin.map_or_else(
                || Source {
                    text: source.text.clone() + &path_text(std::slice::from_ref(&part)),
                    ..source.clone()
                },
                Source::of,
            );
            self.give_type(item, &target.with(part), &source, origin, is_result)
        });
        let mut value = value.with_parts(typed.collect());
        if let Value::Struct(literal) = &mut value {
            literal.is_typed = true;
            self.built.push((target.clone(), source.clone()));
        }
        value
    }

    /// Converts the parts of a typed local that a branch has merged.
    pub(super) fn restore_types(
        &mut self,
        value: &Value,
        target: &Target,
        source: &Source,
    ) -> Value {
        match (value, value.parts()) {
            (_, Some(parts)) => {
                let parts = parts
                    .into_iter()
                    .map(|(part, item)| self.restore_types(item, &target.with(part), source));
                value.with_parts(parts.collect())
            }
            (Value::Place(_), None) => value.clone(),
            (_, None) => self.give_type(value, target, source, None, false),
        }
    }

    /// One `Output` for each part that some `Return` writes, those of the last one first.
    pub(super) fn add_outputs(&mut self) {
        let returns = std::mem::take(&mut self.returns);
        let mut outputs: Vec<(Vec<Part>, Id, bool)> = Vec::new();
        let mut seen = std::collections::HashSet::new();
        for (age, (_, value)) in returns.iter().rev().enumerate() {
            for (path, id) in self.leaves(value, Vec::new()) {
                if seen.insert(path_text(&path)) {
                    outputs.push((path, id, age == 0));
                }
            }
        }
        for (id, value) in &returns {
            let values = outputs.iter().map(|(path, ..)| {
                let part = path.iter().try_fold(value.clone(), |whole, part| whole.part(part))?;
                let Value::Place(place) = part else { return None };
                Some(self.input(&self.passed_on_from(place)))
            });
            let values = values.collect();
            if let Kind::Return(_, slots) = &mut self.steps.list[*id].kind {
                *slots = values;
            }
        }
        for (path, like, is_counted) in outputs {
            let source = Source {
                text: format!("result{}", path_text(&path)),
                ..self.steps.list[like].source.clone()
            };
            self.steps.add(Kind::Output { like, is_counted }, &source);
        }
    }

    /// For a part of an input that a result passes on whole, that part of the input itself.
    fn passed_on_from(&self, place: Place) -> Place {
        let (RootKind::Typed(id, _), false) = (self.roots.kind(&place), place.path.is_empty())
        else {
            return place;
        };
        let Kind::Convert(value, ..) = self.steps.list[*id].kind else { return place };
        let Kind::Input(whole) = &self.steps.list[value].kind else { return place };
        place.path.into_iter().fold(whole.clone(), |whole, part| whole.with(part))
    }

    fn leaves(&mut self, value: &Value, path: Vec<Part>) -> Vec<(Vec<Part>, Id)> {
        match (value, value.parts()) {
            (Value::Place(place), _) => vec![(path, self.input(place))],
            (_, parts) => (parts.into_iter().flatten())
                .flat_map(|(part, item)| self.leaves(item, [path.clone(), vec![part]].concat()))
                .collect(),
        }
    }
}

fn written_part(origin: &Expr, index: usize) -> Option<&Expr> {
    let part = match bare(origin) {
        Expr::Tuple(tuple) => tuple.elems.iter().nth(index),
        Expr::Array(array) => array.elems.iter().nth(index),
        Expr::Struct(literal) => literal.fields.iter().nth(index).map(|field| &field.expr),
        _ => None,
    };
    part.map(bare)
}

/// An empty value of the target's shape, if its type is written as a tuple or an array.
fn written_shape(target: &Target) -> Option<Value> {
    let mut ty = ungrouped(&target.whole);
    for part in &target.path {
        ty = ungrouped(match (ty, part) {
            (Type::Array(array), _) => &array.elem,
            (Type::Tuple(tuple), Part::Field(index)) => {
                tuple.elems.iter().nth(index.to_token_stream().to_string().parse().ok()?)?
            }
            _ => return None,
        });
    }
    match ty {
        Type::Tuple(tuple) => Some(Value::Tuple(vec![Value::UNIT; tuple.elems.len()])),
        Type::Array(array) => match bare(&array.len) {
            Expr::Lit(syn::ExprLit { lit: Lit::Int(length), .. }) => {
                let length =
                    length.base10_parse().ok().filter(|length| *length <= super::MOST_STEPS)?;
                Some(Value::Array(vec![Value::UNIT; length]))
            }
            _ => None,
        },
        _ => None,
    }
}
