//! Local variables: patterns, lookup and assignment.

use proc_macro2::Span;
use syn::{Expr, Ident, Pat};

use super::{Flow, Lowering, refuse};
use crate::formula::place::{Part, Place, RootKind, Target};
use crate::formula::source::{Source, bare};
use crate::formula::value::{Value, element, position};

#[derive(Clone)]
pub(super) struct Local {
    name: String,
    context: String,
    is_mutable: bool,
    /// Its type, if its `let` has one. Each assignment converts to it.
    pub(super) target: Option<Target>,
    /// `None` until it is assigned.
    pub(super) value: Option<Value>,
}

/// Tells apart two names that a `macro_rules!` keeps apart. A span offers no comparison of that
/// but by its debug text, here with the location taken out.
fn context(name: &Ident) -> String {
    format!("{:?}", Span::call_site().resolved_at(name.span()))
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
    ) -> Flow<()> {
        let parts: Vec<(Part, &Pat)> = match pattern {
            Pat::Wild(_) => return Ok(()),
            Pat::Paren(inner) => return self.bind(&inner.pat, value, target),
            Pat::Reference(inner) => {
                let value = match value {
                    Some(Value::Place(place)) => Some(Value::Place(place.with(Part::Deref))),
                    other => other,
                };
                return self.bind(&inner.pat, value, None);
            }
            Pat::Ident(named) if named.by_ref.is_none() && named.subpat.is_none() => {
                let (name, context) = (spelling(&named.ident), context(&named.ident));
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
            self.bind(inner, item, target.as_ref().map(|target| target.with(part.clone())))?;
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

    /// `origin` is the expression that gave the value.
    pub(super) fn assign(&mut self, left: &Expr, value: Value, origin: &Expr) -> Flow<()> {
        let parts: Vec<(Part, &Expr)> = match bare(left) {
            Expr::Infer(_) => return Ok(()),
            Expr::Tuple(tuple) => (0..).map(position).zip(&tuple.elems).collect(),
            Expr::Array(array) => (0..).map(element).zip(&array.elems).collect(),
            _ => return self.assign_to_local(left, value, origin),
        };
        if matches!(&value, Value::Tuple(items) | Value::Array(items) if items.len() != parts.len())
        {
            return refuse(
                left,
                "the two sides of this assignment have different numbers of parts",
            );
        }
        for (part, inner) in parts {
            let item = self.project(&value, &part, &Source::of(inner))?;
            self.assign(inner, item, origin)?;
        }
        Ok(())
    }

    fn assign_to_local(&mut self, left: &Expr, mut value: Value, origin: &Expr) -> Flow<()> {
        const NOT_LOCAL: &str = "a formula can assign only to its locals, and to parts of a tuple, \
                                 array or struct that it built; return the new value instead";
        let (mut base, mut path) = (bare(left), Vec::new());
        loop {
            let (inner, part) = match base {
                Expr::Field(field) => (&field.base, Part::Field(field.member.clone())),
                Expr::Index(index) => (&index.expr, self.index(&index.index)?),
                _ => break,
            };
            path.insert(0, part);
            base = bare(inner);
        }
        let Some(index) = self.local_of(base) else { return refuse(left, NOT_LOCAL) };
        let local = &self.locals[index];
        if !local.is_mutable && local.value.is_some() {
            let name = &local.name;
            return if name == "self" {
                refuse(left, NOT_LOCAL)
            } else {
                refuse(left, format!("cannot assign twice to `{name}`; declare it with `mut`"))
            };
        }
        if let Some(target) = &local.target {
            let target = path.iter().fold(target.clone(), |target, part| target.with(part.clone()));
            value = self.give_type(&value, &target, &Source::of(origin), Some(origin), false);
        }
        let slot = &mut self.locals[index].value;
        if path.is_empty() {
            *slot = Some(value);
            return Ok(());
        }
        match path.iter().fold(slot.as_mut(), |whole, part| whole?.part_mut(part)) {
            Some(part) => *part = value,
            None => {
                return refuse(
                    left,
                    format!("{NOT_LOCAL}, or give the `let` a type such as `[Gain; 3]`"),
                );
            }
        }
        Ok(())
    }
}
