//! The width and the arithmetic that a formula computes in.
//!
//! The one width of a formula starts as the open type of a float literal. Each `f64` that a site
//! meets makes it `f64`, and if it is still open at the end of the body, it is settled there.

use core::marker::PhantomData;

use super::native::{Native, Unit};
use super::number::Tag;
use super::probe::Rung;
use crate::engine::Format;
use crate::formula::body::Options;
use crate::formula::seen::{Meeting, Seen};
use crate::{MachineFloat, ModelFloat};

/// Each operation has the width of its operands.
pub struct Own;

/// All compute in `W`, the widest. `V` tells whether any `f32` was met.
pub struct One<W, V>(PhantomData<(W, V)>);

/// All compute in `W`, in the arithmetic of `U`.
pub struct Fixed<U, W>(PhantomData<(U, W)>);

/// Holds one of those three for a formula.
pub struct Width<A>(PhantomData<fn() -> A>);

impl<A> Clone for Width<A> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<A> Copy for Width<A> {}

impl<A: Arithmetic> Width<A> {
    /// It holds nothing but its type.
    pub const NEW: Self = Self(PhantomData);

    /// The options of a formula in this arithmetic. `max_error` is the site that holds that option.
    pub const fn options(max_error: Option<Seen>, debug_assertions: bool) -> Options {
        let max_error = match max_error {
            Some(Seen { meeting: Meeting::Constant(bound), .. }) => Some(bound),
            _ => None,
        };
        Options { on: A::Unit::ON, max_error, width: A::FORMAT, debug_assertions }
    }

    /// Fixes the type.
    #[inline(always)]
    pub fn __is(self, _: PhantomData<A>) {}
}

impl<W: MachineFloat, V: 'static> Width<One<W, V>> {
    /// Gives the width the type of a literal, which is a float, though still open.
    #[inline(always)]
    pub fn __opens_as(self, _: W) {}

    /// Its method `__settle` fixes the width, at the end of the body.
    #[inline(always)]
    pub fn __at_end(self) -> Rung<2, One<W, V>> {
        Rung::NEW
    }

    /// The same where a method is called on `value`, which needs its type if that is a float.
    #[inline(always)]
    pub fn __for_method<T: ?Sized>(self, _: Option<*const T>) -> Rung<2, (*const T, One<W, V>)> {
        Rung::NEW
    }
}

/// The arithmetic of `on = T`.
#[inline(always)]
pub fn on<T: ModelFloat>() -> PhantomData<Fixed<T, T::Repr>> {
    PhantomData
}

/// The native arithmetic in the width of a generic `T`.
#[inline(always)]
pub fn native_of<T: ModelFloat>() -> PhantomData<Fixed<Native, T::Repr>> {
    PhantomData
}

/// A literal in a width that is generic.
#[inline(always)]
pub fn literal<U, W: MachineFloat>(_: Width<Fixed<U, W>>, single: f32, double: f64) -> W {
    match W::FORMAT {
        Format::Single => W::from_single(single),
        Format::Double => W::from_double(double),
    }
}

pub struct MetSingle;
pub struct MetNoSingle;

/// With no `f32` it is `f64`, as a literal alone is in Rust.
impl Rung<2, One<f64, MetNoSingle>> {
    pub fn __settle(self) {}
}

impl Rung<3, One<f32, MetSingle>> {
    pub fn __settle(self) {}
}

impl Rung<4, One<f64, MetSingle>> {
    pub fn __settle(self) {}
}

impl<V> Rung<2, (*const f32, One<f32, V>)> {
    #[inline(always)]
    pub fn __settle(self) {}
}

/// The width is `f64` already, or the value is no float.
impl<T, A> Rung<3, (T, A)> {
    #[inline(always)]
    pub fn __settle(self) {}
}

/// `Own`, `One` or `Fixed`.
pub trait Arithmetic: 'static {
    /// The width of every step, unless each has its own.
    const FORMAT: Option<Format>;
    /// What computes.
    type Unit: Unit;
}

impl Arithmetic for Own {
    const FORMAT: Option<Format> = None;
    type Unit = Native;
}

impl<W: MachineFloat, V: 'static> Arithmetic for One<W, V> {
    const FORMAT: Option<Format> = Some(W::FORMAT);
    type Unit = Native;
}

impl<U: Unit, W: MachineFloat> Arithmetic for Fixed<U, W> {
    const FORMAT: Option<Format> = Some(W::FORMAT);
    type Unit = U;
}

/// An operand with the tag `H` is computed in `F`.
pub trait Computes<H, F> {}

impl<H: Tag, F> Computes<H, F> for Own where H::Repr: SameWidth<F> {}

#[diagnostic::on_unimplemented(
    message = "mismatched types: one operand is an `{F}`, and another an `{Self}`",
    label = "convert one with `as`, or with `f64::from`"
)]
pub trait SameWidth<F> {}

#[diagnostic::do_not_recommend]
impl<F> SameWidth<F> for F {}

#[diagnostic::do_not_recommend]
impl<W, V, H> Computes<H, W> for One<W, V> {}

#[diagnostic::do_not_recommend]
impl<U, W, H> Computes<H, W> for Fixed<U, W> {}

/// A value with the tag `H` has its say on the width, in the voice `Q`.
pub trait Counts<Q, H> {}

impl<Q, H> Counts<Q, H> for Own {}

impl<W, V, Q: Voice, H: Tag> Counts<Q, H> for One<W, V> where Q::Vote<H>: Within<W> + Shows<V> {}

impl<U, W, Q: Voice, H: Tag> Counts<Q, H> for Fixed<U, W> where Q::Vote<H>: Within<W> {}

/// The formula is at least as wide as the value.
pub struct Votes;

/// The same, but a bare constant is rounded to the formula's width.
pub struct Abstains;

/// The value has no say.
pub struct Silent;

/// No vote.
pub struct Blank;

pub trait Voice {
    type Vote<H: Tag>;
}

impl Voice for Votes {
    type Vote<H: Tag> = H::Vote;
}

impl Voice for Abstains {
    type Vote<H: Tag> = H::VoteOfConstant;
}

impl Voice for Silent {
    type Vote<H: Tag> = Blank;
}

#[diagnostic::on_unimplemented(
    message = "this formula computes in `{W}`, which may be narrower than this `{Self}`",
    note = "with `on`, name a type that is as wide; for a generic type `T`, write `on = T`",
    note = "else the width was fixed where a computed value was first passed on: give that value a \
            type with `let`, or write `#[formula(own_widths)]`"
)]
pub trait Within<W> {}

#[diagnostic::do_not_recommend]
impl<F: MachineFloat> Within<F> for F {}

#[diagnostic::do_not_recommend]
impl Within<f64> for f32 {}

#[diagnostic::do_not_recommend]
impl<W: MachineFloat> Within<W> for Blank {}

#[diagnostic::on_unimplemented(
    message = "a formula cannot tell the width of `{Self}`; write `on = T` for a generic type `T`"
)]
pub trait Shows<V> {}

#[diagnostic::do_not_recommend]
impl Shows<MetSingle> for f32 {}

#[diagnostic::do_not_recommend]
impl<V> Shows<V> for f64 {}

#[diagnostic::do_not_recommend]
impl<V> Shows<V> for Blank {}
