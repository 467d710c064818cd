//! Stores values of many types, or opens what an earlier release stored. `.ci/released` runs it, so
//! it must build against that release too.
//!
//! With no argument it prints a line for each value. Given a file of such lines, it checks that each
//! opens with its bits, and would be stored in the same way today.

#![allow(
    deprecated,
    reason = "a bound that rounds to zero draws a warning, and must go on holding 0"
)]

use std::fmt::{Debug, Display};
use std::str::FromStr;
use std::{env, fs};

use model_float::{ModelFloat, declare};
use model_float_tests::random::{hard_f32, hard_f64, seeded};
use serde::Serialize;
use serde::de::DeserializeOwned;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..360.0, with(serde))]
struct Heading(f32);

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 1e-50..=1.0 / 3.0, with(serde))]
struct Vanishing(f32);

#[derive(ModelFloat)]
#[model_float(digits = 3, range = -0.1..=5_000_000_000, model = portable, with(serde))]
struct Coarse(f64);

declare! {
    struct Single: digits = 6, with(serde);
    struct Double: digits = 15, on_error = result, with(serde);
    struct Seven: digits = 7, range = -0.1..=0.7, with(serde);
}

declare! {
    struct Vast: digits = 6, range = 0.0..=1e39, with(serde);
    struct Angle: digits = 6, range = -std::f64::consts::PI..=0.1, with(serde);
    struct Child: subtype_of = Seven, digits = 3, range = 0.1.., with(serde);
}

trait Stored: ModelFloat + Display + FromStr<Err: Debug> + Serialize + DeserializeOwned {}

impl<T: ModelFloat + Display + FromStr<Err: Debug> + Serialize + DeserializeOwned> Stored for T {}

fn bits(value: impl ModelFloat) -> String {
    format!("{:016x}", value.get().into().to_bits())
}

/// The name of the type, the bits of the value, and the value as text, JSON and postcard.
fn line<T: Stored>(name: &str, value: T) -> String {
    let json = serde_json::to_string(&value).unwrap();
    let mut buffer = [0; 8];
    let bytes = postcard::to_slice(&value, &mut buffer).unwrap();
    format!("{name}\t{}\t{value}\t{json}\t{bytes:?}", bits(value))
}

fn store<T: Stored + TryFrom<f64>>(name: &str) {
    let mut random = seeded(1);
    let hard = (0..500).flat_map(|_| [hard_f32(&mut random).into(), hard_f64(&mut random)]);
    let plain = (0..100).map(|step| step as f64 / 301.0);
    let values = hard.chain(plain).chain([-0.0, 1e-45, 5e-324]).filter_map(|x| T::try_from(x).ok());
    for value in values.chain([T::FIRST, T::LAST]) {
        println!("{}", line(name, value));
    }
}

fn open<T: Stored>(name: &str, stored: &str) {
    let mut opened = 0;
    for stored in stored.lines().filter(|line| line.split('\t').next() == Some(name)) {
        let [_, expected, text, json, bytes] = stored.split('\t').collect::<Vec<_>>()[..] else {
            panic!("not a stored value: {stored}");
        };
        let bytes: Vec<u8> = serde_json::from_str(bytes).unwrap();
        let values: [T; 3] = [
            text.parse().expect(stored),
            serde_json::from_str(json).expect(stored),
            postcard::from_bytes(&bytes).expect(stored),
        ];
        assert_eq!(values.map(bits), [expected; 3], "{stored}");
        assert_eq!(line(name, values[0]), stored);
        opened += 1;
    }
    assert!(opened > 0, "no {name} was stored");
    println!("{name}: {opened} values opened");
}

fn main() {
    let stored = env::args().nth(1).map(|path| fs::read_to_string(path).unwrap());
    macro_rules! each {
        ($($type:ident)*) => {$(
            match &stored {
                None => store::<$type>(stringify!($type)),
                Some(stored) => open::<$type>(stringify!($type), stored),
            }
        )*};
    }
    each!(Heading Vanishing Coarse Single Double Seven Vast Angle Child);
}
