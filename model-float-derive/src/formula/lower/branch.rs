//! `if` and `match`.

use quote::{ToTokens, quote, quote_spanned};
use syn::{Arm, Expr, ExprIf, ExprMatch, Lit, Pat};

use super::locals::Local;
use super::{Flow, Lowering, Position, Stop, refuse};
use crate::formula::place::{Place, RootKind, Term};
use crate::formula::source::{Source, bare, spaced};
use crate::formula::steps::{Id, Kind};
use crate::formula::value::Value;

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
                self.matched.push(place.clone());
            }
            _ => self.has_related_inputs = true,
        }
        let computed = self.computed_in(matched.roots.iter().copied());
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
        self.arms(&chosen, &computed, &branch.arms, 0, position)
    }

    /// `computed` holds the steps whose rounding may change which arm is chosen.
    fn arms(
        &mut self,
        chosen: &Place,
        computed: &[Id],
        arms: &[Arm],
        number: usize,
        position: Position,
    ) -> Flow {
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
        let input = self.truth(&is_chosen, &source)?;
        self.follows.extend(computed.iter().map(|&step| (input, step)));
        let rest = |this: &mut Self| this.arms(chosen, computed, arms, number + 1, position);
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
