//! What may stand on the right of an operator.

use crate::checked::{self, ErrorMode};
use crate::engine::Operator;
use crate::{Base, ModelFloat, Outcome};

/// A value that can be the other operand of a `T`.
///
/// | operand | `t + operand` gives | the `try_` form checks the range of |
/// |---|---|---|
/// | `T`, or a subtype of `T` | `T` | `T` |
/// | the type that `T` is a subtype of | that type | that type |
/// | a bare `T::Repr`, which must be in the safe range | `T` | `T` |
/// | `Base<T>` | `Base<T>` | `T` |
///
/// References to these work too. It is not meant to be implemented outside this crate.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not mix with `{T}`",
    note = "an operand is the same type, its `Base`, or a bare float of its width, such as `2.0`",
    note = "two types meet in a `#[formula]`, or as `a.base() * b.get()` if they have one width",
    note = "an integer needs `as f32` or `as f64`, a `Result` needs `?`, and a literal in generic code needs the bound `ModelFloat<Repr = f32>`"
)]
pub trait Operand<T: ModelFloat>: Copy {
    /// The type that a `try_` form gives.
    type Target: ModelFloat;

    /// The type that an operator gives.
    type Output;

    #[doc(hidden)]
    #[track_caller]
    fn __base(self) -> Base<T>;

    /// `left op self`, with the range check.
    #[doc(hidden)]
    #[track_caller]
    fn __checked<M: ErrorMode>(self, left: T, operator: Operator) -> M::Outcome<Self::Target>;

    /// `left op self`, as the operator does it.
    #[doc(hidden)]
    #[track_caller]
    fn __operate(self, left: T, operator: Operator) -> Self::Output;
}

/// Implements `Operand` from the bodies of `__base` and `__checked`.
macro_rules! checked_operand {
    (
        <T: $bound:path> for $operand:ty,
        |$this:ident| $base:expr,
        |$left:ident, $operator:ident| $checked:expr
    ) => {
        // Without this, a float of the other width gets an error about `Repr`, and no note.
        #[diagnostic::do_not_recommend]
        impl<T: $bound> Operand<T> for $operand {
            type Target = T;
            type Output = Outcome<T>;

            #[inline(always)]
            fn __base(self) -> Base<T> {
                let $this = self;
                $base
            }

            #[inline(always)]
            fn __checked<M: ErrorMode>(self, $left: T, $operator: Operator) -> M::Outcome<T> {
                let $this = self;
                $checked
            }

            #[inline(always)]
            fn __operate(self, left: T, operator: Operator) -> Outcome<T> {
                self.__checked::<T::__OnError>(left, operator)
            }
        }
    };
}

checked_operand!(<T: ModelFloat> for T, |value| value.base(),
    |left, operator| checked::operate::<T, M>(operator, left, value));
checked_operand!(<T: ModelFloat> for &T, |value| value.base(),
    |left, operator| checked::operate::<T, M>(operator, left, *value));

macro_rules! bare_operand {
    ($($float:ident)*) => {$(
        checked_operand!(<T: ModelFloat<Repr = $float>> for $float, |bare| Base::new(bare),
            |left, operator| checked::operate_bare_right::<T, M>(operator, left, bare));
        checked_operand!(<T: ModelFloat<Repr = $float>> for &$float, |bare| Base::new(*bare),
            |left, operator| checked::operate_bare_right::<T, M>(operator, left, *bare));
    )*};
}

bare_operand!(f32 f64);

macro_rules! base_operand {
    ($($operand:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: ModelFloat> Operand<T> for $operand {
            type Target = T;
            type Output = Base<T>;

            #[inline(always)]
            fn __base(self) -> Base<T> {
                *core::borrow::Borrow::borrow(&self)
            }

            #[inline(always)]
            fn __checked<M: ErrorMode>(self, left: T, operator: Operator) -> M::Outcome<T> {
                self.__operate(left, operator).convert_in::<T, M>()
            }

            #[inline(always)]
            fn __operate(self, left: T, operator: Operator) -> Base<T> {
                left.base().operate(operator, self.__base())
            }
        }
    )*};
}

base_operand!(Base<T>, &Base<T>);
