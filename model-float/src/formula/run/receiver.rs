//! The receiver of a listed method, where it stays in the source.
//!
//! Another type's method of the same name may move its receiver or change it, so it must be called
//! on the very place. For a float that call never runs, but it has to compile. It also uses the
//! trait that the source imported for the method, as code without `std` does.

use core::marker::PhantomData;

use super::number::{Float, Tag};
use super::operation::Done;
use super::probe::{Rung, conjure};

impl<T: Float<H>, H: Tag> Rung<2, (*const T, H)> {
    /// Takes a field for a site.
    #[inline(always)]
    pub fn __lend<V>(self, take: impl FnOnce() -> V) -> V {
        take()
    }
}

impl<T: ?Sized> Rung<3, (*const T, ())> {
    /// Only the call reaches what is no float, so that a `Deref` on the way runs once.
    #[inline(always)]
    pub fn __lend<V>(self, _: impl FnOnce() -> V) {}
}

/// The call runs, as written.
pub struct Live;

/// The site has computed. The call is on a `P` with the tag `H`, and never runs.
pub struct Dead<P, H>(PhantomData<(P, H)>);

impl<V> Done<V> {
    /// The result, given the type of the receiver.
    #[inline(always)]
    #[expect(clippy::unnecessary_wraps, reason = "`Uncomputed` gives the other variant")]
    pub fn __computed<P: Float<H>, H: Tag>(self, _: Option<*const P>) -> Result<V, Dead<P, H>> {
        Ok(self.0.0)
    }
}

/// What a site hands back that has not computed.
pub trait Uncomputed: Sized {
    /// See `Done::__computed`.
    ///
    /// # Errors
    ///
    /// Always, since the call has yet to run.
    #[doc(hidden)]
    #[inline(always)]
    fn __computed<V, P: ?Sized>(self, _: Option<*const P>) -> Result<V, Live> {
        Err(Live)
    }
}

impl<T> Uncomputed for T {}

impl Live {
    #[inline(always)]
    pub fn __argument<A>(&self, argument: A) -> A {
        argument
    }

    #[inline(always)]
    pub fn __comparand<A>(&self, argument: A) -> A {
        argument
    }

    #[inline(always)]
    pub fn __result<V>(&self, result: V) -> V {
        result
    }
}

impl<P, H: Tag> Dead<P, H> {
    pub fn __argument(&self, (): ()) -> H::Value {
        conjure()
    }

    /// For `min`, `max` and `clamp`, which a reference to a declared value has from `Ord`.
    pub fn __comparand(&self, (): ()) -> H::Comparand<P> {
        conjure()
    }

    pub fn __result<R, V>(&self, _: R) -> V {
        conjure()
    }
}

/// Gives every float each listed method. They take `&self`, so lookup prefers those of the source.
#[expect(missing_docs, reason = "each is named after a listed method")]
pub mod stand_ins {
    pub use crate::prelude::FloatMethods;
    use crate::{MachineFloat, ModelFloat};

    /// No code expects this, so a stand-in cannot pass for a method of the source.
    pub struct Unreached;

    macro_rules! methods {
        ([$($unary:ident)*] [$($binary:ident)*] [$($ternary:ident)*]) => {
            $(fn $unary(&self) -> Unreached { unreachable!() })*
            $(fn $binary(&self, _: impl Sized) -> Unreached { unreachable!() })*
            $(fn $ternary(&self, _: impl Sized, _: impl Sized) -> Unreached { unreachable!() })*
        };
    }

    macro_rules! of_model_float {
        () => {
            methods! {
                [
                    abs floor ceil round round_ties_even trunc next_up next_down fraction model sqrt
                    exp ln sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh
                ]
                [copysign remainder adjacent log powf atan2 powi compose scaling leading_part]
                []
            }
        };
    }

    /// A declared type has the others by itself, or from `FloatMethods`.
    pub trait OfDeclared {
        of_model_float!();
    }

    pub trait OfBare {
        of_model_float!();
        methods! {
            [
                signum fract recip to_degrees to_radians cbrt exp2 exp_m1 ln_1p log2 log10 sin_cos
                cot coth acoth
            ]
            [min max rem_euclid hypot sin_cycle cos_cycle tan_cycle cot_cycle asin_cycle acos_cycle]
            [clamp mul_add atan2_cycle]
        }
    }

    impl<T: ModelFloat> OfDeclared for T {}
    impl<F: MachineFloat> OfBare for F {}
}
