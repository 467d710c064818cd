//! Questions about types that change nothing in a run.

use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::num::NonZero;
use core::ops::Deref;

use super::number::{Number, Tag, Whole};
use super::slot::{Base, Met, NeverZero, Passing, Valued};
use crate::ModelFloat;

/// One of a ladder of types that dereference to the next. Method lookup takes the first on which the
/// types in `X` have a method, so a general case can stand below a special one.
pub struct Rung<const N: u8, X: ?Sized>(PhantomData<fn() -> *const X>);

impl<const N: u8, X: ?Sized> Rung<N, X> {
    pub(super) const NEW: Self = Self(PhantomData);
}

impl<const N: u8, X: ?Sized> Clone for Rung<N, X> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<const N: u8, X: ?Sized> Copy for Rung<N, X> {}

macro_rules! ladder {
    ($($upper:literal => $lower:literal),*) => {$(
        impl<X: ?Sized> Deref for Rung<$upper, X> {
            type Target = Rung<$lower, X>;

            #[inline(always)]
            fn deref(&self) -> &Rung<$lower, X> {
                &Rung(PhantomData)
            }
        }
    )*};
}

ladder!(0 => 1, 1 => 3, 2 => 3, 3 => 4);

/// The type of a place, which may be unaligned. There is none where the type is named.
#[inline(always)]
pub const fn probe<T: ?Sized>(_: Option<*const T>) -> Rung<2, T> {
    Rung::NEW
}

/// A value, for code that never runs.
pub fn conjure<T>() -> T {
    unreachable!()
}

/// The sites that a report is made of, for code that never runs.
pub fn sites_of<S>(_: PhantomData<S>) -> &'static S {
    unreachable!()
}

/// Gives `value`, once a question has been asked.
#[inline(always)]
pub fn after<T>((): (), value: T) -> T {
    value
}

/// Only an expression that diverges has this type.
pub enum Never {}

/// The type `T`, held as the variant of `Holder` that the constant counts.
pub struct Held<T: ?Sized, const HOLDER: usize>(PhantomData<T>);

impl<T: ?Sized> Rung<2, &T> {
    pub fn __held(self) -> Rung<0, Held<T, 1>> {
        Rung::NEW
    }
}

impl<T: ?Sized> Rung<3, &mut T> {
    pub fn __held(self) -> Rung<0, Held<T, 2>> {
        Rung::NEW
    }
}

impl<T: ?Sized> Rung<4, T> {
    pub fn __held(self) -> Rung<0, Held<T, 0>> {
        Rung::NEW
    }
}

impl<T, const N: usize, const HOLDER: usize> Rung<0, Held<[T; N], HOLDER>> {
    pub fn __base(self, _: Met<Base<HOLDER, 0, N>>) {}
}

impl<T, const HOLDER: usize> Rung<1, Held<[T], HOLDER>> {
    pub fn __base(self, _: Met<Base<HOLDER, 0>>) {}
}

macro_rules! shapes {
    ($($rung:literal $($bound:ident)? => $shape:literal,)*) => {$(
        impl<T: ?Sized $(+ $bound)?, const HOLDER: usize> Rung<$rung, Held<T, HOLDER>> {
            pub fn __base(self, _: Met<Base<HOLDER, $shape>>) {}
        }
    )*};
}

shapes! {
    3 Deref => 1,
    4 => 2,
}

impl<T: ?Sized> Rung<2, T> {
    /// For `__observe`.
    #[inline(always)]
    pub fn __asked<H>(self) -> Rung<2, (*const T, H)> {
        Rung::NEW
    }
}

impl<T: Number<H>, H: Tag> Rung<2, (*const T, H)> {
    /// Tells a site that the value is a number.
    #[inline(always)]
    pub fn __observe(self, _: Met<Passing<H>>) {}
}

macro_rules! never_zero {
    ($($integer:ident)*) => {$(
        impl Rung<2, (*const NonZero<$integer>, ())> {
            #[inline(always)]
            pub fn __observe(self, _: Met<NeverZero<Whole<$integer>>>) {}
        }
    )*};
}

never_zero!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl<T: ?Sized> Rung<3, (*const T, ())> {
    #[inline(always)]
    pub fn __observe(self, _: Met<()>) {}
}

/// Lookup would take a trait's `get` on a reference before that of the declared type. With this one
/// in scope, another is ambiguous, and so cannot pass for it.
pub trait Get<F> {
    /// The float.
    fn get(self) -> F;
}

impl<T: ModelFloat> Get<T::Repr> for &T {
    #[inline(always)]
    fn get(self) -> T::Repr {
        T::get(*self)
    }
}

/// A constant of type `T`, known as `K`. A `const fn` cannot call a trait's method, so each sort has
/// a `__lift` of its own, whose result has a `const fn get` that gives a float.
pub struct Constant<K, T>(ManuallyDrop<T>, PhantomData<K>);

pub struct Lifted(f64);

impl Lifted {
    pub const fn get(self) -> f64 {
        self.0
    }
}

/// Stands for a type that is no number.
pub struct Other;

impl<T: super::number::Known> Rung<2, T> {
    pub fn __known(self) -> PhantomData<T> {
        PhantomData
    }
}

impl<T: ?Sized> Rung<3, T> {
    pub fn __known(self) -> PhantomData<Other> {
        PhantomData
    }
}

impl<K, T> Constant<K, T> {
    /// The closure, which is never called, finds what the type is known as.
    pub const fn new(value: T, _: fn(Rung<2, T>) -> PhantomData<K>) -> Self {
        Self(ManuallyDrop::new(value), PhantomData)
    }
}

impl Constant<(), ()> {
    /// The slot of a constant.
    pub const fn slot<const BITS: u128>() -> Valued<BITS> {
        Valued
    }

    /// The bits of the nearest `f64`, and above them whether it is an integer.
    pub const fn bits(value: f64, is_integer: bool) -> u128 {
        (is_integer as u128) << 64 | value.to_bits() as u128
    }
}

impl<D: ModelFloat> Constant<D, D> {
    /// The value itself, which has a `get`.
    pub const fn __lift(&self) -> D {
        ManuallyDrop::into_inner(self.0)
    }
}

macro_rules! lifts {
    ($($type:ident $(as $step:ident)?),*) => {$(
        impl Constant<$type, $type> {
            /// The nearest `f64`.
            #[allow(clippy::unnecessary_cast, reason = "one of the types is `f64`")]
            pub const fn __lift(&self) -> Lifted {
                Lifted(ManuallyDrop::into_inner(self.0) $(as $step)? as f64)
            }
        }
    )*};
}

lifts!(f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize, bool as u8);

impl<K: super::number::Known, T> Constant<K, T> {
    /// Whether it is a primitive integer.
    pub const fn __is_integer(&self) -> bool {
        matches!(K::KIND.sort, crate::prover::steps::Sort::Integer(_))
    }
}

impl<T> Constant<Other, T> {
    /// It is no number at all.
    pub const fn __is_integer(&self) -> bool {
        false
    }

    /// NaN, which stands for no value.
    pub const fn __lift(&self) -> Lifted {
        Lifted(f64::NAN)
    }
}
