//! The data flow of a body, as the attribute reads it from the syntax alone.

use crate::Relation;
use crate::engine::Operator;
use crate::prover::steps::{Class, Function, IntegerOperator, Kind};

/// What the errors of a running formula quote.
pub trait Texts: 'static {
    /// The name of the function.
    const NAME: &'static str;
    /// Pieces of the source.
    const TEXTS: &'static [&'static str];
    /// For each site, the texts of its three operands and its own.
    const SITES: &'static [[usize; 4]];
}

/// A function's body.
#[derive(Clone, Copy)]
pub struct Body {
    /// The name of the function.
    pub name: &'static str,
    /// In the order of evaluation, each with its text. There are none if it is too long to prove.
    pub nodes: &'static [(Node, usize)],
    /// Pieces of the source.
    pub texts: &'static [&'static str],
    /// For each site, the texts of its three operands and its own.
    pub sites: &'static [[usize; 4]],
    /// The sites that stand in a closure.
    pub enclosed: &'static [usize],
    /// For each site, its stretch of the body with no call, branch or assignment in it. There are
    /// none unless tests may wait.
    pub stretches: &'static [usize],
    /// The texts of the calls, macros and operators that are no sites.
    pub uncovered: &'static [usize],
    /// What becomes of a step that is not proved.
    pub form: Form,
    /// Whether rounding errors are asked for, so that it matters which values an input follows.
    pub tracks_errors: bool,
}

/// The options of the attribute, and of the user's build.
#[derive(Clone, Copy)]
pub struct Options {
    /// The type that `on` names.
    pub on: Option<Kind>,
    /// The value of `max_error`.
    pub max_error: Option<f64>,
    /// The width of every step, unless each has that of its operands.
    pub width: Option<crate::engine::Format>,
    /// Whether the user's crate has debug assertions.
    pub debug_assertions: bool,
}

/// What becomes of a step that is not proved.
#[derive(Clone, Copy)]
pub enum Form {
    /// It is refused.
    Plain,
    /// It returns `Err`, if this site finds that the error type can hold it.
    Ok(usize),
    /// It panics.
    Checked,
}

