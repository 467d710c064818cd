//! What the place of a value wants of it, and the sites that convert it.

use std::collections::BTreeSet;
use std::rc::Rc;

use quote::ToTokens;
use syn::{Expr, ExprAssign, Type};

use super::place::{Place, Root};
use super::{Reader, SiteKey};
use crate::formula::graph::{
    Form, Id, Nature, Node, Origin, Parts, Projection, Text, Traits, Value,
};
use crate::formula::marks::{Conversion, Exit, Key, Keyed, Rewriting, Shape, Voice};
use crate::formula::source::bare;
use crate::formula::syntax::{Written, has_holes, is_place, takes_expected_type, written};

#[derive(Clone)]
pub(super) enum Want {
    Any,
    /// It goes into a local or a branch that has no type written. The flag tells an assignment.
    Held(Holder, bool),
    /// A pattern takes it apart.
    Each(Form, Vec<Want>),
    /// It is an argument: a computed value gets the type that is expected.
    Passed,
    /// Any float gets the type that is expected.
    Stored(Storing),
    /// The function returns it.
    Result,
}

#[derive(Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "they are independent")]
pub(super) struct Storing {
    /// Whether the type is sure to be known before the value is looked at.
    pub(super) is_known: bool,
    /// Whether the type has a say on the formula's width.
    pub(super) votes: bool,
    /// Whether it is part of a result, where integers count too.
    pub(super) is_result: bool,
    /// Whether its check waits for the other parts.
    pub(super) is_deferred: bool,
}

/// A local or a branch, and a part of it. All the elements of an array are one.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Holder(Key, Vec<Projection>);

/// What goes into a holder, and what is done with it.
#[derive(Default)]
pub(super) struct Holding {
    sources: BTreeSet<Key>,
    starts_as_number: bool,
    is_assigned_number: bool,
    is_operand: bool,
}

impl Holder {
    fn part(&self, projection: &Projection) -> Self {
        let projection =
            if projection.is_index() { Projection::Element(0) } else { projection.clone() };
        Self(self.0, self.1.iter().cloned().chain([projection]).collect())
    }
}

impl Storing {
    pub(super) const KNOWN: Self =
        Self { is_known: true, votes: true, is_result: false, is_deferred: false };
}

impl Want {
    pub(super) fn held(key: Key, is_assigned: bool) -> Self {
        Self::Held(Holder(key, Vec::new()), is_assigned)
    }

    pub(super) fn of_type(ty: &Type) -> Self {
        match written(ty) {
            Written::Open => Self::Stored(Storing { is_known: !has_holes(ty), ..Storing::KNOWN }),
            _ => Self::Any,
        }
    }

    /// What it wants of a part of a tuple or an array.
    pub(super) fn of_part(&self, form: Form, index: usize) -> Self {
        match self {
            Self::Held(holder, is_assigned) => {
                let projection = if form == Form::Array {
                    Projection::Element(0)
                } else {
                    Projection::position(index)
                };
                Self::Held(holder.part(&projection), *is_assigned)
            }
            Self::Each(own, parts) if *own == form => {
                parts.get(index).cloned().unwrap_or(Self::Any)
            }
            Self::Passed | Self::Stored(_) => self.clone(),
            _ => Self::Any,
        }
    }
}

