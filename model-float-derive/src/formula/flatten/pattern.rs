//! Patterns, and the names that they bind.

use quote::ToTokens;
use syn::{Expr, FnArg, Pat, PatIdent, ReceiverKind, Signature, Type};

use super::Reader;
use super::place::Root;
use super::scope::{Local, Meaning};
use super::store::Want;
use crate::formula::graph::{Form, Nature, Node, Origin, Projection, Text, Traits, Value};
use crate::formula::marks::{Key, Keyed};
use crate::formula::syntax::{
    Written, any_word, has_holes, is_lower_case, is_place, spelling, written,
};

/// Where a pattern stands.
#[derive(Clone, Copy)]
pub(super) struct Binder<'a> {
    /// Where its names are first in scope and have values.
    host: Option<Key>,
    /// Whether a name in it may be that of a constant.
    is_refutable: bool,
    /// The type of this very pattern.
    ty: Option<&'a Type>,
    is_typed: bool,
    /// Whether the value came from an expression of the name's own.
    has_source: bool,
}

impl Binder<'_> {
    pub(super) fn irrefutable(host: Option<Key>) -> Self {
        Self { host, is_refutable: false, ty: None, is_typed: false, has_source: false }
    }

    /// For a `let`, whose value has had what `wants` gives.
    pub(super) fn of_let(host: Option<Key>, is_refutable: bool) -> Self {
        Self { is_refutable, has_source: true, ..Self::irrefutable(host) }
    }

    pub(super) fn refutable(host: Option<Key>) -> Self {
        Self { is_refutable: true, ..Self::irrefutable(host) }
    }
}

/// A name alone, written as that of a variable.
pub(super) fn is_name(pattern: &Pat) -> bool {
    matches!(pattern, Pat::Ident(name) if name.subpat.is_none() && is_lower_case(&name.ident))
}