/// A value or an event. A `usize` is an earlier node, unless it is called a site.
///
/// A node at a site holds only if the site met floats. Else the source ran as written, and the
/// value is known by its type alone.
#[derive(Clone, Copy)]
pub enum Node {
    /// A value that is known by its type alone.
    Unknown(Origin),
    /// A float literal in each width, and the first node with the same digits.
    Literal(f32, f64, usize),
    /// An integer, unless its type is too small for it.
    Integer(i128),
    /// `true` or `false`
    Truth(bool),
    /// The constant that this site holds.
    Constant(usize),
    /// An earlier value, if all that it needs is so. The flag tells that something may have stored
    /// a computed value in its place otherwise.
    Same(usize, &'static [Need], bool),
    /// An operand that reads a place again.
    Recall {
        /// What it gives as written.
        read: usize,
        /// The site and the operand that read it before, and what they took.
        keeper: (usize, usize, usize),
    },
    /// As `Step::DependsOn`.
    Follows(usize, usize),
    /// An operator or a listed method.
    Compute {
        /// Where it is.
        site: usize,
        /// Which it is.
        operation: Operation,
        /// The floats.
        operands: &'static [usize],
        /// The argument that is an integer. Of a comparison, an operand, if both may be integers.
        integer: Option<usize>,
        /// A node on every path to this one, which looks the same.
        earlier: Option<usize>,
    },
    /// `!`, with the site that tells whether the operand is a `bool`, unless it must be one.
    Not(Option<usize>, usize),
    /// `.get()`, at a site.
    Get(usize, usize),
    /// A value becomes a bare float of the formula's width, at a site.
    Loosen(usize, usize),
    /// A value gets the type that its place expects, at a site.
    Store(usize, usize),
    /// `as`, at a site, and a node on every path to this one that looks the same.
    Cast(usize, usize, Option<usize>),
    /// A struct is filled in with a number, at a site.
    Built(usize),
    /// What runs as written, and is refused if this site finds a float: a listed method whose result
    /// is not used, or `as _`.
    Unused(usize),
    /// An earlier value, whose type is written as this integer.
    Typed(Kind, usize),
    /// An earlier value, whose type this site sees.
    Observed(usize, usize),
    /// An operator that may be one on integers, and whether its first operand has the type of its result.
    OnIntegers(IntegerOperator, usize, usize, bool),
    /// A comparison that may be one of integers.
    Relate(Relation, usize, usize),
    /// `as`, from what may be an integer to this one.
    Recast(Kind, usize),
    /// The length of the array at a site, or else the node.
    Length(usize, usize),
    /// An element of the constant at a site, and whether the index is sure to be an integer.
    Element(usize, usize, bool),
    /// Opens all that a loop computes anew at each turn. It makes the least of these numbers of turns,
    /// unless the flag tells that it may jump.
    Enter(&'static [Count], bool),
    /// As `Step::Loop`. This and those that follow start with their `Enter`.
    Loop(usize),
    /// As `Step::Carried`.
    Carried(usize, usize),
    /// Whether there is another turn.
    GoesOn(usize),
    /// The integers of a count, in turn, and whether it starts from the last.
    Counter(usize, Count, bool),
    /// The end of the body.
    EndTurn(usize),
    /// Closes the `Enter`.
    Leave(usize),
    /// The value of a `Carried` after its loop.
    Left(usize, usize),
    /// As `Step::Next`.
    Next(usize, usize),
    /// As `Step::If`.
    If(usize),
    /// As `Step::Else`.
    Else(usize),
    /// As `Step::End`.
    End(usize),
    /// As `Step::Merge`.
    Merge(usize, usize, usize),
    /// As `Step::Return`.
    Return(&'static [Option<usize>]),
    /// No run goes on from here, nor gives a result.
    Fail,
    /// A part of the result, with a value that it may have, and whether a report counts it.
    Output(usize, bool),
}

/// The integers that a loop goes through.
#[derive(Clone, Copy)]
pub enum Count {
    /// Those from one node to another, and whether that is among them.
    Range(usize, usize, bool),
    /// Those of an iterator of which nothing is known.
    Unknown,
    /// The indices of the array at a site.
    Length(usize),
}

/// Where an unknown value comes from.
#[derive(Clone, Copy)]
pub enum Origin {
    /// The caller may give any value of its type.
    Input,
    /// A function gives it.
    Call,
    /// It depends on other values in a way that the nodes do not show.
    Forgotten,
    /// It picks a side of a branch, and is no value of the source.
    Choice,
}

/// What must be so of the value that a site looks at.
#[derive(Clone, Copy)]
pub enum Need {
    /// Its fields are its own, and not reached through `Deref`.
    Fields(usize),
    /// It is an array or a slice.
    Elements(usize),
    /// It is a reference.
    Reference(usize),
    /// It is no `&mut`, through which a call could have changed it.
    Shared(usize),
    /// It is a declared value, whose `get` changes nothing.
    Declared(usize),
    /// The site computes, so no method of the source runs there.
    Computed(usize),
    /// No site can tell.
    Never,
}

/// What a site computes.
#[derive(Clone, Copy)]
pub enum Operation {
    /// `+ - * /`
    Operator(Operator),
    /// A listed method, `-x` or `%`.
    Function(Function),
    /// A comparison.
    Relation(Relation),
    /// `is_finite` and its kin.
    Class(Class),
}

/// What an operation asks of its operands.
#[derive(Clone, Copy)]
pub(super) enum Demand {
    Nothing,
    NoNan,
    SafeRange,
}

impl Operation {
    /// A lenient formula takes infinities and NaNs wherever they do no harm in bare code.
    pub(super) const fn demand(self, is_lenient: bool) -> Demand {
        match self {
            Self::Class(_) => Demand::Nothing,
            _ if !is_lenient => Demand::SafeRange,
            Self::Relation(_) | Self::Function(Function::neg | Function::abs) => Demand::Nothing,
            Self::Function(function) if function.is_choice() => Demand::NoNan,
            _ => Demand::SafeRange,
        }
    }
}
