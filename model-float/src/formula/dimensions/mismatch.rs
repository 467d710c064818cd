//! The text of a refusal for units: both of them, and the remedy.

use super::measure::Known;
use crate::formula::body::{Body, Node};
use crate::formula::refusal::Text;
use crate::formula::seen::Seen;
use crate::prover::steps::{FloatType, Sort};
use crate::units::{Dimension, LIMITS};

#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "a constant cannot allocate")]
pub(super) enum Fault {
    /// The remedy is for the second.
    Unequal([(Party, Known); 2]),
    PastLimits,
}

/// What has a unit, or asks for one.
#[derive(Clone, Copy)]
pub(super) enum Party {
    Node(usize),
    /// By its site and position.
    Operand(usize, usize),
    /// That of the first two operands of this site.
    Product(usize),
    /// The target of a store.
    Type(&'static str),
    /// The one in hand.
    Function,
}

impl Fault {
    /// Where the fault of this node is shown, and in which words.
    pub(super) const fn refusal(&self, body: &Body, seen: &[Seen], node: usize) -> (usize, Text) {
        let mut words = Words { body, seen, node, text: Text::new() };
        match self {
            Self::Unequal([wanted, found]) => words.unequal(wanted, found),
            Self::PastLimits => {
                words.say("the unit of ").party(Party::Node(node)).say(" is past the limits: ");
                words.say(LIMITS).say("; write `.get()` on an operand to leave it unchecked");
            }
        }
        (text_of(body, node), words.text)
    }
}

/// A merge has no text, so a side stands for it: the last that is not a bare number.
const fn text_of(body: &Body, mut node: usize) -> usize {
    while let Node::Merge(_, first, second) = body.nodes[node].0 {
        let is_number = matches!(body.nodes[second].0, Node::Literal(..));
        node = if is_number { first } else { second };
    }
    body.nodes[node].1
}

struct Words<'a> {
    body: &'a Body,
    seen: &'a [Seen],
    node: usize,
    text: Text,
}

impl Words<'_> {
    const fn unequal(&mut self, wanted: &(Party, Known), found: &(Party, Known)) {
        let is_demand = matches!(wanted.0, Party::Type(_) | Party::Function);
        let (first, second) = if is_demand { (found, wanted) } else { (wanted, found) };
        self.party(first.0).say(" is ").unit(&first.1).say(", but ").party(second.0);
        self.say(match second.0 {
            Party::Function if second.1.dimension.is_one() => " takes ",
            Party::Function => " takes a value ",
            _ => " is ",
        });
        self.unit(&second.1).say("; ");
        let (to, from) = (&wanted.1.dimension, &found.1.dimension);
        match (to.times(from, -1), from.times(to, -1)) {
            (_, Some(excess)) if excess.is(&Dimension::DEGREE) => {
                self.say("convert ").party(found.0).say(" with `to_radians()`")
            }
            (Some(lack), _) if lack.is(&Dimension::DEGREE) && from.is(&from.rate()) => {
                self.say("convert ").party(found.0).say(" with `to_degrees()`")
            }
            _ if to.is_one() => {
                self.say("divide ").party(found.0).say(" by a value ").unit(&found.1)
            }
            (Some(dimension), _) => {
                self.say("give ").party(found.0).say(" a factor ");
                self.unit(&Known { dimension, text: None });
                self.say(", such as a constant of a declared type")
            }
            (None, _) => self.say("convert ").party(found.0),
        };
    }

    const fn party(&mut self, party: Party) -> &mut Self {
        let sites = self.body.sites;
        match party {
            Party::Node(node) => self.quote(text_of(self.body, node)),
            Party::Operand(site, position) => self.quote(sites[site][position]),
            Party::Product(site) => self.quote(sites[site][0]).say(" times ").quote(sites[site][1]),
            Party::Type(name) => self.say("the type ").say(name),
            Party::Function => self.quote(text_of(self.body, self.node)),
        }
    }

    const fn unit(&mut self, known: &Known) -> &mut Self {
        match (known.text, known.dimension.is_one()) {
            (None, true) => self.say("a pure number"),
            (Some(text), true) if matches!(text.as_bytes(), b"1") => self.say("a pure number"),
            (Some(text), _) => self.say("in ").say(text),
            (None, false) => {
                self.say("in ");
                match as_written(self.seen, &known.dimension) {
                    Some(text) => _ = self.text.text(text),
                    None => known.dimension.spell(&mut self.text),
                }
                self
            }
        }
    }

    const fn quote(&mut self, text: usize) -> &mut Self {
        let source = self.body.texts[text];
        self.say("`").say(source).say("`")
    }

    const fn say(&mut self, words: &str) -> &mut Self {
        self.text.text(words);
        self
    }
}

/// How some type in the formula writes this unit.
const fn as_written(mut sites: &[Seen], dimension: &Dimension) -> Option<&'static str> {
    while let [Seen { operands: [a, b, c], target, .. }, rest @ ..] = sites {
        let mut kinds: &[_] = &[a, b, c, target];
        while let [kind, others @ ..] = kinds {
            match kind.sort {
                Sort::Declared(FloatType { physical_unit: Some(unit), .. })
                    if unit.dimension.is(dimension) =>
                {
                    return Some(unit.text);
                }
                _ => kinds = others,
            }
        }
        sites = rest;
    }
    None
}
