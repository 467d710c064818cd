//! Tells the prover about types, which the attribute cannot see.
//!
//! Generated code repeats an input inside a closure that is never called, and the type of that
//! closure carries the type of the input into a constant. A method of [`Probe`] exists only for the
//! types that a formula knows. For any other, method lookup goes on through `Deref` to [`Other`].

use core::marker::PhantomData;
use core::ops::Deref;

use super::description::{Kind, Sort};
use crate::ModelFloat;
use crate::checked::IntegerOps;
use crate::engine::Format;
use crate::error::Subject;

/// A type, as a value.
pub struct Probe<T>(PhantomData<fn() -> T>);

/// The [`Probe`] of a type that is no float.
pub struct Opaque<T>(PhantomData<fn() -> T>);

/// The [`Probe`] of a type that is no number and no `bool`.
#[derive(Clone, Copy)]
pub struct Other;

impl<T> Probe<T> {
    /// For a type that can be named.
    pub const NEW: Self = Self(PhantomData);

    /// For the type of a place, which may be unaligned.
    #[inline(always)]
    pub const fn at(_: *const T) -> Self {
        Self::NEW
    }

    /// For the type that a closure would find.
    #[inline(always)]
    pub fn by(_: impl FnOnce() -> Self) -> Self {
        Self::NEW
    }

    /// A value, for a closure that is never called.
    pub fn __conjure(self) -> T {
        conjure()
    }
}

/// A value, for a closure that is never called.
pub fn conjure<T>() -> T {
    unreachable!()
}

/// The value that `?` gives, for a closure that is never called.
pub fn succeeded<R: IntoIterator>(_: R) -> R::Item {
    conjure()
}

macro_rules! copy {
    ($($probe:ident)*) => {$(
        impl<T> Clone for $probe<T> {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $probe<T> {}
    )*};
}

copy!(Probe Opaque);

impl<T> Deref for Probe<T> {
    type Target = Opaque<T>;

    #[inline(always)]
    fn deref(&self) -> &Opaque<T> {
        &Opaque(PhantomData)
    }
}

impl<T> Deref for Opaque<T> {
    type Target = Other;

    #[inline(always)]
    fn deref(&self) -> &Other {
        &Other
    }
}

/// A type that a formula knows something about.
pub trait Known {
    const KIND: Kind;
}

impl Kind {
    /// A type that a formula only passes on.
    pub const OTHER: Self = Self::plain(Sort::Other);

    /// The kind of a declared type, a primitive number or `bool`.
    pub const fn of<T: Known>() -> Self {
        T::KIND
    }

    /// The kind of the type that `on` names.
    pub const fn declared<T: ModelFloat>() -> Self {
        T::KIND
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

    const fn plain(sort: Sort) -> Self {
        Self {
            sort,
            subject: None,
            constant: None,
            bounds: None,
            is_called: false,
            is_in_loop: false,
        }
    }

    const fn bare(format: Format) -> Self {
        Self { subject: Some(Subject::of_format(format)), ..Self::plain(Sort::Bare(format)) }
    }
}

#[diagnostic::do_not_recommend]
impl<T: ModelFloat> Known for T {
    const KIND: Kind = Kind {
        subject: Some(&T::__DECLARATION.subject()),
        ..Kind::plain(Sort::Declared(T::__DECLARATION))
    };
}

impl<T: Known> Probe<T> {
    /// Itself, or that of [`Other`].
    pub fn __known(self) -> Self {
        self
    }
}

impl Other {
    pub fn __known(self) -> Probe<Self> {
        Probe::NEW
    }
}

/// The kind of the type that a closure would find.
pub const fn kind_of<T: Known>(_: fn() -> Probe<T>) -> Kind {
    T::KIND
}

/// A named constant of type `T`, known as `K`. A `const fn` cannot call a trait's method, so each
/// sort has a `__lift` of its own, whose result has a `const fn get` that gives a float.
pub struct Constant<'a, K, T>(&'a T, PhantomData<K>);

pub struct Lifted(f64);

impl Lifted {
    pub const fn get(self) -> f64 {
        self.0
    }
}

impl<'a, K: Known, T> Constant<'a, K, T> {
    /// `value` is the constant whose type the closure would find.
    pub const fn new(_: fn() -> Probe<K>, value: &'a T) -> Self {
        Self(value, PhantomData)
    }

    /// Its kind, given its lifted value.
    pub const fn __kind(&self, value: f64) -> Kind {
        K::KIND.with_value(value)
    }
}

impl<D: ModelFloat> Constant<'_, D, D> {
    /// The value itself, which has a `get`.
    pub const fn __lift(&self) -> D {
        *self.0
    }
}

macro_rules! known {
    ($($type:ident: $kind:expr, |$value:ident: $of:ty| $lift:expr;)*) => {$(
        impl Known for $type {
            const KIND: Kind = $kind;
        }

        impl Constant<'_, $type, $of> {
            /// The nearest `f64`.
            pub const fn __lift(&self) -> Lifted {
                let $value = *self.0;
                Lifted($lift)
            }
        }
    )*};
    ($($integer:ident)*) => {
        known!($($integer: Kind::plain(Sort::Integer(Self::RANGE)), |value: $integer| value as f64;)*);
    };
}

known!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
known! {
    f32: Kind::bare(Format::Single), |value: f32| value as f64;
    f64: Kind::bare(Format::Double), |value: f64| value;
    bool: Kind::plain(Sort::Bool), |value: bool| value as u8 as f64;
}

impl Known for Other {
    const KIND: Kind = Kind::OTHER;
}

impl<T> Constant<'_, Other, T> {
    /// A number that means nothing.
    pub const fn __lift(&self) -> Lifted {
        Lifted(0.0)
    }
}
