//! The exact engine: RM G.2.1 in integer arithmetic.
//!
//! Nothing here computes with a float or compares two, so the engine does not depend on the unit
//! that it judges. Floats only enter through `to_bits` and leave through `from_bits`.

mod count;
mod dyadic;
mod fixed;
mod format;
mod interval;
mod model;
mod operation;
mod period;
mod power;
mod relation;
mod shortcut;
mod verify;
mod wide;

pub(crate) use dyadic::Dyadic;
pub use fixed::Small;
pub use format::{Format, Packed};
pub use interval::{ModelInterval, ModelNumber};
pub use model::Model;
pub(crate) use model::{MAX_DIGITS, mantissa_for_digits};
pub use operation::{Operation, Operator};
pub(crate) use period::Period;
pub use relation::{Relation, Truth};
pub use verify::Violation;
