//! The types that a site knows. Each has a *tag*, which says what it is with no lifetime.
//!
//! The tag is a parameter of the traits, and no associated type. So their blanket impls do not
//! overlap, and the compiler can pick one for a literal whose type is still open.

use core::marker::PhantomData;

use super::width::Blank;
use crate::checked::{IntegerOps, admit};
use crate::prover::steps::{Kind, Sort};
use crate::trusted::proved;
use crate::{Integer, MachineFloat, ModelFloat};

pub struct Bare<F>(PhantomData<F>);
pub struct Declared<T>(PhantomData<T>);
pub struct Whole<I>(PhantomData<I>);
pub struct Truth;
pub struct Behind<H, const IS_EXCLUSIVE: bool>(PhantomData<H>);

pub trait Tag: 'static {
    const KIND: Kind;
    const IS_REFERENCE: bool = false;
    const IS_EXCLUSIVE: bool = false;
    /// The float that it holds. For any other number, one that plays no part.
    type Repr: MachineFloat;
    /// What it asks of the formula's width.
    type Vote;
    /// What it asks as a constant.
    type VoteOfConstant;
    /// What `as` takes, in a formula of the width `F`.
    type Cast<F>;
    /// The number, behind any references.
    type Value;
    /// What `max` takes on a receiver of the type `P`.
    type Comparand<P>;

    fn is_valid(_: Self::Repr) -> bool {
        true
    }
}

impl<F: MachineFloat> Tag for Bare<F> {
    const KIND: Kind = Kind::bare(F::FORMAT);
    type Repr = F;
    type Vote = F;
    type VoteOfConstant = Blank;
    type Cast<W> = W;
    type Value = F;
    type Comparand<P> = F;
}

impl<T: ModelFloat> Tag for Declared<T> {
    const KIND: Kind = Kind::declared::<T>();
    type Repr = T::Repr;
    type Vote = T::Repr;
    type VoteOfConstant = T::Repr;
    type Cast<F> = F;
    type Value = T;
    type Comparand<P> = P;

    #[inline(always)]
    fn is_valid(bare: T::Repr) -> bool {
        admit::<T>(bare).is_some()
    }
}

impl<I: Integer + 'static> Tag for Whole<I> {
    const KIND: Kind = Kind::plain(Sort::Integer(<I as IntegerOps>::RANGE));
    type Repr = f64;
    type Vote = Blank;
    type VoteOfConstant = Blank;
    type Cast<F> = I;
    type Value = I;
    type Comparand<P> = P;
}

impl Tag for Truth {
    const KIND: Kind = Kind::plain(Sort::Bool);
    type Repr = f64;
    type Vote = Blank;
    type VoteOfConstant = Blank;
    type Cast<F> = bool;
    type Value = bool;
    type Comparand<P> = P;
}

impl<H: Tag, const IS_EXCLUSIVE: bool> Tag for Behind<H, IS_EXCLUSIVE> {
    const KIND: Kind = H::KIND;
    const IS_REFERENCE: bool = true;
    const IS_EXCLUSIVE: bool = IS_EXCLUSIVE || H::IS_EXCLUSIVE;
    type Repr = H::Repr;
    type Vote = H::Vote;
    type VoteOfConstant = H::VoteOfConstant;
    type Cast<F> = H::Cast<F>;
    type Value = H::Value;
    type Comparand<P> = H::Comparand<P>;

    #[inline(always)]
    fn is_valid(bare: H::Repr) -> bool {
        H::is_valid(bare)
    }
}

/// A declared value, a bare float, or a reference to either.
pub trait Float<H: Tag> {
    fn bare(&self) -> H::Repr;
}

/// A float, an integer or a `bool`, or a reference to one.
pub trait Number<H: Tag> {
    /// Nothing, unless it is a float.
    fn float(&self) -> Option<H::Repr> {
        None
    }

