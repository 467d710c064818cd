//! Generated code in unfriendly surroundings. Clippy checks these files too.

#![deny(deprecated)]

mod attributes;
pub mod formulas;
mod fragments;
mod generic_code;
pub mod names;
pub mod prelude;
pub mod restriction;
mod second_crate;

/// The tests' library has a constant of this name too.
const LIMIT: f32 = 100.0;
