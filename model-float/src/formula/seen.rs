//! What type inference found at a site.

use crate::ModelFloat;
use crate::declaration::Declaration;
use crate::engine::Format;
use crate::error::Subject;
use crate::prover::steps::FloatType;
use crate::prover::steps::{Kind, Sort};

/// The types at a site.
#[derive(Clone, Copy)]
pub struct Seen {
    pub(super) meeting: Meeting,
    pub(super) operands: [Kind; 3],
    /// Whether each operand is behind a `&mut`, whose target may change with no assignment.
    pub(super) is_exclusive: [bool; 3],
    /// Of a store or a cast.
    pub(super) target: Kind,
}

#[derive(Clone, Copy)]
pub(super) enum Meeting {
    /// The source runs as written.
    Nothing,
    /// The site computes, in this width.
    Floats(Format),
    /// A number passes as it is.
    Number,
    /// A reference to one does.
    Reference,
    /// The value that a place is taken from.
    Base(Holder, Shape),
    /// The nearest `f64`, or NaN if the constant is no number.
    Constant(f64),
    /// The same, for a primitive integer.
    Integer(f64),
    /// The nearest `f64`s to the elements of a constant.
    Table(&'static [f64]),
    /// The function's result can hold a `ConstraintError`.
    Fallible,
}

#[derive(Clone, Copy)]
pub(super) enum Holder {
    Owned,
    Shared,
    Exclusive,
}

#[derive(Clone, Copy)]
pub(super) enum Shape {
    /// With their number, which for a slice is the greatest `usize`.
    Elements(usize),
    /// It has `Deref`.
    Overloaded,
    Plain,
}

impl Seen {
    pub(super) const fn of(meeting: Meeting) -> Self {
        Self { meeting, operands: [Kind::OTHER; 3], is_exclusive: [false; 3], target: Kind::OTHER }
    }

    /// A site that computes with floats, for a body that is built as a program runs.
    pub const fn computing(format: Format, operands: [Kind; 3], target: Kind) -> Self {
        Self { operands, target, ..Self::of(Meeting::Floats(format)) }
    }

    /// A site that holds a constant, given as the bits of an `f64` and one more for an integer.
    pub const fn constant(bits: u128) -> Self {
        let value = f64::from_bits(bits as u64);
        Self::of(if bits >> 64 == 1 { Meeting::Integer(value) } else { Meeting::Constant(value) })
    }
}

impl Kind {
    /// A type that a formula only passes on.
    pub const OTHER: Self = Self::plain(Sort::Other);

    /// The kind of a declared type.
    pub const fn declared<T: ModelFloat>() -> Self {
        Self {
            subject: Some(const { &T::__DECLARATION.subject() }),
            ..Self::plain(Sort::Declared(const { &float_type(T::__DECLARATION) }))
        }
    }

    /// The kind of a constant of this type.
    pub const fn with_value(self, value: f64) -> Self {
        Self { constant: Some(value), ..self }
    }

    /// The kind of what a function gives.
    pub const fn of_call(self) -> Self {
        Self { is_called: true, ..self }
    }

    /// The kind of what a loop reads at each turn.
    pub const fn in_loop(self) -> Self {
        Self { is_in_loop: true, ..self }
    }

    pub(super) const fn plain(sort: Sort) -> Self {
        Self {
            sort,
            subject: None,
            constant: None,
            bounds: None,
            is_called: false,
            is_in_loop: false,
        }
    }

    pub(super) const fn bare(format: Format) -> Self {
        Self { subject: Some(Subject::of_format(format)), ..Self::plain(Sort::Bare(format)) }
    }
}

impl Sort {
    /// Whether the two have the same values.
    pub(super) const fn is(self, other: Self) -> bool {
        match (self, other) {
            (Self::Declared(a), Self::Declared(b)) => {
                a.format as u8 == b.format as u8
                    && a.first.bits == b.first.bits
                    && a.last.bits == b.last.bits
            }
            (Self::Bare(a), Self::Bare(b)) => a as u8 == b as u8,
            (Self::Integer(a), Self::Integer(b)) => a.least == b.least && a.greatest == b.greatest,
            (Self::Bool, Self::Bool) | (Self::Other, Self::Other) => true,
            _ => false,
        }
    }
}

/// All that the prover needs of a declared type.
const fn float_type(declaration: &Declaration) -> FloatType {
    let Declaration { name, format, first, last, model, custom_arithmetic, strict, .. } =
        *declaration;
    FloatType {
        name,
        format,
        first,
        last,
        model,
        has_subnormals: declaration.unit.denorm,
        custom_arithmetic,
        physical_unit: declaration.physical_unit,
        strict,
    }
}
