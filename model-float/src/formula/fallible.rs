//! The result type of the `Ok` form.

use crate::ConstraintError;

/// A `Result`.
#[diagnostic::on_unimplemented(
    message = "this formula returns `Ok(..)`, so its type cannot be `{Self}`",
    label = "write `Result<{Self}, ConstraintError>`"
)]
pub trait Succeeding {
    /// The type inside `Ok`.
    type Success;
}

#[diagnostic::do_not_recommend]
impl<T, E> Succeeding for Result<T, E> {
    type Success = T;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot report a failed check",
    label = "a formula that returns `Ok(..)` needs an error type that has `From<ConstraintError>`"
)]
pub trait Failing {
    fn fail(error: ConstraintError) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T, E: From<ConstraintError>> Failing for Result<T, E> {
    #[inline(always)]
    fn fail(error: ConstraintError) -> Self {
        Err(error.into())
    }
}

/// The `Err` that `?` would return.
#[inline(always)]
pub fn failed<R: Failing>(error: ConstraintError) -> R {
    R::fail(error)
}
