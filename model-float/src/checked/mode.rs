//! The `on_error` option.

use core::fmt;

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

    /// Reports the error. It comes as a closure, so that a panic can leave it to the handler.
    #[track_caller]
    fn fail<V>(error: impl Fn() -> ConstraintError) -> Self::Outcome<V>;

    /// `fail` for an error that needs four values. As arguments they stay in registers, where a
    /// closure would have to store them.
    #[track_caller]
    fn fail_on<V, S: Copy, F: Copy>(
        site: S,
        a: F,
        b: F,
        c: F,
        error: impl Fn(S, F, F, F) -> ConstraintError,
    ) -> Self::Outcome<V>;

    /// Passes on the result of a `try_` form.
    #[track_caller]
    fn settle<V>(result: Result<V, ConstraintError>) -> Self::Outcome<V>;
}

/// `on_error = panic`
pub struct Panic;

/// `on_error = result`, and every `try_` form.
pub struct Return;

/// An error that is worked out as it is printed, so a handler that prints nothing links no diagnosis.
struct Deferred<E>(E);

impl<E: Fn() -> ConstraintError> fmt::Display for Deferred<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0().fmt(f)
    }
}

impl ErrorMode for Panic {
    type Outcome<V> = V;

    #[inline(always)]
    fn succeed<V>(value: V) -> V {
        value
    }

    #[inline(always)]
    fn fail<V>(error: impl Fn() -> ConstraintError) -> V {
        #[cold]
        #[inline(never)]
        #[track_caller]
        fn raise(error: impl Fn() -> ConstraintError) -> ! {
            let error = Deferred(error);
            panic!("{error}")
        }
        raise(error)
    }

    #[inline(always)]
    fn fail_on<V, S: Copy, F: Copy>(
        site: S,
        a: F,
        b: F,
        c: F,
        error: impl Fn(S, F, F, F) -> ConstraintError,
    ) -> V {
        #[cold]
        #[inline(never)]
        #[track_caller]
        fn raise<S: Copy, F: Copy>(
            site: S,
            a: F,
            b: F,
            c: F,
            error: impl Fn(S, F, F, F) -> ConstraintError,
        ) -> ! {
            let error = Deferred(move || error(site, a, b, c));
            panic!("{error}")
        }
        raise(site, a, b, c, error)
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
    fn fail<V>(error: impl Fn() -> ConstraintError) -> Self::Outcome<V> {
        Err(error())
    }

    #[inline(always)]
    fn fail_on<V, S: Copy, F: Copy>(
        site: S,
        a: F,
        b: F,
        c: F,
        error: impl Fn(S, F, F, F) -> ConstraintError,
    ) -> Self::Outcome<V> {
        Err(error(site, a, b, c))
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
