//! `if`, `match`, `&&` and `||`.

use quote::ToTokens;
use syn::{Arm, BinOp, Expr, ExprIf, ExprMatch, Pat, UnOp};

use super::Reader;
use super::pattern::{Binder, is_name};
use super::place::{Effect, Keeper};
use super::store::Want;
use crate::formula::graph::{Id, Nature, Node, Origin, Text, Value};
use crate::formula::marks::{Key, Keyed};
use crate::formula::source::bare;
use crate::formula::syntax::{is_place, words};

pub(super) struct Condition {
    pub(super) truth: Id,
    /// The reads that have been made if it is true, and those if it is false.
    keepers: [Vec<Keeper>; 2],
}

impl Condition {
    pub(super) fn of(truth: Id) -> Self {
        Self { truth, keepers: [Vec::new(), Vec::new()] }
    }
}

type Side<'f, 'a, 's> = &'f mut dyn FnMut(&mut Reader<'a, 's>) -> Value;

/// How one side of a branch ends.
struct Ending {
    value: Value,
    scope: Vec<super::Binding>,
    keepers: Vec<Keeper>,
    has_diverged: bool,
}

impl<'a, 's> Reader<'a, 's> {
    pub(super) fn branch(
        &mut self,
        condition: Condition,
        text: Text<'a>,
        first: Side<'_, 'a, 's>,
        second: Side<'_, 'a, 's>,
    ) -> Value {
        self.branch_keeping(condition, text, first, second).0
    }

    /// Also gives how each side ended.
    fn branch_keeping(
        &mut self,
        condition: Condition,
        text: Text<'a>,
        first: Side<'_, 'a, 's>,
        second: Side<'_, 'a, 's>,
    ) -> (Value, [Ending; 2]) {
        let known = match self.node(self.plain(condition.truth)) {
            Node::Truth(truth) => Some(*truth),
            _ => None,
        };
        self.graph.work += usize::from(known.is_none());
        let opening = self.event(Node::If(condition.truth), text.clone());
        let [if_true, if_false] = condition.keepers;
        let first = self.side(if_true, known == Some(false), first);
        self.event(Node::Else(opening), text.clone());
        let second = self.side(if_false, known == Some(true), second);
        let end = self.event(Node::End(opening), text);
        self.scope.truncate(first.scope.len().min(second.scope.len()));
        let only = match (first.has_diverged, second.has_diverged, known) {
            (true, ..) | (_, false, Some(false)) => Some(&second),
            (_, true, _) | (.., Some(true)) => Some(&first),
            _ => None,
        };
        for index in 0..self.scope.len() {
            self.scope[index].value = match only {
                Some(only) => only.scope[index].value.clone(),
                None => self.merged(end, &first.scope[index].value, &second.scope[index].value),
            };
        }
        self.has_diverged |= first.has_diverged && second.has_diverged;
        let value = match only {
            Some(only) => {
                self.keepers.extend(only.keepers.iter().cloned());
                only.value.clone()
            }
            None => self.merged(end, &first.value, &second.value),
        };
        (value, [first, second])
    }

    fn side(&mut self, keepers: Vec<Keeper>, is_dead: bool, side: Side<'_, 'a, 's>) -> Ending {
        let (scope, kept, computed) =
            (self.scope.clone(), self.keepers.len(), self.computed_log.len());
        let (was_dead, had_diverged) = (self.is_dead, std::mem::take(&mut self.has_diverged));
        self.keepers.extend(keepers);
        self.is_dead |= is_dead;
        let value = side(self);
        self.is_dead = was_dead;
        for (signature, before) in self.computed_log.split_off(computed).into_iter().rev() {
            match before {
                Some(before) => self.computed.insert(signature, before),
                None => self.computed.remove(&signature),
            };
        }
        Ending {
            value,
            scope: std::mem::replace(&mut self.scope, scope),
            keepers: self.keepers.split_off(kept),
            has_diverged: std::mem::replace(&mut self.has_diverged, had_diverged),
        }
    }

    /// A condition that the proof cannot see into, and that `sources` decide.
    pub(super) fn either(
        &mut self,
        origin: Origin,
        sources: Vec<Value>,
        text: Text<'a>,
    ) -> Condition {
        Condition::of(self.unknown(origin, sources, text, Nature::Other).id())
    }

    pub(super) fn truth(&mut self, truth: bool, text: Text<'a>) -> Value {
        Value::Node(self.add_as(Node::Truth(truth), text, Nature::Truth))
    }

