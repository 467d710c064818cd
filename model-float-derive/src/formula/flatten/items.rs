//! What a `for` goes through, as far as the syntax shows its count and its items.
//!
//! Only an array has a count here, and `iter`, `zip` and the rest on one are those of `core`.

use syn::{Expr, ExprRange, RangeLimits};

use super::Reader;
use crate::formula::graph::{Count, Form, Id, Nature, Node, Origin, Projection, Text, Value};
use crate::formula::marks::SiteId;
use crate::formula::source::bare;
use crate::formula::syntax::{is_among, spelling};

pub(super) enum Items {
    /// A range, and whether it is reversed.
    Integers(Count, bool),
    /// The site that tells the length of an array, and the values of a constant one.
    Elements {
        site: SiteId,
        is_constant: bool,
        is_reversed: bool,
    },
    Pairs(Box<Self>, Box<Self>),
    Numbered(Box<Self>),
    /// Any others.
    Unknown,
}

impl Items {
    pub(super) fn counts(&self) -> Vec<Count> {
        match self {
            Self::Integers(count, _) => vec![*count],
            Self::Elements { site, .. } => vec![Count::Length(*site)],
            Self::Pairs(first, second) => [first.counts(), second.counts()].concat(),
            Self::Numbered(items) => items.counts(),
            Self::Unknown => vec![Count::Unknown],
        }
    }

    pub(super) fn reversed(self) -> Option<Self> {
        match self {
            Self::Integers(count, is_reversed) => Some(Self::Integers(count, !is_reversed)),
            Self::Elements { site, is_constant, is_reversed } => {
                Some(Self::Elements { site, is_constant, is_reversed: !is_reversed })
            }
            _ => None,
        }
    }
}

impl<'a> Reader<'a, '_> {
    /// `bounds` are the values of its two ends.
    pub(super) fn integers_of(&mut self, range: &'a ExprRange, bounds: &[Value]) -> Option<Items> {
        let [first, last] = bounds else { return None };
        let (first, last) = (first.id(), last.id());
        (self.is_exact(first) && self.is_exact(last)).then_some(())?;
        self.want_constant(first);
        self.want_constant(last);
        Some(Items::Integers(
            Count::Range(first, last, matches!(range.limits, RangeLimits::Closed(_))),
            false,
        ))
    }

    /// It evaluates nothing.
    pub(super) fn elements_of(&mut self, expression: &'a Expr) -> Option<Items> {
        let call = match bare(expression) {
            Expr::Reference(reference) => return self.elements_of_array(&reference.expr),
            Expr::MethodCall(call) => call,
            _ => return self.elements_of_array(expression),
        };
        if is_among(&call.method, &["iter", "iter_mut", "into_iter"]) {
            return self.elements_of_array(&call.receiver).filter(|_| call.args.is_empty());
        }
        let Expr::MethodCall(_) = bare(&call.receiver) else { return None };
        let items = self.elements_of(&call.receiver)?;
        match (call.method.to_string().as_str(), call.args.first()) {
            ("copied" | "cloned", None) => Some(items),
            ("rev", None) => items.reversed(),
            ("enumerate", None) => Some(Items::Numbered(Box::new(items))),
            ("zip", Some(other)) => Some(Items::Pairs(
                Box::new(items),
                Box::new(self.elements_of(other).unwrap_or(Items::Unknown)),
            )),
            _ => None,
        }
    }

    fn elements_of_array(&mut self, expression: &'a Expr) -> Option<Items> {
        let (site, is_constant) = self.array(expression)?;
        Some(Items::Elements { site, is_constant, is_reversed: false })
    }

    /// The site that tells the length of a local, a field or a constant, and whether it is the last.
    pub(super) fn array(&mut self, expression: &'a Expr) -> Option<(SiteId, bool)> {
        let (mut root, mut path) = (bare(expression), Vec::new());
        while let Expr::Field(field) = root {
            path.insert(0, Projection::Field(spelling(&field.member)));
            root = bare(&field.base);
        }
        let Expr::Path(name) = root else { return None };
        match self.variable(name) {
            Ok(local) => Some((self.site_of_elements(local, &path)?, false)),
            Err(false) if self.names_constant(&name.path) => {
                let mut constant = self.named(root, name, false);
                for projection in &path {
                    constant = self.project(&constant, projection);
                }
                Some((self.table(constant.id())?, true))
            }
            Err(_) => None,
        }
    }

    /// The item of one turn of the loop that `enter` opens. `whole` is what it goes through.
    pub(super) fn item(
        &mut self,
        items: &Items,
        enter: Id,
        whole: &Value,
        text: &Text<'a>,
    ) -> Value {
        let parts = match items {
            Items::Integers(count, is_reversed) => {
                let counter = self.add_as(
                    Node::Counter(enter, *count, *is_reversed),
                    text.clone(),
                    Nature::Integer,
                );
                return Value::Node(counter);
            }
            Items::Elements { site, is_constant: true, is_reversed } => {
                let index = self.add_as(
                    Node::Counter(enter, Count::Length(*site), *is_reversed),
                    text.clone(),
                    Nature::Integer,
                );
                return Value::Node(self.add_as(
                    Node::Element(*site, index, true),
                    text.clone(),
                    Nature::Unknown,
                ));
            }
            Items::Elements { .. } | Items::Unknown => {
                return self.unknown(
                    Origin::Input,
                    vec![whole.clone()],
                    text.clone(),
                    Nature::Unknown,
                );
            }
            Items::Pairs(first, second) => {
                [first, second].map(|part| self.item(part, enter, whole, text))
            }
            Items::Numbered(items) => {
                let counter = self.add_as(
                    Node::Counter(enter, items.counts()[0], false),
                    text.clone(),
                    Nature::Integer,
                );
                [Value::Node(counter), self.item(items, enter, whole, text)]
            }
        };
        let listed =
            parts.into_iter().enumerate().map(|(index, part)| (Projection::position(index), part));
        self.built(Form::Tuple, listed.collect(), None, text.clone())
    }
}
