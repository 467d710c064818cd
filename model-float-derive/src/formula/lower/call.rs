//! Method calls that mean the crate's functions, and calls of the user's own.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Expr, ExprMethodCall};

use super::projection::written;
use super::{Flow, Lowering, refuse};
use crate::formula::functions::{self, Takes};
use crate::formula::place::{Part, RootKind, Term, local, projected};
use crate::formula::source::{Source, bare};
use crate::formula::steps::Kind;
use crate::formula::value::{Struct, Value, written_integer};
use crate::spelling::nearest;

impl Lowering {
    /// A method that `functions` lists.
    pub(super) fn method(&mut self, expression: &Expr, call: &ExprMethodCall) -> Flow {
        let (name, takes) = functions::find(&call.method).expect("any other method is a call");
        let expected = if let Takes::Floats(count) = takes { count } else { 1 };
        if call.args.len() != expected || call.turbofish.is_some() {
            let arguments = ["no arguments", "one argument", "two arguments"][expected];
            return refuse(
                &call.method,
                format!(
                    "in a formula `{name}` is the float function, which takes {arguments}; call a method of \
                 your own as `Type::{name}(..)`"
                ),
            );
        }
        let (mut operands, mut integer) = (Vec::new(), None);
        for (index, operand) in std::iter::once(&*call.receiver).chain(&call.args).enumerate() {
            if index > 0 && matches!(takes, Takes::Integer) {
                let Some(tokens) = self.constant_integer(operand)?.as_ref().and_then(written)
                else {
                    return refuse(
                        operand,
                        format!(
                            "in a formula `{name}` needs a constant integer; write a literal or name a constant"
                        ),
                    );
                };
                integer = Some(tokens);
            } else {
                let value = self.value(operand)?;
                operands.push(self.number(&value, &Source::of(bare(operand)))?);
            }
        }
        let source = Source::of(expression);
        if name == "sin_cos" {
            let both =
                ["sin", "cos"].map(|name| self.function(name, operands.clone(), None, &source));
            return Ok(Value::Tuple(both.into()));
        }
        Ok(self.function(name, operands, integer, &source))
    }

    /// Whether it is a call of the user's, or a part of what one gives.
    pub(super) fn is_call(expression: &Expr) -> bool {
        match bare(expression) {
            Expr::Call(_) | Expr::Try(_) => true,
            Expr::MethodCall(call) => functions::find(&call.method).is_none(),
            Expr::Field(field) => Self::is_call(&field.base),
            Expr::Reference(reference) => Self::is_call(&reference.expr),
            // What it goes through, such as a lock's guard, must end with the statement.
            Expr::Unary(unary) => {
                matches!(unary.op, syn::UnOp::Deref(_)) && Self::is_call(&unary.expr)
            }
            // A variant has no fields to find the types of, so it is built as a call is made.
            Expr::Struct(literal) => is_in_type(&literal.path),
            _ => false,
        }
    }

    pub(super) fn invoke(&mut self, expression: &Expr) -> Flow {
        let term = self.term(expression)?;
        let computed = self.computed_in(term.roots.iter().copied());
        let value = self.define(term, Source::of(expression));
        let root = self.roots.0.len() - 1;
        self.roots.0[root].is_users_call = true;
        if !computed.is_empty() && is_constructor(expression) {
            self.wrappers.insert(root, computed);
        }
        Ok(value)
    }

