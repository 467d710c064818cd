//! What a function returns.

use syn::{Expr, ReturnType};

use super::Reader;
use super::store::{Storing, Want};
use crate::formula::graph::{Form, Id, Nature, Node, Origin, Projection, Text, Value};
use crate::formula::source::bare;
use crate::formula::syntax::{Written, ends_in, has_holes, written};

pub(super) struct Results {
    /// What the written type tells, and whether it has no holes.
    ty: (Written, bool),
    /// Each `Return`, with its value unless the syntax hides that.
    returns: Vec<(Id, Option<Value>)>,
    /// The stores of the result that is being read, whose checks come last.
    pub(super) deferred: Vec<Id>,
}

impl Results {
    pub(super) fn of(output: &ReturnType) -> Self {
        let ty = match output {
            ReturnType::Type(_, ty) => (written(ty), !has_holes(ty)),
            ReturnType::Default => (Written::Other, true),
        };
        Self { ty, returns: Vec::new(), deferred: Vec::new() }
    }
}

/// The argument of a call of one of these constructors.
pub(super) fn inside<'e>(expression: &'e Expr, constructors: &[&str]) -> Option<&'e Expr> {
    let Expr::Call(call) = bare(expression) else { return None };
    let is_listed =
        matches!(bare(&call.func), Expr::Path(path) if ends_in(&path.path, constructors));
    call.args.first().filter(|_| is_listed && call.args.len() == 1)
}

impl<'a> Reader<'a, '_> {
    /// An expression that is no branch, and that the function returns.
    pub(super) fn result(&mut self, expression: &'a Expr) -> Value {
        if inside(expression, &["Err"]).is_some() {
            self.value(expression, &Want::Passed);
            return self.fail(expression);
        }
        let success = inside(expression, &["Ok"]);
        if success.is_some() && !self.settings.is_checked {
            self.learn(|learnt| !std::mem::replace(&mut learnt.returns_ok, true));
        }
        let result = success.unwrap_or(expression);
        let has_parts = matches!(bare(result), Expr::Tuple(_) | Expr::Array(_) | Expr::Struct(_));
        let is_deferred = has_parts && success.is_some() && self.learnt.returns_ok;
        let want = match self.results.ty {
            (Written::Open | Written::Primitive, is_known)
                if self.results.ty.0 == Written::Open || self.settings.tracks_errors =>
            {
                Want::Stored(Storing { is_known, votes: true, is_result: true, is_deferred })
            }
            _ => Want::Any,
        };
        let outer = std::mem::take(&mut self.results.deferred);
        let value = self.value(result, &want);
        let deferred = std::mem::replace(&mut self.results.deferred, outer);
        if !deferred.is_empty() {
            self.mark(expression).finishes = true;
            self.graph
                .deferred
                .extend(deferred.into_iter().map(|store| (store, self.graph.nodes.len())));
        }
        let is_hidden = success.is_none() && self.learnt.returns_ok;
        self.returning(Text::Expr(expression), (!is_hidden).then_some(value))
    }

    pub(super) fn returning(&mut self, text: Text<'a>, value: Option<Value>) -> Value {
        let id = self.event(Node::Return(Vec::new()), text);
        if !self.has_diverged {
            self.results.returns.push((id, value));
        }
        self.has_diverged = true;
        Value::Node(id)
    }

    /// Gives each `Return` a value for each number that any of them has.
    pub(super) fn close_results(&mut self) {
        if !self.settings.tracks_errors {
            return;
        }
        let returns = std::mem::take(&mut self.results.returns);
        // Those of the last result written come first, and are the ones that a report counts.
        let mut outputs: Vec<(Vec<Projection>, Id, bool)> = Vec::new();
        for (position, value) in
            returns.iter().rev().filter_map(|(_, value)| value.as_ref()).enumerate()
        {
            for (path, id) in leaves(value) {
                if self.traits(id).hides_numbers {
                    self.graph.hidden_result = Some(self.text(id));
                }
                match outputs.iter_mut().find(|(known, ..)| *known == path) {
                    Some((_, like, _)) if !self.is_stored(*like) => *like = id,
                    Some(_) => {}
                    None => outputs.push((path, id, position == 0)),
                }
            }
        }
        for id in 0..self.graph.nodes.len() {
            let Node::Return(_) = self.node(id) else { continue };
            let value =
                returns.iter().find(|(own, _)| *own == id).and_then(|(_, value)| value.clone());
            let values = outputs.iter().map(|(path, ..)| {
                let whole = value.clone().unwrap_or_else(|| {
                    self.unknown(Origin::Call, Vec::new(), self.text(id), Nature::Unknown)
                });
                Some(
                    path.iter()
                        .fold(whole, |part, projection| self.project(&part, projection))
                        .id(),
                )
            });
            self.graph.nodes[id].node = Node::Return(values.collect());
        }
        for (path, like, is_counted) in outputs {
            let name: String = path
                .iter()
                .map(|projection| super::parts::written(projection).to_string().replace(' ', ""))
                .collect();
            self.event(
                Node::Output(like, is_counted),
                Text::Named(format!("result{name}"), Box::new(self.text(like))),
            );
        }
    }

    fn is_stored(&self, id: Id) -> bool {
        !matches!(
            self.node(self.looks[id]),
            Node::Unknown(..)
                | Node::OnIntegers(..)
                | Node::Relate(..)
                | Node::Recast(..)
                | Node::Element(..)
                | Node::Counter(..)
                | Node::Carried(..)
                | Node::Left(..)
        )
    }
}

/// Depth first. The fields of a struct are in the order written, and elements in their own.
fn leaves(value: &Value) -> Vec<(Vec<Projection>, Id)> {
    let Value::Parts(parts) = value else { return vec![(Vec::new(), value.id())] };
    let mut listed: Vec<_> = parts
        .listed
        .iter()
        .filter(|(projection, _)| !matches!(projection, Projection::At(_)))
        .collect();
    if parts.form == Form::Other && listed.iter().all(|(projection, _)| projection.is_index()) {
        listed.sort_by_key(|(projection, _)| projection.clone());
    }
    let within = |(projection, part): &(Projection, Value)| {
        let found = leaves(part).into_iter();
        found.map(|(path, id)| ([vec![projection.clone()], path].concat(), id)).collect::<Vec<_>>()
    };
    listed.into_iter().flat_map(within).collect()
}