impl<'a> Reader<'a, '_> {
    pub(super) fn parameters(&mut self, signature: &'a Signature) {
        for input in &signature.inputs {
            match input {
                FnArg::Typed(typed) => {
                    let value = self.unknown(
                        Origin::Input,
                        Vec::new(),
                        Text::Tokens(&typed.pat),
                        Nature::Unknown,
                    );
                    let binder = Binder {
                        ty: Some(&typed.ty),
                        is_typed: true,
                        ..Binder::irrefutable(Some(self.body))
                    };
                    self.bind(&typed.pat, &value, binder);
                }
                FnArg::Receiver(receiver) => {
                    let reference = match &receiver.kind {
                        ReceiverKind::Reference(_, _, mutability) => Some(mutability.is_some()),
                        _ => None,
                    };
                    let local = Local {
                        host: Some(self.body),
                        is_mutable: receiver.mutability.is_some(),
                        is_shared: reference == Some(false),
                        is_exclusive: reference == Some(true),
                        is_typed: true,
                        ..Local::new(
                            &syn::Ident::new("self", receiver.self_token.span),
                            receiver.key(),
                        )
                    };
                    let value = self.unknown(
                        Origin::Input,
                        Vec::new(),
                        Text::Tokens(&receiver.self_token),
                        Nature::Unknown,
                    );
                    self.declare(local, value);
                }
            }
        }
    }

    /// The value that `patterns` are matched with. They may borrow it as they like.
    pub(super) fn scrutinee(&mut self, expression: &'a Expr, patterns: &[&Pat]) -> Value {
        if !is_place(expression) {
            return self.value(expression, &Want::Any);
        }
        let place = self.place(expression);
        let value = self.read(&place);
        if let Root::Local(index) = place.root {
            self.use_as_such(index);
            if patterns.iter().any(|pattern| borrows(pattern)) {
                self.hand_over(index, &place.path);
            }
            self.lend(index, &place.path);
        }
        value
    }

    pub(super) fn bind(&mut self, pattern: &'a Pat, value: &Value, binder: Binder<'a>) {
        let inner = Binder { ty: None, ..binder };
        match pattern {
            Pat::Ident(name) => {
                self.bind_name(name, value, binder);
                if let Some((_, pattern)) = &name.subpat {
                    self.bind(pattern, value, inner);
                }
            }
            Pat::Type(typed) => {
                self.bind(
                    &typed.pat,
                    value,
                    Binder { ty: Some(&typed.ty), is_typed: !has_holes(&typed.ty), ..binder },
                );
            }
            Pat::Paren(paren) => self.bind(&paren.pat, value, binder),
            Pat::Guard(guarded) => self.bind(&guarded.pat, value, binder),
            Pat::Tuple(tuple) if !tuple.elems.iter().any(is_rest) => {
                for (index, element) in tuple.elems.iter().enumerate() {
                    self.bind_part(element, value, Some(Projection::position(index)), inner);
                }
            }
            Pat::Slice(slice) if !slice.elems.iter().any(is_rest) => {
                for (index, element) in slice.elems.iter().enumerate() {
                    self.bind_part(element, value, Some(Projection::Element(index)), inner);
                }
            }
            Pat::Struct(literal) => {
                let is_known = match value {
                    Value::Parts(parts) => parts.is_built,
                    Value::Node(_) => !crate::formula::syntax::is_variant(&literal.path),
                };
                for field in &literal.fields {
                    let name = Projection::Field(spelling(&field.member));
                    self.bind_part(&field.pat, value, is_known.then_some(name), inner);
                }
            }
            Pat::Reference(reference) if reference.mutability.is_none() => {
                self.bind_part(&reference.pat, value, Some(Projection::Deref), inner);
            }
            Pat::Reference(reference) => self.bind_part(&reference.pat, value, None, inner),
            Pat::Tuple(syn::PatTuple { elems, .. })
            | Pat::Slice(syn::PatSlice { elems, .. })
            | Pat::TupleStruct(syn::PatTupleStruct { elems, .. }) => {
                elems.iter().for_each(|element| self.bind_part(element, value, None, inner));
            }
            // Each alternative binds the same names.
            Pat::Or(alternatives) => {
                let unknown = self.unknown(
                    Origin::Input,
                    vec![value.clone()],
                    Text::Tokens(pattern),
                    Nature::Unknown,
                );
                self.bind(
                    &alternatives.cases[0],
                    &unknown,
                    Binder { is_typed: true, has_source: true, ..inner },
                );
            }
            Pat::Macro(_) | Pat::Verbatim(_) => {
                self.suspect(&pattern.to_token_stream(), self.body, Meaning::Doubtful);
            }
            _ => {}
        }
    }

    fn bind_part(
        &mut self,
        pattern: &'a Pat,
        value: &Value,
        projection: Option<Projection>,
        binder: Binder<'a>,
    ) {
        let is_built = matches!(value, Value::Parts(parts) if parts.is_built);
        let part = projection.map(|projection| self.project(value, &projection));
        // A pattern passes through a `&mut` unseen, and a loan may have changed what is behind that.
        let part = part.filter(|part| is_built || !self.traits(part.id()).is_lent);
        let origin = if let Node::Unknown(origin, _) = self.node(value.id()) {
            *origin
        } else {
            Origin::Input
        };
        let part = part.unwrap_or_else(|| {
            self.unknown(origin, vec![value.clone()], Text::Tokens(pattern), Nature::Unknown)
        });
        if let (Node::Unknown(..), Pat::Ident(name)) = (self.node(self.looks[part.id()]), pattern) {
            if !is_built {
                self.graph.nodes[self.looks[part.id()]].text = Text::Tokens(&name.ident);
            }
        }
        // Unless a literal built the whole, the name may be a reference, which has no parts to reshape.
        let part = if is_built || !matches!(pattern, Pat::Ident(_)) {
            part
        } else {
            Value::Node(part.id())
        };
        self.bind(
            pattern,
            &part,
            Binder { has_source: binder.has_source && (is_built || binder.is_typed), ..binder },
        );
    }

    fn bind_name(&mut self, name: &'a PatIdent, value: &Value, binder: Binder<'a>) {
        let text = Text::Tokens(&name.ident);
        let is_borrowed = name.by_ref.is_some();
        let mut local = Local {
            host: binder.host,
            is_mutable: name.mutability.is_some() && !is_borrowed,
            is_exclusive: name.mutability.is_some() && is_borrowed,
            is_typed: binder.is_typed,
            may_give_way: name.mutability.is_some()
                && !is_borrowed
                && !binder.has_source
                && binder.ty.is_none_or(crate::shape::may_be_float),
            ..Local::new(&name.ident, name.key())
        };
        let may_be_constant = binder.is_refutable
            && name.mutability.is_none()
            && !is_borrowed
            && name.subpat.is_none();
        match binder.host {
            _ if !may_be_constant => {}
            Some(host) if is_lower_case(&name.ident) && !self.settings.is_checked => {
                self.marks.locals.push((host, name.ident.to_string()));
            }
            _ if is_lower_case(&name.ident) => {}
            _ => local.meaning = Meaning::Doubtful,
        }
        if let Some(Type::Reference(reference)) = binder.ty {
            local.is_exclusive = reference.mutability.is_some();
            local.is_shared = !local.is_exclusive && !local.is_mutable;
        }
        let is_generic = |ty: &Type| {
            self.settings
                .type_parameters
                .iter()
                .any(|parameter| *parameter == ty.to_token_stream().to_string())
        };
        let traits = self.traits(value.id());
        // Any bound may imply `ModelFloat`.
        let written =
            |ty: &Type| if let Type::ImplTrait(_) = ty { Written::Open } else { written(ty) };
        let value = match binder.ty.map(|ty| (written(ty), ty)) {
            _ if local.is_exclusive && is_borrowed => {
                self.unknown(Origin::Forgotten, Vec::new(), text, Nature::Unknown)
            }
            _ if is_borrowed => self.borrowed(value, text),
            Some((Written::Primitive, ty)) => {
                let nature = if any_word(ty.to_token_stream(), &|word| word == "bool") {
                    Nature::Truth
                } else {
                    Nature::Integer
                };
                let is_known = matches!(
                    self.node(self.plain(value.id())),
                    Node::Integer(..) | Node::Constant(_)
                );
                let node = match super::integers::integer_type(ty)
                    .filter(|_| !is_known && self.settings.follows_places())
                {
                    Some(name) => Node::Typed(name, value.id()),
                    None => Node::Same(value.id(), Vec::new(), false),
                };
                Value::Node(self.add(node, text, Traits { nature, ..traits }))
            }
            // A coercion may have called `Deref`.
            Some((Written::Other, _)) => {
                self.unknown(Origin::Input, vec![value.clone()], text, Nature::Other)
            }
            Some((Written::Reference, _)) => {
                self.unknown(Origin::Input, vec![value.clone()], text, Nature::Unknown)
            }
            Some((_, ty))
                if self.settings.is_checked && is_generic(ty) && !self.settings.may_be_declared =>
            {
                self.unknown(Origin::Input, vec![value.clone()], text, Nature::Other)
            }
            _ => value.clone(),
        };
        self.declare(local, value);
    }
}

