//! Fields, elements and their indices.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, ExprUnary, UnOp};

use super::operator::fold;
use super::{Flow, Lowering, refuse};
use crate::formula::place::{Part, Place, RootKind};
use crate::formula::source::{Source, bare, unique_text};
use crate::formula::value::{Struct, Value, written_integer};

impl Lowering {
    pub(super) fn index(&mut self, index: &Expr) -> Flow<Part> {
        match self.constant_integer(index)? {
            Some(Value::Integer(value, _)) if value < 0 => {
                refuse(index, format!("this index is {value}"))
            }
            Some(Value::Integer(value, _)) => {
                let mut literal = Literal::i128_unsuffixed(value);
                literal.set_span(Source::of(index).span());
                Ok(Part::Index(literal.into_token_stream()))
            }
            Some(Value::Verbatim(tokens)) => {
                // Another index may name the same element.
                self.has_related_inputs = true;
                Ok(Part::Index(tokens))
            }
            _ => refuse(
                index,
                "an index in a formula is made of literals, constants and loop variables, with `+`, `-` \
                 and `*`; for any other, call a function that gives the element",
            ),
        }
    }

    /// An `Integer`, or as `Verbatim` one that names constants.
    pub(super) fn constant_integer(&mut self, expression: &Expr) -> Flow<Option<Value>> {
        let (left, operator, right) = match bare(expression) {
            Expr::Binary(binary)
                if matches!(binary.op, BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_)) =>
            {
                (self.constant_integer(&binary.left)?, binary.op, &binary.right)
            }
            Expr::Unary(ExprUnary { op: UnOp::Neg(minus), expr, .. }) => {
                (Some(Value::Integer(0, String::new())), BinOp::Sub(*minus), expr)
            }
            Expr::Cast(cast) => {
                let (inner, ty) = (self.constant_integer(&cast.expr)?, &cast.ty);
                return Ok(inner
                    .and_then(|inner| written(&inner))
                    .map(|inner| Value::Verbatim(quote!((#inner as #ty)))));
            }
            other => {
                return Ok(match self.value(other)? {
                    Value::Place(place)
                        if matches!(self.roots.kind(&place), RootKind::Constant(_)) =>
                    {
                        Some(Value::Verbatim(self.roots.term(&place).run))
                    }
                    integer @ Value::Integer(..) => Some(integer),
                    _ => None,
                });
            }
        };
        let (Some(left), Some(right)) = (left, self.constant_integer(right)?) else {
            return Ok(None);
        };
        if let Some(folded) = fold(&left, operator, &right, &Source::of(expression))? {
            return Ok(Some(folded));
        }
        // Beside a constant, which gives it a type, a plain literal reads best in a message.
        let [left, right] = [left, right].map(|side| match side {
            Value::Integer(value, _) if (0..=127).contains(&value) => {
                Some(Literal::i128_unsuffixed(value).into_token_stream())
            }
            other => written(&other),
        });
        Ok(Some(Value::Verbatim(quote!((#left #operator #right)))))
    }

    pub(super) fn project(&mut self, whole: &Value, part: &Part, source: &Source) -> Flow {
        if let (
            Value::Place(array) | Value::Struct(Struct { rest: Some(array), .. }),
            Part::Index(index),
        ) = (whole, part)
        {
            let (text, literal) = (unique_text(index), index.to_string().parse::<usize>().ok());
            if literal.is_none() && matches!(whole, Value::Struct(_)) {
                let message = "an array that is assigned to needs indices made of literals and loop variables";
                return Err(source.error(message).into());
            }
            let key = (array.key(), if literal.is_some() { String::new() } else { text });
            let size = literal.unwrap_or(0);
            if self.indices.get(&key).is_none_or(|(_, greatest, _)| *greatest < size) {
                self.indices.insert(
                    key,
                    (Place { source: source.clone(), ..array.clone() }, size, index.clone()),
                );
            }
        }
        let message = match (whole, whole.part(part)) {
            (Value::Struct(Struct { is_typed: false, .. }) | Value::Untyped(_), _) => {
                "the parts of this have no types yet; give the `let` that holds it a type"
            }
            (_, Some(Value::Place(place))) => {
                return Ok(Value::Place(Place { source: source.clone(), ..place }));
            }
            (_, Some(value)) => return Ok(value),
            (Value::Array(items), None) if matches!(part, Part::Index(_)) => {
                let message = format!(
                    "this array has {} elements; its index must be a literal, or made of loop variables, below that",
                    items.len()
                );
                return Err(source.error(message).into());
            }
            (_, None) => "this value has no such part",
        };
        Err(source.error(message).into())
    }
}

/// What `constant_integer` gave, as code.
pub(super) fn written(integer: &Value) -> Option<TokenStream> {
    match integer {
        Value::Integer(value, suffix) => Some(written_integer(*value, suffix)),
        Value::Verbatim(tokens) => Some(tokens.clone()),
        _ => None,
    }
}
