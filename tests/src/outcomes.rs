//! Ways to look at how an operation ended.

use std::panic::{AssertUnwindSafe, catch_unwind};

use model_float::{Check, ConstraintError, ModelFloat};

/// The check that failed, or `None` for a success.
pub fn failed<T>(result: Result<T, ConstraintError>) -> Option<Check> {
    result.err().map(|error| error.check())
}

/// The bits of a value as an `f64`, which tell −0 from +0, or else the check that failed.
///
/// # Errors
///
/// The check.
pub fn bits<T: ModelFloat>(result: Result<T, ConstraintError>) -> Result<u64, Check> {
    result.map(|value| value.get().into().to_bits()).map_err(|error| error.check())
}

/// The message that `action` must panic with.
#[track_caller]
pub fn panic_message<T>(action: impl FnOnce() -> T) -> String {
    let payload = catch_unwind(AssertUnwindSafe(action)).err().expect("no panic");
    match payload.downcast::<String>() {
        Ok(message) => *message,
        Err(payload) => payload.downcast_ref::<&str>().expect("a text").to_string(),
    }
}
