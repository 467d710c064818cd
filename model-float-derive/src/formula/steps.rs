//! The flat list that a body becomes.

use std::collections::HashMap;

use proc_macro2::TokenStream;

use super::place::{Place, RootId, Term};
use super::source::Source;
use super::value::FloatLiteral;

/// The index of a step in the order in which it was added.
pub(super) type Id = usize;

pub(super) struct Step {
    pub(super) kind: Kind,
    pub(super) source: Source,
}

/// Each is the runtime's `Step` of the same name, where its meaning is given.
pub(super) enum Kind {
    Input(Place),
    /// An `Input` that can only be passed on.
    Verbatim(TokenStream),
    Literal(FloatLiteral),
    Whole(i128, String),
    Truth(bool),
    /// Defines a root, or else is a statement.
    Invoke(Result<RootId, Term>),
    /// An `Invoke` that is a `let` of the source, kept for what it moves, copies or checks.
    Let(TokenStream),
    Follows(Id, Id),
    Validate(Id),
    Operate(&'static str, Id, Id),
    Call(&'static str, Vec<Id>, Option<TokenStream>),
    Repeat(Id),
    Compare(&'static str, Id, Id),
    Not(Id),
    /// With whether each side always returns.
    If(Id, [bool; 2]),
    Else(Id),
    End(Id),
    Merge(Id, Id, Id),
    /// Defines the root.
    Convert(Id, RootId, Passing),
    /// Defines the root.
    Cast(Id, RootId),
    Return(Term, Vec<Option<Id>>),
    Fail(Term),
    Output {
        like: Id,
        is_counted: bool,
    },
}

/// How a `Convert` may pass a value on.
pub(super) struct Passing {
    /// Where the value is, if it is an input.
    pub(super) from: Option<Place>,
    pub(super) is_result: bool,
}

impl Kind {
    /// Whether it has its value on every path.
    fn is_leaf(&self) -> bool {
        matches!(
            self,
            Self::Input(_)
                | Self::Verbatim(_)
                | Self::Literal(_)
                | Self::Whole(..)
                | Self::Truth(_)
        )
    }

    /// Whether it counts toward the limit on a formula's length.
    fn is_work(&self) -> bool {
        !(self.is_leaf()
            || matches!(
                self,
                Self::Let(_)
                    | Self::Validate(_)
                    | Self::Else(_)
                    | Self::End(_)
                    | Self::Output { .. }
            ))
    }

    pub(super) fn can_be_refused(&self) -> bool {
        matches!(
            self,
            Self::Input(_)
                | Self::Literal(_)
                | Self::Validate(_)
                | Self::Operate(..)
                | Self::Call(..)
                | Self::If(..)
                | Self::Convert(..)
                | Self::Cast(..)
                | Self::Output { .. }
        )
    }

    /// The values that its code reads.
    pub(super) fn operands(&self) -> Vec<Id> {
        match *self {
            Self::Validate(a)
            | Self::Not(a)
            | Self::If(a, _)
            | Self::Convert(a, ..)
            | Self::Cast(a, _) => vec![a],
            Self::Operate(_, a, b) | Self::Compare(_, a, b) | Self::Merge(_, a, b) => vec![a, b],
            Self::Call(_, ref operands, _) => operands.clone(),
            _ => Vec::new(),
        }
    }
}

#[derive(Default)]
pub(super) struct Steps {
    pub(super) list: Vec<Step>,
    /// How many count toward the limit.
    pub(super) work: usize,
    leaves: HashMap<String, Id>,
    /// The steps that every path to the current one has taken, each with when it was last seen.
    taken: HashMap<String, (Id, Id)>,
    /// The keys of `taken`, in order.
    scope: Vec<String>,
    last_branch: Id,
}

impl Steps {
    pub(super) fn add(&mut self, kind: Kind, source: &Source) -> Id {
        if matches!(kind, Kind::If(..) | Kind::Else(_) | Kind::End(_)) {
            self.last_branch = self.list.len();
        }
        self.work += usize::from(kind.is_work());
        self.list.push(Step { kind, source: source.clone() });
        self.list.len() - 1
    }

    /// The one step for an input or a literal.
    pub(super) fn leaf(&mut self, key: String, kind: Kind, source: &Source) -> Id {
        if let Some(&id) = self.leaves.get(&key) {
            return id;
        }
        let id = self.add(kind, source);
        self.leaves.insert(key, id);
        id
    }

    /// An earlier step with the same operation and operands. Using its value again lets a condition
    /// on an expression guard a later copy of it, and makes `(a - b) * (a - b)` a square.
    pub(super) fn earlier(&mut self, key: &str, source: &Source) -> Option<Id> {
        let (id, seen) = *self.taken.get(key)?;
        if seen < self.last_branch && !matches!(self.list[id].kind, Kind::Validate(_)) {
            let now = self.add(Kind::Repeat(id), source);
            self.taken.insert(key.to_owned(), (id, now));
        }
        Some(id)
    }

    pub(super) fn remember(&mut self, key: String, id: Id) -> Id {
        self.taken.insert(key.clone(), (id, id));
        self.scope.push(key);
        id
    }

    pub(super) fn once(&mut self, key: String, kind: Kind, source: &Source) -> Id {
        self.earlier(&key, source).unwrap_or_else(|| {
            let id = self.add(kind, source);
            self.remember(key, id)
        })
    }

    pub(super) fn open_scope(&self) -> usize {
        self.scope.len()
    }

    pub(super) fn close_scope(&mut self, opened: usize) {
        for key in self.scope.split_off(opened) {
            self.taken.remove(&key);
        }
    }

    /// The steps in the order that the prover takes them: first the leaves and each `Let`, which it
    /// skips, so that merges follow their `End`; and each `Follows` directly after its source.
    pub(super) fn in_order(&self) -> Vec<Id> {
        let mut order: Vec<Id> = (0..self.list.len()).collect();
        order.sort_by_key(|&id| match self.list[id].kind {
            Kind::Follows(_, source) => Some(source),
            ref kind => (!kind.is_leaf() && !matches!(kind, Kind::Let(_))).then_some(id),
        });
        order
    }

    /// For each step, its place in that order.
    pub(super) fn positions(&self) -> Vec<usize> {
        let mut positions = vec![0; self.list.len()];
        for (position, id) in self.in_order().into_iter().enumerate() {
            positions[id] = position;
        }
        positions
    }
}
