//! `with(serde)`: the stored form is the bare float, and reading checks it.

use core::fmt;
use core::marker::PhantomData;

use serde::Deserializer;
use serde::de::{Error, Visitor};

use crate::ModelFloat;
use crate::checked::from_float;
use crate::declaration::Declaration;
use crate::engine::Format;
use crate::machine::FloatOps;

/// Reads a float or an integer, rounds it to `T`, and checks it.
///
/// # Errors
///
/// The format's error, with the message of the failed check.
pub fn deserialize<'de, T: ModelFloat, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<T, D::Error> {
    match T::Repr::FORMAT {
        Format::Single => deserializer.deserialize_f32(Number(PhantomData)),
        Format::Double => deserializer.deserialize_f64(Number(PhantomData)),
    }
}

struct Number<T>(PhantomData<T>);

macro_rules! visit {
    ($($method:ident($source:ty) = $convert:expr;)*) => {$(
        fn $method<E: Error>(self, value: $source) -> Result<T, E> {
            $convert(value).map_err(E::custom)
        }
    )*};
}

impl<T: ModelFloat> Visitor<'_> for Number<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Declaration { name, first, last, .. } = T::__DECLARATION;
        write!(f, "a number in {first}..={last} for {name}")
    }

    visit! {
        visit_f32(f32) = from_float;
        visit_f64(f64) = from_float;
        visit_i64(i64) = T::try_from_int;
        visit_u64(u64) = T::try_from_int;
        visit_i128(i128) = T::try_from_int;
        visit_u128(u128) = T::try_from_int;
    }
}

/// `Serialize` and `Deserialize`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_serde {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::serde::Serialize for $name {
            #[inline]
            fn serialize<__Serializer: $crate::__private::serde::Serializer>(
                &self,
                __serializer: __Serializer,
            ) -> ::core::result::Result<__Serializer::Ok, __Serializer::Error> {
                $crate::__private::serde::Serialize::serialize(&Self::get(*self), __serializer)
            }
        }

        #[automatically_derived]
        impl<'__de> $crate::__private::serde::Deserialize<'__de> for $name {
            #[inline]
            fn deserialize<__Deserializer: $crate::__private::serde::Deserializer<'__de>>(
                __deserializer: __Deserializer,
            ) -> ::core::result::Result<Self, __Deserializer::Error> {
                $crate::__private::deserialize(__deserializer)
            }
        }
    };
}
