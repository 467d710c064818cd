//! How a failed check leaves a formula.

use super::probe::Rung;
use super::slot::{Fallible, Met};
use crate::ConstraintError;
use crate::checked::{ErrorMode, Panic};

/// What a site gives.
pub trait Exit: 'static {
    /// For a site that makes a `V`.
    type Outcome<V>;

    /// `stand_in` gives a value to go on with.
    #[track_caller]
    fn settle<V>(
        result: Result<V, ConstraintError>,
        stand_in: impl FnOnce() -> V,
    ) -> Self::Outcome<V>;

    /// For a site that cannot fail.
    fn pass<V>(value: V) -> Self::Outcome<V>;
}

/// The site panics.
pub struct Panics;

/// The site gives a `Result`, whose error the generated code returns.
pub struct Returns;

/// The site stores a part of a result. Its error waits until the other parts are computed.
pub struct Defers;

impl Exit for Panics {
    type Outcome<V> = V;

    #[inline(always)]
    fn settle<V>(result: Result<V, ConstraintError>, _: impl FnOnce() -> V) -> V {
        match result {
            Ok(value) => value,
            Err(error) => Panic::fail(move || error),
        }
    }

    #[inline(always)]
    fn pass<V>(value: V) -> V {
        value
    }
}

impl Exit for Returns {
    type Outcome<V> = Result<V, ConstraintError>;

    #[inline(always)]
    fn settle<V>(result: Self::Outcome<V>, _: impl FnOnce() -> V) -> Self::Outcome<V> {
        result
    }

    #[inline(always)]
    fn pass<V>(value: V) -> Self::Outcome<V> {
        Ok(value)
    }
}

pub struct Deferred<V>(V, Option<ConstraintError>);

impl<V> Deferred<V> {
    /// The value. The error goes to `pending`, unless an earlier one is there.
    #[inline(always)]
    pub fn __noting(self, pending: &mut Option<ConstraintError>) -> V {
        *pending = pending.or(self.1);
        self.0
    }
}

impl Exit for Defers {
    type Outcome<V> = Deferred<V>;

    #[inline(always)]
    fn settle<V>(result: Result<V, ConstraintError>, stand_in: impl FnOnce() -> V) -> Deferred<V> {
        match result {
            Ok(value) => Deferred(value, None),
            Err(error) => Deferred(stand_in(), Some(error)),
        }
    }

    #[inline(always)]
    fn pass<V>(value: V) -> Deferred<V> {
        Deferred(value, None)
    }
}

pub trait Failing {
    fn fail(error: ConstraintError) -> Self;
}

impl<T, E: From<ConstraintError>> Failing for Result<T, E> {
    #[inline(always)]
    fn fail(error: ConstraintError) -> Self {
        Err(error.into())
    }
}

/// The function returns its errors.
#[derive(Clone, Copy)]
pub struct ByReturn;

/// Its error type cannot hold ours, so each step is proved, and only a broken assumption fails.
#[derive(Clone, Copy)]
pub struct ByPanic;

impl<R: Failing> Rung<2, R> {
    #[inline(always)]
    pub fn __exit(self, _: Met<Fallible>) -> ByReturn {
        ByReturn
    }
}

impl<R> Rung<3, R> {
    #[inline(always)]
    pub fn __exit(self, _: Met<()>) -> ByPanic {
        ByPanic
    }
}

impl ByReturn {
    /// The `Err` that `?` would return.
    #[inline(always)]
    pub fn __fail<R: Failing>(self, error: ConstraintError) -> R {
        R::fail(error)
    }

    /// `result`, unless one of its parts has failed.
    #[inline(always)]
    pub fn __finish<R: Failing>(self, result: R, pending: Option<ConstraintError>) -> R {
        pending.map_or(result, R::fail)
    }
}

impl ByPanic {
    #[inline(always)]
    #[track_caller]
    pub fn __fail<R>(self, error: ConstraintError) -> R {
        Panic::fail(move || error)
    }

    #[inline(always)]
    #[track_caller]
    pub fn __finish<R>(self, result: R, pending: Option<ConstraintError>) -> R {
        match pending {
            Some(error) => self.__fail(error),
            None => result,
        }
    }
}
