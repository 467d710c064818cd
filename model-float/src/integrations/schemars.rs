//! `with(schemars)`: a JSON schema for the stored form, with the bounds.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::format;

use schemars::{Schema, json_schema};

use crate::ModelFloat;
use crate::engine::{Format, Packed};

/// A name, for generated code in a crate that has not declared `alloc`.
pub type SchemaText = Cow<'static, str>;

/// The name of the type.
#[must_use]
pub fn schema_name<T: ModelFloat>() -> SchemaText {
    Cow::Borrowed(T::__DECLARATION.name)
}

/// Tells apart two types of one name, whose bounds may differ.
#[must_use]
pub fn schema_id<T: ModelFloat>() -> SchemaText {
    Cow::Owned(format!("{} {}", T::__DECLARATION.name, schema::<T>().as_value()))
}

/// A number between the bounds. A type without a range has those of its safe range.
#[must_use]
pub fn schema<T: ModelFloat>() -> Schema {
    let declaration = T::__DECLARATION;
    let (upper_keyword, upper) = if declaration.excludes_last {
        ("exclusiveMaximum", stored_forms(declaration.last.step(true)).0)
    } else {
        ("maximum", stored_forms(declaration.last).1)
    };
    let width = match declaration.format {
        Format::Single => "float",
        Format::Double => "double",
    };
    json_schema!({
        "type": "number",
        "format": width,
        "minimum": stored_forms(declaration.first).0,
        upper_keyword: upper,
    })
}

/// The lesser and the greater of the numbers that a validator may see where `bound` was stored.
///
/// JSON text holds an `f32` with its fewest digits, and a `serde_json::Value` holds it widened.
/// Both round to the bound, so the schema must take the two alike.
fn stored_forms(bound: Packed) -> (f64, f64) {
    // Adding zero turns −0 into +0.
    let widened = bound.to_f64() + 0.0;
    let shortest = match bound.format {
        Format::Single => format!("{:e}", bound.to_f32()).parse().unwrap_or(widened) + 0.0,
        Format::Double => widened,
    };
    (shortest.min(widened), shortest.max(widened))
}

/// `JsonSchema`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_schemars {
    ($name:ident($float:ty), $mode:ident) => {
        #[automatically_derived]
        impl $crate::__private::schemars::JsonSchema for $name {
            #[inline]
            fn inline_schema() -> ::core::primitive::bool {
                true
            }

            #[inline]
            fn schema_name() -> $crate::__private::SchemaText {
                $crate::__private::schema_name::<Self>()
            }

            #[inline]
            fn schema_id() -> $crate::__private::SchemaText {
                $crate::__private::schema_id::<Self>()
            }

            #[inline]
            fn json_schema(
                _: &mut $crate::__private::schemars::SchemaGenerator,
            ) -> $crate::__private::schemars::Schema {
                $crate::__private::schema::<Self>()
            }
        }
    };
}
