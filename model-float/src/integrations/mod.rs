//! The `with(...)` options. Each has a file that holds its macro and the code that the macro
//! forwards to. A cargo feature only makes the macro available, so features stay additive.
//!
//! The macros start each parameter's name with `__`, since a constant, static or unit struct of the
//! user's would otherwise turn it into a pattern.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "approx-05")]
mod approx_05;
#[cfg(feature = "arbitrary")]
pub(crate) mod arbitrary;
#[cfg(feature = "bytemuck")]
pub(crate) mod bytemuck;
#[cfg(feature = "defmt")]
mod defmt;
pub(crate) mod exports;
#[cfg(feature = "fixed")]
pub(crate) mod fixed;
#[cfg(any(feature = "arbitrary", feature = "proptest", feature = "rand"))]
mod grid;
#[cfg(feature = "nalgebra")]
pub(crate) mod nalgebra;
#[cfg(feature = "num-traits")]
pub(crate) mod num_traits;
#[cfg(feature = "proptest")]
pub(crate) mod proptest;
#[cfg(feature = "rand")]
pub(crate) mod rand;
#[cfg(feature = "num-traits")]
pub(crate) mod real;
#[cfg(feature = "schemars")]
pub(crate) mod schemars;
#[cfg(feature = "serde")]
pub(crate) mod serde;
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
mod test_values;

/// Every integration in the list, once each.
#[doc(hidden)]
#[macro_export]
macro_rules! __with {
    ($name:ident($float:ty), $mode:ident, $all:tt) => {
        $crate::__with!($all $all $name($float), $mode);
    };
    ([] $($rest:tt)*) => {};
    ([$first:ident $($later:ident)*] $($rest:tt)*) => {
        $crate::__unless_repeated!($first [$($later)*] $($rest)*);
        $crate::__with!([$($later)*] $($rest)*);
    };
}

/// One integration, unless the first list in brackets names it again.
#[doc(hidden)]
#[macro_export]
macro_rules! __unless_repeated {
    (approx [approx $($later:ident)*] $($rest:tt)*) => {};
    (approx_05 [approx_05 $($later:ident)*] $($rest:tt)*) => {};
    (arbitrary [arbitrary $($later:ident)*] $($rest:tt)*) => {};
    (bytemuck [bytemuck $($later:ident)*] $($rest:tt)*) => {};
    (defmt [defmt $($later:ident)*] $($rest:tt)*) => {};
    (fixed [fixed $($later:ident)*] $($rest:tt)*) => {};
    (nalgebra [nalgebra $($later:ident)*] $($rest:tt)*) => {};
    (num_traits [num_traits $($later:ident)*] $($rest:tt)*) => {};
    (proptest [proptest $($later:ident)*] $($rest:tt)*) => {};
    (rand [rand $($later:ident)*] $($rest:tt)*) => {};
    (real [real $($later:ident)*] $($rest:tt)*) => {};
    (schemars [schemars $($later:ident)*] $($rest:tt)*) => {};
    (serde [serde $($later:ident)*] $($rest:tt)*) => {};
    ($integration:ident [$other:ident $($later:ident)*] $($rest:tt)*) => {
        $crate::__unless_repeated!($integration [$($later)*] $($rest)*);
    };
    ($integration:ident [] $($rest:tt)*) => { $crate::__integration!($integration $($rest)*); };
}

/// One integration, unless another in the brackets includes it.
#[doc(hidden)]
#[macro_export]
macro_rules! __integration {
    (approx_05 [nalgebra $($others:ident)*] $($type:tt)*) => {};
    (num_traits [nalgebra $($others:ident)*] $($type:tt)*) => {};
    (num_traits [real $($others:ident)*] $($type:tt)*) => {};
    (real [nalgebra $($others:ident)*] $($type:tt)*) => {};
    ($integration:ident [$other:ident $($others:ident)*] $($type:tt)*) => {
        $crate::__integration!($integration [$($others)*] $($type)*);
    };
    (approx [] $($type:tt)*) => { $crate::__with_approx!($($type)*); };
    (approx_05 [] $($type:tt)*) => { $crate::__with_approx_05!($($type)*); };
    (arbitrary [] $($type:tt)*) => { $crate::__with_arbitrary!($($type)*); };
    (bytemuck [] $($type:tt)*) => { $crate::__with_bytemuck!($($type)*); };
    (defmt [] $($type:tt)*) => { $crate::__with_defmt!($($type)*); };
    (fixed [] $($type:tt)*) => { $crate::__with_fixed!($($type)*); };
    (nalgebra [] $($type:tt)*) => { $crate::__with_nalgebra!($($type)*); };
    (num_traits [] $($type:tt)*) => { $crate::__with_num_traits!($($type)*); };
    (proptest [] $($type:tt)*) => { $crate::__with_proptest!($($type)*); };
    (rand [] $($type:tt)*) => { $crate::__with_rand!($($type)*); };
    (real [] $($type:tt)*) => { $crate::__with_real!($($type)*); };
    (schemars [] $($type:tt)*) => { $crate::__with_schemars!($($type)*); };
    (serde [] $($type:tt)*) => { $crate::__with_serde!($($type)*); };
    ($unknown:ident $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "unknown integration `",
            ::core::stringify!($unknown),
            "`; use one of `approx`, `approx_05`, `arbitrary`, `bytemuck`, `defmt`, `fixed`, `nalgebra`, \
             `num_traits`, `proptest`, `rand`, `real`, `schemars`, `serde`",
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
    __with_approx_05: "approx_05" needs "approx-05";
    __with_arbitrary: "arbitrary" needs "arbitrary";
    __with_bytemuck: "bytemuck" needs "bytemuck";
    __with_defmt: "defmt" needs "defmt";
    __with_fixed: "fixed" needs "fixed";
    __with_nalgebra: "nalgebra" needs "nalgebra";
    __with_num_traits: "num_traits" needs "num-traits";
    __with_proptest: "proptest" needs "proptest";
    __with_rand: "rand" needs "rand";
    __with_real: "real" needs "num-traits";
    __with_schemars: "schemars" needs "schemars";
    __with_serde: "serde" needs "serde";
}
