//! What the compiler must confirm about a formula's arrays, structs, integers and calls.

use super::description::{Kind, Sort};
use super::probe::Probe;
use crate::Integer;
use crate::text::Message;

#[diagnostic::on_unimplemented(
    message = "a formula can index only an array, and `{Self}` is none",
    label = "its length is not known to the compiler",
    note = "pass an array, or call a function that gives the element"
)]
pub trait Array {
    const LENGTH: usize;
}

#[diagnostic::do_not_recommend]
impl<T, const LENGTH: usize> Array for [T; LENGTH] {
    const LENGTH: usize = LENGTH;
}

#[diagnostic::do_not_recommend]
impl<A: Array> Array for &A {
    const LENGTH: usize = A::LENGTH;
}

#[diagnostic::do_not_recommend]
impl<A: Array> Array for &mut A {
    const LENGTH: usize = A::LENGTH;
}

/// The length of the array that a closure would find.
pub const fn length_of<A: Array>(_: fn() -> Probe<A>) -> usize {
    A::LENGTH
}

/// Stops the build if `index` is past the end of an array.
///
/// # Panics
///
/// In that case.
#[track_caller]
pub const fn refuse_index(index: usize, length: usize) {
    if index >= length {
        let mut message = Message::<96>::new();
        message.text("index ").integer(false, index as u128);
        message.text(" is past the end of an array of length ").integer(false, length as u128);
        panic!("{}", message.as_str());
    }
}

/// Stops the build if a struct that a formula builds is a declared type, whose range it would skip.
///
/// # Panics
///
/// In that case.
#[track_caller]
pub const fn refuse_built(kind: Kind) {
    assert!(
        !matches!(kind.sort, Sort::Declared(_)),
        "this would fill in a declared type without a check; write the number alone, and it is proved"
    );
}

#[diagnostic::on_unimplemented(
    message = "a formula can assign to a part of `{Self}` only if that is `Copy`",
    label = "build the new value with a struct literal"
)]
pub trait Assignable {}

#[diagnostic::do_not_recommend]
impl<T: Copy> Assignable for T {}

/// Compiles only if the parts of the value can be assigned.
#[inline(always)]
pub fn assignable(_: &impl Assignable) {}

/// Ends a borrow that began where an input was read.
#[inline(always)]
pub fn unchanged<T: ?Sized>(_: &T) {}

/// The integer `VALUE`, as `literal` has it. The build stops if its type cannot hold it, since the
/// literal would then have wrapped round.
#[inline(always)]
pub const fn fitting<const VALUE: i128, I: Integer>(literal: I) -> I {
    const {
        let fits = I::RANGE.least <= VALUE && (VALUE < 0 || VALUE as u128 <= I::RANGE.greatest);
        assert!(
            fits,
            "an integer in this formula does not fit its type; give it a suffix such as `u64`"
        );
    }
    literal
}

/// A type that agrees with the one that the proof found: `i32` for 1, `f64` for 2, and any for 0.
/// Those two are what a literal becomes if nothing decides its type, as may happen in a probe alone.
#[diagnostic::on_unimplemented(
    message = "a formula cannot tell the type of this call from the call alone",
    label = "give its literals a suffix, or name its generic arguments"
)]
pub trait Pinned<const FALLBACK: u8> {}

impl<T> Pinned<0> for T {}
impl Pinned<1> for i32 {}
impl Pinned<2> for f64 {}

/// Compiles only if the value has such a type.
#[inline(always)]
pub fn pin<const FALLBACK: u8, T: Pinned<FALLBACK>>(_: &T) {}