    /// `float` is its value in the formula's width, if it is a float.
    fn for_cast<F>(&self, float: F) -> H::Cast<F>;
}

/// What a float can be stored in.
pub trait Storable<H: Tag>: Float<H> + Copy {
    /// It takes the place of a value that has failed its check, until the error is returned.
    const STAND_IN: Self;

    fn checked(bare: H::Repr) -> Option<Self>;
    fn unchecked(bare: H::Repr) -> Self;
}

impl<F: MachineFloat> Float<Bare<F>> for F {
    #[inline(always)]
    fn bare(&self) -> F {
        *self
    }
}

impl<F: MachineFloat> Storable<Bare<F>> for F {
    const STAND_IN: F = F::ZERO;

    #[inline(always)]
    fn checked(bare: F) -> Option<F> {
        bare.is_finite().then_some(bare)
    }

    #[inline(always)]
    fn unchecked(bare: F) -> F {
        bare
    }
}

impl<T: ModelFloat> Float<Declared<T>> for T {
    #[inline(always)]
    fn bare(&self) -> T::Repr {
        T::get(*self)
    }
}

impl<T: ModelFloat> Storable<Declared<T>> for T {
    const STAND_IN: T = T::FIRST;

    #[inline(always)]
    fn checked(bare: T::Repr) -> Option<T> {
        admit(bare)
    }

    #[inline(always)]
    fn unchecked(bare: T::Repr) -> T {
        proved(bare)
    }
}

macro_rules! float_number {
    ($($tag:ident: $bound:ident),*) => {$(
        impl<T: $bound> Number<$tag<T>> for T {
            #[inline(always)]
            fn float(&self) -> Option<<$tag<T> as Tag>::Repr> {
                Some(<T as Float<$tag<T>>>::bare(self))
            }

            #[inline(always)]
            fn for_cast<F>(&self, float: F) -> F {
                float
            }
        }
    )*};
}

float_number!(Bare: MachineFloat, Declared: ModelFloat);

impl<I: Integer + 'static> Number<Whole<I>> for I {
    #[inline(always)]
    fn for_cast<F>(&self, _: F) -> I {
        *self
    }
}

impl Number<Truth> for bool {
    #[inline(always)]
    fn for_cast<F>(&self, _: F) -> bool {
        *self
    }
}

/// The copy of a left operand, which the right one may change.
pub struct Copied<T>(pub(super) T);

impl<T> core::ops::Deref for Copied<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

macro_rules! references {
    ($($reference:ty, $is_exclusive:literal;)*) => {$(
        impl<T: Float<H>, H: Tag> Float<Behind<H, $is_exclusive>> for $reference {
            #[inline(always)]
            fn bare(&self) -> H::Repr {
                T::bare(self)
            }
        }

        impl<T: Number<H>, H: Tag> Number<Behind<H, $is_exclusive>> for $reference {
            #[inline(always)]
            fn float(&self) -> Option<H::Repr> {
                T::float(self)
            }

            #[inline(always)]
            fn for_cast<F>(&self, float: F) -> H::Cast<F> {
                T::for_cast(self, float)
            }
        }
    )*};
}

references! {
    &T, false;
    &mut T, true;
    Copied<T>, false;
}

impl Kind {
    /// The kind of a declared type, a primitive number or `bool`.
    pub const fn of<T: Known>() -> Self {
        T::KIND
    }
}

/// A type whose kind can be named without its tag.
pub trait Known {
    const KIND: Kind;
}

impl<T: ModelFloat> Known for T {
    const KIND: Kind = Declared::<T>::KIND;
}

macro_rules! known {
    ($tag:ident: $($type:ident)*) => {$(
        impl Known for $type {
            const KIND: Kind = $tag::<$type>::KIND;
        }
    )*};
}

known!(Bare: f32 f64);
known!(Whole: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl Known for bool {
    const KIND: Kind = Truth::KIND;
}