    /// The names that a `let` in it binds stay in scope. `host` is where they are first used.
    pub(super) fn condition(&mut self, expression: &'a Expr, host: Option<Key>) -> Condition {
        let text = Text::Expr(bare(expression));
        match bare(expression) {
            Expr::Binary(binary) if matches!(binary.op, BinOp::And(_) | BinOp::Or(_)) => {
                let left = self.condition(&binary.left, host);
                let is_and = matches!(binary.op, BinOp::And(_));
                self.both(left, is_and, Text::Expr(bare(&binary.left)), &mut |this| {
                    this.condition(&binary.right, host)
                })
            }
            Expr::Unary(unary) if matches!(unary.op, UnOp::Not(_)) => {
                let Condition { truth, keepers: [if_true, if_false] } =
                    self.condition(&unary.expr, None);
                Condition {
                    truth: self.not(truth, &unary.expr, text),
                    keepers: [if_false, if_true],
                }
            }
            Expr::Let(binding) => {
                let value = self.scrutinee(&binding.expr, &[&binding.pat]);
                self.bind(&binding.pat, &value, Binder::refutable(host));
                let truth = self.unknown(Origin::Choice, vec![value], text, Nature::Truth);
                Condition::of(truth.id())
            }
            _ => {
                let truth = self.operand_value(expression).id();
                self.want_constant(truth);
                let node = Node::Same(truth, Vec::new(), false);
                Condition::of(self.add(node, text, self.traits(truth)))
            }
        }
    }

    /// `left && right`, or else `left || right`.
    pub(super) fn both(
        &mut self,
        left: Condition,
        is_and: bool,
        text: Text<'a>,
        right: &mut dyn FnMut(&mut Self) -> Condition,
    ) -> Condition {
        let (decisive, depth) = (usize::from(!is_and), self.scope.len());
        let mut evaluate = |this: &mut Self| {
            let mut right = right(this);
            this.keepers.append(&mut right.keepers[decisive]);
            Value::Node(right.truth)
        };
        let short = self.truth(!is_and, text.clone());
        let (truth, sides) = if is_and {
            self.branch_keeping(left, text, &mut evaluate, &mut |_| short.clone())
        } else {
            self.branch_keeping(left, text, &mut |_| short.clone(), &mut evaluate)
        };
        let Ending { scope, keepers, .. } = &sides[decisive];
        for binding in &scope[depth..] {
            let (mut binding, id) = (binding.clone(), binding.value.id());
            if !matches!(self.node(self.looks[id]), Node::Unknown(..)) {
                binding.value = self.unknown(
                    Origin::Forgotten,
                    Vec::new(),
                    self.text(id),
                    self.traits(id).nature,
                );
            }
            self.scope.push(binding);
        }
        let mut condition = Condition::of(self.add_as(
            Node::Same(truth.id(), Vec::new(), false),
            self.text(truth.id()),
            Nature::Truth,
        ));
        condition.keepers[decisive].clone_from(keepers);
        condition
    }

    fn not(&mut self, operand: Id, expression: &'a Expr, text: Text<'a>) -> Id {
        let site = match (self.node(self.plain(operand)), self.traits(operand).nature) {
            (Node::Truth(truth), _) => return self.truth(!truth, text).id(),
            (_, Nature::Truth) => {
                return self.add_as(Node::Not(None, operand), text, Nature::Truth);
            }
            (_, nature) if nature == Nature::Integer || !self.settings.follows_places() => {
                return self
                    .unknown(
                        Origin::Input,
                        vec![Value::Node(operand)],
                        text,
                        if nature == Nature::Integer { nature } else { Nature::Unknown },
                    )
                    .id();
            }
            _ => self.plain_site(expression.key(), "not", text.clone()),
        };
        self.mark(expression).observer = Some(site);
        self.add_as(Node::Not(Some(site), operand), text, Nature::Unknown)
    }

    pub(super) fn if_else(
        &mut self,
        expression: &'a Expr,
        branch: &'a ExprIf,
        want: &Want,
    ) -> Value {
        let depth = self.scope.len();
        let condition = self.condition(&branch.cond, Some(branch.then_branch.key()));
        self.branch(
            condition,
            Text::Expr(&branch.cond),
            &mut |this| this.block(&branch.then_branch, want),
            &mut |this| {
                this.scope.truncate(depth);
                match &branch.else_branch {
                    Some((_, otherwise)) => this.value(otherwise, want),
                    None => this.other(Vec::new(), expression),
                }
            },
        )
    }

