//! Operators and casts.

use syn::{BinOp, Expr, ExprBinary, ExprCast, ExprUnary, UnOp};

use super::{Flow, Lowering, refuse};
use crate::formula::place::{Part, Place, Target};
use crate::formula::source::{Source, bare, unique_text};
use crate::formula::steps::Kind;
use crate::formula::value::{FloatLiteral, Value};

impl Lowering {
    pub(super) fn unary(&mut self, expression: &Expr, unary: &ExprUnary) -> Flow {
        let (value, source, inner) =
            (self.value(&unary.expr)?, Source::of(expression), Source::of(&unary.expr));
        Ok(match (unary.op, value) {
            (UnOp::Neg(_), Value::Integer(value, suffix)) => Value::Integer(-value, suffix),
            (UnOp::Neg(_), Value::Float(FloatLiteral { digits, suffix })) => {
                let digits =
                    digits.strip_prefix('-').map_or_else(|| format!("-{digits}"), str::to_owned);
                Value::Float(FloatLiteral { digits, suffix })
            }
            (UnOp::Neg(_), value) => {
                let operand = self.number(&value, &inner)?;
                self.function("neg", vec![operand], None, &source)
            }
            (UnOp::Not(_), Value::Bool(truth)) => Value::Bool(!truth),
            (UnOp::Not(_), value) => {
                let operand = self.truth(&value, &inner)?;
                Value::Untyped(self.steps.add(Kind::Not(operand), &source))
            }
            (_, Value::Place(place)) => Value::Place(Place { source, ..place.with(Part::Deref) }),
            (_, value) => value,
        })
    }

    pub(super) fn cast(&mut self, expression: &Expr, cast: &ExprCast) -> Flow {
        let (value, source) = (self.value(&cast.expr)?, Source::of(expression));
        let operand = self.operand(&value, &Source::of(&cast.expr), "a number")?;
        let key = format!("cast {operand} {}", unique_text(&cast.ty));
        if let Some(Kind::Cast(_, root)) =
            self.steps.earlier(&key, &source).map(|id| &self.steps.list[id].kind)
        {
            return Ok(Value::Place(Place::of(*root, source)));
        }
        self.steps.remember(key, self.steps.list.len());
        Ok(Value::Place(
            self.typed(Target::whole(&cast.ty), &source, |root| Kind::Cast(operand, root)),
        ))
    }

    /// A long sum nests to the left, so this takes it in a loop.
    pub(super) fn chain(&mut self, expression: &Expr, binary: &ExprBinary) -> Flow {
        if let Some(operator) = assigning(binary.op) {
            // As for primitives in Rust, the right side comes first.
            let right = self.value(&binary.right)?;
            let left = self.value(&binary.left)?;
            let value = self.binary(expression, binary, operator, &left, |_| Ok(right))?;
            return self.assign(&binary.left, value, expression).map(|()| Value::UNIT);
        }
        let mut links = vec![(expression, binary)];
        let mut first = bare(&binary.left);
        while let Expr::Binary(inner) = first {
            if assigning(inner.op).is_some() {
                break;
            }
            links.push((first, inner));
            first = bare(&inner.left);
        }
        let mut value = self.value(first)?;
        for (link, binary) in links.into_iter().rev() {
            value =
                self.binary(link, binary, binary.op, &value, |this| this.value(&binary.right))?;
            self.check_length(&|| Source::of(link))?;
        }
        Ok(value)
    }

