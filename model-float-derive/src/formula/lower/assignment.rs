//! Assignment to a local, or to a part of one.

use quote::quote_spanned;
use syn::Expr;

use super::{Flow, Lowering, refuse};
use crate::formula::place::{Part, Place, Target};
use crate::formula::source::{Source, bare};
use crate::formula::steps::Kind;
use crate::formula::value::{Struct, Value, element, position};

const NOT_LOCAL: &str =
    "a formula can assign only to its locals and their parts; return the new value instead";

impl Lowering {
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

    fn assign_to_local(&mut self, left: &Expr, value: Value, origin: &Expr) -> Flow<()> {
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
        let local = self.locals[index].clone();
        let old = match local.value {
            Some(Value::Place(place)) if self.is_reference(&place) && !path.is_empty() => {
                return refuse(left, NOT_LOCAL);
            }
            Some(_) if !local.is_mutable => {
                return refuse(
                    left,
                    format!("cannot assign twice to `{}`; declare it with `mut`", local.name),
                );
            }
            None if !path.is_empty() => {
                return refuse(left, format!("`{}` may not have been assigned here", local.name));
            }
            old => old.unwrap_or(Value::UNIT),
        };
        let value = self.hold(value);
        let new = self.replaced(old, &path, local.target, value, (&Source::of(left), origin))?;
        self.locals[index].value = Some(new);
        Ok(())
    }

    /// `whole` with `value` at `path`, converted if the type there is known.
    fn replaced(
        &mut self,
        whole: Value,
        path: &[Part],
        mut target: Option<Target>,
        value: Value,
        (left, origin): (&Source, &Expr),
    ) -> Flow {
        let [part, rest @ ..] = path else {
            return Ok(match target {
                Some(target) => {
                    self.give_type(&value, &target, &Source::of(origin), Some(origin), false)
                }
                None => value,
            });
        };
        let mut whole =
            if let Value::Place(place) = whole { self.copy_of(place, left) } else { whole };
        if let (Value::Struct(Struct { rest: Some(place), .. }), None) = (&whole, &target) {
            target = Some(Target::like(place, &self.roots));
        }
        let old = match (&whole, whole.part(part)) {
            (Value::Struct(Struct { is_typed: false, .. }), Some(old)) => old,
            _ => self.project(&whole, part, left)?,
        };
        let new = self.replaced(
            old,
            rest,
            target.map(|target| target.with(part.clone())),
            value,
            (left, origin),
        )?;
        whole.set_part(part, new);
        Ok(whole)
    }

    /// It must be `Copy`, so that it holds no `&mut` through which an assignment would reach outside.
    fn copy_of(&mut self, place: Place, left: &Source) -> Value {
        let term = self.roots.term(&place).run;
        self.steps
            .add(Kind::Let(quote_spanned!(left.span()=> __formula::assignable(&#term);)), left);
        self.spread.push(place.clone());
        self.built.push((Target::like(&place, &self.roots), left.clone()));
        Value::Struct(Struct { path: None, fields: Vec::new(), rest: Some(place), is_typed: true })
    }
}
