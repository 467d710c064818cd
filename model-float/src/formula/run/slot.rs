//! The type parameter of a site, which the method that is picked there fixes.

use core::marker::PhantomData;

use super::number::Tag;
use crate::MachineFloat;
use crate::formula::seen::{Holder, Meeting, Seen, Shape};
use crate::prover::steps::Kind;

/// What a site has met.
pub trait Slot: 'static {
    /// The same, as a value.
    const SEEN: Seen;
}

/// Holds the slot of one site.
pub struct Met<S>(pub(in crate::formula) PhantomData<fn() -> S>);

impl<S> Clone for Met<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Met<S> {}

impl<S> Met<S> {
    /// Gives the site a slot that generated code names.
    #[inline(always)]
    pub fn __holds(self, _: S) {}
}

/// The source runs as written.
impl Slot for () {
    const SEEN: Seen = Seen::of(Meeting::Nothing);
}

/// The tags of up to three operands.
pub trait Tags: 'static {
    const KINDS: [Kind; 3];
    const ARE_EXCLUSIVE: [bool; 3];
}

macro_rules! tags {
    ($(($($own:ident),*) $($padded:ident)*;)*) => {$(
        impl<$($own: Tag),*> Tags for ($($own,)*) {
            const KINDS: [Kind; 3] = [$($padded::KIND),*];
            const ARE_EXCLUSIVE: [bool; 3] = [$($padded::IS_EXCLUSIVE),*];
        }
    )*};
}

tags! {
    (A) A A A;
    (A, B) A B A;
    (A, B, C) A B C;
}

/// Operands with the tags `H` are computed in `F`. `T` is the tag of the target, if there is one.
pub struct Computing<H, F, T>(PhantomData<(H, F, T)>);

impl<H: Tags, F: MachineFloat, T: Tag> Slot for Computing<H, F, T> {
    const SEEN: Seen = Seen {
        meeting: Meeting::Floats(F::FORMAT),
        operands: H::KINDS,
        is_exclusive: H::ARE_EXCLUSIVE,
        target: T::KIND,
    };
}

/// A number with this tag passes as it is.
pub struct Passing<H>(PhantomData<H>);

impl<H: Tag> Slot for Passing<H> {
    const SEEN: Seen = Seen {
        meeting: if H::IS_REFERENCE { Meeting::Reference } else { Meeting::Number },
        operands: [H::KIND; 3],
        is_exclusive: [H::IS_EXCLUSIVE; 3],
        target: H::KIND,
    };
}

/// The value that a place is taken from. The constants count the variants of `Holder` and `Shape`.
pub struct Base<const HOLDER: usize, const SHAPE: usize, const LENGTH: usize = { usize::MAX }>;

impl<const HOLDER: usize, const SHAPE: usize, const LENGTH: usize> Slot
    for Base<HOLDER, SHAPE, LENGTH>
{
    const SEEN: Seen = Seen::of(Meeting::Base(
        [Holder::Owned, Holder::Shared, Holder::Exclusive][HOLDER],
        [Shape::Elements(LENGTH), Shape::Overloaded, Shape::Plain][SHAPE],
    ));
}

/// An integer with the tag `H` that is never zero.
pub struct NeverZero<H>(PhantomData<H>);

impl<H: Tag> Slot for NeverZero<H> {
    const SEEN: Seen = Seen {
        target: Kind { bounds: Some([f64::NEG_INFINITY, f64::INFINITY, 1.0]), ..H::KIND },
        ..Seen::of(Meeting::Nothing)
    };
}

/// A constant, by what `Constant::bits` gives.
pub struct Valued<const BITS: u128>;

impl<const BITS: u128> Slot for Valued<BITS> {
    const SEEN: Seen = Seen::constant(BITS);
}

/// The function's result can hold a `ConstraintError`.
pub struct Fallible;

impl Slot for Fallible {
    const SEEN: Seen = Seen::of(Meeting::Fallible);
}
