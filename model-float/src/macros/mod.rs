//! The code that a declaration expands to, shared by the derive and by `declare!`.
//!
//! Everything here is compiled in the user's crate, and so keeps to these rules:
//!
//! - Every path is absolute, and no method of a trait is called with a dot.
//! - No `#[allow]`, which would clash with a `#![forbid]`, and no `cfg`.
//! - Generic parameters start with `__`, since they would hide a user's type of the same name.
//! - Bodies only forward, and are `#[inline]`, so that what is never called is never compiled.

mod declare;
mod facts;
mod operators;
mod standard;
mod subtype;
