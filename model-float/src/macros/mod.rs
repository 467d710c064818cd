//! The code that a declaration expands to, shared by the derive and by `declare!`.
//!
//! Everything here is compiled in the user's crate, and so keeps to these rules:
//!
//! - Every path is absolute. A method is called with a dot only if it is ours, and takes its receiver
//!   as it comes; a user's blanket trait would win over one that needs a borrow.
//! - No `cfg`, and no `#[allow]`, which would clash with a `#![forbid]`, unless the user's own
//!   attributes ask for it.
//! - Names start with `__`. A generic parameter would hide a user's type of the same name, and a
//!   user's constant would turn a parameter or a local into a pattern.
//! - Bodies only forward, and are `#[inline]`, so that what is never called is never compiled.

mod bare;
mod declare;
mod declare_float;
mod declare_options;
mod facts;
mod operators;
mod skip;
mod standard;
mod subtype;
mod warn;
