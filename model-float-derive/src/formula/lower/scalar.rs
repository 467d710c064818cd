//! Turns values into steps.

use proc_macro2::TokenStream;

use super::{Flow, Lowering};
use crate::formula::place::{Part, Place, RootKind, Target};
use crate::formula::source::Source;
use crate::formula::steps::{Id, Kind};
use crate::formula::value::Value;

impl Lowering {
    /// The step that holds a value of any type, or `None` for one with parts.
    pub(super) fn step_of(&mut self, value: &Value, source: &Source) -> Option<Id> {
        let (key, kind) = match value {
            Value::Number(id) | Value::Untyped(id) => return Some(*id),
            Value::Place(place) => return Some(self.input(place)),
            Value::Float(literal) => (
                format!("float {}{}", literal.digits, literal.suffix),
                Kind::Literal(literal.clone()),
            ),
            Value::Integer(value, tokens) => {
                (format!("integer {tokens}"), Kind::Whole(*value, tokens.clone()))
            }
            Value::Bool(truth) => (format!("bool {truth}"), Kind::Truth(*truth)),
            Value::Verbatim(tokens) => {
                (format!("verbatim {tokens}"), Kind::Verbatim(tokens.clone()))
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

    /// The same, through a reference, as an operator takes it.
    pub(super) fn operand(&mut self, value: &Value, source: &Source, expected: &str) -> Flow<Id> {
        let id = match value {
            Value::Place(place) if self.is_reference(place) => {
                Some(self.input(&place.with(Part::Deref)))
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
        let key = format!("{name} {operands:?} {}", integer.clone().unwrap_or_default());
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
