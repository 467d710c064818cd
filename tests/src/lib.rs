//! What the tests share.

#![allow(clippy::missing_panics_doc, clippy::must_use_candidate, reason = "test support")]

pub mod arithmetics;
pub mod exported;
#[cfg(target_arch = "x86_64")]
pub mod flushing;
#[cfg(doctest)]
mod manual;
pub mod outcomes;
pub mod random;
pub mod reference;
pub mod refusals;
pub mod singles;
pub mod types;

pub use exported::LIMIT;
