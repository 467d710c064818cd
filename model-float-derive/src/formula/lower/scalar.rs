//! Turns values into steps.

use proc_macro2::TokenStream;
use quote::quote_spanned;

use super::{Flow, Lowering};
use crate::formula::place::{Part, Place, RootKind, Target, local};
use crate::formula::source::{Source, unique_text};
use crate::formula::steps::{Id, Kind};
use crate::formula::value::Value;

impl Lowering {
    /// The step that holds a value of any type, or `None` for one with parts.
    pub(super) fn step_of(&mut self, value: &Value, source: &Source) -> Option<Id> {
        let (key, kind) = match value {
            Value::Number(id) | Value::Untyped(id) => return Some(*id),
            Value::Place(place) => {
                if self.wrappers.contains_key(&place.root) {
                    self.wrapped = Some(place.source.clone());
                }
                self.watch(place);
                return Some(self.input(place));
            }
            Value::Float(literal) => (
                format!("float {}{}", literal.digits, literal.suffix),
                Kind::Literal(literal.clone()),
            ),
            Value::Integer(value, suffix) => {
                (format!("integer {value}{suffix}"), Kind::Whole(*value, suffix.clone()))
            }
            Value::Bool(truth) => (format!("bool {truth}"), Kind::Truth(*truth)),
            Value::Verbatim(tokens) => {
                (format!("verbatim {}", unique_text(tokens)), Kind::Verbatim(tokens.clone()))
            }
            Value::Tuple(_) | Value::Array(_) | Value::Struct(_) => return None,
        };
        Some(self.steps.leaf(key, kind, source))
    }

    pub(super) fn input(&mut self, place: &Place) -> Id {
        if let (RootKind::Typed(id, _), true) = (self.roots.kind(place), place.path.is_empty()) {
            return *id;
        }
        let source = Source { text: self.roots.text(place), ..place.source.clone() };
        self.steps.leaf(self.roots.identity(place), Kind::Input(place.original()), &source)
    }

    /// An input is read as soon as its root exists. If the source names it only after a call that was
    /// given that root, a borrow from the one point to the other shows that the call left it alone.
    pub(super) fn watch(&mut self, place: &Place) {
        let may_change = match self.roots.kind(place) {
            RootKind::Parameter { ty, .. } => {
                !matches!(super::ungrouped(ty), syn::Type::Reference(to) if to.mutability.is_none())
            }
            RootKind::Constant(_) => false,
            RootKind::Call(_) | RootKind::Typed(..) => !place.path.is_empty(),
        };
        let is_copy = place.held.is_some_and(|(_, depth)| depth == place.path.len());
        if may_change && !is_copy && self.passed.contains(&place.root) {
            let name = local("read_once", self.watched.len(), place.source.start);
            self.watched.push(place.clone());
            self.steps.add(
                Kind::Let(quote_spanned!(place.source.span()=> __formula::unchanged(#name);)),
                &place.source,
            );
        }
    }

    /// The same, through a reference, as an operator takes it.
    pub(super) fn operand(&mut self, value: &Value, source: &Source, expected: &str) -> Flow<Id> {
        let id = match value {
            Value::Place(place) if self.is_reference(place) => {
                self.step_of(&Value::Place(place.with(Part::Deref)), source)
            }
            other => self.step_of(other, source),
        };
        let found = match value {
            Value::Tuple(items) if items.is_empty() => "`()`",
            Value::Tuple(_) => "a tuple",
            Value::Array(_) => "an array",
            _ => "a struct",
        };
        id.ok_or_else(|| source.error(format!("expected {expected}, found {found}")).into())
    }

    pub(super) fn number(&mut self, value: &Value, source: &Source) -> Flow<Id> {
        if let Value::Integer(integer, _) = value {
            let remedy = match source.text.parse::<i128>() {
                Ok(_) => format!("write `{integer}.0`"),
                Err(_) => "cast it with `as f32` or `as f64`".to_owned(),
            };
            let message = format!(
                "expected a float, found an integer; {remedy}, and cast any integer that it meets with `as`"
            );
            return Err(source.error(message).into());
        }
        let id = self.operand(value, source, "a float")?;
        if !matches!(value, Value::Number(_)) {
            self.steps.once(format!("validate {id}"), Kind::Validate(id), source);
        }
        Ok(id)
    }

    pub(super) fn truth(&mut self, value: &Value, source: &Source) -> Flow<Id> {
        self.operand(value, source, "a `bool`")
    }

    pub(super) fn function(
        &mut self,
        name: &'static str,
        operands: Vec<Id>,
        integer: Option<TokenStream>,
        source: &Source,
    ) -> Value {
        let key = format!("{name} {operands:?} {}", unique_text(&integer));
        Value::Number(self.steps.once(key, Kind::Call(name, operands, integer), source))
    }

    /// Adds a `Convert` or a `Cast`, and gives the place of its value.
    pub(super) fn typed(
        &mut self,
        target: Target,
        source: &Source,
        kind: impl FnOnce(usize) -> Kind,
    ) -> Place {
        let place = self.roots.add(RootKind::Typed(self.steps.list.len(), target), source.clone());
        self.steps.add(kind(place.root), source);
        place
    }
}