    pub(super) fn invoke_as_statement(
        &mut self,
        expression: &Expr,
        is_discarded: bool,
    ) -> Flow<()> {
        let term = self.term(expression)?;
        let term = if is_discarded { term.map(|call| quote!(let _ = #call)) } else { term };
        self.passed.extend(&term.roots);
        self.steps.add(Kind::Invoke(Err(term)), &Source::of(expression));
        Ok(())
    }

    /// Evaluates a term here, as a new input.
    pub(super) fn define(&mut self, term: Term, source: Source) -> Value {
        self.passed.extend(&term.roots);
        let place = self.roots.add(RootKind::Call(term), source);
        self.steps.add(Kind::Invoke(Ok(place.root)), &place.source);
        Value::Place(place)
    }

    /// An expression that runs as it is written, on inputs and typed `let`s.
    pub(super) fn term(&mut self, expression: &Expr) -> Flow<Term> {
        let expression = bare(expression);
        let span = Source::of(expression).span();
        match expression {
            Expr::Call(call) => {
                let callee = match bare(&call.func) {
                    Expr::Path(path)
                        if !path.path.get_ident().is_some_and(|name| self.is_own_local(name)) =>
                    {
                        refuse_float_function(path)?;
                        Term::plain(path)
                    }
                    other => {
                        let callee = self.value(other)?;
                        let Some(callee) = self.term_of(&callee) else {
                            return refuse(other, "this is not a function");
                        };
                        callee.map(|callee| quote!((#callee)))
                    }
                };
                let terms = self.terms(callee, &call.args)?;
                let span = call.paren_token.span.join();
                Ok(Term::join(&terms, |terms| {
                    let (callee, arguments) = (terms[0], &terms[1..]);
                    quote_spanned!(span=> #callee(#(#arguments),*))
                }))
            }
            Expr::MethodCall(call) if Self::is_call(expression) => {
                let receiver = self.receiver(call)?;
                let terms = self.terms(receiver, &call.args)?;
                let (ExprMethodCall { dot_token, method, turbofish, .. }, span) =
                    (call, call.paren_token.span.join());
                Ok(Term::join(&terms, |terms| {
                    let (receiver, arguments) = (terms[0], &terms[1..]);
                    quote_spanned!(span=> #receiver #dot_token #method #turbofish(#(#arguments),*))
                }))
            }
            Expr::Try(attempt) => Ok(self.term(&attempt.expr)?.tried(attempt.question_token.span)),
            Expr::Field(field) if Self::is_call(expression) => {
                let member = &field.member;
                Ok(self.term(&field.base)?.map(|base| quote_spanned!(span=> #base.#member)))
            }
            Expr::Unary(unary) if Self::is_call(expression) => {
                Ok(self.term(&unary.expr)?.map(|inner| quote_spanned!(span=> (*#inner))))
            }
            Expr::Reference(reference) => {
                let mutability = &reference.mutability;
                let inner = if mutability.is_none() || Self::is_call(&reference.expr) {
                    self.term(&reference.expr)?
                } else {
                    self.lend(&reference.expr)?
                };
                Ok(inner.map(|inner| quote_spanned!(span=> (&#mutability #inner))))
            }
            _ => {
                let value = match expression {
                    Expr::Struct(literal) => self.structure(literal)?,
                    other => self.value(other)?,
                };
                self.term_of(&value).map_or_else(|| refuse(expression, COMPUTED_ARGUMENT), Ok)
            }
        }
    }

    /// The operand of `&mut`. Anything but a parameter is only a symbol, which a change would miss.
    fn lend(&mut self, operand: &Expr) -> Flow<Term> {
        match self.value(operand)? {
            Value::Place(place)
                if place.held.is_none()
                    && matches!(self.roots.kind(&place), RootKind::Parameter { .. }) =>
            {
                self.lent.insert(place.root);
                Ok(self.roots.term(&place))
            }
            _ => refuse(
                operand,
                "a call cannot change a local of a formula; let it return the new value",
            ),
        }
    }

    /// A later argument may have steps of its own, which come before this call as a whole. So a
    /// call or a field among the earlier arguments is evaluated first, and the order stays as written.
    fn terms<'a>(
        &mut self,
        first: Term,
        arguments: impl IntoIterator<Item = &'a Expr>,
    ) -> Flow<Vec<Term>> {
        let arguments: Vec<&Expr> = arguments.into_iter().collect();
        let mut terms = vec![first];
        for (index, argument) in arguments.iter().enumerate() {
            let is_followed_by_steps =
                !arguments[index + 1..].iter().all(|later| Self::has_no_steps(later));
            terms.push(
                if is_followed_by_steps
                    && (Self::is_call(argument)
                        || matches!(bare(argument), Expr::Field(_) | Expr::Index(_)))
                {
                    let value = self.value(argument)?;
                    let value = self.hold(value);
                    self.term_of(&value).map_or_else(|| refuse(argument, COMPUTED_ARGUMENT), Ok)?
                } else {
                    self.term(argument)?
                },
            );
        }
        Ok(terms)
    }

    fn has_no_steps(expression: &Expr) -> bool {
        match bare(expression) {
            Expr::Path(_) | Expr::Lit(_) => true,
            Expr::Unary(unary) => matches!(bare(&unary.expr), Expr::Lit(_)),
            Expr::Field(syn::ExprField { base: inner, .. })
            | Expr::Reference(syn::ExprReference { expr: inner, .. })
            | Expr::Try(syn::ExprTry { expr: inner, .. }) => Self::has_no_steps(inner),
            Expr::Call(call) => {
                Self::has_no_steps(&call.func) && call.args.iter().all(Self::has_no_steps)
            }
            Expr::MethodCall(call) if Self::is_call(expression) => {
                Self::has_no_steps(&call.receiver) && call.args.iter().all(Self::has_no_steps)
            }
            _ => false,
        }
    }

    fn receiver(&mut self, call: &ExprMethodCall) -> Flow<Term> {
        if Self::is_call(&call.receiver) && call.args.iter().all(Self::has_no_steps) {
            return self.term(&call.receiver);
        }
        let value = self.value(&call.receiver)?;
        match (self.term_of(&value), &value) {
            (Some(term), Value::Place(_)) => return Ok(term),
            // In a variable that is not `mut`, so that a method which would change it does not compile.
            (Some(term), _) => {
                let built = self.define(term, Source::of(&call.receiver));
                return Ok(self.term_of(&built).expect("a call gives a place"));
            }
            (None, _) => {}
        }
        let (name, known): (_, Vec<_>) =
            (call.method.to_string(), functions::all().map(|(name, _)| name).collect());
        let remedy = match nearest(name.trim_start_matches("try_"), &known) {
            Some(function) => format!("did you mean `{function}`?"),
            None => "to call a method of a declared type, give the value one first: `let name: Type = ...;`".to_owned(),
        };
        refuse(&call.method, format!("a float in a formula has no method `{name}`; {remedy}"))
    }

    /// `None` if a part of it has no Rust type.
    pub(super) fn term_of(&self, value: &Value) -> Option<Term> {
        let parts = match value {
            Value::Number(_) | Value::Untyped(_) => return None,
            Value::Place(place) => return Some(self.roots.term(place)),
            Value::Float(literal) => return Some(Term::plain(literal.written())),
            Value::Integer(value, suffix) => {
                return Some(Term::plain(written_integer(*value, suffix)));
            }
            Value::Verbatim(tokens) => return Some(Term::plain(tokens)),
            Value::Bool(truth) => return Some(Term::plain(truth)),
            Value::Tuple(_) | Value::Array(_) | Value::Struct(_) => value.parts()?,
        };
        let mut terms =
            parts.iter().map(|(_, part)| self.term_of(part)).collect::<Option<Vec<_>>>()?;
        Some(match value {
            Value::Struct(literal) => {
                terms.extend(literal.rest.as_ref().map(|rest| self.roots.term(rest)));
                Term::join(&terms, |terms| struct_expression(literal, terms))
            }
            Value::Array(_) => Term::join(&terms, |terms| quote!([#(#terms),*])),
            _ => Term::join(&terms, |terms| quote!((#(#terms,)*))),
        })
    }
}

/// `terms` holds the fields, and then the rest.
fn struct_expression(literal: &Struct, terms: &[&TokenStream]) -> TokenStream {
    let rest = terms.get(literal.fields.len());
    let Some(path) = &literal.path else {
        let copy = local("copy", 0, Span::call_site());
        let parts = literal.fields.iter().map(|(part, _)| {
            projected(copy.to_token_stream(), std::slice::from_ref(part), copy.span())
        });
        let mutability = quote_spanned!(copy.span()=> mut);
        return quote!(({ let #mutability #copy = #rest; #(#parts = #terms;)* #copy }));
    };
    let names = literal
        .fields
        .iter()
        .filter_map(|(part, _)| if let Part::Field(name) = part { Some(name) } else { None });
    let rest = rest.map(|rest| quote!(..#rest));
    quote!((#path { #(#names: #terms,)* #rest }))
}

/// Whether the last name stands in a type, which by convention has a capital, and not in a module.
pub(super) fn is_in_type(path: &syn::Path) -> bool {
    path.segments.iter().rev().nth(1).is_some_and(has_capital)
}

fn has_capital(segment: &syn::PathSegment) -> bool {
    segment.ident.to_string().starts_with(char::is_uppercase)
}

fn is_constructor(expression: &Expr) -> bool {
    match bare(expression) {
        Expr::Call(call) => {
            matches!(bare(&call.func), Expr::Path(callee) if callee.path.segments.last().is_some_and(has_capital))
        }
        Expr::Field(field) => is_constructor(&field.base),
        other => matches!(other, Expr::Struct(_)),
    }
}

const COMPUTED_ARGUMENT: &str = "a call in a formula takes only inputs and typed `let`s, and this value has no type; write \
     `let name: Type = ...;` first, which also proves its range, in place of `Type::new`";

/// `f32::sqrt(x)` would be a call of the user's, whose result is not known.
fn refuse_float_function(path: &syn::ExprPath) -> Flow<()> {
    let segments: Vec<_> = path.path.segments.iter().map(|segment| &segment.ident).collect();
    match segments[..] {
        [float, name] if (float == "f32" || float == "f64") && functions::find(name).is_some() => {
            refuse(
                &path.to_token_stream(),
                format!("in a formula, write this as a method: `x.{name}(..)`"),
            )
        }
        _ => Ok(()),
    }
}
