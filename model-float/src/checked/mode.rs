//! The `on_error` option.

use crate::{ConstraintError, ModelFloat};

/// What a plain operation on `T` gives: `V` with `on_error = panic`, and
/// `Result<V, ConstraintError>` with `on_error = result`.
pub type Outcome<T, V = T> = <<T as ModelFloat>::__OnError as ErrorMode>::Outcome<V>;

/// How a failure reaches the caller.
pub trait ErrorMode {
    /// The return type of an operation that makes a `V`.
    type Outcome<V>;

    /// Returns the value.
    fn succeed<V>(value: V) -> Self::Outcome<V>;

    /// Reports the error. It comes as a closure, so that a panic can build it out of line.
    #[track_caller]
    fn fail<V>(error: impl FnOnce() -> ConstraintError) -> Self::Outcome<V>;

    /// Passes on the result of a `try_` form.
    #[track_caller]
    fn settle<V>(result: Result<V, ConstraintError>) -> Self::Outcome<V>;
}

/// `on_error = panic`
pub struct Panic;

/// `on_error = result`, and every `try_` form.
pub struct Return;

impl ErrorMode for Panic {
    type Outcome<V> = V;

    #[inline(always)]
    fn succeed<V>(value: V) -> V {
        value
    }

    #[inline(always)]
    fn fail<V>(error: impl FnOnce() -> ConstraintError) -> V {
        #[cold]
        #[inline(never)]
        #[track_caller]
        fn raise(error: impl FnOnce() -> ConstraintError) -> ! {
            error().raise()
        }
        raise(error)
    }

    #[inline(always)]
    fn settle<V>(result: Result<V, ConstraintError>) -> V {
        match result {
            Ok(value) => value,
            Err(error) => error.raise(),
        }
    }
}

impl ErrorMode for Return {
    type Outcome<V> = Result<V, ConstraintError>;

    #[inline(always)]
    fn succeed<V>(value: V) -> Self::Outcome<V> {
        Ok(value)
    }

    #[inline(always)]
    fn fail<V>(error: impl FnOnce() -> ConstraintError) -> Self::Outcome<V> {
        Err(error())
    }

    #[inline(always)]
    fn settle<V>(result: Result<V, ConstraintError>) -> Self::Outcome<V> {
        result
    }
}

/// Turns the result of a `try_` form into that of the plain form of `T`.
#[inline(always)]
#[track_caller]
pub fn settle<T: ModelFloat, V>(result: Result<V, ConstraintError>) -> Outcome<T, V> {
    T::__OnError::settle(result)
}
