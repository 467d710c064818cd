//! Code that runs any number of times: loops and closures.
//!
//! It is read once, as a side of a branch that no run comes back from. What it changes is forgotten
//! first, so that this one reading stands for every turn, and the other side for every way out.
//! A loop then gives its variables the values that it carries.

use std::collections::BTreeSet;

use quote::ToTokens;
use syn::{
    Block, Expr, ExprBreak, ExprClosure, ExprForLoop, ExprWhile, Label, Pat, RangeLimits,
    ReturnType,
};

use super::Reader;
use super::branch::Condition;
use super::carried::{Jump, Turns, Variable};
use super::items::Items;
use super::pattern::Binder;
use super::store::Want;
use crate::formula::graph::{MOST_WORK, Nature, Node, Origin, Text, Value};
use crate::formula::marks::{Key, Keyed};
use crate::formula::source::bare;
use crate::formula::syntax::may_jump;

/// With empty bodies, more would still take long.
const MOST_TURNS: usize = 4_096;

/// What a `break` can leave.
pub(super) struct Loop {
    pub(super) label: Option<String>,
    pub(super) is_block: bool,
    pub(super) variables: Vec<Variable>,
    want: Want,
    /// That of a value which a `break` gives.
    nature: Nature,
}

impl<'a> Reader<'a, '_> {
    /// Forgets what `body` changes, and then reads it.
    pub(super) fn repeating<T>(&mut self, key: Key, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer: BTreeSet<_> = self.scope.iter().map(|binding| binding.local.key).collect();
        for effect in self.learnt.effects.get(&key).cloned().unwrap_or_default() {
            self.repeat(&effect);
        }
        let before = self.effects.len();
        let result = body(self);
        for index in before..self.effects.len() {
            let effect = self.effects[index].clone();
            if outer.contains(&effect.local) {
                self.learn(|learnt| learnt.effects.entry(key).or_default().insert(effect));
            }
        }
        result
    }

    fn any_number_of_times(&mut self, expression: &'a Expr, body: &mut dyn FnMut(&mut Self)) {
        self.repeating(expression.key(), |this| {
            let condition = this.either(Origin::Turn, Vec::new(), Text::Expr(expression));
            let mut turn = |this: &mut Self| {
                body(this);
                this.fail(expression)
            };
            this.branch(condition, Text::Expr(expression), &mut turn, &mut |this| {
                this.other(Vec::new(), expression)
            });
        });
    }

    /// A loop, or a block with a label. Its value is known by its type alone.
    fn breakable(
        &mut self,
        expression: &'a Expr,
        label: Option<&Label>,
        want: &Want,
        read: &mut dyn FnMut(&mut Self),
    ) -> Value {
        let (label, is_block) = (
            label.map(|label| crate::formula::syntax::label_name(&label.name)),
            matches!(expression, Expr::Block(_)),
        );
        self.loops.push(Loop {
            label,
            is_block,
            want: want.clone(),
            nature: Nature::Unknown,
            variables: Vec::new(),
        });
        read(self);
        let nature = self.loops.pop().map_or(Nature::Unknown, |left| left.nature);
        let never_ends =
            matches!(expression, Expr::Loop(endless) if !may_jump(endless.body.to_token_stream()));
        // Each way out has returned its own value, but for one in a macro, which is taken to return.
        if never_ends || matches!(want, Want::Result) {
            return self.fail(expression);
        }
        self.unknown(Origin::Forgotten, Vec::new(), Text::Expr(expression), nature)
    }

    pub(super) fn labelled(
        &mut self,
        expression: &'a Expr,
        label: &Label,
        block: &'a Block,
        want: &Want,
    ) -> Value {
        self.breakable(expression, Some(label), want, &mut |this| {
            this.any_number_of_times(expression, &mut |this| {
                let value = this.block(block, want);
                this.leave_with(this.loops.len() - 1, &value);
            });
        })
    }

    pub(super) fn endless_loop(
        &mut self,
        expression: &'a Expr,
        turns: &'a syn::ExprLoop,
        want: &Want,
    ) -> Value {
        self.breakable(expression, turns.label.as_ref(), want, &mut |this| {
            this.carrying(expression, &Turns::Jumping, &mut |this, _| {
                this.block(&turns.body, &Want::Any);
            });
        })
    }

    pub(super) fn breaking(&mut self, expression: &'a Expr, exit: &'a ExprBreak) -> Value {
        let label = exit.label.as_ref().map(crate::formula::syntax::label_name);
        let left = self
            .loops
            .iter()
            .rposition(|open| if label.is_some() { open.label == label } else { !open.is_block });
        if let Some(value) = &exit.expr {
            let want = left.map_or(Want::Any, |left| self.loops[left].want.clone());
            let value = self.value(value, &want);
            left.inspect(|left| self.leave_with(*left, &value));
        }
        self.jump(exit.label.as_ref(), Jump::Break);
        self.fail(expression)
    }

    fn leave_with(&mut self, left: usize, value: &Value) {
        if self.nature(value).is_number() {
            self.loops[left].nature = self.nature(value);
        }
    }

    pub(super) fn while_loop(&mut self, expression: &'a Expr, turns: &'a ExprWhile) -> Value {
        let jumps =
            may_jump(turns.cond.to_token_stream()) || may_jump(turns.body.to_token_stream());
        let mut body = |this: &mut Self| this.block(&turns.body, &Want::Any);
        self.breakable(expression, turns.label.as_ref(), &Want::Any, &mut |this| {
            if !jumps {
                return this.carrying(
                    expression,
                    &Turns::While(&turns.cond, &turns.body),
                    &mut |this, _| drop(body(this)),
                );
            }
            this.carrying(expression, &Turns::Jumping, &mut |this, _| {
                let (depth, condition) =
                    (this.scope.len(), this.condition(&turns.cond, Some(turns.body.key())));
                this.branch(condition, Text::Expr(&turns.cond), &mut body, &mut |this| {
                    this.jump(None, Jump::Break);
                    this.fail(expression)
                });
                this.scope.truncate(depth);
            });
        });
        self.other(Vec::new(), expression)
    }

    pub(super) fn for_loop(&mut self, expression: &'a Expr, turns: &'a ExprForLoop) -> Value {
        let (items, counts, range) = self.items(&turns.expr);
        let turn = |this: &mut Self, item: &Value| {
            let depth = this.scope.len();
            this.bind(&turns.pat, item, Binder::irrefutable(Some(turns.body.key())));
            this.block(&turns.body, &Want::Any);
            this.scope.truncate(depth);
        };
        let is_rolled = self.settings.is_checked && !self.settings.tracks_errors;
        match counts.filter(|_| !is_rolled && !self.learnt.rolled.contains(&expression.key())) {
            Some(counts) if !may_jump(turns.body.to_token_stream()) => {
                self.unroll(expression, &turns.pat, counts, &turn);
            }
            _ => {
                let nature = if matches!(bare(&turns.expr), Expr::Range(_)) {
                    Nature::Other
                } else {
                    Nature::Unknown
                };
                let known = range.or_else(|| self.elements_of(&turns.expr)).filter(|_| !is_rolled);
                let counts = known.as_ref().map(Items::counts).unwrap_or_default();
                let decision = Turns::Counted(counts, may_jump(turns.body.to_token_stream()));
                let text = Text::Tokens(&turns.pat);
                self.breakable(expression, turns.label.as_ref(), &Want::Any, &mut |this| {
                    this.carrying(expression, &decision, &mut |this, enter| {
                        let item = match &known {
                            Some(known) => this.item(known, enter, &items, &text),
                            None => this.unknown(
                                Origin::Input,
                                vec![items.clone()],
                                text.clone(),
                                nature,
                            ),
                        };
                        turn(this, &item);
                    });
                });
            }
        }
        self.other(Vec::new(), expression)
    }

    /// What a `for` goes through, and the integers in it if the syntax shows them.
    fn items(&mut self, expression: &'a Expr) -> (Value, Option<Vec<i128>>, Option<Items>) {
        match bare(expression) {
            Expr::MethodCall(call)
                if call.method == "rev"
                    && call.args.is_empty()
                    && matches!(bare(&call.receiver), Expr::Range(_)) =>
            {
                let (items, counts, range) = self.items(&call.receiver);
                (
                    items,
                    counts.map(|counts| counts.into_iter().rev().collect()),
                    range.and_then(Items::reversed),
                )
            }
            Expr::Range(range) => {
                let bounds: Vec<_> = range
                    .start
                    .iter()
                    .chain(&range.end)
                    .map(|bound| self.value(bound, &Want::Any))
                    .collect();
                let known = |bound: &Value| match self.node(self.plain(bound.id())) {
                    Node::Integer(value, true) => Some(*value),
                    _ => None,
                };
                let counts = match bounds.iter().map(known).collect::<Vec<_>>()[..] {
                    [Some(first), Some(last)]
                        if last.saturating_sub(first) <= MOST_TURNS as i128 =>
                    {
                        Some(
                            (first
                                ..last.saturating_add(
                                    matches!(range.limits, RangeLimits::Closed(_)).into(),
                                ))
                                .collect(),
                        )
                    }
                    _ => None,
                };
                let range = self.integers_of(range, &bounds);
                (self.other(bounds, expression), counts, range)
            }
            _ => (self.scrutinee(expression, &[]), None, None),
        }
    }

    /// The body runs as a loop all the same, so each turn must come to the same sites.
    fn unroll(
        &mut self,
        expression: &'a Expr,
        pattern: &'a Pat,
        counts: Vec<i128>,
        turn: &dyn Fn(&mut Self, &Value),
    ) {
        let (key, mut sites) = (expression.key(), None);
        let mut turn = |this: &mut Self, count| {
            let (visits, keepers) = (this.visits.len(), this.keepers.len());
            let item =
                this.add_as(Node::Integer(count, true), Text::Tokens(pattern), Nature::Integer);
            turn(this, &Value::Node(item));
            this.keepers.truncate(keepers);
            let visited: BTreeSet<_> = this.visits.drain(visits..).collect();
            this.visits.extend(&visited);
            if *sites.get_or_insert_with(|| visited.clone()) != visited {
                this.uneven.push(key);
            }
        };
        if counts.is_empty() {
            let never = Condition::of(self.truth(false, Text::Expr(expression)).id());
            let mut body = |this: &mut Self| {
                turn(this, 0);
                this.other(Vec::new(), expression)
            };
            self.branch(never, Text::Expr(expression), &mut body, &mut |this| {
                this.other(Vec::new(), expression)
            });
        }
        for count in counts {
            self.turns += 1;
            turn(self, count);
            if self.turns > MOST_TURNS || self.graph.work > MOST_WORK {
                return self.learn(|learnt| learnt.rolled.insert(key));
            }
        }
    }

    /// A closure or an `async` block, which cannot return from the function.
    pub(super) fn enclosed(
        &mut self,
        expression: &'a Expr,
        body: &mut dyn FnMut(&mut Self),
    ) -> Value {
        let (loops, was_enclosed) =
            (std::mem::take(&mut self.loops), std::mem::replace(&mut self.is_enclosed, true));
        self.any_number_of_times(expression, body);
        (self.loops, self.is_enclosed) = (loops, was_enclosed);
        self.other(Vec::new(), expression)
    }

    pub(super) fn closure(
        &mut self,
        expression: &'a Expr,
        closure: &'a ExprClosure,
        want: &Want,
    ) -> Value {
        let has_types = matches!(want, Want::Passed)
            || closure.inputs.iter().all(|input| matches!(input, Pat::Type(_)));
        if self.settings.is_checked && !has_types {
            self.mention(&closure.body.to_token_stream());
            self.leave_uncovered(Text::Expr(expression));
            return self.other(Vec::new(), expression);
        }
        self.enclosed(expression, &mut |this| {
            for input in &closure.inputs {
                let value =
                    this.unknown(Origin::Input, Vec::new(), Text::Tokens(input), Nature::Unknown);
                this.bind(input, &value, Binder::irrefutable(Some(closure.key())));
            }
            this.rebind(closure.key());
            let want = match &closure.output {
                ReturnType::Type(_, ty) => Want::of_type(ty),
                ReturnType::Default => Want::Passed,
            };
            this.value(&closure.body, &want);
        })
    }
}
