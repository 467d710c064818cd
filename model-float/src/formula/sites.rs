//! All the sites of one body: the types that they meet, and their plans.
//!
//! The types stand in a tree of tuples, whose leaves the body infers. A struct with a parameter for
//! each site would do as well, but the compiler takes twice as long over it.

use core::marker::PhantomData;

use super::body::{Body, Options, Texts};
use super::checks::{Checks, checks};
use super::report::{Findings, findings};
use super::run::{Arithmetic, Met, Plans, Slot, Width};
use super::seen::{Meeting, Seen};

/// A body with its data flow.
pub trait Described: Texts {
    /// The data flow.
    const BODY: &'static Body;
    /// The site that holds `max_error`.
    const MAX_ERROR: Option<usize> = None;
    /// Whether the user's crate has debug assertions.
    const DEBUG_ASSERTIONS: bool;
}

/// The `N` sites of the body `B`, which computes in `A` and comes to at most `ROOM` steps.
pub struct Sites<B, A, T, const N: usize, const ROOM: usize>(pub Plans<B, A, N>, pub T);

/// The values that generic code cannot put into a slot's type, each with its site.
type Constants<'a> = &'a [(usize, Seen)];

impl<B: Described, A: Arithmetic, T: Slots, const N: usize, const ROOM: usize>
    Sites<B, A, T, N, ROOM>
{
    /// For `findings`.
    pub const TYPES: PhantomData<Self> = PhantomData;

    /// Those of a body that is not generic.
    pub const PLANNED: Self = Self(Plans::new(Self::CHECKS), T::NEW);

    /// The sites, and the outcome of the proof, which may be a refusal.
    pub const fn proved(constants: Constants) -> (Self, Checks<N>) {
        let checks = Self::checks(constants);
        (Self(Plans::new(&checks), T::NEW), checks)
    }

    const fn checks(constants: Constants) -> Checks<N> {
        let seen = &Self::seen(constants);
        checks::<ROOM, N>(B::BODY, seen, &Self::options(seen))
    }

    /// Works out the report.
    pub const fn findings(_: PhantomData<Self>, constants: Constants) -> Findings<ROOM> {
        let seen = &Self::seen(constants);
        findings::<ROOM, N>(B::BODY, seen, &Self::options(seen))
    }

    const fn seen(mut constants: Constants) -> [Seen; N] {
        let mut seen = [Seen::of(Meeting::Nothing); N];
        assert!(T::TREE.write(&mut seen, 0) == N);
        while let [(site, constant), rest @ ..] = constants {
            (seen[*site], constants) = (*constant, rest);
        }
        seen
    }

    const fn options(seen: &[Seen]) -> Options {
        let max_error = if let Some(site) = B::MAX_ERROR { Some(seen[site]) } else { None };
        Width::<A>::options(max_error, B::DEBUG_ASSERTIONS)
    }
}

/// The sites of a body that is not generic.
pub trait Planned<const N: usize> {
    /// The outcome of its proof.
    const CHECKS: &'static Checks<N>;
}

impl<B: Described, A: Arithmetic, T: Slots, const N: usize, const ROOM: usize> Planned<N>
    for Sites<B, A, T, N, ROOM>
{
    const CHECKS: &'static Checks<N> = &Self::checks(&[]);
}

/// What a pattern is matched with, so that `cargo check` evaluates the constant in it. An error
/// there prints the type, which is hidden since it has a part for each site.
#[inline(always)]
pub fn type_of<S: Planned<N>, const N: usize>(_: &'static S) -> PhantomData<impl Planned<N>> {
    PhantomData::<S>
}

/// A slot, or a tuple of such trees.
pub trait Slots: Copy + 'static {
    const NEW: Self;
    const TREE: Tree;
}

pub enum Tree {
    Leaf(&'static Seen),
    Branches(&'static [Tree]),
}

impl Tree {
    /// Writes its leaves from `position` on, and gives the position after them.
    const fn write(&self, seen: &mut [Seen], mut position: usize) -> usize {
        let mut branches = match *self {
            Self::Leaf(leaf) => {
                seen[position] = *leaf;
                return position + 1;
            }
            Self::Branches(branches) => branches,
        };
        while let [branch, rest @ ..] = branches {
            (position, branches) = (branch.write(seen, position), rest);
        }
        position
    }
}

impl<S: Slot> Slots for Met<S> {
    const NEW: Self = Self(PhantomData);
    const TREE: Tree = Tree::Leaf(&S::SEEN);
}

macro_rules! tuples {
    ($($first:ident $($rest:ident)*)?) => {
        impl<$($first: Slots $(, $rest: Slots)*)?> Slots for ($($first, $($rest,)*)?) {
            const NEW: Self = ($($first::NEW, $($rest::NEW,)*)?);
            const TREE: Tree = Tree::Branches(&[$($first::TREE $(, $rest::TREE)*)?]);
        }

        $(tuples!($($rest)*);)?
    };
}

tuples!(A B C D E F G H I J K L M N O P);
