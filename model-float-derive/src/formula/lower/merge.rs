//! What the two sides of a branch leave behind, as one value.

use super::locals::Local;
use super::{Flow, Lowering};
use crate::formula::place::Place;
use crate::formula::source::Source;
use crate::formula::steps::{Id, Kind};
use crate::formula::value::{Struct, Value};

impl Lowering {
    pub(super) fn join(
        &mut self,
        opening: Id,
        source: &Source,
        first: (Value, Vec<Local>),
        second: (Value, Vec<Local>),
    ) -> Flow {
        let value = self.merge(opening, source, &first.0, &second.0)?;
        for (index, (a, b)) in first.1.into_iter().zip(second.1).enumerate() {
            self.locals[index].value = match (a.value, b.value) {
                (Some(a), Some(b)) => Some(self.merge(opening, source, &a, &b)?),
                _ => None,
            };
        }
        // Only now, since the merges must follow the `End` directly.
        for index in 0..self.locals.len() {
            if let Local { target: Some(target), value: Some(value), .. } =
                self.locals[index].clone()
            {
                self.locals[index].value = Some(self.restore_types(&value, &target, source));
            }
        }
        Ok(value)
    }

    fn merge(&mut self, opening: Id, source: &Source, first: &Value, second: &Value) -> Flow {
        if first.is_same(second) {
            return Ok(match (first, second) {
                (Value::Place(a), Value::Place(b)) => Value::Place(either(a, b)),
                _ => first.clone(),
            });
        }
        if first.parts().is_none() && second.parts().is_none() {
            let [a, b] =
                [first, second].map(|side| self.step_of(side, source).expect("it has no parts"));
            let text = format!("if {} {{ .. }}", source.text);
            let merged =
                self.steps.add(Kind::Merge(opening, a, b), &Source { text, ..source.clone() });
            let is_number = matches!((first, second), (Value::Number(_), Value::Number(_)));
            return Ok(if is_number { Value::Number(merged) } else { Value::Untyped(merged) });
        }
        let different = || {
            source.error("the two sides of this branch give values of different shapes; list the same parts on both, or return from each side")
        };
        let shape = common_shape(first, second).ok_or_else(different)?;
        let mut merged = Vec::new();
        for (part, _) in shape.parts().unwrap_or_default() {
            let [a, b] = [first, second].map(|side| match side {
                Value::Place(_) => self.project(side, &part, source),
                _ => side.part(&part).ok_or_else(|| different().into()),
            });
            merged.push(self.merge(opening, source, &a?, &b?)?);
        }
        Ok(shape.with_parts(merged))
    }
}

/// One place that both sides name. A variable of one side does not outlive it.
fn either(a: &Place, b: &Place) -> Place {
    if a.held == b.held { a.clone() } else { a.original() }
}

/// A value with every part in which the two sides may differ. An input, or a copy
/// of one, takes the shape of the other side.
fn common_shape(first: &Value, second: &Value) -> Option<Value> {
    match (first, second) {
        (Value::Tuple(a), Value::Tuple(b)) | (Value::Array(a), Value::Array(b)) => {
            (a.len() == b.len()).then(|| first.clone())
        }
        (
            Value::Place(_) | Value::Struct(Struct { path: None, .. }),
            shape @ (Value::Tuple(_) | Value::Array(_)),
        )
        | (
            shape @ (Value::Tuple(_) | Value::Array(_)),
            Value::Place(_) | Value::Struct(Struct { path: None, .. }),
        ) => Some(shape.clone()),
        (Value::Struct(a), Value::Struct(b)) => common_struct(a, b).map(Value::Struct),
        (Value::Place(place), Value::Struct(literal))
        | (Value::Struct(literal), Value::Place(place)) => {
            let whole = Struct {
                path: None,
                fields: Vec::new(),
                rest: Some(place.clone()),
                is_typed: true,
            };
            common_struct(literal, &whole).map(Value::Struct)
        }
        _ => None,
    }
}

fn common_struct(a: &Struct, b: &Struct) -> Option<Struct> {
    let rest = match (&a.rest, &b.rest) {
        (Some(a), Some(b)) => Some((a.key() == b.key()).then(|| either(a, b))?),
        // That side lists every field.
        _ => None,
    };
    let path = a.path.clone().or(b.path.clone());
    let others = b.fields.iter().filter(|(part, _)| a.index_of(part).is_none());
    let fields = a.fields.iter().chain(others).cloned().collect();
    Some(Struct { path, fields, rest, is_typed: a.is_typed && b.is_typed })
}
