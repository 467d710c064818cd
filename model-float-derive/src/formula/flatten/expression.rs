//! Each sort of expression, and the simple ones.

use quote::ToTokens;
use syn::{BinOp, Expr, ExprLit, ExprStruct, Lit, UnOp};

use super::Reader;
use super::carried::Jump;
use super::place::Root;
use super::store::{Storing, Want};
use crate::formula::graph::{FloatLiteral, Form, Nature, Node, Origin, Projection, Text, Value};
use crate::formula::marks::{Keyed, Rewriting};
use crate::formula::source::bare;
use crate::formula::syntax::{any_word, is_assigning, is_constant, is_place, is_variant, spelling};

impl<'a> Reader<'a, '_> {
    pub(super) fn value(&mut self, expression: &'a Expr, want: &Want) -> Value {
        // Only these cannot branch, leave, or let other code see a value. A method ends its stretch
        // where it turns out to be the user's own.
        let is_still = match bare(expression) {
            Expr::Binary(binary) => {
                !is_assigning(binary.op) && !matches!(binary.op, BinOp::And(_) | BinOp::Or(_))
            }
            Expr::Lit(_)
            | Expr::Path(_)
            | Expr::Field(_)
            | Expr::Unary(_)
            | Expr::Index(_)
            | Expr::Cast(_)
            | Expr::MethodCall(_) => true,
            _ => false,
        };
        let value = match bare(expression) {
            Expr::Assign(_) | Expr::Binary(_) | Expr::Call(_) | Expr::MethodCall(_) => {
                self.with_macros_as_places(|this| this.any_value(expression, want))
            }
            _ => self.any_value(expression, want),
        };
        self.stretch += usize::from(!is_still);
        value
    }

    fn any_value(&mut self, expression: &'a Expr, want: &Want) -> Value {
        let inner = bare(expression);
        let own;
        let choice = match want {
            // A store in a branch cannot wait, since the proof would take it for passed.
            Want::Stored(storing) if storing.is_deferred => {
                own = Want::Stored(Storing { is_deferred: false, ..*storing });
                &own
            }
            Want::Any | Want::Each(..) if matches!(inner, Expr::If(_) | Expr::Match(_)) => {
                own = if let Want::Any = want {
                    Want::held(inner.key(), false)
                } else {
                    want.clone()
                };
                &own
            }
            _ => want,
        };
        match inner {
            Expr::If(branch) => self.if_else(inner, branch, choice),
            Expr::Match(arms) => self.matching(inner, arms, choice),
            Expr::Block(block) => match &block.label {
                Some(label) => self.labelled(inner, label, &block.block, choice),
                None => self.block(&block.block, choice),
            },
            Expr::Unsafe(block) => self.unsafe_block(&block.block, choice),
            Expr::Loop(endless) => self.endless_loop(inner, endless, choice),
            Expr::Return(exit) => match (&exit.expr, self.is_enclosed) {
                (Some(value), false) => self.value(value, &Want::Result),
                (None, false) => self.returning(Text::Expr(inner), None),
                (value, true) => {
                    value.as_ref().map(|value| self.value(value, &Want::Passed));
                    self.fail(inner)
                }
            },
            _ if matches!(want, Want::Result) => self.result(expression),
            Expr::Tuple(tuple) => self.sequence(inner, Form::Tuple, tuple.elems.iter(), want),
            Expr::Array(array) => self.sequence(inner, Form::Array, array.elems.iter(), want),
            Expr::Repeat(repeat) => {
                let element = self.value(&repeat.expr, &want.of_part(Form::Array, 0));
                let most = if self.settings.is_checked { 16 } else { 1_024 };
                match bare(&repeat.len) {
                    Expr::Lit(ExprLit { lit: Lit::Int(length), .. })
                        if length.base10_parse().is_ok_and(|length: usize| length <= most) =>
                    {
                        let listed = (0..length.base10_parse().unwrap_or(0))
                            .map(|index| (Projection::Element(index), element.clone()));
                        self.built(Form::Array, listed.collect(), None, Text::Expr(inner))
                    }
                    _ => self.other(vec![element], inner),
                }
            }
            Expr::Struct(literal) => self.struct_literal(inner, literal, want),
            Expr::Call(call) if super::result::inside(inner, &["Some", "Ok"]).is_some() => {
                self.wrapped(inner, &call.args[0], want)
            }
            Expr::Closure(closure) => self.closure(inner, closure, want),
            _ => {
                let value = self.leaf(inner, want);
                self.convert(expression, value, want)
            }
        }
    }

    /// An expression that does not hand what is wanted of it to its parts.
    fn leaf(&mut self, expression: &'a Expr, want: &Want) -> Value {
        let text = Text::Expr(expression);
        match expression {
            _ if is_place(expression) => {
                let place = self.place(expression);
                let value = self.read(&place);
                if let (Root::Local(index), Some(holder)) = (&place.root, self.holder(&place)) {
                    if matches!(want, Want::Stored(_)) {
                        self.use_as_operand(&holder);
                    }
                    self.lend(*index, &place.path);
                }
                value
            }
            Expr::Lit(literal) => {
                self.literal(expression, &literal.lit, !matches!(want, Want::Passed))
            }
            Expr::Binary(binary) if matches!(binary.op, BinOp::And(_) | BinOp::Or(_)) => {
                self.truth_of(expression)
            }
            Expr::Unary(unary) if matches!(unary.op, UnOp::Not(_)) => self.truth_of(expression),
            Expr::Let(_) => self.truth_of(expression),
            Expr::Unary(unary) => self.negation(expression, &unary.expr),
            Expr::Binary(binary) => self.binary(expression, binary),
            Expr::Cast(cast) => self.cast(expression, &cast.expr, &cast.ty),
            Expr::Assign(assignment) => self.assignment(expression, assignment),
            Expr::Call(call) => self.call(expression, call),
            Expr::MethodCall(call) => self.method(expression, call, true),
            Expr::Macro(call) => self.macro_expression(expression, &call.mac),
            Expr::Reference(reference) => {
                self.reference(expression, &reference.expr, reference.mutability.is_some())
            }
            Expr::RawAddr(pointer) => {
                self.reference(expression, &pointer.expr, true);
                self.note_pointer(&pointer.expr);
                self.other(Vec::new(), expression)
            }
            Expr::Try(syn::ExprTry { expr: inner, .. })
            | Expr::Await(syn::ExprAwait { base: inner, .. }) => {
                let inner = self.value(inner, &Want::Any);
                let origin = if let Node::Unknown(origin, _) = self.node(inner.id()) {
                    *origin
                } else {
                    Origin::Input
                };
                self.unknown(origin, vec![inner], text, Nature::Unknown)
            }
            Expr::Range(range) => {
                let bounds = range
                    .start
                    .iter()
                    .chain(&range.end)
                    .map(|bound| self.value(bound, &Want::Any))
                    .collect();
                self.other(bounds, expression)
            }
            Expr::While(turns) => self.while_loop(expression, turns),
            Expr::ForLoop(turns) => self.for_loop(expression, turns),
            Expr::Break(exit) => self.breaking(expression, exit),
            Expr::Continue(turn) => {
                self.jump(turn.label.as_ref(), Jump::Continue);
                self.fail(expression)
            }
            Expr::Async(block) => {
                self.enclosed(expression, &mut |this| drop(this.block(&block.block, &Want::Passed)))
            }
            // With literals alone it would take its type from where it stands.
            Expr::Const(block)
                if self.settings.follows_places()
                    && !self.settings.is_generic
                    && any_word(block.block.to_token_stream(), &|_| true) =>
            {
                Value::Node(self.constant(expression.to_token_stream(), text, false))
            }
            _ => {
                self.mention(&expression.to_token_stream());
                self.unknown(Origin::Call, Vec::new(), text, Nature::Unknown)
            }
        }
    }

    /// The body makes a raw pointer to this place.
    pub(super) fn note_pointer(&mut self, place: &dyn ToTokens) {
        let names = crate::formula::syntax::words(place.to_token_stream());
        for index in names.iter().flat_map(|name| self.namesakes(name)).collect::<Vec<_>>() {
            let key = self.scope[index].local.key;
            self.learn(|learnt| learnt.borrowed.insert(key));
        }
    }

    fn truth_of(&mut self, expression: &'a Expr) -> Value {
        Value::Node(self.condition(expression, None).truth)
    }

    fn literal(&mut self, expression: &'a Expr, literal: &Lit, is_in_width: bool) -> Value {
        let text = Text::Expr(expression);
        let (digits, suffix) = match literal {
            Lit::Float(float) => (float.base10_digits(), float.suffix()),
            Lit::Int(integer) if matches!(integer.suffix(), "f32" | "f64") => {
                (integer.base10_digits(), integer.suffix())
            }
            Lit::Int(integer) => match integer.base10_parse() {
                Ok(value) => {
                    return Value::Node(self.add_as(
                        Node::Integer(value, true),
                        text,
                        Nature::Integer,
                    ));
                }
                Err(_) => return self.other(Vec::new(), expression),
            },
            Lit::Byte(byte) => {
                return Value::Node(self.add_as(
                    Node::Integer(byte.value().into(), true),
                    text,
                    Nature::Integer,
                ));
            }
            Lit::Bool(truth) => return self.truth(truth.value, text),
            _ => return self.other(Vec::new(), expression),
        };
        if !matches!(suffix, "" | "f32" | "f64") {
            return self.other(Vec::new(), expression);
        }
        if is_in_width && suffix.is_empty() && self.settings.has_generic_width() {
            self.mark(expression).operation = Some(Rewriting::Literal);
        }
        let literal = FloatLiteral { digits: digits.to_owned(), has_suffix: !suffix.is_empty() };
        Value::Node(self.add_as(Node::Literal(literal), text, Nature::Computed))
    }

    fn sequence(
        &mut self,
        expression: &'a Expr,
        form: Form,
        elements: impl Iterator<Item = &'a Expr>,
        want: &Want,
    ) -> Value {
        let own = Want::held(expression.key(), false);
        let want = if matches!(want, Want::Any) && form == Form::Array { &own } else { want };
        let listed = elements.enumerate().map(|(index, element)| {
            let projection = if form == Form::Tuple {
                Projection::position(index)
            } else {
                Projection::Element(index)
            };
            (projection, self.value(element, &want.of_part(form, index)))
        });
        let listed = listed.collect();
        self.built(form, listed, None, Text::Expr(expression))
    }

    fn struct_literal(
        &mut self,
        expression: &'a Expr,
        literal: &'a ExprStruct,
        want: &Want,
    ) -> Value {
        // `Self::Output` only looks like one.
        let is_variant = is_variant(&literal.path) && literal.rest.is_none();
        let storing = match want {
            Want::Stored(storing) if !is_variant => *storing,
            Want::Stored(storing) => {
                Storing { is_known: storing.is_known, votes: false, ..Storing::KNOWN }
            }
            _ => Storing {
                is_known: literal.path.is_ident("Self")
                    || self.learnt.typed_later.contains(&expression.key()),
                votes: !is_variant,
                ..Storing::KNOWN
            },
        };
        let field = |field: &'a syn::FieldValue| {
            (
                Projection::Field(spelling(&field.member)),
                self.value(&field.expr, &Want::Stored(storing)),
            )
        };
        let mut listed: Vec<_> = literal.fields.iter().map(field).collect();
        if let ([(_, only)], None) = (&listed[..], &literal.rest) {
            self.refuse_if_declared(expression, &only.clone());
        }
        if is_variant {
            return self.constructed(
                expression,
                listed.into_iter().map(|(_, part)| part).collect(),
                Nature::Other,
            );
        }
        let rest = literal.rest.as_ref().map(|rest| self.value(rest, &Want::Any));
        if let Some(rest) = &rest {
            self.note_typed(rest.id(), storing);
        }
        let (rest, is_built) = match rest {
            Some(Value::Parts(parts)) => {
                let kept: Vec<_> = parts
                    .listed
                    .iter()
                    .filter(|(name, _)| !listed.iter().any(|(own, _)| own == name))
                    .cloned()
                    .collect();
                listed.extend(kept);
                (Some(parts.rest), parts.is_built)
            }
            rest => (rest.map(|rest| rest.id()), true),
        };
        let mut value = self.built(Form::Other, listed, rest, Text::Expr(expression));
        if let Value::Parts(parts) = &mut value {
            std::rc::Rc::make_mut(parts).is_built = is_built;
        }
        value
    }

    /// `Some(..)` or `Ok(..)`, which hands on the type that is expected of it.
    fn wrapped(&mut self, expression: &'a Expr, argument: &'a Expr, want: &Want) -> Value {
        let want = match want {
            Want::Stored(storing) => {
                Want::Stored(Storing { is_known: storing.is_known, votes: false, ..Storing::KNOWN })
            }
            _ => Want::Passed,
        };
        let inner = self.value(argument, &want);
        self.constructed(expression, vec![inner], Nature::Other)
    }

    fn reference(&mut self, expression: &'a Expr, target: &'a Expr, is_exclusive: bool) -> Value {
        // Rust may promote it to a constant, which it could not with a site inside.
        if !is_place(target)
            && is_constant(target, &|path| self.names_constant(path))
            && self.settings.is_checked
        {
            return self.unknown(
                Origin::Input,
                Vec::new(),
                Text::Expr(expression),
                Nature::Unknown,
            );
        }
        let place = self.place(target);
        let value = self.read(&place);
        if let Root::Local(index) = place.root {
            self.use_as_such(index);
            if is_exclusive {
                self.expose(index, &place.path);
            }
        }
        if is_exclusive {
            return self.unknown(
                Origin::Forgotten,
                Vec::new(),
                Text::Expr(expression),
                Nature::Unknown,
            );
        }
        self.borrowed(&value, Text::Expr(expression))
    }
}
