//! `if` and `match`, and the merging of what their sides leave behind.

use quote::{ToTokens, quote, quote_spanned};
use syn::{Arm, Expr, ExprIf, ExprMatch, Lit, Pat};

use super::locals::Local;
use super::{Flow, Lowering, Position, Stop, refuse};
use crate::formula::place::{Part, Place, RootKind, Term};
use crate::formula::source::{Source, bare, spaced};
use crate::formula::steps::{Id, Kind};
use crate::formula::value::{Struct, Value};

impl Lowering {
    pub(super) fn branch_on_condition(&mut self, branch: &ExprIf, position: Position) -> Flow {
        let (condition, source) = (self.value(&branch.cond)?, Source::of(bare(&branch.cond)));
        let otherwise = |this: &mut Self| match &branch.else_branch {
            Some((_, otherwise)) => this.expression(otherwise, position),
            None => this.send(Value::UNIT, position, &source, None),
        };
        self.branch(
            &condition,
            &source,
            |this| this.block(&branch.then_branch, position),
            otherwise,
        )
    }

    /// Rust's own `match` picks the number of an arm, and a chain of branches tests for each.
    pub(super) fn branch_on_patterns(&mut self, branch: &ExprMatch, position: Position) -> Flow {
        branch.arms.iter().try_for_each(|arm| check_pattern(&arm.pat))?;
        let (value, source) = (self.value(&branch.expr)?, Source::of(&branch.expr));
        let (Some(matched), false) = (self.term_of(&value), branch.arms.is_empty()) else {
            return refuse(
                &branch.expr,
                "a formula can `match` only on an input that is no float; use `if`",
            );
        };
        match &value {
            Value::Place(place)
                if matches!(
                    self.roots.kind(place),
                    RootKind::Parameter { .. } | RootKind::Call(..)
                ) =>
            {
                let place =
                    if self.is_reference(place) { place.with(Part::Deref) } else { place.clone() };
                self.matched.push(place.key());
            }
            _ => self.has_related_inputs = true,
        }
        let (token, matched) = (branch.match_token, matched.run);
        let patterns = branch.arms.iter().map(|arm| &arm.pat);
        let numbers = branch.arms.iter().enumerate().map(|(number, arm)| {
            // The compiler suggests a missing arm after the last of these.
            quote_spanned!(Source::of(&arm.body).end=> { #number })
        });
        let mut run = quote!(#token #matched);
        branch
            .brace_token
            .surround(&mut run, |arms| arms.extend(quote!(#(#patterns => #numbers,)*)));
        let Value::Place(chosen) = self.define(Term { run, ..Term::plain(0_usize) }, source) else {
            unreachable!("a call gives a place")
        };
        self.arms(&chosen, &branch.arms, 0, position)
    }

    fn arms(&mut self, chosen: &Place, arms: &[Arm], number: usize, position: Position) -> Flow {
        let arm = &arms[number];
        if number + 1 == arms.len() {
            return self.expression(&arm.body, position);
        }
        let text =
            format!("matches!({}, {})", chosen.source.text, spaced(arm.pat.to_token_stream()));
        let source = Source { text, ..Source::of_tokens(&arm.pat) };
        let is_chosen = self.define(
            self.roots.term(chosen).map(|chosen| quote!(#chosen == #number)),
            source.clone(),
        );
        let rest = |this: &mut Self| this.arms(chosen, arms, number + 1, position);
        self.branch(&is_chosen, &source, |this| this.expression(&arm.body, position), rest)
    }

    pub(super) fn branch(
        &mut self,
        condition: &Value,
        source: &Source,
        first: impl FnOnce(&mut Self) -> Flow,
        second: impl FnOnce(&mut Self) -> Flow,
    ) -> Flow {
        // A test of a loop's variable may be what keeps an index in bounds.
        if let Value::Bool(holds) = condition {
            return if *holds { first(self) } else { second(self) };
        }
        let condition = self.truth(condition, source)?;
        let (opening, before) =
            (self.steps.add(Kind::If(condition, [false; 2]), source), self.locals.clone());
        let first = self.side(first)?;
        self.locals = before;
        self.steps.add(Kind::Else(opening), source);
        let second = self.side(second)?;
        self.steps.add(Kind::End(opening), source);
        self.steps.list[opening].kind = Kind::If(condition, [first.is_none(), second.is_none()]);
        match (first, second) {
            (None, None) => Err(Stop::Returned),
            (Some((value, locals)), None) | (None, Some((value, locals))) => {
                self.locals = locals;
                Ok(value)
            }
            (Some(first), Some(second)) => self.join(opening, source, first, second),
        }
    }

    /// Its value and the locals after it, unless it always returns.
    fn side(&mut self, lower: impl FnOnce(&mut Self) -> Flow) -> Flow<Option<(Value, Vec<Local>)>> {
        let scope = self.steps.open_scope();
        let value = lower(self);
        self.steps.close_scope(scope);
        match value {
            Ok(value) => Ok(Some((value, self.locals.clone()))),
            Err(Stop::Returned) => Ok(None),
            Err(stop) => Err(stop),
        }
    }

    fn join(
        &mut self,
        opening: Id,
        source: &Source,
        first: (Value, Vec<Local>),
        second: (Value, Vec<Local>),
    ) -> Flow {
        let value = self.merge(opening, source, &first.0, &second.0)?;
        for (index, (a, b)) in first.1.into_iter().zip(second.1).enumerate() {
            self.locals[index].value = match (a.value, b.value) {
                (Some(a), Some(b)) => Some(self.merge(opening, source, &a, &b)?),
                _ => None,
            };
        }
        // Only now, since the merges must follow the `End` directly.
        for index in 0..self.locals.len() {
            if let Local { target: Some(target), value: Some(value), .. } =
                self.locals[index].clone()
            {
                self.locals[index].value = Some(self.restore_types(&value, &target, source));
            }
        }
        Ok(value)
    }

    fn merge(&mut self, opening: Id, source: &Source, first: &Value, second: &Value) -> Flow {
        const DIFFERENT: &str = "the two sides of this branch give values of different shapes";
        if first.is_same(second) {
            return Ok(first.clone());
        }
        if let (Some(a), Some(b)) =
            (self.step_of_leaf(first, second, source), self.step_of_leaf(second, first, source))
        {
            let text = format!("if {} {{ .. }}", source.text);
            let merged =
                self.steps.add(Kind::Merge(opening, a, b), &Source { text, ..source.clone() });
            let is_number = matches!((first, second), (Value::Number(_), Value::Number(_)));
            return Ok(if is_number { Value::Number(merged) } else { Value::Untyped(merged) });
        }
        // An input takes the shape of the literal on the other side.
        let shape = if first.parts().is_some() { first } else { second };
        if !fits(first, shape) || !fits(second, shape) {
            return Err(source.error(DIFFERENT).into());
        }
        let mut merged = Vec::new();
        for (part, _) in shape.parts().unwrap_or_default() {
            let (Some(a), Some(b)) = (
                self.part_of_side(first, &part, source)?,
                self.part_of_side(second, &part, source)?,
            ) else {
                return Err(source.error(DIFFERENT).into());
            };
            merged.push(self.merge(opening, source, &a, &b)?);
        }
        let mut merged = shape.with_parts(merged);
        if let Value::Struct(literal) = &mut merged {
            literal.is_typed = [first, second]
                .iter()
                .all(|side| !matches!(side, Value::Struct(side) if !side.is_typed));
        }
        Ok(merged)
    }

    fn step_of_leaf(&mut self, value: &Value, other: &Value, source: &Source) -> Option<Id> {
        if other.parts().is_some() { None } else { self.step_of(value, source) }
    }

    fn part_of_side(&mut self, side: &Value, part: &Part, source: &Source) -> Flow<Option<Value>> {
        match side {
            Value::Place(_) => self.project(side, part, source).map(Some),
            _ => Ok(side.part(part)),
        }
    }
}

/// Whether the parts of `shape` are all that `side` may differ in.
fn fits(side: &Value, shape: &Value) -> bool {
    let rest_of = |literal: &Struct| literal.rest.as_ref().map(Place::key);
    match (side, shape) {
        (Value::Tuple(a), Value::Tuple(b)) | (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len()
        }
        (Value::Struct(a), Value::Struct(b)) => {
            let name = |literal: &Struct| literal.path.to_token_stream().to_string();
            name(a) == name(b) && a.fields.len() == b.fields.len() && rest_of(a) == rest_of(b)
        }
        (Value::Place(place), Value::Struct(literal)) => {
            rest_of(literal).is_none_or(|rest| rest == place.key())
        }
        (Value::Place(_), _) => true,
        _ => false,
    }
}

fn check_pattern(pattern: &Pat) -> Flow<()> {
    const FLOAT: &str = "a formula cannot `match` on a float; use `if`";
    const BINDING: &str = "a `match` in a formula cannot bind a name; write `_`, or take the value apart in the caller";
    let is_float = |bound: &Expr| match bare(bound) {
        Expr::Unary(unary) => {
            matches!(&*unary.expr, Expr::Lit(literal) if matches!(literal.lit, Lit::Float(_)))
        }
        other => matches!(other, Expr::Lit(literal) if matches!(literal.lit, Lit::Float(_))),
    };
    match pattern {
        Pat::Guard(guard) => refuse(
            &guard.if_token,
            "a `match` in a formula cannot have a guard; put an `if` inside the arm",
        ),
        // By convention a variant or a constant starts with a capital.
        Pat::Ident(named)
            if named.subpat.is_some()
                || !named.ident.to_string().starts_with(char::is_uppercase) =>
        {
            refuse(&named.ident, BINDING)
        }
        Pat::Lit(literal) if matches!(literal.lit, Lit::Float(_)) => refuse(pattern, FLOAT),
        Pat::Range(range) if range.start.iter().chain(&range.end).any(|bound| is_float(bound)) => {
            refuse(pattern, FLOAT)
        }
        Pat::Macro(call) => refuse(&call.mac.path, super::statement::NO_MACROS),
        Pat::Or(cases) => cases.cases.iter().try_for_each(check_pattern),
        Pat::Paren(inner) => check_pattern(&inner.pat),
        Pat::Reference(inner) => check_pattern(&inner.pat),
        Pat::Slice(array) => array.elems.iter().try_for_each(check_pattern),
        Pat::Tuple(tuple) => tuple.elems.iter().try_for_each(check_pattern),
        Pat::TupleStruct(tuple) => tuple.elems.iter().try_for_each(check_pattern),
        Pat::Struct(fields) => fields.fields.iter().try_for_each(|field| check_pattern(&field.pat)),
        _ => Ok(()),
    }
}
