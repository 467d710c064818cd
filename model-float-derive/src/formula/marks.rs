//! What is to change in a body: `flatten` decides it, and `rewrite` does it.

use std::collections::{HashMap, HashSet};

use syn::Ident;

/// The address of a node of the syntax tree, which stays in place from the one stage to the other.
/// The low bits, which its alignment leaves free, tell a node from one that it starts with.
pub(super) type Key = usize;

pub(super) type SiteId = usize;

pub(super) trait Keyed {
    const SORT: usize;

    fn key(&self) -> Key {
        std::ptr::from_ref(self).addr() + Self::SORT
    }
}

macro_rules! keyed {
    ($($sort:literal $type:ident)*) => {$(
        impl Keyed for syn::$type {
            const SORT: usize = $sort;
        }
    )*};
}

keyed!(0 Expr 1 Stmt 2 Block 3 Arm 4 PatIdent 5 ExprClosure 6 Receiver);

#[derive(Default)]
pub(super) struct Marks {
    pub(super) expressions: HashMap<Key, Mark>,
    /// Statements that are put in a block, so that a macro in them binds no name. The flag tells
    /// that the macro is held to diverge.
    pub(super) fenced: HashMap<Key, bool>,
    /// Macros that may call a method on these computed values, so that the width is settled first.
    pub(super) settled_first: HashMap<Key, Vec<Ident>>,
    /// Each `mut` binding that gives way to a bare float: where, its name and its site.
    pub(super) rebound: Vec<(Key, Key, Ident, SiteId)>,
    /// Names that must not be those of constants, and where that is tested.
    pub(super) locals: Vec<(Key, String)>,
    /// The sites whose operands a later one reads again.
    pub(super) keepers: HashSet<SiteId>,
    /// For each site, the operands of earlier ones that its own read again.
    pub(super) recalls: HashMap<SiteId, [Option<(SiteId, usize)>; 3]>,
}

/// The changes to one expression, from the innermost.
#[derive(Default)]
pub(super) struct Mark {
    pub(super) operation: Option<Rewriting>,
    /// A site asks for its type.
    pub(super) observer: Option<SiteId>,
    /// A method is called on it, or on its receiver if that is a place, so the width is settled.
    pub(super) settles: Option<Settling>,
    pub(super) conversion: Option<Shape>,
    /// Whether it has an address and can be written twice.
    pub(super) is_addressable: bool,
    /// It is a result whose parts leave their errors pending.
    pub(super) finishes: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Settling {
    Itself,
    Receiver,
}

pub(super) enum Rewriting {
    /// An operator, or a listed method of this name.
    Compute(SiteId, &'static str, Passing),
    Compare(SiteId, [Passing; 2]),
    /// A listed method whose receiver stays in the source.
    Call(SiteId, &'static str),
    /// The flag tells that the place is in a `static mut`.
    Update(SiteId, &'static str, bool),
    /// `+=` or one of its kin that is no site, and whose right side is to come first all the same.
    RightFirst,
    Cast(SiteId),
    /// A site asks for the type of the receiver, which is a place. The flag is off for a constant.
    Get(SiteId, bool),
    /// A float literal in a generic width.
    Literal,
    /// An assignment to a tuple or an array of places.
    Destructure(Shape),
}

/// How the receiver or the operands go to a site.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Passing {
    Value,
    Shared,
    Exclusive,
    /// By reference, but the left one is copied if it can be.
    Peeked,
    /// By reference, but a primitive is copied with no borrow, as a field of a packed struct must.
    Field,
    /// By reference to a copy.
    Copied,
}

/// A value, or each of its parts, changes its type.
pub(super) enum Shape {
    Unchanged,
    Converted(SiteId, Conversion),
    Tuple(Vec<Shape>),
    Array(Vec<Shape>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Conversion {
    /// To a bare float. The flag tells that a reference to a float is too.
    Loosen(bool),
    /// To the type that is expected.
    Land {
        /// Whether the formula's width must not be inferred from that type.
        is_computed: bool,
        /// Whether that type is known before the value's, and so may help to infer it.
        is_expected: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Exit {
    Panics,
    Returns,
    Defers,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Voice {
    Votes,
    Abstains,
    Silent,
}

impl Shape {
    pub(super) fn changes(&self) -> bool {
        match self {
            Self::Unchanged => false,
            Self::Converted(..) => true,
            Self::Tuple(parts) | Self::Array(parts) => parts.iter().any(Self::changes),
        }
    }
}