impl<'a> Reader<'a, '_> {
    /// Gives `value`, which `expression` has, what its place wants.
    pub(super) fn convert(&mut self, expression: &'a Expr, value: Value, want: &Want) -> Value {
        let is_left = match bare(expression) {
            Expr::Reference(_) => true,
            // What came after it would be warned of as unreachable.
            Expr::Macro(call) => crate::formula::macros::diverges(&call.mac),
            _ => false,
        };
        if self.has_diverged || is_left {
            // A coercion may call `Deref`.
            let is_coerced = !matches!(want, Want::Any | Want::Each(..) | Want::Held(_, false));
            return if is_coerced {
                self.unknown(Origin::Input, vec![value], Text::Expr(expression), Nature::Unknown)
            } else {
                value
            };
        }
        let (value, shape) = self.convert_part(expression, "", value, want);
        if shape.changes() {
            let is_addressable = self.is_addressable(expression);
            let mark = self.mark(expression);
            (mark.conversion, mark.is_addressable) = (Some(shape), is_addressable);
        }
        value
    }

    fn convert_part(
        &mut self,
        expression: &'a Expr,
        part: &str,
        value: Value,
        want: &Want,
    ) -> (Value, Shape) {
        let id = match &value {
            Value::Parts(parts)
                if parts.form != Form::Other && matches!(want, Want::Passed | Want::Stored(_)) =>
            {
                let (mut parts, mut shapes) = (Parts::clone(parts), Vec::new());
                for (index, (_, listed)) in parts.listed.iter_mut().enumerate() {
                    let shape;
                    (*listed, shape) = self.convert_part(
                        expression,
                        &format!("{part}.{index}"),
                        listed.clone(),
                        want,
                    );
                    shapes.push(shape);
                }
                let shape = if parts.form == Form::Tuple {
                    Shape::Tuple(shapes)
                } else {
                    Shape::Array(shapes)
                };
                return (Value::Parts(Rc::new(parts)), shape);
            }
            Value::Parts(parts) => {
                if let Want::Stored(storing) = want {
                    self.note_typed(parts.whole, *storing);
                }
                return (value, Shape::Unchanged);
            }
            Value::Node(id) => *id,
        };
        let (nature, is_checked) = (self.traits(id).nature, self.settings.is_checked);
        let is_number = nature.is_number();
        let passing = Storing { is_known: false, votes: false, ..Storing::KNOWN };
        let storing = match want {
            Want::Held(holder, is_assigned) => {
                self.note_source(holder, expression.key(), is_number, *is_assigned);
                let is_open = is_checked && (*is_assigned || takes_expected_type(expression));
                match self.loosens(holder) {
                    _ if !nature.may_be_float() => None,
                    Some(_) if nature == Nature::Computed && !self.has_suffix(id) => None,
                    Some(takes_references) if !is_open => {
                        return self.loosen(expression, part, id, takes_references);
                    }
                    _ if *is_assigned || (!is_number && !holder.1.is_empty() && !is_checked) => {
                        Some(passing)
                    }
                    _ => None,
                }
            }
            Want::Passed if is_number => Some(passing),
            Want::Stored(storing) if storing.is_result && self.settings.tracks_errors => {
                Some(*storing)
            }
            Want::Stored(storing)
                if nature.may_be_float() && (storing.is_known || is_number || !is_checked) =>
            {
                Some(*storing)
            }
            _ => None,
        };
        let is_macro = is_checked && matches!(bare(expression), Expr::Macro(_));
        match storing.filter(|_| !is_macro) {
            Some(storing) => self.land(expression, part, id, storing),
            None if matches!(want, Want::Stored(_) | Want::Held(_, true))
                && nature == Nature::Unknown =>
            {
                (
                    self.unknown(Origin::Input, vec![value], Text::Expr(expression), nature),
                    Shape::Unchanged,
                )
            }
            None => (value, Shape::Unchanged),
        }
    }

    /// A struct literal whose value is stored in a known type has fields that do not fix the width.
    pub(super) fn note_typed(&mut self, whole: Id, storing: Storing) {
        if !storing.is_known || self.settings.has_own_widths() {
            return;
        }
        let (mut waiting, mut seen) = (vec![whole], BTreeSet::new());
        while let Some(id) = waiting.pop() {
            match (self.node(self.looks[id]), self.text(id)) {
                _ if !seen.insert(id) => {}
                (Node::Merge(_, first, second), _) => waiting.extend([*first, *second]),
                (_, Text::Expr(literal @ Expr::Struct(_))) => {
                    self.learn(|learnt| learnt.typed_later.insert(literal.key()));
                }
                _ => {}
            }
        }
    }

    fn has_suffix(&self, id: Id) -> bool {
        matches!(self.node(self.plain(id)), Node::Literal(literal) if literal.has_suffix)
    }

    /// How a value speaks about the width.
    pub(super) fn voice(&mut self, id: Id) -> Voice {
        if self.want_constant(id) || self.has_suffix(id) { Voice::Abstains } else { Voice::Votes }
    }

    fn loosen(
        &mut self,
        expression: &'a Expr,
        part: &str,
        id: Id,
        takes_references: bool,
    ) -> (Value, Shape) {
        let conversion = Conversion::Loosen(takes_references);
        let (text, voices) = (Text::Expr(bare(expression)), vec![self.voice(id)]);
        let key = SiteKey {
            key: expression.key(),
            purpose: format!("loosen {part}"),
            voices,
            recalls: [None; 3],
        };
        let site = self.site(key, self.exit(), vec![text.clone(), text.clone()]);
        let traits = Traits { nature: Nature::Computed, ..self.traits(id) };
        (
            Value::Node(self.add(Node::Loosen(site, id), text, traits)),
            Shape::Converted(site, conversion),
        )
    }

    fn land(
        &mut self,
        expression: &'a Expr,
        part: &str,
        id: Id,
        storing: Storing,
    ) -> (Value, Shape) {
        let traits = self.traits(id);
        let is_computed =
            traits.nature == Nature::Computed && !self.has_suffix(id) && storing.is_known;
        let is_expected = storing.is_known && !traits.nature.is_number() && part.is_empty();
        let is_constant = matches!(self.node(self.looks[id]), Node::Constant(_));
        let own = if is_constant || self.has_suffix(id) { Voice::Abstains } else { Voice::Votes };
        let voices = vec![own, if storing.votes { Voice::Votes } else { Voice::Silent }];
        let purpose = format!("land {part} {is_computed} {is_expected}");
        let (text, key) = (
            Text::Expr(bare(expression)),
            SiteKey { key: expression.key(), purpose, voices, recalls: [None; 3] },
        );
        let exit = if storing.is_deferred { Exit::Defers } else { self.exit() };
        let site = self.site(key, exit, vec![text.clone(), text.clone()]);
        let nature = if traits.nature.may_be_float() { Nature::Stored } else { traits.nature };
        let stored = self.add(Node::Store(site, id), text, Traits { nature, ..traits });
        if storing.is_deferred {
            self.results.deferred.push(stored);
        }
        (Value::Node(stored), Shape::Converted(site, Conversion::Land { is_computed, is_expected }))
    }

    pub(super) fn note_source(
        &mut self,
        holder: &Holder,
        source: Key,
        is_number: bool,
        is_assigned: bool,
    ) {
        let before = self.loosens(holder);
        let holding = self.learnt.holdings.entry(holder.clone()).or_default();
        holding.sources.insert(source);
        holding.starts_as_number |= is_number && !is_assigned;
        holding.is_assigned_number |= is_number && is_assigned;
        self.is_stale |= before != self.loosens(holder);
    }

    pub(super) fn holder(&self, place: &Place) -> Option<Holder> {
        let Root::Local(index) = place.root else { return None };
        Some(
            place
                .path
                .iter()
                .fold(Holder(self.scope[index].local.key, Vec::new()), |holder, projection| {
                    holder.part(projection)
                }),
        )
    }

    pub(super) fn use_as_operand(&mut self, holder: &Holder) {
        let before = self.loosens(holder);
        self.learnt.holdings.entry(holder.clone()).or_default().is_operand = true;
        self.is_stale |= before != self.loosens(holder);
    }

    pub(super) fn use_as_such(&mut self, index: usize) {
        let key = self.scope[index].local.key;
        self.learn(|learnt| learnt.used_as_such.insert(key));
    }

    /// Values of several types may meet in a holder if all become bare floats. It tells whether a
    /// reference to a float does too.
    fn loosens(&self, holder: &Holder) -> Option<bool> {
        let holding =
            self.learnt.holdings.get(holder).filter(|holding| holding.sources.len() > 1)?;
        let is_free = !self.learnt.used_as_such.contains(&holder.0);
        if holding.starts_as_number || (holding.is_assigned_number && is_free) {
            return Some(true);
        }
        (holding.is_operand && is_free && !self.settings.is_checked).then_some(false)
    }

    /// A `mut` name that a pattern or a parameter binds gives way to a bare float, if it is used as one.
    pub(super) fn rebind(&mut self, host: Key) {
        for index in 0..self.scope.len() {
            let (local, value) = (self.scope[index].local.clone(), self.scope[index].value.clone());
            let holder = Holder(local.key, Vec::new());
            let is_candidate =
                local.may_give_way && local.host == Some(host) && !self.settings.is_checked;
            let (Value::Node(id), true) =
                (&value, is_candidate && self.nature(&value).may_be_float())
            else {
                continue;
            };
            self.note_source(&holder, local.key, false, false);
            if self.loosens(&holder).is_none() {
                continue;
            }
            let key = SiteKey {
                key: local.key,
                purpose: "rebind".to_owned(),
                voices: vec![Voice::Votes],
                recalls: [None; 3],
            };
            let site = self.site(key, self.exit(), vec![self.text(*id), self.text(*id)]);
            if !self.marks.rebound.iter().any(|(.., known)| *known == site) {
                self.marks.rebound.push((host, local.key, local.name.clone(), site));
            }
            let traits = Traits { nature: Nature::Computed, ..self.traits(*id) };
            self.scope[index].value =
                Value::Node(self.add(Node::Loosen(site, *id), self.text(*id), traits));
            let local = Rc::make_mut(&mut self.scope[index].local);
            (local.is_typed, local.may_give_way) = (false, false);
        }
    }

    /// What a place wants of a value that is assigned to it.
    fn wanted_by(&mut self, target: &'a Expr) -> Want {
        let (mut root, mut is_whole) = (bare(target), true);
        loop {
            root = match root {
                Expr::Field(field) => bare(&field.base),
                Expr::Index(index) => bare(&index.expr),
                Expr::Unary(unary) => bare(&unary.expr),
                _ => break,
            };
            is_whole = false;
        }
        let local = match root {
            Expr::Path(path) => self.variable(path).ok().map(|index| &self.scope[index].local),
            _ => None,
        };
        match local {
            Some(local) if is_whole && (!local.is_typed || local.may_give_way) => {
                Want::held(local.key, true)
            }
            Some(local) => Want::Stored(Storing {
                is_known: local.is_typed || !self.settings.is_checked,
                ..Storing::KNOWN
            }),
            None => Want::Stored(Storing { is_known: false, ..Storing::KNOWN }),
        }
    }

    pub(super) fn assignment(&mut self, expression: &'a Expr, assignment: &'a ExprAssign) -> Value {
        if is_place(&assignment.left) {
            let want = self.wanted_by(&assignment.left);
            let value = self.value(&assignment.right, &want);
            self.assign(&assignment.left, &value, &assignment.right);
        } else {
            let value = self.value(&assignment.right, &Want::Any);
            let shape = self.destructure(&assignment.left, &value);
            if shape.changes() {
                self.mark(expression).operation = Some(Rewriting::Destructure(shape));
            }
        }
        self.other(Vec::new(), expression)
    }

    fn assign(&mut self, target: &'a Expr, value: &Value, source: &'a Expr) {
        let place = self.place(target);
        let mut value = value.clone();
        if let (Some(holder), false) = (self.holder(&place), place.path.is_empty()) {
            let stored = match self.node(value.id()) {
                Node::Store(_, stored) => *stored,
                _ => value.id(),
            };
            self.note_source(&holder, source.key(), self.traits(stored).nature.is_number(), true);
        }
        // It has the type of what was there.
        let old = self.read(&place);
        if let (Nature::Computed, Value::Node(id)) = (self.nature(&old), &value) {
            let traits = Traits { nature: Nature::Computed, ..self.traits(*id) };
            value =
                Value::Node(self.add(Node::Same(*id, Vec::new(), false), self.text(*id), traits));
        }
        self.write(&place, &value);
    }

    fn destructure(&mut self, target: &'a Expr, value: &Value) -> Shape {
        let (form, targets): (_, Vec<_>) = match bare(target) {
            Expr::Tuple(tuple) => (Form::Tuple, tuple.elems.iter().collect()),
            Expr::Array(array) => (Form::Array, array.elems.iter().collect()),
            Expr::Call(call) => (Form::Other, call.args.iter().collect()),
            Expr::Struct(literal) => {
                (Form::Other, literal.fields.iter().map(|field| &field.expr).collect())
            }
            place if is_place(place) => {
                let want = self.wanted_by(target);
                let (value, shape) = self.convert_part(target, ".", value.clone(), &want);
                self.assign(target, &value, target);
                return shape;
            }
            _ => (Form::Other, Vec::new()),
        };
        if form == Form::Other
            || targets.iter().any(|target| matches!(bare(target), Expr::Range(_)))
        {
            self.overwrite(target);
            return Shape::Unchanged;
        }
        let parts = targets.into_iter().enumerate().map(|(index, target)| {
            let projection = if form == Form::Tuple {
                Projection::position(index)
            } else {
                Projection::Element(index)
            };
            let part = self.project(value, &projection);
            self.destructure(target, &part)
        });
        if form == Form::Tuple {
            Shape::Tuple(parts.collect())
        } else {
            Shape::Array(parts.collect())
        }
    }

    /// The places in a target of any shape get values that the proof does not follow.
    fn overwrite(&mut self, target: &'a Expr) {
        match bare(target) {
            Expr::Tuple(syn::ExprTuple { elems, .. })
            | Expr::Array(syn::ExprArray { elems, .. })
            | Expr::Call(syn::ExprCall { args: elems, .. }) => {
                elems.iter().for_each(|target| self.overwrite(target));
            }
            Expr::Struct(literal) => {
                literal.fields.iter().for_each(|field| self.overwrite(&field.expr));
            }
            place if is_place(place) => {
                let value = self.unknown(
                    Origin::Forgotten,
                    Vec::new(),
                    Text::Expr(target),
                    Nature::Unknown,
                );
                self.assign(target, &value, target);
            }
            Expr::Infer(_) | Expr::Range(_) => {}
            // A macro may stand for any place.
            other => self.mention(&other.to_token_stream()),
        }
    }
}
