//! What an expression stands for while the body is read.

use std::fmt::LowerExp;
use std::str::FromStr;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Index, Member, Path};

use super::place::{Part, Place, path_text};
use super::source::unique_text;
use super::steps::Id;

#[derive(Clone)]
pub(super) enum Value {
    /// A float that a step has computed.
    Number(Id),
    /// A `bool` that a step has computed, or a value of any type that comes out of a branch.
    Untyped(Id),
    Place(Place),
    Float(FloatLiteral),
    /// An integer that the macro knows, and its suffix.
    Integer(i128, String),
    Bool(bool),
    /// A constant that can only be passed on, and whose type may depend on where it goes.
    Verbatim(TokenStream),
    Tuple(Vec<Value>),
    Array(Vec<Value>),
    Struct(Struct),
}

#[derive(Clone, PartialEq)]
pub(super) struct FloatLiteral {
    /// With their sign.
    pub(super) digits: String,
    pub(super) suffix: String,
}

/// A struct literal, or a copy of `rest` whose fields or elements have been assigned.
#[derive(Clone)]
pub(super) struct Struct {
    /// `None` for such a copy.
    pub(super) path: Option<Path>,
    pub(super) fields: Vec<(Part, Value)>,
    pub(super) rest: Option<Place>,
    /// Whether its fields have been given their types.
    pub(super) is_typed: bool,
}

impl Struct {
    pub(super) fn index_of(&self, part: &Part) -> Option<usize> {
        let text = |part: &Part| path_text(std::slice::from_ref(part));
        self.fields.iter().position(|(field, _)| text(field) == text(part))
    }
}

pub(super) fn position(index: usize) -> Part {
    Part::Field(Member::Unnamed(Index::from(index)))
}

pub(super) fn element(index: usize) -> Part {
    Part::Index(Index::from(index).into_token_stream())
}

/// An integer as code. Its type may be inferred, so the build stops if that cannot hold it.
pub(super) fn written_integer(value: i128, suffix: &str) -> TokenStream {
    let literal: TokenStream = format!("{value}{suffix}").parse().expect("it is a literal");
    quote!(__formula::fitting::<{ #value }, _>(#literal))
}

impl FloatLiteral {
    pub(super) fn written(&self) -> TokenStream {
        format!("({}{})", self.digits, self.suffix).parse().expect("it was a literal")
    }

    /// Rounded once to each width, and written with no more digits than that has, which a lint
    /// would flag. With a suffix it is a constant of that type.
    pub(super) fn in_both_widths(&self) -> TokenStream {
        let (single, double) =
            (shortest::<f32>(&self.digits, "f32"), shortest::<f64>(&self.digits, "f64"));
        match self.suffix.as_str() {
            "f32" => quote!(#single, #single as ::core::primitive::f64),
            "f64" => quote!(#double as ::core::primitive::f32, #double),
            _ => quote!(#single, #double),
        }
    }
}

fn shortest<F: FromStr + LowerExp>(digits: &str, float: &str) -> TokenStream {
    let number = digits.parse::<F>().ok().map(|number| format!("{number:e}"));
    let text = match number.as_deref().expect("it was a literal") {
        "inf" | "-inf" => format!("::core::primitive::{float}::INFINITY"),
        number => format!("({number}{float})"),
    };
    text.parse().expect("it is a literal or a path")
}

impl Value {
    pub(super) const UNIT: Self = Self::Tuple(Vec::new());

    /// The parts of a tuple, an array or a struct literal, in the order written.
    pub(super) fn parts(&self) -> Option<Vec<(Part, &Self)>> {
        match self {
            Self::Tuple(items) => Some((0..).map(position).zip(items).collect()),
            Self::Array(items) => Some((0..).map(element).zip(items).collect()),
            Self::Struct(literal) => {
                Some(literal.fields.iter().map(|(name, value)| (name.clone(), value)).collect())
            }
            _ => None,
        }
    }

    /// The same shape, with other parts.
    pub(super) fn with_parts(&self, parts: Vec<Self>) -> Self {
        match self {
            Self::Array(_) => Self::Array(parts),
            Self::Struct(literal) => {
                let names = literal.fields.iter().map(|(name, _)| name.clone());
                let (path, rest) = (literal.path.clone(), literal.rest.clone());
                Self::Struct(Struct {
                    path,
                    fields: names.zip(parts).collect(),
                    rest,
                    is_typed: literal.is_typed,
                })
            }
            _ => Self::Tuple(parts),
        }
    }

    fn index_of(&self, part: &Part) -> Option<usize> {
        let (index, length) = match (self, part) {
            (Self::Tuple(items), Part::Field(Member::Unnamed(index))) => {
                (index.index as usize, items.len())
            }
            (Self::Array(items), Part::Index(index)) => {
                (index.to_string().parse().ok()?, items.len())
            }
            (Self::Struct(literal), _) => return literal.index_of(part),
            _ => return None,
        };
        (index < length).then_some(index)
    }

    /// Replaces a part that it has, or that its `rest` has.
    pub(super) fn set_part(&mut self, part: &Part, value: Self) {
        match (self.index_of(part), self) {
            (Some(index), Self::Tuple(items) | Self::Array(items)) => items[index] = value,
            (Some(index), Self::Struct(literal)) => literal.fields[index].1 = value,
            (None, Self::Struct(literal)) => {
                literal.fields.push((part.clone(), value));
                // A report counts elements by their indices.
                literal.fields.sort_by_key(|(part, _)| match part {
                    Part::Index(index) => index.to_string().parse::<usize>().ok(),
                    _ => None,
                });
            }
            _ => unreachable!("it has the part"),
        }
    }

    /// A field or an element.
    pub(super) fn part(&self, part: &Part) -> Option<Self> {
        match (self, self.index_of(part)) {
            (Self::Tuple(items) | Self::Array(items), Some(index)) => Some(items[index].clone()),
            (Self::Struct(literal), Some(index)) => Some(literal.fields[index].1.clone()),
            (Self::Place(place) | Self::Struct(Struct { rest: Some(place), .. }), None) => {
                Some(Self::Place(place.with(part.clone())))
            }
            _ => None,
        }
    }

    /// False if they may differ.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) | (Self::Untyped(a), Self::Untyped(b)) => a == b,
            (Self::Place(a), Self::Place(b)) => a.key() == b.key(),
            (Self::Float(a), Self::Float(b)) => a == b,
            (Self::Integer(a, of_a), Self::Integer(b, of_b)) => a == b && of_a == of_b,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Verbatim(a), Self::Verbatim(b)) => unique_text(a) == unique_text(b),
            _ => false,
        }
    }
}
