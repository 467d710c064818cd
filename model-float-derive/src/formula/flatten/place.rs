//! Places: what a read gives, and what makes the proof forget.
//!
//! The borrow checker ends every `&mut` to a place where that place is read. So between two reads it
//! can change only through a borrow that is made between them, and that has to name its local.
//! Every mention of a local is therefore a read, a store, a change or a loan. A loan passes a place
//! on by value, and changes only what lies behind a `&mut`.
//!
//! That covers the fields and elements that the language itself finds. Whether a place is one of
//! those, only its types tell, so a read lists its *needs*, and is a new value unless they are met.

use quote::{ToTokens, quote};
use syn::{Expr, UnOp};

use super::Reader;
use super::store::Want;
use crate::formula::graph::{
    Id, Nature, Need, Node, Origin, Projection, Question, Text, Traits, Value,
};
use crate::formula::marks::{Key, SiteId};
use crate::formula::source::bare;
use crate::formula::syntax::{simple_root, spelling};

pub(super) struct Place<'a> {
    pub(super) root: Root,
    pub(super) path: Vec<Projection>,
    /// What makes each index the value that it is taken for.
    index_needs: Vec<Need>,
    pub(super) expression: &'a Expr,
}

pub(super) enum Root {
    /// By its place in the scope.
    Local(usize),
    Temporary(Value),
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Effect {
    pub(super) local: Key,
    /// Up to the first index.
    pub(super) path: Vec<Projection>,
    pub(super) is_loan: bool,
}

/// An operand that read a place.
#[derive(Clone)]
pub(super) struct Keeper {
    pub(super) local: Key,
    pub(super) path: Vec<Projection>,
    /// How many effects had been by then.
    pub(super) since: usize,
    pub(super) operand: (SiteId, usize, Id),
}

impl<'a> Reader<'a, '_> {
    /// Evaluates the base and the indices of a place. Any other expression is a temporary.
    pub(super) fn place(&mut self, expression: &'a Expr) -> Place<'a> {
        let (mut place, projection) = match bare(expression) {
            Expr::Field(field) => {
                let name = spelling(&field.member);
                self.members.entry(name.clone()).or_insert(&field.member);
                (self.place(&field.base), Projection::Field(name))
            }
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => {
                (self.place(&unary.expr), Projection::Deref)
            }
            Expr::Index(index) => {
                let (mut place, index) = self.with_macros_as_places(|this| {
                    (this.place(&index.expr), this.subscript(&index.index))
                });
                // The user's `Index` must not be given what a test has yet to find at fault.
                self.stretch += usize::from(self.traits(index).nature != Nature::Integer);
                let projection = self.index(index, &mut place.index_needs);
                (place, projection)
            }
            other => {
                let root = match other {
                    Expr::Path(path) => match self.variable(path) {
                        Ok(index) => Root::Local(index),
                        Err(may_be_variable) => {
                            Root::Temporary(self.named(other, path, may_be_variable))
                        }
                    },
                    _ => Root::Temporary(self.value(expression, &Want::Any)),
                };
                return Place {
                    root,
                    path: Vec::new(),
                    index_needs: Vec::new(),
                    expression: other,
                };
            }
        };
        place.path.push(projection);
        place.expression = bare(expression);
        place
    }

    /// Whether it is a place with an address, which can be written twice. A constant has none.
    pub(super) fn is_addressable(&self, expression: &Expr) -> bool {
        simple_root(expression).is_some_and(|root| self.variable(root) != Err(false))
    }

    /// Another type's `Index` may take a `&mut`, and reborrow it.
    fn subscript(&mut self, expression: &'a Expr) -> Id {
        let operand = self.operand(expression);
        if let Some(Place { root: Root::Local(index), path, .. }) = &operand.place {
            if path.is_empty() && self.traits(operand.id).nature != Nature::Integer {
                self.lend(*index, path);
            }
        }
        operand.id
    }

    fn index(&self, index: Id, needs: &mut Vec<Need>) -> Projection {
        // With an index of the user's own type, even an array has the user's `Index`.
        if self.traits(index).nature != Nature::Integer && !self.is_named_as_constant(index) {
            needs.push(Need::Never);
        }
        match self.node(self.plain(index)) {
            Node::Integer(value, _) if (0..1 << 15).contains(value) => {
                Projection::Element(*value as usize)
            }
            Node::Same(old, own, _) => {
                needs.extend(own);
                Projection::At(self.plain(*old))
            }
            _ => Projection::At(self.plain(index)),
        }
    }

    /// Unlike a variant, such a constant is an integer in all but contrived code.
    fn is_named_as_constant(&self, index: Id) -> bool {
        let Node::Constant(site) = self.node(self.plain(index)) else { return false };
        let Some((_, Question::Constant { tokens, .. })) = &self.graph.sites[*site].question else {
            return false;
        };
        crate::formula::syntax::words(tokens.clone()).last().is_some_and(|name| {
            name.to_string().len() > 1 && crate::formula::syntax::is_upper_case(name)
        })
    }

    /// For each projection, what makes it the language's own, and what keeps a loan from changing it.
    fn needs(&mut self, index: usize, path: &[Projection]) -> (Vec<Need>, Vec<Need>) {
        let local = self.scope[index].local.clone();
        let mut base = local
            .host
            .filter(|_| self.settings.follows_places())
            .map(|host| (host, local.name.to_token_stream()));
        let (mut own, mut shared) = (Vec::new(), Vec::new());
        for projection in path {
            let Some((host, tokens)) = base.take() else {
                own.push(Need::Never);
                shared.push(Need::Never);
                continue;
            };
            let site = self.question(host, Question::Base(tokens.clone()), self.name.clone());
            shared.push(Need::Shared(site));
            own.push(match projection {
                Projection::Field(_) => Need::Fields(site),
                Projection::Deref => Need::Reference(site),
                _ => Need::Elements(site),
            });
            base = match projection {
                Projection::Deref => Some((host, quote!((*#tokens)))),
                // The type of an element may not be known yet where an untyped local is bound.
                Projection::Element(_) if !local.is_typed => None,
                Projection::At(_) => None,
                Projection::Element(_) => Some((host, quote!(#tokens[0]))),
                // With the user's own token, an error about it is reported once.
                Projection::Field(name) => {
                    self.members.get(name).map(|member| (host, quote!(#tokens.#member)))
                }
            };
        }
        (own, shared)
    }

    /// A part of a local, where the source names none.
    pub(super) fn local_place(
        index: usize,
        path: &[Projection],
        expression: &'a Expr,
    ) -> Place<'a> {
        Place { root: Root::Local(index), path: path.to_vec(), index_needs: Vec::new(), expression }
    }

    /// What a read of that would give.
    pub(super) fn read_local(&mut self, index: usize, path: &[Projection]) -> Value {
        let whole = self.scope[index].value.clone();
        let value = path.iter().fold(whole, |value, projection| self.project(&value, projection));
        if path.is_empty() {
            return value;
        }
        let ((needs, shared), text) = (self.needs(index, path), self.text(value.id()));
        self.read_through(&Value::Node(value.id()), &needs, &shared, true, &text)
    }

    /// The site that tells whether a part of a local is an array, and how long.
    pub(super) fn site_of_elements(&mut self, index: usize, path: &[Projection]) -> Option<SiteId> {
        match self.needs(index, &[path, &[Projection::Element(0)]].concat()).0.pop() {
            Some(Need::Elements(site)) => Some(site),
            _ => None,
        }
    }

    pub(super) fn read(&mut self, place: &Place<'a>) -> Value {
        // Any call, macro or drop may write through a raw pointer.
        if let Root::Local(index) = place.root {
            if self.learnt.borrowed.contains(&self.scope[index].local.key) {
                self.touch(index);
            } else if self.has_unseen_unsafe {
                self.forget_pointee(index);
            }
        }
        let mut value = match &place.root {
            Root::Local(index) => self.scope[*index].value.clone(),
            Root::Temporary(value) => value.clone(),
        };
        let text = Text::Expr(place.expression);
        let Root::Local(index) = place.root else {
            for projection in &place.path {
                let is_direct = match &value {
                    Value::Parts(parts) => parts.is_built && parts.get(projection).is_some(),
                    Value::Node(id) => {
                        matches!(self.node(*id), Node::Constant(_))
                            && *projection != Projection::Deref
                    }
                };
                value = match self.node(value.id()) {
                    _ if is_direct => self.project(&value, projection),
                    Node::Unknown(Origin::Call, _) => {
                        self.unknown(Origin::Call, vec![value], text.clone(), Nature::Unknown)
                    }
                    _ => self.unknown(Origin::Input, vec![value], text.clone(), Nature::Unknown),
                };
            }
            self.name_after(&value, place);
            return value;
        };
        if place.path.is_empty() {
            return value;
        }
        for projection in &place.path {
            value = self.project(&value, projection);
        }
        self.name_after(&value, place);
        let (mut needs, shared) = self.needs(index, &place.path);
        needs.extend(&place.index_needs);
        let key = self.scope[index].local.key;
        let is_touched = self.effects.iter().any(|effect| effect.local == key && !effect.is_loan);
        let value = self.read_through(&value, &needs, &shared, is_touched, &text);
        // What is no float may still point to one.
        if place.path.contains(&Projection::Deref) && self.nature(&value) == Nature::Other {
            self.graph.nodes[value.id()].traits.nature = Nature::Unknown;
        }
        value
    }

    fn read_through(
        &mut self,
        value: &Value,
        needs: &[Need],
        shared: &[Need],
        is_touched: bool,
        text: &Text<'a>,
    ) -> Value {
        let mut read = |this: &mut Self, mut id: Id| {
            let traits = this.traits(id);
            if traits.is_lent {
                // All reads since the loan agree, even if it has changed the value.
                let key = (id, shared.to_vec());
                id = match this.settled.get(&key) {
                    Some(settled) => *settled,
                    None => this.add(Node::Same(id, shared.to_vec(), true), text.clone(), traits),
                };
                this.settled.insert(key, id);
            }
            this.add(Node::Same(id, needs.to_vec(), is_touched), text.clone(), traits)
        };
        self.each_node(value, &mut read)
    }

    /// Errors and reports call an input by the place where it is first read.
    fn name_after(&mut self, value: &Value, place: &Place<'a>) {
        let entry = &mut self.graph.nodes[self.looks[value.id()]];
        if matches!(entry.node, Node::Unknown(..) | Node::Constant(_))
            && place.path.iter().any(|part| *part != Projection::Deref)
        {
            entry.text = Text::Expr(place.expression);
        }
    }

    pub(super) fn write(&mut self, place: &Place<'a>, value: &Value) {
        if self.is_unsafe && !place.path.is_empty() {
            self.forget_all(false);
        }
        let Root::Local(index) = place.root else { return };
        let (needs, _) = self.needs(index, &place.path);
        let all: Vec<_> = needs.iter().chain(&place.index_needs).copied().collect();
        let value = if all.is_empty() { value.clone() } else { self.provided(value, &all) };
        self.update(index, &place.path, Some(&needs), &mut |_, _| value.clone());
    }

    /// Anything may have been stored in the place.
    pub(super) fn change(&mut self, index: usize, path: &[Projection]) {
        let (needs, _) = self.needs(index, path);
        self.update(index, path, Some(&needs), &mut |this, old| {
            let text = this.text(old.id());
            this.unknown(Origin::Forgotten, Vec::new(), text, this.nature(old))
        });
    }

    /// The same, unless `need` is met.
    pub(super) fn change_unless(&mut self, index: usize, path: &[Projection], need: Need) {
        let (needs, _) = self.needs(index, path);
        self.update(index, path, Some(&needs), &mut |this, old| this.provided(old, &[need]));
    }

    pub(super) fn lend(&mut self, index: usize, path: &[Projection]) {
        if !self.scope[index].local.is_shared {
            self.update(index, up_to_index(path), None, &mut Self::lent);
        }
    }

    fn update(
        &mut self,
        index: usize,
        path: &[Projection],
        needs: Option<&[Need]>,
        change: &mut dyn FnMut(&mut Self, &Value) -> Value,
    ) {
        let (local, old) = (self.scope[index].local.key, self.scope[index].value.clone());
        // In a union that changes the other fields, which only `unsafe` code reads.
        if needs.is_some() && path.iter().any(|part| matches!(part, Projection::Field(_))) {
            self.learn(|learnt| learnt.exposed.insert(local));
        }
        self.scope[index].value = self.replaced(&old, path, needs, change);
        self.effects.push(Effect {
            local,
            path: up_to_index(path).to_vec(),
            is_loan: needs.is_none(),
        });
    }

    /// The effect happens again, on whatever now has the name of its local.
    pub(super) fn repeat(&mut self, effect: &Effect) {
        for index in 0..self.scope.len() {
            match (self.scope[index].local.key == effect.local, effect.is_loan) {
                (true, true) => self.lend(index, &effect.path),
                (true, false) => self.change(index, &effect.path),
                (false, _) => {}
            }
        }
    }

    /// Whether Rust could borrow the place as `&mut` by itself, as far as the syntax shows.
    pub(super) fn may_change(&self, index: usize) -> bool {
        let local = &self.scope[index].local;
        local.is_mutable || local.is_exclusive
    }

    /// Other code gets the place by whatever borrow it likes.
    pub(super) fn hand_over(&mut self, index: usize, path: &[Projection]) {
        if self.may_change(index) {
            return self.expose(index, path);
        }
        self.lend(index, path);
        // The place may lie behind a `&mut`, so no copy outlasts this.
        let local = &self.scope[index].local;
        if !local.is_shared {
            self.effects.push(Effect { local: local.key, path: Vec::new(), is_loan: true });
        }
    }

    pub(super) fn touch(&mut self, index: usize) {
        self.hand_over(index, &[]);
    }

    /// The place is borrowed as `&mut`.
    pub(super) fn expose(&mut self, index: usize, path: &[Projection]) {
        let key = self.scope[index].local.key;
        self.learn(|learnt| learnt.exposed.insert(key));
        self.change(index, path);
    }

    /// Forgets all that a raw pointer may reach, or with `by_name` all that a name does.
    pub(super) fn forget_all(&mut self, by_name: bool) {
        for index in 0..self.scope.len() {
            if by_name { self.touch(index) } else { self.forget_pointee(index) }
        }
    }

    /// Forgets as much of a local as a raw pointer may reach.
    fn forget_pointee(&mut self, index: usize) {
        let local = &self.scope[index].local;
        if local.is_exclusive || self.learnt.exposed.contains(&local.key) {
            self.touch(index);
        } else {
            self.lend(index, &[]);
        }
    }

    /// The latest operand on every path to here that read this place, if nothing in sight has changed it.
    pub(super) fn keeper(&self, place: &Place) -> Option<(SiteId, usize, Id)> {
        let Root::Local(index) = place.root else { return None };
        let local = self.scope[index].local.key;
        let keeper = self
            .keepers
            .iter()
            .rev()
            .find(|keeper| keeper.local == local && keeper.path == place.path)?;
        let reaches = |effect: &Effect| {
            let holds_it =
                effect.path.len() < place.path.len() && place.path.starts_with(&effect.path);
            effect.local == local && (holds_it || !effect.is_loan)
        };
        (!self.effects[keeper.since..].iter().any(reaches)).then_some(keeper.operand)
    }

    /// The value behind a `&`, which cannot change while that lives.
    pub(super) fn borrowed(&mut self, value: &Value, text: Text<'a>) -> Value {
        let traits = self.traits(value.id());
        let nature = if traits.nature.may_be_float() { Nature::Unknown } else { Nature::Other };
        Value::Node(self.add(
            Node::Same(value.id(), Vec::new(), false),
            text,
            Traits { nature, ..traits },
        ))
    }
}

fn up_to_index(path: &[Projection]) -> &[Projection] {
    &path[..path.iter().position(Projection::is_index).unwrap_or(path.len())]
}
