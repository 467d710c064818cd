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

mod engine;
mod text;

pub use engine::{Model, ModelInterval, ModelNumber, Operation, Relation, Small, Truth, Violation};
