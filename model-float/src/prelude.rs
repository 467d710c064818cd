//! All that most programs need: `use model_float::prelude::*;`

pub use crate::float_methods::FloatMethods;
#[doc(no_inline)]
pub use crate::{Base, Check, ConstraintError, ModelFloat, declare};
#[cfg(feature = "derive")]
#[doc(no_inline)]
pub use model_float_derive::formula;
