//! Expressions: operators, literals, names and their parts.

use proc_macro2::Literal;
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, ExprBinary, ExprCast, ExprPath, ExprStruct, ExprUnary, Lit, UnOp};

use super::statement::NO_MACROS;
use super::{Flow, Lowering, Position, refuse};
use crate::formula::place::{Part, Place, RootKind, Target};
use crate::formula::source::{Source, bare};
use crate::formula::steps::Kind;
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
        let key = path.to_token_stream().to_string();
        if !self.constants.contains_key(&key) {
            let place = self.roots.add(RootKind::Constant(path.to_token_stream()), source.clone());
            self.constants.insert(key.clone(), place);
        }
        Ok(Value::Place(Place { source, ..self.constants[&key].clone() }))
    }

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
        let written = |value: &Value| match value {
            Value::Integer(_, tokens) | Value::Verbatim(tokens) => Some(tokens.clone()),
            _ => None,
        };
        let (left, operator, right) = match bare(expression) {
            Expr::Binary(binary)
                if matches!(binary.op, BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_)) =>
            {
                (self.constant_integer(&binary.left)?, binary.op, &binary.right)
            }
            Expr::Unary(ExprUnary { op: UnOp::Neg(minus), expr, .. }) => {
                (Some(Value::Integer(0, quote!(0))), BinOp::Sub(*minus), expr)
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
        let (left, right) = (written(&left), written(&right));
        Ok(Some(Value::Verbatim(quote!((#left #operator #right)))))
    }

    pub(super) fn project(&mut self, whole: &Value, part: &Part, source: &Source) -> Flow {
        if let (
            Value::Place(array) | Value::Struct(Struct { rest: Some(array), .. }),
            Part::Index(index),
        ) = (whole, part)
        {
            let (text, literal) = (index.to_string(), index.to_string().parse::<usize>().ok());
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
                Value::Place(place) => built.rest = Some(place),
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

    fn unary(&mut self, expression: &Expr, unary: &ExprUnary) -> Flow {
        let (value, source, inner) =
            (self.value(&unary.expr)?, Source::of(expression), Source::of(&unary.expr));
        Ok(match (unary.op, value) {
            (UnOp::Neg(minus), Value::Integer(value, tokens)) => {
                Value::Integer(-value, quote!((#minus #tokens)))
            }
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

    fn cast(&mut self, expression: &Expr, cast: &ExprCast) -> Flow {
        let (value, source) = (self.value(&cast.expr)?, Source::of(expression));
        let operand = self.operand(&value, &Source::of(&cast.expr), "a number")?;
        let key = format!("cast {operand} {}", cast.ty.to_token_stream());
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
    fn chain(&mut self, expression: &Expr, binary: &ExprBinary) -> Flow {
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
fn fold(left: &Value, operator: BinOp, right: &Value, source: &Source) -> Flow<Option<Value>> {
    let (&Value::Integer(a, _), &Value::Integer(b, _)) = (left, right) else { return Ok(None) };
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
        Some(result) if result != i128::MIN => Ok(Some(Value::integer(result, source.span()))),
        _ => Err(source.error("this integer overflows").into()),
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
            return Ok(Value::Integer(integer.base10_parse()?, integer.to_token_stream()));
        }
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