    pub(super) fn matching(
        &mut self,
        expression: &'a Expr,
        choice: &'a ExprMatch,
        want: &Want,
    ) -> Value {
        let patterns: Vec<_> = choice.arms.iter().map(|arm| &arm.pat).collect();
        let before = self.effects.len();
        let value = self.scrutinee(&choice.expr, &patterns);
        if choice.arms.is_empty() {
            return self.fail(expression);
        }
        let is_borrowed_late = (is_place(&choice.expr)
            || matches!(bare(&choice.expr), Expr::Macro(_)))
            && patterns.iter().any(|pattern| matches!(pattern, Pat::Guard(_)));
        let borrows = if is_borrowed_late { self.effects[before..].to_vec() } else { Vec::new() };
        self.arms(&choice.arms, &value, &choice.expr, &borrows, want)
    }

    /// The compiler holds the arms to be exhaustive, so the last is taken if no other is. An arm
    /// borrows the scrutinee only once the earlier guards have run, so `borrows` happen again there.
    fn arms(
        &mut self,
        arms: &'a [Arm],
        value: &Value,
        scrutinee: &'a Expr,
        borrows: &[Effect],
        want: &Want,
    ) -> Value {
        let (arm, depth, text) = (&arms[0], self.scope.len(), Text::Expr(scrutinee));
        let (pattern, guard) = match &arm.pat {
            Pat::Guard(guarded) => (&*guarded.pat, Some(&*guarded.guard)),
            pattern => (pattern, None),
        };
        self.bind(pattern, value, Binder::refutable(Some(arm.key())));
        if self.scope.len() > depth {
            for borrow in borrows {
                self.repeat(borrow);
            }
        }
        let takes_all =
            matches!(pattern, Pat::Wild(_)) || (is_name(pattern) && !self.settings.is_checked);
        let tested = if arms.len() > 1 { self.matches(pattern, value.id()) } else { None };
        let mut condition = tested
            .unwrap_or_else(|| self.either(Origin::Choice, vec![value.clone()], text.clone()));
        let (before, bound) = (self.effects.len(), self.scope.len());
        if let Some(guard) = guard {
            // It runs once for each alternative that matches.
            let repeats = pattern.to_token_stream().to_string().contains('|');
            let mut guard = |this: &mut Self| {
                if repeats {
                    return this
                        .repeating(guard.key(), |this| this.condition(guard, Some(arm.key())));
                }
                this.condition(guard, Some(arm.key()))
            };
            condition = if takes_all {
                guard(self)
            } else {
                self.both(condition, true, text.clone(), &mut guard)
            };
        }
        let (matched, value) = (
            value.id(),
            &if guard.is_some() {
                self.after_guard(value, scrutinee, before)
            } else {
                value.clone()
            },
        );
        // The arm's own names get their values only now.
        for index in (depth..bound).filter(|_| value.id() != matched) {
            self.change(index, &[]);
        }
        let mut body = |this: &mut Self| {
            this.rebind(arm.key());
            this.value(&arm.body, want)
        };
        let result = if arms.len() == 1 {
            body(self)
        } else {
            self.branch(condition, text, &mut body, &mut |this| {
                this.scope.truncate(depth);
                this.arms(&arms[1..], value, scrutinee, borrows, want)
            })
        };
        self.scope.truncate(depth);
        result
    }

    /// The next arm reads a place anew, and the effects of a guard may have changed it.
    fn after_guard(&mut self, value: &Value, scrutinee: &'a Expr, before: usize) -> Value {
        let is_reached = |index: usize| {
            let key = self.scope[index].local.key;
            let may_be_pointed_to = self.has_unseen_unsafe || self.learnt.borrowed.contains(&key);
            may_be_pointed_to || self.effects[before..].iter().any(|effect| effect.local == key)
        };
        let names = words(scrutinee.to_token_stream());
        if is_place(scrutinee) && names.iter().flat_map(|name| self.namesakes(name)).any(is_reached)
        {
            let nature = self.nature(value);
            return self.unknown(Origin::Forgotten, Vec::new(), Text::Expr(scrutinee), nature);
        }
        value.clone()
    }

    /// No run goes on from here.
    pub(super) fn fail(&mut self, expression: &'a Expr) -> Value {
        self.event(Node::Fail, Text::Expr(expression));
        self.has_diverged = true;
        self.other(Vec::new(), expression)
    }
}
