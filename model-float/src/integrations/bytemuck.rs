//! `with(bytemuck)`: checked casts. Never `Pod`, which would let any bits in.
//!
//! bytemuck's traits are `unsafe` to implement, so this is the one option that puts that word in
//! generated code. The impls are sound because the struct has one field, a float, and the
//! assertion shows that it has no other bytes. bytemuck also asks for a `repr`, so the derive warns
//! where there is none.

use crate::__private::Pick;

/// Implemented where zero is in a type's range.
#[diagnostic::on_unimplemented(
    message = "zero is outside the range of this type, so it cannot be zeroed"
)]
pub trait HoldsZero {}

impl HoldsZero for Pick<true> {}

/// `NoUninit`, `CheckedBitPattern`, and `Zeroable` if the range holds zero.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_bytemuck {
    ($name:ident($float:ty), $mode:ident) => {
        const _: () = ::core::assert!(
            ::core::mem::size_of::<$name>() == ::core::mem::size_of::<$float>()
                && ::core::mem::align_of::<$name>() == ::core::mem::align_of::<$float>(),
            "`with(bytemuck)` needs the layout of the bare float; use `#[repr(transparent)]`",
        );

        #[automatically_derived]
        unsafe impl $crate::__private::bytemuck::NoUninit for $name {}

        #[automatically_derived]
        unsafe impl $crate::__private::bytemuck::CheckedBitPattern for $name {
            type Bits = $float;

            #[inline]
            fn is_valid_bit_pattern(__bits: &$float) -> ::core::primitive::bool {
                <Self as $crate::ModelFloat>::contains(*__bits)
            }
        }

        // The binder defers the bound to each use. Without it, a false one is an error here.
        #[automatically_derived]
        unsafe impl $crate::__private::bytemuck::Zeroable for $name where
            for<'__deferred> $crate::__private::Pick<{ <$name as $crate::ModelFloat>::__DECLARATION.holds(0.0) }>:
                $crate::__private::HoldsZero
        {
        }
    };
}
