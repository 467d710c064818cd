//! Operands that the source only borrows. Rust copies a primitive instead, and so must a site.

use super::exit::Panics;
use super::number::{Copied, Known};
use super::operands::AsWritten;
use super::probe::Rung;

/// A left operand that is a place, where the right one may change it.
pub struct Peek<'a, T: ?Sized>(&'a T);

/// Its method `__copy` gives something to dereference.
#[inline(always)]
pub fn peek<T: ?Sized>(place: &T) -> Peek<'_, T> {
    Peek(place)
}

impl<T: Copy> Peek<'_, T> {
    /// Rust copies a primitive, and so ends its borrow.
    #[inline(always)]
    pub fn __copy(self) -> Copied<T> {
        Copied(*self.0)
    }
}

impl<'a, T: ?Sized> AsWritten<Panics, &'a T> for Peek<'a, T> {
    #[inline(always)]
    fn __operands(self) -> &'a T {
        self.0
    }
}

/// Lookup borrows the receiver only if it is no number or other primitive. So a field of a packed
/// struct can be one. `H` keeps the impls apart.
pub trait Taken<H>: Copy {
    /// The value, or a reference to it.
    #[doc(hidden)]
    #[inline(always)]
    fn __taken(self) -> Self {
        self
    }
}

impl<T: Known + Copy> Taken<T> for T {}
impl<T: ?Sized> Taken<()> for &T {}
impl<T: ?Sized> Taken<()> for *const T {}
impl<T: ?Sized> Taken<()> for *mut T {}
impl Taken<()> for char {}

impl<T: Taken<H>, H> Rung<2, (*const T, H)> {
    /// Makes something to dereference of what `__taken` gave.
    #[inline(always)]
    pub fn __hold(self, value: T) -> Copied<T> {
        Copied(value)
    }
}

impl<T: ?Sized> Rung<3, (*const T, ())> {
    #[inline(always)]
    pub fn __hold(self, place: &T) -> &T {
        place
    }
}
