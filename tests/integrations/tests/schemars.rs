//! `with(schemars)`, through schemars' derive and a validator.

use model_float::ModelFloat;
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator, schema_for};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.1..=0.7, with(schemars, serde))]
struct Duty(f32);

/// Each bound, as an `f32`, lies just outside the number written.
#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.7..=0.8, with(schemars, serde))]
struct Trim(f32);

#[derive(ModelFloat)]
#[model_float(digits = 15, range = 0.0..360.0, with(serde, schemars))]
struct Heading(f64);

model_float::declare! {
    struct Westward: subtype_of = Heading, range = 180.0.., with(schemars, serde);
    struct Eastward: subtype_of = Heading, range = 0.0..=180.0, with(schemars, serde);
    struct Negative: digits = 6, range = -0.3..0.0, with(schemars, serde);
    struct Open: digits = 6, range = 0.0..0.7, on_error = result, with(schemars, serde);
    struct Any: digits = 6, with(schemars, serde);
}

fn schema<T: JsonSchema>() -> Value {
    T::json_schema(&mut SchemaGenerator::default()).to_value()
}

fn is_valid<T: JsonSchema>(text: &str) -> bool {
    let (mut compiler, mut schemas) = (boon::Compiler::new(), boon::Schemas::new());
    compiler.add_resource("urn:schema", schema_for!(T).to_value()).unwrap();
    let index = compiler.compile("urn:schema", &mut schemas).unwrap();
    schemas.validate(&serde_json::from_str(text).unwrap(), index).is_ok()
}

#[test]
fn the_schema_states_the_bounds_as_they_were_written() {
    assert_eq!(
        schema::<Duty>(),
        json!({"type": "number", "format": "float", "minimum": 0.1, "maximum": 0.7})
    );
    assert_eq!(
        schema::<Heading>(),
        json!({"type": "number", "format": "double", "minimum": 0.0, "exclusiveMaximum": 360.0})
    );
    assert_eq!(schema::<Westward>()["exclusiveMaximum"], 360.0);
    assert_eq!(schema::<Eastward>()["maximum"], 180.0);
    assert_eq!(schema::<Negative>()["exclusiveMaximum"].to_string(), "0.0");
}

#[test]
fn an_open_bound_is_a_flag_in_openapi_3_0() {
    let generator = &mut SchemaSettings::openapi3().into_generator();
    assert_eq!(
        Heading::json_schema(generator).to_value(),
        json!({"type": "number", "format": "double", "minimum": 0.0, "maximum": 360.0, "exclusiveMaximum": true})
    );
    assert_eq!(Duty::json_schema(generator).to_value(), schema::<Duty>());
}

#[test]
fn the_description_is_the_unit_as_it_was_written() {
    model_float::declare! {
        struct Gravity: digits = 6, unit = "m/s²", with(schemars);
        struct OnEarth: subtype_of = Gravity, range = 9.7..=9.9, with(schemars);
    }
    assert_eq!(schema::<Gravity>()["description"], "Unit: m/s²");
    assert_eq!(schema::<OnEarth>()["description"], "Unit: m/s²");
}

#[test]
fn a_validator_admits_the_stored_bounds_and_nothing_beyond() {
    fn check<T: ModelFloat + JsonSchema + Serialize + DeserializeOwned>(beyond: [&str; 2]) {
        for bound in [T::FIRST, T::LAST] {
            assert!(is_valid::<T>(&serde_json::to_string(&bound).unwrap()));
            assert!(is_valid::<T>(&json!(bound).to_string()));
        }
        for text in beyond.into_iter().chain(["null", "\"1\""]) {
            assert!(!is_valid::<T>(text) && serde_json::from_str::<T>(text).is_err(), "{text}");
        }
    }
    check::<Duty>(["0.099999994", "0.70000005"]);
    check::<Trim>(["0.6999999", "0.8000001"]);
    check::<Open>(["0.7", "0.699999988079071"]);
    check::<Heading>(["-5e-324", "360"]);
    check::<Westward>(["179.99999999999997", "360.0"]);
    check::<Negative>(["-0.30000004", "0"]);
    check::<Any>(["-3.5e38", "3.5e38"]);
}

#[test]
fn two_types_of_one_name_keep_their_own_bounds() {
    mod other {
        model_float::declare!(pub struct Duty: digits = 6, range = 0.0..=100.0, with(schemars););
    }

    #[derive(JsonSchema)]
    #[expect(dead_code, reason = "only its schema is used")]
    struct Limit<T> {
        limit: T,
    }

    type Both = (Limit<Duty>, Limit<other::Duty>);
    assert!(is_valid::<Both>(r#"[{"limit": 0.5}, {"limit": 50}]"#));
    assert!(!is_valid::<Both>(r#"[{"limit": 50}, {"limit": 50}]"#));
}
