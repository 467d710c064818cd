//! The data flow of a body: what `flatten` finds, and `describe` writes out.

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Expr;

use super::marks::{Exit, Key, SiteId, Voice};

/// The index of a node, in the order in which it was added.
pub(super) type Id = usize;

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub(super) nodes: Vec<Entry<'a>>,
    pub(super) sites: Vec<Site<'a>>,
    /// The calls, macros and operators that run as written.
    pub(super) uncovered: Vec<Text<'a>>,
    /// The site that asks whether the result can hold an error, if the body returns `Ok(..)`.
    pub(super) exit: Option<SiteId>,
    /// The site that holds `max_error`.
    pub(super) max_error: Option<SiteId>,
    /// A part of the result whose numbers no bound would cover.
    pub(super) hidden_result: Option<Text<'a>>,
    /// Each store whose check waits, and the node before which it is made.
    pub(super) deferred: Vec<(Id, Id)>,
    /// Whether the proof may name the items of the body from above it.
    pub(super) moves_items: bool,
    /// How many operators, functions and branches it has, with its loops unrolled.
    pub(super) work: usize,
}

/// More would take the compiler too long.
pub(super) const MOST_WORK: usize = 1_500;

pub(super) struct Entry<'a> {
    pub(super) node: Node,
    pub(super) text: Text<'a>,
    pub(super) traits: Traits,
}