fn is_rest(pattern: &Pat) -> bool {
    match pattern {
        Pat::Rest(_) => true,
        Pat::Ident(name) => name.subpat.as_ref().is_some_and(|(_, pattern)| is_rest(pattern)),
        _ => false,
    }
}

/// Whether it may hold a `ref mut`.
pub(super) fn borrows(pattern: &Pat) -> bool {
    let pattern = if let Pat::Guard(guarded) = pattern { &guarded.pat } else { pattern };
    let tokens = pattern.to_token_stream();
    let text = tokens.to_string();
    text.contains('!')
        || (any_word(tokens.clone(), &|word| word == "ref")
            && any_word(tokens, &|word| word == "mut"))
}

/// What a `let` wants of the value for this pattern.
pub(super) fn wants(pattern: &Pat) -> Want {
    match pattern {
        Pat::Type(typed) => Want::of_type(&typed.ty),
        Pat::Paren(paren) => wants(&paren.pat),
        Pat::Ident(name) if name.by_ref.is_none() => Want::held(name.key(), false),
        Pat::Tuple(tuple) if !tuple.elems.iter().any(is_rest) => {
            Want::Each(Form::Tuple, tuple.elems.iter().map(wants).collect())
        }
        Pat::Slice(slice) if !slice.elems.iter().any(is_rest) => {
            Want::Each(Form::Array, slice.elems.iter().map(wants).collect())
        }
        _ => Want::Any,
    }
}
