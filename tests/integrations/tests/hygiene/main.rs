//! Every `with(...)` option in unfriendly surroundings. Clippy checks these files too.

#![forbid(
    unsafe_code,
    missing_docs,
    deprecated_in_future,
    non_local_definitions,
    single_use_lifetimes,
    trivial_casts,
    trivial_numeric_casts,
    unreachable_pub,
    unused_lifetimes,
    unused_qualifications,
    unused_results
)]
#![deny(unused, deprecated, clippy::pedantic, clippy::nursery)]

pub mod restriction;
mod second_crate;

/// A type for each way to declare one, and each set of options that may stand together.
macro_rules! types {
    ($(#$attribute:tt)* [$wide:ident, $ranged:ident, $careful:ident, $declared:ident], $limit:expr) => {
        /// From the derive, with no range.
        $(#$attribute)*
        #[derive(::model_float::ModelFloat)]
        #[model_float(
            digits = 15,
            with(approx, arbitrary, bytemuck, defmt, fixed, nalgebra, proptest, rand, schemars, serde)
        )]
        #[repr(transparent)]
        pub struct $wide(::core::primitive::f64);

        /// From the derive, with a range.
        $(#$attribute)*
        #[derive(::model_float::ModelFloat)]
        #[model_float(digits = 6, range = -$limit..=$limit, with(approx_05, real))]
        pub struct $ranged(::core::primitive::f32);

        ::model_float::declare! {
            /// From `declare!`, in result mode.
            $(#$attribute)*
            pub struct $careful: digits = 6, range = 1.0..2.0, on_error = result,
                with(approx, approx_05, arbitrary, bytemuck, defmt, fixed, num_traits, proptest, rand, schemars, serde);
            /// From `declare!`, with no range.
            $(#$attribute)*
            pub struct $declared: digits = 6, with(nalgebra);
        }
    };
}

/// No prelude, and the usual names all taken, by the types themselves too.
pub mod names {
    #![no_implicit_prelude]
    #![expect(non_upper_case_globals, non_camel_case_types)]

    macro_rules! take {
        ($kind:tt: $($name:ident)*) => {$(take!($kind $name);)*};
        (const $name:ident) => { #[doc = "Taken."] pub const $name: () = (); };
        (static $name:ident) => { #[doc = "Taken."] pub static $name: () = (); };
        (struct $name:ident) => { #[doc = "Taken."] pub struct $name; };
        (mod $name:ident) => { #[doc = "Taken."] pub mod $name {} };
    }

    take!(const: a b f x y n base bits condition divisor epsilon exponent high low other sign);
    take!(static: deserializer input max_relative max_ulps number radix rng serializer text value);
    take!(struct: Ok Err Some None Sized From Copy Default Output Error Bits Epsilon Real);
    take!(struct: bool str u32 i32 i64 u64 usize f32 f64 D R S T);
    take!(mod: core std alloc model_float approx approx_05 arbitrary bytemuck defmt fixed field);
    take!(mod: num_traits proptest rand real schemars serde simba);

    types!([Result, Option, Strategy, Sampler], 10.0 - 2.0);
}

/// Every type has methods and constants under the names that generated code might use.
pub mod blanket_trait {
    macro_rules! intruder {
        ($($method:ident)*; $($constant:ident)*) => {
            /// Wins or ties with any call that is not by path.
            #[expect(clippy::wrong_self_convention, reason = "by value, it wins the most calls")]
            pub trait Intruder: Sized {
                $(#[doc = "Taken."] fn $method(self) {})*
                $(#[doc = "Taken."] const $constant: () = ();)*
            }
        };
    }

    intruder! {
        get ok is_ok into from to_bits holds contains is_valid any sample serialize format clone eq
        abs sqrt sin cos powi min max copysign hypot try_sqrt try_neg try_add to_f64 convert;
        I32 FIRST LAST MODEL_EPSILON MODEL_SMALL LANES
    }

    impl<T> Intruder for T {}

    types!([Wide, Ranged, Careful, Declared], 10.0 - 2.0);
}

/// Only a use of these may warn.
pub mod retired {
    types!(
        #[deprecated]
        [Wide, Ranged, Careful, Declared],
        10.0 - 2.0
    );
}

#[test]
fn the_types_work_where_they_were_declared() {
    use nalgebra::Vector2;
    use num_traits::real::Real;

    assert_eq!(Vector2::new(3.0, 4.0).cast::<names::Result>().norm(), 5.0);
    assert_eq!(Vector2::new(3.0, 4.0).cast::<blanket_trait::Declared>().norm(), 5.0);
    assert_eq!(<names::Option as Real>::min_value(), -8.0);
    assert_eq!(Real::sqrt(blanket_trait::Ranged::new(4.0)), 2.0);
    assert_eq!(serde_json::to_string(&names::Strategy::new(1.5)).unwrap(), "1.5");
    assert_eq!(blanket_trait::Careful::try_from(fixed::types::U8F8::lit("1.5")).unwrap(), 1.5);
}