    fn binary(
        &mut self,
        expression: &Expr,
        binary: &ExprBinary,
        operator: BinOp,
        left: &Value,
        right: impl FnOnce(&mut Self) -> Flow,
    ) -> Flow {
        let (source, left_source) = (Source::of(expression), Source::of(bare(&binary.left)));
        let name = match operator {
            BinOp::And(_) => {
                return self.branch(left, &left_source, right, |_| Ok(Value::Bool(false)));
            }
            BinOp::Or(_) => {
                return self.branch(left, &left_source, |_| Ok(Value::Bool(true)), right);
            }
            BinOp::Add(_) => "Add",
            BinOp::Sub(_) => "Sub",
            BinOp::Mul(_) => "Mul",
            BinOp::Div(_) => "Div",
            BinOp::Rem(_) => "rem",
            BinOp::Lt(_) => "Lt",
            BinOp::Le(_) => "Le",
            BinOp::Gt(_) => "Gt",
            BinOp::Ge(_) => "Ge",
            BinOp::Eq(_) => "Eq",
            BinOp::Ne(_) => "Ne",
            _ => {
                return refuse(
                    &binary.op,
                    "a formula has no operators on bits; use `&&` and `||`, or compute this in the caller",
                );
            }
        };
        if let Value::Integer(..) = left {
            let right = right(self)?;
            return match (fold(left, operator, &right, &source)?, right) {
                (Some(folded), _) => Ok(folded),
                (None, Value::Integer(..)) => refuse(
                    &binary.op,
                    "a formula has only `+`, `-` and `*` on integers; cast them with `as` first",
                ),
                (None, _) => self.number(left, &left_source).map(Value::Number),
            };
        }
        if let Some(variant) =
            [&binary.left, &binary.right].into_iter().find(|side| is_variant(side))
        {
            return refuse(
                variant,
                "a formula compares only floats; to test for a variant, use `match`",
            );
        }
        let a = self.number(left, &left_source)?;
        let right = right(self)?;
        let b = self.number(&right, &Source::of(bare(&binary.right)))?;
        let key = format!("{name} {a} {b}");
        Ok(match operator {
            BinOp::Rem(_) => self.function(name, vec![a, b], None, &source),
            BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_) => {
                Value::Number(self.steps.once(key, Kind::Operate(name, a, b), &source))
            }
            _ => Value::Untyped(self.steps.once(key, Kind::Compare(name, a, b), &source)),
        })
    }
}

/// By convention a variant has small letters after its capital, and a constant has none.
fn is_variant(expression: &Expr) -> bool {
    let Expr::Path(path) = bare(expression) else { return false };
    let name =
        path.path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default();
    super::call::is_in_type(&path.path)
        && name.starts_with(char::is_uppercase)
        && name.contains(char::is_lowercase)
}

/// The operator of `+=` and its kin.
fn assigning(operator: BinOp) -> Option<BinOp> {
    Some(match operator {
        BinOp::AddAssign(token) => BinOp::Add(syn::Token![+](token.spans[0])),
        BinOp::SubAssign(token) => BinOp::Sub(syn::Token![-](token.spans[0])),
        BinOp::MulAssign(token) => BinOp::Mul(syn::Token![*](token.spans[0])),
        BinOp::DivAssign(token) => BinOp::Div(syn::Token![/](token.spans[0])),
        BinOp::RemAssign(token) => BinOp::Rem(syn::Token![%](token.spans[0])),
        _ => return None,
    })
}

/// An operator on two integers that the macro knows.
pub(super) fn fold(
    left: &Value,
    operator: BinOp,
    right: &Value,
    source: &Source,
) -> Flow<Option<Value>> {
    let (&Value::Integer(a, ref of_a), &Value::Integer(b, ref of_b)) = (left, right) else {
        return Ok(None);
    };
    let result = match operator {
        BinOp::Add(_) => a.checked_add(b),
        BinOp::Sub(_) => a.checked_sub(b),
        BinOp::Mul(_) => a.checked_mul(b),
        BinOp::Lt(_) => return Ok(Some(Value::Bool(a < b))),
        BinOp::Le(_) => return Ok(Some(Value::Bool(a <= b))),
        BinOp::Gt(_) => return Ok(Some(Value::Bool(a > b))),
        BinOp::Ge(_) => return Ok(Some(Value::Bool(a >= b))),
        BinOp::Eq(_) => return Ok(Some(Value::Bool(a == b))),
        BinOp::Ne(_) => return Ok(Some(Value::Bool(a != b))),
        _ => return Ok(None),
    };
    match result {
        Some(result) if result != i128::MIN => {
            Ok(Some(Value::Integer(result, of_a.max(of_b).clone())))
        }
        _ => Err(source.error("this integer overflows").into()),
    }
}
