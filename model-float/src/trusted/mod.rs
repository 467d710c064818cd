//! The trusted core: the only way into a declared type.
//!
//! `Valid` has a private field and `assume` is private, so every value of every declared type is
//! built in this module. Each place says why its value lies in the range. To audit the claim that no
//! value is invalid, read this folder and the range tests that it calls.

mod block;
mod proved;
mod subtype;

pub(crate) use block::admit_block;
pub(crate) use proved::proved;
pub use subtype::into_parent;

use core::marker::PhantomData;

use crate::declaration::site;
use crate::engine::Packed;
use crate::{ConstraintError, ModelFloat};

/// A float that has passed the range check of `T`.
///
/// Generated code builds a `T` from this alone, and only this crate can make one. It is also the
/// field of a type from `declare!`, which is why not even the defining module can forge that.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Valid<T, F>(F, PhantomData<fn() -> T>);

impl<T, F: Copy> Valid<T, F> {
    /// The float.
    #[inline(always)]
    pub const fn get(self) -> F {
        self.0
    }
}

// Valid: the bounds are in the range, and a declaration with `default` outside it does not compile.
impl<T: ModelFloat<Repr = F>, F: Copy> Valid<T, F> {
    /// The least value of `T`.
    pub const FIRST: Self = Self(T::__LIMITS.range.first, PhantomData);

    /// The greatest value of `T`.
    pub const LAST: Self = Self(T::__LIMITS.range.last, PhantomData);

    /// The value of the `default` option.
    pub const DEFAULT: Self = Self(T::__LIMITS.default, PhantomData);

    /// Builds a `T` with no check.
    #[inline(always)]
    fn assume(value: F) -> T {
        T::__from_valid(Self(value, PhantomData))
    }
}

// A `const fn` cannot be generic over the float.
macro_rules! const_constructors {
    ($float:ident, $pack:ident) => {
        impl<T: ModelFloat<Repr = $float>> Valid<T, $float> {
            /// Checks `value`.
            ///
            /// # Errors
            ///
            /// If it is outside the range of `T`.
            #[inline]
            pub const fn try_new(value: $float) -> Result<Self, ConstraintError> {
                let (first, last) = const { (T::__DECLARATION.first, T::__DECLARATION.last) };
                if Packed::$pack(value).is_between(first, last) {
                    // Valid: the range test has just passed.
                    Ok(Self(value, PhantomData))
                } else {
                    Err(site!(T, "construction").refuse_input(Packed::$pack(value)))
                }
            }

            /// Checks `value`, and panics if it is outside the range of `T`.
            #[inline]
            #[must_use]
            #[track_caller]
            pub const fn new(value: $float) -> Self {
                match Self::try_new(value) {
                    Ok(valid) => valid,
                    Err(error) => error.raise_const(),
                }
            }
        }
    };
}

const_constructors!(f32, single);
const_constructors!(f64, double);

/// The value as a `T`, if it is in the range.
#[inline(always)]
pub(crate) fn admit<T: ModelFloat>(value: T::Repr) -> Option<T> {
    // Valid: the range test has just passed.
    if T::__LIMITS.range.hold(value) { Some(Valid::assume(value)) } else { None }
}
