//! Values with parts: to take a part, to replace one, and to merge two such values.

use std::rc::Rc;

use quote::quote;

use super::Reader;
use crate::formula::graph::{
    Form, Id, Nature, Need, Node, Origin, Parts, Projection, Question, Text, Traits, Value,
};

impl<'a> Reader<'a, '_> {
    /// A tuple, an array or a struct, as its literal builds it.
    pub(super) fn built(
        &mut self,
        form: Form,
        listed: Vec<(Projection, Value)>,
        rest: Option<Id>,
        text: Text<'a>,
    ) -> Value {
        let sources =
            listed.iter().map(|(_, part)| part.clone()).chain(rest.map(Value::Node)).collect();
        let whole = self.unknown(Origin::Input, sources, text, Nature::Other).id();
        Value::Parts(Rc::new(Parts {
            whole,
            rest: rest.unwrap_or(whole),
            listed,
            form,
            is_built: true,
        }))
    }

    /// What was last known of a part. It is what a read gives only if no `Deref` or `Index` is involved.
    pub(super) fn project(&mut self, value: &Value, projection: &Projection) -> Value {
        let base = match value {
            _ if *projection == Projection::Deref => return value.clone(),
            Value::Node(id) => *id,
            Value::Parts(parts) => match parts.get(projection) {
                Some(part) => return part.clone(),
                // It may be any of those that are listed.
                None if matches!(projection, Projection::At(_)) => parts.whole,
                None => parts.rest,
            },
        };
        Value::Node(self.project_node(base, projection))
    }

    fn project_node(&mut self, base: Id, projection: &Projection) -> Id {
        if let Some(id) = self.projections.get(&(base, projection.clone())) {
            return *id;
        }
        let (text, is_lent) = (self.text(base), self.traits(base).is_lent);
        let table = if let Projection::At(index) = projection {
            self.table(base).zip(Some(*index))
        } else {
            None
        };
        let id = match self.node(base).clone() {
            Node::Constant(_) if table.is_some() => {
                let (site, index) = table.expect("it was tested");
                let is_primitive = self.traits(index).nature == Nature::Integer;
                self.add_as(Node::Element(site, index, is_primitive), text, Nature::Unknown)
            }
            Node::Carried(..) | Node::Left(..) => {
                self.unknown(Origin::Forgotten, Vec::new(), text, Nature::Unknown).id()
            }
            Node::Same(old, needs, is_touched) => {
                let old = self.project_node(old, projection);
                self.add(
                    Node::Same(old, needs, is_touched),
                    text,
                    Traits { is_lent, ..Traits::default() },
                )
            }
            Node::Constant(site)
                if self.settings.follows_places() && !matches!(projection, Projection::At(_)) =>
            {
                let Some((host, Question::Constant { tokens, is_wanted })) =
                    &self.graph.sites[site].question
                else {
                    unreachable!()
                };
                let (part, outer, is_wanted) = (written(projection), *host, *is_wanted);
                // An index that no run comes to may be past the end.
                let no_value = quote!(::core::primitive::f64::NAN);
                let has_none = self.is_dead || tokens.to_string() == no_value.to_string();
                let tokens = if has_none {
                    no_value
                } else if projection.is_index() {
                    // A run that comes to an index past the end panics, but the proof must not.
                    quote!(#tokens[if #part[0] < #tokens.len() { #part[0] } else { 0 }])
                } else {
                    quote!(#tokens #part)
                };
                let inner = std::mem::replace(&mut self.item_scope, outer);
                let id = self.constant(tokens, text, is_wanted);
                self.item_scope = inner;
                if self.is_dead {
                    return id;
                }
                id
            }
            node => {
                let origin =
                    if let Node::Unknown(origin, _) = node { origin } else { Origin::Input };
                self.unknown(origin, vec![Value::Node(base)], text, Nature::Unknown).id()
            }
        };
        self.projections.insert((base, projection.clone()), id);
        id
    }

    /// `value`, with `change` made to the part at `path`. Each need is that of one projection, and
    /// there are none if nothing is stored.
    pub(super) fn replaced(
        &mut self,
        value: &Value,
        path: &[Projection],
        needs: Option<&[Need]>,
        change: &mut dyn FnMut(&mut Self, &Value) -> Value,
    ) -> Value {
        let Some((projection, rest)) = path.split_first() else { return change(self, value) };
        let old = self.project(value, projection);
        let part = self.replaced(&old, rest, needs.map(|needs| &needs[1..]), change);
        if *projection == Projection::Deref {
            return part;
        }
        let mut parts = match value {
            Value::Parts(parts) => Parts::clone(parts),
            Value::Node(id) => Parts {
                whole: *id,
                rest: *id,
                listed: Vec::new(),
                form: Form::Other,
                is_built: false,
            },
        };
        let (text, sources) = (self.text(parts.whole), vec![value.clone(), part.clone()]);
        parts.whole = self.unknown(Origin::Input, sources, text, Nature::Unknown).id();
        if let (Some(needs), true) = (needs, parts.is_built && parts.form == Form::Other) {
            for (_, sibling) in &mut parts.listed {
                *sibling = self.provided(sibling, &needs[..1]);
            }
        }
        parts.is_built &= needs.is_none();
        // An index that is not known may be any other.
        if let Projection::At(_) = projection {
            (parts.listed, parts.rest, parts.form) = (Vec::new(), parts.whole, Form::Other);
        }
        parts.listed.retain(|(listed, _)| !matches!(listed, Projection::At(_)));
        match parts.listed.iter_mut().find(|(listed, _)| listed == projection) {
            Some((_, listed)) => *listed = part,
            None => parts.listed.push((projection.clone(), part)),
        }
        Value::Parts(Rc::new(parts))
    }

    /// `value`, where each node in it is known only if `needs` are met.
    pub(super) fn provided(&mut self, value: &Value, needs: &[Need]) -> Value {
        let mut value = self.each_node(value, &mut |this, id| {
            this.add(Node::Same(id, needs.to_vec(), true), this.text(id), this.traits(id))
        });
        unbuild(&mut value);
        value
    }

    /// `value`, after other code has had it.
    pub(super) fn lent(&mut self, value: &Value) -> Value {
        self.each_node(value, &mut |this, id| match this.node(id) {
            Node::Literal(_) | Node::Integer(..) | Node::Truth(_) | Node::Constant(_) => id,
            _ => this.add(
                Node::Same(id, Vec::new(), false),
                this.text(id),
                Traits { is_lent: true, ..this.traits(id) },
            ),
        })
    }

    pub(super) fn each_node(
        &mut self,
        value: &Value,
        change: &mut dyn FnMut(&mut Self, Id) -> Id,
    ) -> Value {
        match value {
            Value::Node(id) => Value::Node(change(self, *id)),
            Value::Parts(parts) => {
                let mut parts = Parts::clone(parts);
                (parts.whole, parts.rest) = (change(self, parts.whole), change(self, parts.rest));
                for (_, part) in &mut parts.listed {
                    *part = self.each_node(part, change);
                }
                Value::Parts(Rc::new(parts))
            }
        }
    }

    /// The value that is `first` or `second` after the branch that `end` closes.
    pub(super) fn merged(&mut self, end: Id, first: &Value, second: &Value) -> Value {
        let shape = |value: &Value| match value {
            Value::Parts(parts) => Parts::clone(parts),
            Value::Node(id) => Parts {
                whole: *id,
                rest: *id,
                listed: Vec::new(),
                form: Form::Other,
                is_built: false,
            },
        };
        match (first, second) {
            (Value::Node(first), Value::Node(second)) => {
                return Value::Node(self.merged_nodes(end, *first, *second));
            }
            (Value::Parts(a), Value::Parts(b)) if Rc::ptr_eq(a, b) => return first.clone(),
            _ => {}
        }
        let (mut a, mut b) = (shape(first), shape(second));
        let (is_built, rest) = (a.is_built && b.is_built, self.merged_nodes(end, a.rest, b.rest));
        let whole = self.merged_nodes(end, a.whole, b.whole);
        if a.form == Form::Other && b.form != Form::Other {
            std::mem::swap(&mut a, &mut b);
        }
        let mut listed: Vec<(Projection, Value)> = Vec::new();
        for (projection, _) in a.listed.iter().chain(&b.listed) {
            if !matches!(projection, Projection::At(_))
                && !listed.iter().any(|(seen, _)| seen == projection)
            {
                let (first, second) =
                    (self.project(first, projection), self.project(second, projection));
                listed.push((projection.clone(), self.merged(end, &first, &second)));
            }
        }
        Value::Parts(Rc::new(Parts { whole, rest, listed, form: a.form, is_built }))
    }

    fn merged_nodes(&mut self, end: Id, first: Id, second: Id) -> Id {
        if first == second {
            return first;
        }
        let (a, b) = (self.traits(first), self.traits(second));
        let nature = match (a.nature, b.nature) {
            (one, other) if one == other => one,
            (Nature::Computed, _) | (_, Nature::Computed) => Nature::Computed,
            (known @ (Nature::Integer | Nature::Truth), _)
            | (_, known @ (Nature::Integer | Nature::Truth)) => known,
            _ => Nature::Unknown,
        };
        let traits = Traits {
            nature,
            is_lent: a.is_lent || b.is_lent,
            hides_numbers: a.hides_numbers || b.hides_numbers,
        };
        let node = match self.plain(first) {
            same if same == self.plain(second) => Node::Same(same, Vec::new(), false),
            _ => Node::Merge(end, first, second),
        };
        self.add(node, self.text(first), traits)
    }
}

fn unbuild(value: &mut Value) {
    if let Value::Parts(parts) = value {
        let parts = Rc::make_mut(parts);
        parts.is_built = false;
        parts.listed.iter_mut().for_each(|(_, part)| unbuild(part));
    }
}

/// A field or a known element, as it follows its base.
pub(super) fn written(projection: &Projection) -> proc_macro2::TokenStream {
    match projection {
        Projection::Field(name) => {
            let member: syn::Member = syn::parse_str(name)
                .or_else(|_| syn::parse_str(&format!("r#{name}")))
                .expect("it was a field");
            quote!(.#member)
        }
        Projection::Element(index) => {
            let index = syn::Index::from(*index);
            quote!([#index])
        }
        Projection::At(_) | Projection::Deref => unreachable!(),
    }
}
