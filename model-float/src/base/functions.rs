//! How the fault of a function, or of its arguments, sticks to its result.

use super::{Base, Cause};
use crate::checked::Refusal;
use crate::error::Site;
use crate::functions::code::Code;
use crate::machine::FloatOps;
use crate::{Check, ConstraintError, ModelFloat};

type Tested<T, V = ()> = Result<V, Refusal<<T as ModelFloat>::Repr>>;

impl<T: ModelFloat> Base<T> {
    /// The numbers in a function's arguments, or the first of them that is stuck.
    #[inline(always)]
    pub(crate) fn numbers<const N: usize>(arguments: [Self; N]) -> Result<[T::Repr; N], Self> {
        // A loop that returned an argument early would force the array into memory.
        let mut numbers = [T::Repr::ZERO; N];
        let (mut value, mut cause) = (T::Repr::ZERO, Cause::NONE);
        let mut are_numbers = true;
        for (number, argument) in numbers.iter_mut().zip(&arguments) {
            *number = argument.value;
            value = if are_numbers { argument.value } else { value };
            cause = if are_numbers { argument.cause } else { cause };
            are_numbers &= argument.value.is_finite();
        }
        if are_numbers { Ok(numbers) } else { Err(Self { value, cause }) }
    }

    /// The error of a value that is stuck.
    #[inline(always)]
    pub(crate) fn error(self, site: &'static Site) -> ConstraintError {
        self.cause.fault::<T>(self.value).at(site)
    }

    /// Checks a function's result against the safe range.
    #[inline(always)]
    pub(crate) fn of_result(result: Tested<T, T::Repr>) -> Tested<T, Self> {
        let value = result?;
        Refusal::unless(T::__LIMITS.safe.hold(value), Check::Overflow, value)?;
        Ok(Self::of_safe(value))
    }

    /// The same, with a fault stuck to the value.
    #[inline(always)]
    pub(crate) fn sticking(function: Code, result: Tested<T, T::Repr>) -> Self {
        match Self::of_result(result) {
            Ok(value) => value,
            Err(refusal) => Self {
                value: T::Repr::INFINITY,
                cause: Cause::in_function(function, refusal.check),
            },
        }
    }

    /// Without a branch, for a `result` that was computed whatever the arguments are.
    #[inline(always)]
    pub(crate) fn speculate<const N: usize>(
        function: Code,
        arguments: [Self; N],
        domain: Tested<T>,
        result: T::Repr,
    ) -> Self {
        let is_safe = T::__LIMITS.safe.hold_without_branch(result);
        let tests = domain.and(Refusal::unless(is_safe, Check::Overflow, result));
        Self::choose(function, arguments, tests, result)
    }

    /// The same for a `result` that is one of the arguments, and so needs no test of its own.
    #[inline(always)]
    pub(crate) fn choose<const N: usize>(
        function: Code,
        arguments: [Self; N],
        domain: Tested<T>,
        result: T::Repr,
    ) -> Self {
        let (are_numbers, cause) = Self::first_cause(function, arguments, domain);
        let value = if are_numbers & domain.is_ok() { result } else { T::Repr::ALL_ONES };
        Self { value, cause }
    }

    /// The same for a `result` that is finite just if the arguments are, and lie in the domain.
    #[inline(always)]
    pub(crate) fn propagate<const N: usize>(
        function: Code,
        arguments: [Self; N],
        domain: Tested<T>,
        result: T::Repr,
    ) -> Self {
        if T::__LIMITS.safe_is_finite {
            Self { value: result, cause: Self::first_cause(function, arguments, domain).1 }
        } else {
            Self::speculate(function, arguments, domain, result)
        }
    }

    /// Whether no argument is stuck; and the cause of the first that is, or else the function's.
    #[inline(always)]
    fn first_cause<const N: usize>(
        function: Code,
        arguments: [Self; N],
        domain: Tested<T>,
    ) -> (bool, Cause) {
        let mut are_numbers = true;
        let mut cause = match domain {
            Ok(()) => Cause::NONE,
            Err(refusal) => Cause::in_function(function, refusal.check),
        };
        for argument in arguments.iter().rev() {
            // In vector code this is one comparison, where `is_finite` becomes two.
            let is_number = argument.value.abs() <= T::Repr::MAX;
            are_numbers &= is_number;
            cause = if is_number { cause } else { argument.cause };
        }
        (are_numbers, cause)
    }
}
