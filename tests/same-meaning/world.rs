//! The types, functions and macros that the random programs use. Each call leaves a record.

mod compare;

use std::cell::Cell;
use std::ops::{Deref, DerefMut, Index, IndexMut, Shl, ShlAssign};

pub use compare::{Claim, Inputs, compare, note, record};
pub use model_float::{ConstraintError, formula};

/// A bare float or a declared one.
pub trait Number: Copy {
    fn of(value: f32) -> Self;
    fn float(self) -> f32;

    fn wipe(&mut self) {
        clear(self);
    }
}

impl Number for f32 {
    fn of(value: f32) -> Self {
        value
    }

    fn float(self) -> f32 {
        self
    }
}

pub mod bare {
    pub type X = f32;
    pub type T = f32;
    pub type U = f32;
}

pub mod declared {
    model_float::declare! {
        pub struct X: digits = 6, range = -10.0..=10.0;
        pub struct T: digits = 6, range = 0.0..=60.0;
        pub struct U: digits = 6, range = 0.0..=1.0;
    }

    macro_rules! numbers {
        ($($name:ident)*) => {$(
            impl super::Number for $name {
                fn of(value: f32) -> Self {
                    Self::new(value)
                }

                fn float(self) -> f32 {
                    self.get()
                }
            }
        )*};
    }

    numbers!(X T U);
}

pub fn clear<N: Number>(number: &mut N) {
    record("clear", number.float().to_bits());
    *number = N::of(0.0);
}

/// # Safety
/// The pointer must be valid for a write.
pub unsafe fn poke<N: Number>(pointer: *mut N) {
    clear(unsafe { &mut *pointer });
}

pub fn traced<V>(number: u32, value: V) -> V {
    record("traced", number);
    value
}

#[derive(Clone, Copy)]
pub struct Inner<N> {
    pub t: N,
    pub spare: N,
}

impl<N: Number> Inner<N> {
    pub fn reset(&mut self) {
        clear(&mut self.t);
    }

    /// Named like the method of a declared type.
    pub fn get(&mut self) -> bool {
        self.reset();
        true
    }

    /// Named like the method of a float.
    pub fn abs(&mut self) -> bool {
        self.get()
    }
}

impl<N: Number> ShlAssign<u8> for Inner<N> {
    fn shl_assign(&mut self, _: u8) {
        self.reset();
    }
}

pub fn reset<N: Number>(inner: &mut Inner<N>) {
    inner.reset();
}

/// Its operators clear their other operand.
pub struct Sink;

impl<N: Number> Shl<&mut Inner<N>> for Sink {
    type Output = ();

    fn shl(self, inner: &mut Inner<N>) {
        inner.reset();
    }
}

impl<N: Number> Index<&mut Inner<N>> for Sink {
    type Output = bool;

    fn index(&self, inner: &mut Inner<N>) -> &bool {
        inner.reset();
        &true
    }
}

pub struct Lease<'a, N> {
    pub inner: &'a mut Inner<N>,
}

pub union Overlay<N: Copy> {
    pub a: N,
    pub b: N,
}

/// Records its drop.
pub struct Noisy<N>(pub u32, pub N);

pub fn noisy<N>(number: u32, value: N) -> Noisy<N> {
    record("made", number);
    Noisy(number, value)
}

impl<N> Drop for Noisy<N> {
    fn drop(&mut self) {
        record("dropped", self.0);
    }
}

/// Clears a number as it is dropped.
pub struct Wiper<N: Number>(*mut N);

impl<N: Number> Wiper<N> {
    /// # Safety
    /// The pointer must be valid for a write at the drop.
    pub unsafe fn new(pointer: *mut N) -> Self {
        Self(pointer)
    }
}

impl<N: Number> Drop for Wiper<N> {
    fn drop(&mut self) {
        unsafe { poke(self.0) }
    }
}

/// Each `Deref` or `Index` moves on by `stride` through two values.
pub struct Dial<V> {
    values: [V; 2],
    stride: usize,
    position: Cell<usize>,
}

impl<V> Dial<V> {
    pub fn steady(value: V) -> Self
    where
        V: Copy,
    {
        Self { values: [value; 2], stride: 0, position: Cell::new(0) }
    }

    pub fn fickle(first: V, second: V) -> Self {
        Self { values: [first, second], stride: 1, position: Cell::new(0) }
    }

    pub fn resting(first: V, second: V) -> Self {
        Self { stride: 0, ..Self::fickle(first, second) }
    }

    pub fn turn(&self) {
        self.position.set(self.position.get() + 1);
    }

    fn next(&self, name: &'static str) -> usize {
        record(name, 0);
        self.position.replace(self.position.get() + self.stride) % 2
    }
}

impl<V> Deref for Dial<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.values[self.next("deref")]
    }
}

impl<V> DerefMut for Dial<V> {
    fn deref_mut(&mut self) -> &mut V {
        &mut self.values[self.next("deref_mut")]
    }
}

/// As a `Dial`, with no `Deref`, and with one element at every index.
pub struct Table<V>(pub Dial<V>);

impl<V> Index<usize> for Table<V> {
    type Output = V;

    fn index(&self, _: usize) -> &V {
        &self.0
    }
}

impl<V> IndexMut<usize> for Table<V> {
    fn index_mut(&mut self, _: usize) -> &mut V {
        &mut self.0
    }
}

#[macro_export]
macro_rules! zero {
    ($place:expr) => {
        clear(&mut $place)
    };
}

#[macro_export]
macro_rules! bind_zero {
    ($name:ident) => {
        let mut $name = T::of(0.0);
    };
}

#[macro_export]
macro_rules! define_wipe {
    ($name:ident, $place:expr) => {
        macro_rules! $name {
            () => {
                clear(&mut $place)
            };
        }
    };
}

#[macro_export]
macro_rules! poke {
    ($pointer:expr) => {
        unsafe { poke($pointer) }
    };
}

/// A pattern or a statement that the attribute cannot read.
#[macro_export]
macro_rules! hidden {
    ($($token:tt)*) => { $($token)* };
}

/// The state of a program. It is defined in the programs' crate, so that they can be its methods.
#[macro_export]
macro_rules! state {
    () => {
        pub struct State {
            pub t: T,
            pub level: U,
            pub inner: Inner<T>,
            pub ts: [T; 3],
            pub pair: (T, Inner<T>),
            pub boxed: Box<Inner<T>>,
            pub steady: Dial<Inner<T>>,
            pub table: Table<T>,
        }

        impl State {
            pub fn new(t: f32) -> Self {
                let (t, zero) = (T::of(t), T::of(0.0));
                let inner = Inner { t, spare: zero };
                Self {
                    t,
                    level: U::of(0.5),
                    inner,
                    ts: [t, t, zero],
                    pair: (t, inner),
                    boxed: Box::new(inner),
                    steady: Dial::steady(inner),
                    table: Table(Dial::steady(t)),
                }
            }
        }

        /// So all that a program has stored is compared too.
        impl Drop for State {
            fn drop(&mut self) {
                let inners = [self.inner, self.pair.1, *self.boxed, *self.steady];
                let own = [self.t, self.pair.0, self.table[0]].into_iter().chain(self.ts);
                own.chain(inners.map(|inner| inner.t)).for_each(|t| note(t.float()));
                note(self.level.float());
            }
        }
    };
}
