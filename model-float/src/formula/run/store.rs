//! The places where a value gets the type that Rust expects of it.

use core::marker::PhantomData;

use super::compute::{convert, read};
use super::exit::Exit;
use super::number::{Bare, Float, Number, Storable, Tag};
use super::probe::Rung;
use super::site::{At, Words};
use super::slot::{Computing, Passing};
use super::width::{Computes, Counts};
use crate::formula::body::Texts;
use crate::{MachineFloat, ModelFloat};

/// The type that a place expects.
pub struct Target<T>(PhantomData<fn() -> T>);

impl<T> Clone for Target<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Target<T> {}

/// Gives `value`. The compiler hands the type that it expects of this call to the first argument
/// before it looks at the second, so the second can ask for it.
#[inline(always)]
pub fn land<T>(_: Target<T>, value: T) -> T {
    value
}

/// The same, with a third argument that asks for the type that the second has.
#[inline(always)]
pub fn observed<T>(_: Target<T>, value: T, (): ()) -> T {
    value
}

impl<T> Target<T> {
    /// Its type is inferred.
    pub const NEW: Self = Self(PhantomData);

    /// For `__observe`.
    #[inline(always)]
    pub fn __probed<H>(self) -> Rung<2, (*const T, H)> {
        Rung::NEW
    }

    /// For `__expect`.
    #[inline(always)]
    pub fn __asked<H>(self) -> Rung<2, (T, H)> {
        Rung::NEW
    }

    /// For a store under `own_widths`, where a literal takes the width of its target.
    #[inline(always)]
    pub fn __own<V, H>(self, _: Option<*const V>) -> Rung<0, (T, V, H)> {
        Rung::NEW
    }

    /// For a value that keeps its type if it can, so that a generic parameter takes that.
    #[inline(always)]
    pub fn __passed<V, H>(self, _: Option<*const V>) -> Rung<2, (T, V, H)> {
        Rung::NEW
    }

    /// For a value in the formula's width, which the target must not fix.
    #[inline(always)]
    pub fn __stored<V, H>(self, _: Option<*const V>) -> Rung<3, (T, V, H)> {
        Rung::NEW
    }
}

impl<T: Storable<H>, H: Tag> Rung<2, (T, H)> {
    /// A float may come from any other.
    #[inline(always)]
    pub fn __expect<V>(self, value: V) -> V {
        value
    }
}

impl<T> Rung<3, (T, ())> {
    /// Anything else is inferred and coerced as it would be without the attribute.
    #[inline(always)]
    pub fn __expect(self, value: T) -> T {
        value
    }
}

macro_rules! same_number {
    ($($rung:literal)*) => {$(
        impl<T: Number<H>, H: Tag> Rung<$rung, (T, T, H)> {
            /// The number has the type already.
            #[inline(always)]
            pub fn __land<B, const K: usize, M: Exit, A: Counts<QT, H>, QV, QT>(
                self,
                _: At<B, K, M, A, (QV, QT), Passing<H>>,
                value: T,
            ) -> M::Outcome<T> {
                M::pass(value)
            }
        }
    )*};
}

same_number!(0 2);

macro_rules! converting {
    ($(impl<$($parameter:ident $(: $bound:path)?),*> $rung:ty => $source:ty, $target:ty)?) => {$(
        impl<$($parameter $(: $bound)?),*> $rung {
            /// The float is rounded into the type, and must lie in its range.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[track_caller]
            pub fn __land<B: Texts, const K: usize, M: Exit, A, QV, QT, F: MachineFloat>(
                self,
                site: At<B, K, M, A, (QV, QT), Computing<($source,), F, $target>>,
                value: V,
            ) -> M::Outcome<T>
            where
                A: Computes<$source, F> + Counts<QV, $source> + Counts<QT, $target>,
            {
                let value = read::<Words<B, K>, 0, $source, F>(site.plan, Float::<$source>::bare(&value));
                let stored = value.and_then(|value| convert::<Words<B, K>, T, $target, F>(site.plan, value));
                M::settle(stored, || <T as Storable<$target>>::STAND_IN)
            }
        }
    )?};
}

converting!(impl<T: ModelFloat<Repr = V>, V: MachineFloat> Rung<1, (T, V, ())> => Bare<V>, super::number::Declared<T>);
converting!(impl<T: Storable<HT>, V: Float<H>, H: Tag, HT: Tag> Rung<3, (T, V, (H, HT))> => H, HT);

impl<T, V> Rung<4, (T, V, ())> {
    /// Anything else must have the type, or coerce to it.
    #[inline(always)]
    pub fn __land<B, const K: usize, M: Exit, A, Q>(
        self,
        _: At<B, K, M, A, Q, ()>,
        value: T,
    ) -> M::Outcome<T> {
        M::pass(value)
    }
}
