//! The derive and `with(serde)` on a target with no allocator.

#![no_std]
#![no_main]

use core::fmt;
use core::panic::PanicInfo;

use heater::console::{exit, print_line};
use model_float::ModelFloat;
use serde::de::value::{Error, F32Deserializer};
use serde::{Deserialize, Serialize};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 0.0..=3.3, with(serde))]
struct Volts(f32);

/// Prints through `Serialize`, for which a `Formatter` is a serializer.
struct Serialized(Volts);

impl fmt::Display for Serialized {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.serialize(f)
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    for stored in [1.5, 5.0] {
        match Volts::deserialize(F32Deserializer::<Error>::new(stored)) {
            Ok(volts) => print_line(format_args!("accepted {}", Serialized(volts))),
            Err(_) => print_line(format_args!("refused {stored}")),
        }
    }
    exit(true)
}

#[panic_handler]
fn panic(_: &PanicInfo<'_>) -> ! {
    exit(false)
}
