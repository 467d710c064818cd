//! What generated code names. None of it is part of the API, and any of it may change.

#[cfg(not(feature = "derive"))]
pub use crate::__evident_float as evident_float;
#[cfg(feature = "derive")]
pub use model_float_derive::__evident_float as evident_float;

pub use crate::arithmetic::{compute, compute_as};
pub use crate::checked::{ErrorMode, from_float, operand, operate, operate_bare_left, settle};
pub use crate::compare::{debug, equal, hash, order, partial_order};
pub use crate::declaration::pick::*;
pub use crate::declaration::{
    Clause, Declaration, Limits, Number, Request, Silence, Warning, assert_sound, primitive,
};
pub use crate::engine::Operator;
pub use crate::text::parse;
pub use crate::trusted::{Valid, into_parent};
pub use crate::units::read_unit;

#[allow(unused_imports, reason = "it is empty without an integration")]
pub use crate::integrations::exports::*;

/// The error modes, under the names that the option gives them.
pub mod on_error {
    pub use crate::checked::{Panic as panic, Return as result};
}

/// The traits that `skip` may name, so that `declare!` refuses any other.
#[expect(missing_docs, non_upper_case_globals, reason = "each is named after a trait")]
pub mod skippable {
    macro_rules! names {
        ($($trait:ident)*) => {$(pub const $trait: () = ();)*};
    }
    names!(Clone Copy Debug Default Display LowerExp UpperExp FromStr PartialEq Eq PartialOrd Ord Hash);
}

/// What the code of a `#[formula]` names.
pub mod formula {
    pub use crate::formula::*;
}

/// Functions that hide a user's constants of the same names, which would make patterns of parameters.
#[expect(missing_docs, reason = "each is named after a parameter")]
pub mod parameters {
    pub fn high() {}
    pub fn low() {}
    pub fn other() {}
    pub fn value() {}
}