/// A piece of the source. It is spelt out only if it is needed.
#[derive(Clone)]
pub(super) enum Text<'a> {
    Expr(&'a Expr),
    Tokens(&'a dyn ToTokens),
    /// Other words for what stands there.
    Named(String, Box<Text<'a>>),
}

/// Each is the runtime's `Node` of the same name, where its meaning is given.
#[derive(Clone)]
pub(super) enum Node {
    /// With the values that went into it.
    Unknown(Origin, Vec<Value>),
    Literal(FloatLiteral),
    /// The flag is off if arithmetic gave it, and it may have wrapped round in a small type.
    Integer(i128, bool),
    Truth(bool),
    Constant(SiteId),
    Same(Id, Vec<Need>, bool),
    Recall {
        read: Id,
        keeper: (SiteId, usize, Id),
    },
    Compute {
        site: SiteId,
        operation: Operation,
        operands: Vec<Id>,
        integer: Option<Id>,
        earlier: Option<Id>,
    },
    Not(Option<SiteId>, Id),
    Get(SiteId, Id),
    Loosen(SiteId, Id),
    Store(SiteId, Id),
    Cast(SiteId, Id, Option<Id>),
    Built(SiteId),
    /// With the name of the type.
    Typed(&'static str, Id),
    Observed(SiteId, Id),
    OnIntegers(&'static str, Id, Id, bool),
    Relate(&'static str, Id, Id),
    Recast(&'static str, Id),
    Length(SiteId, Id),
    Element(SiteId, Id, bool),
    Enter(Vec<Count>, bool),
    Loop(Id),
    Carried(Id, Id),
    GoesOn(Id),
    Counter(Id, Count, bool),
    EndTurn(Id),
    Leave(Id),
    Left(Id, Id),
    Next(Id, Id),
    Unused(SiteId),
    If(Id),
    Else(Id),
    End(Id),
    /// With the `End` in place of the `If`.
    Merge(Id, Id, Id),
    Return(Vec<Option<Id>>),
    Fail,
    Output(Id, bool),
}

#[derive(Clone, Copy)]
pub(super) enum Count {
    Range(Id, Id, bool),
    Unknown,
    Length(SiteId),
}

impl Count {
    pub(super) fn ends(self) -> Vec<Id> {
        if let Self::Range(first, last, _) = self { vec![first, last] } else { Vec::new() }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Origin {
    Input,
    Call,
    Forgotten,
    /// It picks an arm, and is no value of the source.
    Choice,
    /// The same for whether a loop goes on, which rounding may always change.
    Turn,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Need {
    Fields(SiteId),
    Elements(SiteId),
    Reference(SiteId),
    Shared(SiteId),
    Declared(SiteId),
    Computed(SiteId),
    Never,
}

/// A variant of the runtime's `Operation`, and the variant inside it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Operation {
    Operator(&'static str),
    Function(&'static str),
    Relation(&'static str),
    Class(&'static str),
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct FloatLiteral {
    /// With their sign.
    pub(super) digits: String,
    pub(super) has_suffix: bool,
}

/// What the syntax tells of a value.
#[derive(Clone, Copy, Default)]
pub(super) struct Traits {
    pub(super) nature: Nature,
    /// Whether it was handed to other code, which may have changed what is behind a `&mut` in it.
    pub(super) is_lent: bool,
    /// Whether it is a constructor round a computed number.
    pub(super) hides_numbers: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Nature {
    #[default]
    Unknown,
    /// If it is a float, it is a bare one of the formula's width.
    Computed,
    /// A cast made it, and it may be a float.
    Cast,
    /// It was stored in a type.
    Stored,
    Truth,
    Integer,
    /// It is no float, but its operators may give one.
    Other,
}

impl Nature {
    pub(super) fn may_be_float(self) -> bool {
        !matches!(self, Self::Truth | Self::Integer | Self::Other)
    }

    /// Whether it becomes a declared value wherever one is expected.
    pub(super) fn is_number(self) -> bool {
        matches!(self, Self::Computed | Self::Cast)
    }
}

/// What a local or an expression holds.
#[derive(Clone)]
pub(super) enum Value {
    Node(Id),
    Parts(Rc<Parts>),
}

/// A value of which some parts are known on their own.
#[derive(Clone)]
pub(super) struct Parts {
    /// Stands for it where it is taken as one.
    pub(super) whole: Id,
    /// Has the parts that are not listed.
    pub(super) rest: Id,
    pub(super) listed: Vec<(Projection, Value)>,
    pub(super) form: Form,
    /// Whether it is as a literal built it, so that no `DerefMut` can have changed a part.
    pub(super) is_built: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// All its parts are listed, in order.
    Tuple,
    /// The same.
    Array,
    Other,
}

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Projection {
    Field(String),
    Element(usize),
    /// The element at an index that is not known.
    At(Id),
    Deref,
}

pub(super) struct Site<'a> {
    pub(super) exit: Exit,
    pub(super) voices: Vec<Voice>,
    /// Whether it computes in the width of its operand, whatever that of the formula.
    pub(super) has_own_width: bool,
    /// Those of its operands, and then its own.
    pub(super) texts: Vec<Text<'a>>,
    pub(super) is_enclosed: bool,
    /// Its stretch of the body with no call, branch or assignment in it.
    pub(super) stretch: usize,
    /// For a site that only asks a question.
    pub(super) question: Option<(Key, Question)>,
}

/// A question, which stands where the block, statement, arm or closure with its key binds names.
#[derive(Clone)]
pub(super) enum Question {
    /// What holds this place, and what is its shape?
    Base(TokenStream),
    /// What are the elements of this constant?
    Table(TokenStream),
    /// What is the value of this?
    Constant { tokens: TokenStream, is_wanted: bool },
}

impl Graph<'_> {
    /// What no type can make a copy of an earlier value is a new one. Where no error and no
    /// refusal is traced back to the earlier one, the compiler is spared that.
    pub(super) fn cut_unmet_needs(&mut self) {
        for Entry { node, .. } in &mut self.nodes {
            if matches!(node, Node::Same(_, needs, _) if needs.contains(&Need::Never)) {
                *node = Node::Unknown(Origin::Input, Vec::new());
            }
        }
    }
}

impl Value {
    pub(super) fn id(&self) -> Id {
        match self {
            Self::Node(id) => *id,
            Self::Parts(parts) => parts.whole,
        }
    }
}

impl Parts {
    pub(super) fn get(&self, projection: &Projection) -> Option<&Value> {
        self.listed.iter().find(|(listed, _)| listed == projection).map(|(_, part)| part)
    }
}

impl Projection {
    pub(super) fn position(index: usize) -> Self {
        Self::Field(index.to_string())
    }

    pub(super) fn is_index(&self) -> bool {
        matches!(self, Self::Element(_) | Self::At(_))
    }
}
