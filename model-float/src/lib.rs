//! Ada's model of floating point arithmetic.
#![no_std]
#![forbid(unsafe_code)]

/// The `?` operator for `Option`, which a `const fn` cannot use.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

mod arithmetic;
mod base;
mod checked;
mod compare;
mod declaration;
mod enclosure;
mod engine;
mod error;
mod functions;
mod integrations;
mod machine;
mod macros;
mod model_float;
mod operand;
mod qualification;
pub mod slice;
mod text;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use arithmetic::{Arithmetic, Native};
pub use base::Base;
pub use checked::{ConversionTarget, Integer, Outcome};
pub use enclosure::Enclosure;
pub use engine::{Model, ModelInterval, ModelNumber, Operation, Relation, Small, Truth, Violation};
pub use error::{Check, ConstraintError};
pub use machine::MachineFloat;
pub use model_float::ModelFloat;
#[cfg(feature = "derive")]
pub use model_float_derive::ModelFloat;
pub use operand::Operand;
pub use qualification::{best_model, qualify};
pub use text::ParseError;

/// Whether the `strict` cargo feature is on, which makes every type check its result intervals.
pub const STRICT: bool = cfg!(feature = "strict");
