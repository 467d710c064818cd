//! `with(schemars)`: a JSON schema for the stored form, with the bounds and the unit.

extern crate alloc;

use alloc::borrow::Cow;
use alloc::format;

use schemars::consts::meta_schemas::OPENAPI3;
use schemars::{Schema, SchemaGenerator, json_schema};

use crate::ModelFloat;
use crate::engine::{Format, Packed};

/// A name, for generated code in a crate that has not declared `alloc`.
pub type SchemaText = Cow<'static, str>;

/// The name of the type.
#[must_use]
pub fn schema_name<T: ModelFloat>() -> SchemaText {
    Cow::Borrowed(T::__DECLARATION.name)
}

/// Tells apart two types of one name, whose bounds or units may differ.
#[must_use]
pub fn schema_id<T: ModelFloat>() -> SchemaText {
    Cow::Owned(format!("{} {}", T::__DECLARATION.name, json_schema::<T>(false).as_value()))
}

/// A number between the bounds. A type without a range has those of its safe range.
#[must_use]
pub fn schema<T: ModelFloat>(generator: &SchemaGenerator) -> Schema {
    json_schema::<T>(generator.settings().meta_schema.as_deref() == Some(OPENAPI3))
}

fn json_schema<T: ModelFloat>(is_openapi_3_0: bool) -> Schema {
    let declaration = T::__DECLARATION;
    let width = match declaration.format {
        Format::Single => "float",
        Format::Double => "double",
    };
    let mut schema = json_schema!({
        "type": "number",
        "format": width,
        "minimum": stored_forms(declaration.first).0,
    });
    if declaration.excludes_last {
        let bound = stored_forms(declaration.last.step(true)).0;
        if is_openapi_3_0 {
            // There the keyword is a flag on `maximum`.
            schema.insert("maximum".into(), bound.into());
            schema.insert("exclusiveMaximum".into(), true.into());
        } else {
            schema.insert("exclusiveMaximum".into(), bound.into());
        }
    } else {
        schema.insert("maximum".into(), stored_forms(declaration.last).1.into());
    }
    if let Some(unit) = declaration.physical_unit {
        schema.insert("description".into(), format!("Unit: {}", unit.text).into());
    }
    schema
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
                __generator: &mut $crate::__private::schemars::SchemaGenerator,
            ) -> $crate::__private::schemars::Schema {
                $crate::__private::schema::<Self>(__generator)
            }
        }
    };
}
