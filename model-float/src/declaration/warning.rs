//! Warnings about a declaration that compiles, but may not mean what its author thinks.
//!
//! Stable Rust lets a macro warn only by using something deprecated. Generated code names a constant
//! of `Warning`. Where the warning applies, that is an inherent constant, which is deprecated. Where
//! it does not, the compiler falls back on the constant of `Silence`.

#![expect(missing_docs, reason = "each constant's note says what it means")]

use core::marker::PhantomData;

/// The warnings about a type `T`.
pub struct Warning<T, const APPLIES: bool>(PhantomData<T>);

impl<T> Warning<T, true> {
    #[deprecated = "a bound of `range` is too small for the type's float, and rounds to zero; \
        write `0.0` if you mean that, or else use a larger bound or `f64` (in `declare!`, `digits = 7`)"]
    pub const __RANGE: () = ();

    #[deprecated = "`default` is too small for the type's float, and rounds to zero; \
        write `0.0` if you mean that, or else use a larger value or `f64` (in `declare!`, `digits = 7`)"]
    pub const __DEFAULT: () = ();

    #[deprecated = "`with(bytemuck)` needs a defined layout; add `#[repr(transparent)]`"]
    pub const __LAYOUT: () = ();
}

// A derive cannot see the derives beside it, but it can ask for their traits.
impl<T: Default> Warning<T, true> {
    #[deprecated = "`#[derive(Default)]` gives 0, which is outside the range; \
        use the option `default = x`, or add `skip(Default)` if you wrote the impl by hand"]
    pub const __DERIVED_DEFAULT: () = ();
}

/// What a warning comes to where it does not apply.
pub trait Silence {
    const __RANGE: () = ();
    const __DEFAULT: () = ();
    const __LAYOUT: () = ();
    const __DERIVED_DEFAULT: () = ();
}

impl<T, const APPLIES: bool> Silence for Warning<T, APPLIES> {}
