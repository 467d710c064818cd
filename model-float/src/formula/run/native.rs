//! The types whose arithmetic a formula uses if it has no `on`: a whole format on the native unit.
//!
//! They are written out because `declare!` would also give `f32` and `f64` new operators, which
//! could change inference in a user's program.

use crate::ModelFloat;
use crate::checked::Panic;
use crate::declaration::{Declaration, Limits};
use crate::prover::steps::Kind;
use crate::trusted::Valid;

/// Stands for the type of `on` where there is none.
pub struct Native;

/// `Native`, or the type that `on` names.
pub trait Unit: 'static {
    /// The kind of that type.
    const ON: Option<Kind>;
    /// The type that computes a step in `f32`.
    type Single: ModelFloat;
    /// The type that computes one in `f64`.
    type Double: ModelFloat;
}

impl<T: ModelFloat> Unit for T {
    const ON: Option<Kind> = Some(Kind::declared::<T>());
    type Single = T;
    type Double = T;
}

impl Unit for Native {
    const ON: Option<Kind> = None;
    type Single = Single;
    type Double = Double;
}

macro_rules! native {
    ($name:ident($float:ident), digits = $digits:literal) => {
        #[doc = concat!("Any finite `", stringify!($float), "`.")]
        #[derive(Clone, Copy)]
        pub struct $name($float);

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

native!(Single(f32), digits = 6);
native!(Double(f64), digits = 15);
