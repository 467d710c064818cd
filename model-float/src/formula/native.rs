//! The types whose arithmetic a formula uses if it has no `on`: a whole format on the native unit.
//!
//! They are written out because `declare!` would also give `f32` and `f64` new operators, which
//! could change inference in a user's program.

use crate::ModelFloat;
use crate::checked::Panic;
use crate::declaration::{Declaration, Limits};
use crate::trusted::Valid;

/// Stands for the type of `on` where there is none.
pub struct Native;

/// Picks the type that computes the steps, given the width that the proof found.
#[diagnostic::on_unimplemented(message = "`on` needs a declared type, and `{Self}` is none")]
pub trait Unit<const IS_WIDE: bool> {
    /// That type.
    type Computing: ModelFloat;
}

#[diagnostic::do_not_recommend]
impl<T: ModelFloat, const IS_WIDE: bool> Unit<IS_WIDE> for T {
    type Computing = T;
}

macro_rules! native {
    ($name:ident($float:ident), digits = $digits:literal, is_wide = $is_wide:literal) => {
        #[doc = concat!("Any finite `", stringify!($float), "`.")]
        #[derive(Clone, Copy)]
        pub struct $name($float);

        #[diagnostic::do_not_recommend]
        impl Unit<$is_wide> for Native {
            type Computing = $name;
        }

        #[doc(hidden)]
        #[diagnostic::do_not_recommend]
        impl ModelFloat for $name {
            type Repr = $float;
            type __OnError = Panic;

            const __DECLARATION: &'static Declaration =
                &crate::declaration::Request::new::<$float>(stringify!($float))
                    .digits($digits)
                    .resolve();
            const __LIMITS: Limits<$float> = Limits::<$float>::of(Self::__DECLARATION);
            const FIRST: Self = Self($float::MIN);
            const LAST: Self = Self($float::MAX);

            fn __from_valid(valid: Valid<Self, $float>) -> Self {
                Self(valid.get())
            }

            fn get(self) -> $float {
                self.0
            }
        }
    };
}

native!(Single(f32), digits = 6, is_wide = false);
native!(Double(f64), digits = 15, is_wide = true);
