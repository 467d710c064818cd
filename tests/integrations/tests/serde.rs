//! `with(serde)`

use model_float::ModelFloat;
use model_float_tests::random::{hard_f32, hard_f64, seeded};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=100.0, with(serde))]
struct P(f32);

model_float::declare! {
    struct Single: digits = 6, with(serde);
    struct Double: digits = 15, with(serde);
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    level: P,
    total: Double,
}

fn through_each_format<T: Serialize + DeserializeOwned>(value: &T) -> [T; 3] {
    let in_table = toml::to_string(&std::collections::BTreeMap::from([("value", value)])).unwrap();
    [
        serde_json::from_str(&serde_json::to_string(value).unwrap()).unwrap(),
        toml::from_str::<std::collections::BTreeMap<String, T>>(&in_table)
            .unwrap()
            .remove("value")
            .unwrap(),
        postcard::from_bytes(postcard::to_slice(value, &mut [0; 8]).unwrap()).unwrap(),
    ]
}

/// What users have stored must keep opening: never change these texts and bytes.
#[test]
fn the_stored_form_is_the_bare_number() {
    const JSON: &str = r#"{"level":12.5,"total":-0.1}"#;
    const TOML: &str = "level = 12.5\ntotal = -0.1\n";
    const POSTCARD: [u8; 12] = [0, 0, 0x48, 0x41, 0x9a, 0x99, 0x99, 0x99, 0x99, 0x99, 0xb9, 0xbf];
    let record = Record { level: P::new(12.5), total: Double::new(-0.1) };
    assert_eq!(serde_json::to_string(&record).unwrap(), JSON);
    assert_eq!(toml::to_string(&record).unwrap(), TOML);
    assert_eq!(postcard::to_slice(&record, &mut [0; 16]).unwrap(), POSTCARD);
    assert_eq!(serde_json::from_str::<Record>(JSON).unwrap(), record);
    assert_eq!(toml::from_str::<Record>(TOML).unwrap(), record);
    assert_eq!(postcard::from_bytes::<Record>(&POSTCARD).unwrap(), record);
}

#[test]
fn a_stored_value_comes_back_with_the_same_bits() {
    let mut random = seeded(1);
    for _ in 0..1_000 {
        let (single, double) = (hard_f32(&mut random), hard_f64(&mut random));
        assert_eq!(
            through_each_format(&Single::new(single)).map(|it| it.get().to_bits()),
            [single.to_bits(); 3]
        );
        assert_eq!(
            through_each_format(&Double::new(double)).map(|it| it.get().to_bits()),
            [double.to_bits(); 3]
        );
    }
}

#[test]
fn integers_are_read_with_one_rounding() {
    assert_eq!(toml::from_str::<Record>("level = 7\ntotal = -3").unwrap().level, 7.0);
    let awkward = ((1u64 << 60) + (1 << 36) + 1).to_string();
    assert_eq!(
        serde_json::from_str::<Single>(&awkward).unwrap().get() as u64,
        (1 << 60) + (1 << 37)
    );
}

#[test]
fn reading_a_value_out_of_range_is_an_error_with_the_bounds() {
    for (message, cause) in [
        (serde_json::from_str::<P>("101").unwrap_err().to_string(), "101.0 is outside 0.0..=100.0"),
        (serde_json::from_str::<P>("-0.5").unwrap_err().to_string(), "-0.5 is outside 0.0..=100.0"),
        (
            serde_json::from_str::<P>("\"1\"").unwrap_err().to_string(),
            "expected a number in 0.0..=100.0 for P",
        ),
        (
            toml::from_str::<Record>("level = nan\ntotal = 0").unwrap_err().to_string(),
            "validity check failed",
        ),
        (
            toml::from_str::<Record>("level = 1e39\ntotal = 0").unwrap_err().to_string(),
            "overflow check failed",
        ),
    ] {
        assert!(message.contains(cause), "{message}");
    }
    assert!(postcard::from_bytes::<P>(&f32::NAN.to_le_bytes()).is_err());
    assert!(postcard::from_bytes::<P>(&101f32.to_le_bytes()).is_err());
}

#[derive(Serialize, Deserialize)]
struct Flattened<T> {
    #[serde(flatten)]
    inner: Field<T>,
}

#[derive(Serialize, Deserialize)]
struct Field<T> {
    value: T,
}

/// Under `flatten`, serde reads each number as an `f64` before it knows the field's type.
#[test]
fn under_flatten_only_a_number_written_as_an_f64_keeps_its_bits() {
    // Its nearest `f64` lies halfway between two `f32`s, so a second rounding goes the wrong way.
    const AWKWARD: f32 = 7.038_531e-26;
    model_float::declare!(struct Tiny: digits = 6, range = 0.0..=AWKWARD, with(serde););

    fn read<T: DeserializeOwned>(text: &str) -> serde_json::Result<T> {
        serde_json::from_str::<Flattened<T>>(text).map(|it| it.inner.value)
    }

    let record = Flattened { inner: Field { value: Tiny::LAST } };
    let text = serde_json::to_string(&record).unwrap();
    assert_eq!(serde_json::from_str::<Field<Tiny>>(&text).unwrap().value, AWKWARD);
    assert_eq!(read::<f32>(&text).unwrap(), AWKWARD.next_up());
    assert!(read::<Tiny>(&text).unwrap_err().to_string().starts_with("range check failed"));

    let widened = serde_json::to_value(&record).unwrap().to_string();
    assert_eq!(read::<Tiny>(&widened).unwrap(), AWKWARD);
    let mut random = seeded(2);
    for _ in 0..1_000 {
        let value = Double::new(hard_f64(&mut random));
        let text = serde_json::to_string(&Flattened { inner: Field { value } }).unwrap();
        assert_eq!(read::<Double>(&text).unwrap().get().to_bits(), value.get().to_bits());
    }
}
