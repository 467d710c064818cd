//! The variables of a loop, which the prover finds an invariant for.
//!
//! Each place that the loop assigns is carried: it starts from its value before the loop, and takes
//! the one that it has wherever a turn ends. If the body may jump, each place has a second node,
//! which gathers its values wherever the loop is left. To hand on a value too many is always sound.

use syn::Expr;

use super::Reader;
use super::branch::Condition;
use crate::formula::graph::{Count, Id, Node, Origin, Projection, Text, Traits, Value};
use crate::formula::marks::Keyed;

#[derive(Clone)]
pub(super) struct Variable {
    /// By its place in the scope.
    local: usize,
    path: Vec<Projection>,
    carried: Id,
    gathered: Option<Id>,
}

/// Where a run goes from the middle of a turn.
#[derive(Clone, Copy)]
pub(super) enum Jump {
    Continue,
    Break,
}

/// How a loop decides on another turn.
pub(super) enum Turns<'a> {
    /// It has no jump, and goes on while this holds.
    While(&'a Expr, &'a syn::Block),
    /// A `for`, with the counts that bound its turns, and whether it may jump.
    Counted(Vec<Count>, bool),
    /// It is left by jumps alone.
    Jumping,
}

impl<'a> Reader<'a, '_> {
    /// Reads the innermost of `loops`. `body` gets the node that opens it.
    pub(super) fn carrying(
        &mut self,
        expression: &'a Expr,
        turns: &Turns<'a>,
        body: &mut dyn FnMut(&mut Self, Id),
    ) {
        let (text, depth, level) = (Text::Expr(expression), self.scope.len(), self.loops.len() - 1);
        let places = self.assigned_places(expression);
        let initial: Vec<_> =
            places.iter().map(|(local, path)| self.current(*local, path)).collect();
        let (counts, may_jump) = match turns {
            Turns::Counted(counts, may_jump) => (counts.clone(), *may_jump),
            Turns::While(..) => (Vec::new(), false),
            Turns::Jumping => (Vec::new(), true),
        };
        let is_left_at_head = counts.is_empty() && !may_jump;
        let enter = self.event(Node::Enter(counts, may_jump), text.clone());
        self.repeating(expression.key(), |this| {
            let head = this.event(Node::Loop(enter), text.clone());
            for ((local, path), initial) in places.iter().cloned().zip(&initial) {
                let carried = this.like(Node::Carried(enter, *initial), *initial, &path);
                if path.is_empty() {
                    let name = this.scope[local].local.spelling.clone();
                    this.graph.nodes[carried].text = Text::Named(name, Box::new(text.clone()));
                }
                this.loops[level].variables.push(Variable { local, path, carried, gathered: None });
            }
            if may_jump {
                for (index, (_, path)) in places.iter().enumerate() {
                    let gathered = this.like(Node::Carried(enter, head), initial[index], path);
                    this.loops[level].variables[index].gathered = Some(gathered);
                }
            }
            for variable in this.loops[level].variables.clone() {
                this.set_variable(variable.local, &variable.path, variable.carried, expression);
            }
            if let Turns::Counted(_, true) = turns {
                this.hand_on(level, Jump::Break);
            }
            let condition = match turns {
                Turns::While(condition, block) => this.condition(condition, Some(block.key())),
                _ => Condition::of(this.event(Node::GoesOn(enter), text.clone())),
            };
            let mut turn = |this: &mut Self| {
                body(this, enter);
                this.hand_on(level, Jump::Continue);
                this.event(Node::EndTurn(enter), text.clone());
                this.has_diverged = true;
                this.other(Vec::new(), expression)
            };
            this.branch(condition, text.clone(), &mut turn, &mut |this| {
                this.other(Vec::new(), expression)
            });
            this.scope.truncate(depth);
        });
        self.event(Node::Leave(enter), text);
        if !is_left_at_head {
            // What was read at the head is stale by now.
            self.repeating(expression.key(), |_| ());
            for Variable { local, path, carried, gathered } in self.loops[level].variables.clone() {
                let last =
                    self.like(Node::Left(enter, gathered.unwrap_or(carried)), carried, &path);
                self.set_variable(local, &path, last, expression);
            }
        }
    }

    /// Each comes before the places inside it.
    fn assigned_places(&self, expression: &Expr) -> Vec<(usize, Vec<Projection>)> {
        let effects =
            self.learnt.effects.get(&expression.key()).filter(|_| self.settings.follows_places());
        let assigned = effects.into_iter().flatten().filter(|effect| !effect.is_loan);
        let places = assigned.filter_map(|effect| {
            let local = self.scope.iter().rposition(|binding| binding.local.key == effect.local)?;
            Some((local, effect.path.clone()))
        });
        places.collect()
    }

    /// What a place holds now. A part that was lent may be a `&mut`, whose target has changed since.
    fn current(&mut self, local: usize, path: &[Projection]) -> Id {
        let id = self.read_local(local, path).id();
        if path.is_empty() || !self.traits(id).is_lent {
            return id;
        }
        self.unknown(Origin::Forgotten, Vec::new(), self.text(id), self.traits(id).nature).id()
    }

    /// A local as a whole may come to hold a `&mut` that was lent, so it counts as lent itself.
    fn like(&mut self, node: Node, other: Id, path: &[Projection]) -> Id {
        let traits = Traits { is_lent: path.is_empty(), ..self.traits(other) };
        self.add(node, self.text(other), traits)
    }

    fn set_variable(&mut self, local: usize, path: &[Projection], value: Id, expression: &'a Expr) {
        self.write(&Self::local_place(local, path, expression), &Value::Node(value));
    }

    /// Hands what the variables of a loop now hold to its next turn, or to its way out.
    pub(super) fn hand_on(&mut self, level: usize, jump: Jump) {
        for Variable { local, path, carried, gathered } in self.loops[level].variables.clone() {
            let value = self.current(local, &path);
            let target = match jump {
                Jump::Continue => carried,
                Jump::Break => gathered.expect("a loop that may jump gathers its variables"),
            };
            self.event(Node::Next(target, value), self.text(value));
        }
    }

    /// A `break` or a `continue`. Hygiene may tell two labels of one name apart, so it serves both.
    pub(super) fn jump(&mut self, label: Option<&syn::Lifetime>, jump: Jump) {
        let label = label.map(crate::formula::syntax::label_name);
        for level in (0..self.loops.len()).rev() {
            let open = &self.loops[level];
            if label.is_none() && !open.is_block {
                return self.hand_on(level, jump);
            }
            if label.is_some() && open.label == label {
                self.hand_on(level, jump);
            }
        }
    }

    /// Code that was not read, such as a macro, may jump in any loop round it.
    pub(super) fn may_have_jumped(&mut self) {
        for level in 0..self.loops.len() {
            if self.loops[level].variables.iter().all(|variable| variable.gathered.is_some()) {
                self.hand_on(level, Jump::Continue);
                self.hand_on(level, Jump::Break);
            }
        }
    }
}
