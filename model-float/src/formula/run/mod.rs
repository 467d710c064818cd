//! The sites as they run.
//!
//! The attribute cannot see types, so it wraps whatever may be a float, and method lookup picks what
//! happens: one method exists only for floats, and another, found later, leaves all else as it is.
//! The method that is picked also fixes a type parameter of its site, which is how the proof
//! learns the types.
//!
//! A debug build does not force a site inline, since each would add to the formula's frame.

mod cast;
mod compute;
mod exit;
mod lending;
mod native;
mod number;
mod operands;
mod operation;
mod probe;
mod receiver;
mod site;
mod slot;
mod store;
mod table;
mod trail;
mod width;

pub use exit::{Defers, Exit, Panics, Returns};
pub use lending::{Taken, peek};
pub use operands::{AsWritten, Copies, Operands};
pub use operation::operations;
pub use probe::{Constant, Get, Never, after, conjure, probe, sites_of};
pub use receiver::{Uncomputed, stand_ins};
pub use site::{Plans, apart};
pub use slot::{Met, Slot};
pub use store::{Target, land, observed};
pub use table::{Table, Values};
pub(super) use trail::MOST_NOTES;
pub use trail::Trail;
pub use width::{
    Abstains, Arithmetic, Fixed, One, Own, Silent, Votes, Width, literal, native_of, on,
};
