//! Local variables: patterns and lookup.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{Expr, Ident, Pat, PatSlice, PatStruct, PatTuple, PatTupleStruct};

use super::{Flow, Lowering, refuse};
use crate::formula::place::{Part, Place, RootKind, Target, local};
use crate::formula::source::{Source, bare, context};
use crate::formula::steps::Kind;
use crate::formula::value::{Value, element, position};

#[derive(Clone)]
pub(super) struct Local {
    pub(super) name: String,
    context: String,
    pub(super) is_mutable: bool,
    /// Its type, if its `let` has one. Each assignment converts to it.
    pub(super) target: Option<Target>,
    /// `None` until it is assigned.
    pub(super) value: Option<Value>,
}

fn spelling(name: &Ident) -> String {
    syn::ext::IdentExt::unraw(name).to_string()
}

impl Lowering {
    /// The innermost local of this name, from the same macro if there is one.
    pub(super) fn find_local(&self, name: &Ident) -> Option<usize> {
        let (spelling, context) = (spelling(name), context(name));
        let is_named = |local: &Local| local.name == spelling;
        (self.locals.iter().rposition(|local| is_named(local) && local.context == context))
            .or_else(|| self.locals.iter().rposition(is_named))
    }

    /// Whether a name is a local of the same macro. If not, a function may have it too.
    pub(super) fn is_own_local(&self, name: &Ident) -> bool {
        self.find_local(name).is_some_and(|index| self.locals[index].context == context(name))
    }

    pub(super) fn local_of(&self, expression: &Expr) -> Option<usize> {
        match bare(expression) {
            Expr::Path(path) if path.qself.is_none() => self.find_local(path.path.get_ident()?),
            _ => None,
        }
    }

    pub(super) fn bind(
        &mut self,
        pattern: &Pat,
        value: Option<Value>,
        target: Option<Target>,
        is_let: bool,
    ) -> Flow<()> {
        self.check_pattern(pattern, value.as_ref());
        let parts: Vec<(Part, &Pat)> = match pattern {
            Pat::Wild(_) => return Ok(()),
            Pat::Paren(inner) => return self.bind(&inner.pat, value, target, is_let),
            Pat::Reference(inner) => {
                let value = match value {
                    Some(Value::Place(place)) => Some(Value::Place(place.with(Part::Deref))),
                    other => other,
                };
                return self.bind(&inner.pat, value, None, is_let);
            }
            Pat::Ident(named) if named.by_ref.is_none() && named.subpat.is_none() => {
                let (name, context) = (spelling(&named.ident), context(&named.ident));
                let value = value.map(|value| if is_let { self.hold(value) } else { value });
                self.locals.push(Local {
                    name,
                    context,
                    is_mutable: named.mutability.is_some(),
                    target,
                    value,
                });
                return Ok(());
            }
            Pat::Tuple(tuple) => (0..).map(position).zip(&tuple.elems).collect(),
            Pat::TupleStruct(tuple) => (0..).map(position).zip(&tuple.elems).collect(),
            Pat::Slice(array) => (0..).map(element).zip(&array.elems).collect(),
            Pat::Struct(fields) => fields
                .fields
                .iter()
                .map(|field| (Part::Field(field.member.clone()), &*field.pat))
                .collect(),
            other => {
                return refuse(
                    other,
                    "a formula cannot hold this pattern; use a name, `_`, or a tuple, array or struct of those",
                );
            }
        };
        let has_rest = matches!(parts.last(), Some((_, Pat::Rest(_))));
        let parts = &parts[..parts.len() - usize::from(has_rest)];
        if let Some(Value::Tuple(items) | Value::Array(items)) = &value {
            if items.len() < parts.len() || (items.len() > parts.len() && !has_rest) {
                let (expected, found) = (parts.len(), items.len());
                return refuse(
                    pattern,
                    format!("this pattern has {expected} parts, but the value has {found}"),
                );
            }
        }
        let is_borrowed = matches!(&value, Some(Value::Place(place)) if self.is_reference(place));
        for (part, inner) in parts {
            let source = Source::of_tokens(inner);
            let item = match &value {
                Some(value) => Some(match self.project(value, part, &source)? {
                    Value::Place(place) if is_borrowed => Value::Place(place.with(Part::Borrow)),
                    item => item,
                }),
                None => None,
            };
            self.bind(
                inner,
                item,
                target.as_ref().map(|target| target.with(part.clone())),
                is_let,
            )?;
        }
        Ok(())
    }

    pub(super) fn is_reference(&self, place: &Place) -> bool {
        match place.path.last() {
            Some(part) => matches!(part, Part::Borrow),
            None => {
                matches!(self.roots.kind(place), RootKind::Parameter { is_reference: true, .. })
            }
        }
    }

    /// Copies or moves each input in a value into a variable, at the point where the source does.
    pub(super) fn hold(&mut self, value: Value) -> Value {
        let Value::Place(mut place) = value else {
            let parts = value
                .parts()
                .map(|parts| parts.into_iter().map(|(_, part)| self.hold(part.clone())).collect());
            return parts.map_or_else(|| value.clone(), |parts| value.with_parts(parts));
        };
        let needs_variable = match (self.roots.kind(&place), place.path.last()) {
            (RootKind::Constant(_), _) | (_, Some(Part::Borrow)) => false,
            (RootKind::Parameter { .. }, _) => true,
            (_, last) => last.is_some(),
        };
        if needs_variable {
            self.watch(&place);
            let (variable, span) = (self.steps.list.len(), place.source.span());
            let (name, term) = (local("held", variable, span), self.roots.term(&place).run);
            self.steps.add(Kind::Let(quote_spanned!(span=> let #name = #term;)), &place.source);
            place.held = Some((variable, place.path.len()));
        }
        Value::Place(place)
    }

    /// Has the compiler hold an input to the shape of its pattern, and see it used.
    fn check_pattern(&mut self, pattern: &Pat, value: Option<&Value>) {
        let Some(Value::Place(place)) = value else { return };
        let span = Source::of_tokens(pattern).span();
        let blank = |part: &Pat| if matches!(part, Pat::Rest(_)) { quote!(..) } else { quote!(_) };
        let shape = match pattern {
            Pat::Struct(PatStruct { path, .. }) | Pat::TupleStruct(PatTupleStruct { path, .. }) => {
                quote!(#path { .. })
            }
            Pat::Tuple(PatTuple { elems, .. }) => {
                let blanks = elems.iter().map(blank);
                quote_spanned!(span=> (#(#blanks,)*))
            }
            Pat::Slice(PatSlice { elems, .. }) => {
                let blanks = elems.iter().map(blank);
                quote_spanned!(span=> [#(#blanks),*])
            }
            Pat::Wild(_) => quote!(_),
            _ => return,
        };
        self.check_against(&shape, place);
    }

    pub(super) fn check_against(&mut self, pattern: &TokenStream, place: &Place) {
        let term = self.roots.term(place).run;
        self.steps.add(
            Kind::Let(quote_spanned!(place.source.span()=> let #pattern = #term;)),
            &place.source,
        );
    }
}
