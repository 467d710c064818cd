//! The `with(...)` options. Each has a file that holds its macro and the code that the macro
//! forwards to. A cargo feature only makes the macro available, so features stay additive.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
pub(crate) mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
pub(crate) mod exports;
#[cfg(feature = "fixed")]
pub(crate) mod fixed;
#[cfg(any(feature = "proptest", feature = "rand"))]
mod grid;
#[cfg(feature = "num-traits")]
pub(crate) mod num_traits;
#[cfg(feature = "proptest")]
pub(crate) mod proptest;
#[cfg(feature = "rand")]
pub(crate) mod rand;
#[cfg(feature = "num-traits")]
pub(crate) mod real;
#[cfg(feature = "serde")]
pub(crate) mod serde;

/// Every integration in the list.
#[doc(hidden)]
#[macro_export]
macro_rules! __with {
    ($name:ident($float:ty), $mode:ident, [$($integration:ident)*]) => {
        $crate::__with!($name($float), $mode, [$($integration)*]: $($integration)*);
    };
    ($name:ident($float:ty), $mode:ident, $all:tt: $($integration:ident)*) => {
        $($crate::__integration!($integration $all $name($float), $mode);)*
    };
}

/// One integration. The list in brackets is there because `real` includes `num_traits`.
#[doc(hidden)]
#[macro_export]
macro_rules! __integration {
    (approx $all:tt $($type:tt)*) => { $crate::__with_approx!($($type)*); };
    (bytemuck $all:tt $($type:tt)*) => { $crate::__with_bytemuck!($($type)*); };
    (defmt $all:tt $($type:tt)*) => { $crate::__with_defmt!($($type)*); };
    (fixed $all:tt $($type:tt)*) => { $crate::__with_fixed!($($type)*); };
    (num_traits [] $($type:tt)*) => { $crate::__with_num_traits!($($type)*); };
    (num_traits [real $($rest:ident)*] $($type:tt)*) => {};
    (num_traits [$other:ident $($rest:ident)*] $($type:tt)*) => {
        $crate::__integration!(num_traits [$($rest)*] $($type)*);
    };
    (proptest $all:tt $($type:tt)*) => { $crate::__with_proptest!($($type)*); };
    (rand $all:tt $($type:tt)*) => { $crate::__with_rand!($($type)*); };
    (real $all:tt $($type:tt)*) => { $crate::__with_real!($($type)*); };
    (serde $all:tt $($type:tt)*) => { $crate::__with_serde!($($type)*); };
    ($unknown:ident $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "unknown integration `",
            ::core::stringify!($unknown),
            "`; use one of `approx`, `bytemuck`, `defmt`, `fixed`, `num_traits`, `proptest`, `rand`, `real`, `serde`",
        ));
    };
}

/// Defines, for each feature that is off, a macro that says so. `$d` is a dollar sign.
macro_rules! unavailable {
    ($d:tt $($macro:ident: $integration:literal needs $feature:literal;)*) => {$(
        #[cfg(not(feature = $feature))]
        #[doc(hidden)]
        #[macro_export]
        macro_rules! $macro {
            ($d($d type:tt)*) => {
                ::core::compile_error!(::core::concat!(
                    "`with(", $integration, ")` needs a cargo feature; add `features = [\"", $feature,
                    "\"]` to the model-float dependency",
                ));
            };
        }
    )*};
}

unavailable! { $
    __with_approx: "approx" needs "approx";
    __with_bytemuck: "bytemuck" needs "bytemuck";
    __with_defmt: "defmt" needs "defmt";
    __with_fixed: "fixed" needs "fixed";
    __with_num_traits: "num_traits" needs "num-traits";
    __with_proptest: "proptest" needs "proptest";
    __with_rand: "rand" needs "rand";
    __with_real: "real" needs "num-traits";
    __with_serde: "serde" needs "serde";
}
