//! The trait that every declared type implements.

use crate::checked::{self, ErrorMode, Return, settle};
use crate::declaration::site;
use crate::declaration::{Declaration, Limits};
use crate::engine::Operator;
use crate::functions::{on_type, table, try_on_type, value};
use crate::machine::FloatOps;
use crate::trusted::Valid;
use crate::{
    Base, ConstraintError, ConversionTarget, Integer, MachineFloat, Model, Native, Operand,
    Outcome, Small, Violation,
};

/// A floating point type with a declared precision and range, and a model of its accuracy.
///
/// Implement it with the derive of the same name, or with [`declare!`](crate::declare), and in no
/// other way. The [`prelude`](crate::prelude) imports it, with
/// [`FloatMethods`](crate::prelude::FloatMethods), which has more methods.
///
/// All that can fail has a `try_` form that returns a `Result`, and a plain form that returns an
/// [`Outcome`]: it panics, or returns the `Result` too, as the type's `on_error` option says.
///
/// Each type also has inherent methods: the `const fn`s `new`, `try_new` and `get`, and `min`,
/// `max` and `clamp`.
///
/// ```
/// use model_float::prelude::*;
///
/// fn midpoint<T: ModelFloat<Repr = f32>>(a: T, b: T) -> Result<T, ConstraintError> {
///     ((a.base() + b) / 2.0).try_convert()
/// }
///
/// model_float::declare! { struct Percent: digits = 6, range = 0.0..=100.0; }
///
/// assert_eq!(midpoint(Percent::new(50.0), Percent::LAST)?, 75.0);
/// # Ok::<(), ConstraintError>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a model float",
    note = "declare a type with `#[derive(ModelFloat)]` or `declare!`",
    note = "a bare float enters one through `try_new` or `slice::try_from_floats`, and a `Base` through `convert`"
)]
pub trait ModelFloat: Copy + 'static {
    /// The float that holds a value: `f32` or `f64`.
    type Repr: MachineFloat + Operand<Self, Target = Self>;

    #[doc(hidden)]
    type __OnError: ErrorMode;

    #[doc(hidden)]
    const __DECLARATION: &'static Declaration;

    #[doc(hidden)]
    const __LIMITS: Limits<Self::Repr>;

    /// The least value of the range.
    const FIRST: Self;

    /// The greatest value of the range.
    const LAST: Self;

    /// The decimal precision that the declaration asks for.
    const DIGITS: u32 = Self::__DECLARATION.digits;

    /// The decimal precision that the model gives.
    const BASE_DIGITS: u32 = Self::__DECLARATION.base_digits();

    /// The model that the arithmetic is held to.
    const MODEL: Model = Self::__DECLARATION.model;

    /// The number of binary digits in a model number.
    const MODEL_MANTISSA: u32 = Self::MODEL.mantissa();

    /// The least exponent of a model number, written as 0.1xxx₂ × 2^e.
    const MODEL_EMIN: i32 = Self::MODEL.emin();

    /// The distance from 1 to the next model number: 2^(1 − `MODEL_MANTISSA`).
    const MODEL_EPSILON: Self::Repr = Self::__LIMITS.epsilon;

    /// The least positive model number: 2^(`MODEL_EMIN` − 1).
    const MODEL_SMALL: Self::Repr = Self::__LIMITS.small;

    /// The lower bound of the safe range. A result below it is an overflow.
    const SAFE_FIRST: Self::Repr = Self::__LIMITS.safe.first;

    /// The upper bound of the safe range. A result above it is an overflow.
    const SAFE_LAST: Self::Repr = Self::__LIMITS.safe.last;

    /// The radix of the machine's numbers: 2.
    const MACHINE_RADIX: u32 = 2;

    /// The number of binary digits in a machine number: 24 or 53.
    const MACHINE_MANTISSA: u32 = Self::Repr::FORMAT.mantissa();

    /// The least exponent of a normal machine number: −125 or −1021.
    const MACHINE_EMIN: i32 = Self::Repr::FORMAT.emin();

    /// The greatest exponent of a machine number: 128 or 1024.
    const MACHINE_EMAX: i32 = Self::Repr::FORMAT.emax();

    /// Whether every overflow is reported. True, unless a custom model says otherwise.
    const MACHINE_OVERFLOWS: bool = Self::MODEL.machine_overflows();

    /// Whether results are rounded to nearest. True, unless a custom arithmetic says otherwise.
    const MACHINE_ROUNDS: bool = Self::__DECLARATION.unit.machine_rounds;

    /// Whether results may be subnormal. True, unless a custom arithmetic says otherwise.
    const DENORM: bool = Self::__DECLARATION.unit.denorm;

    /// Whether a zero has a sign. True, unless a custom arithmetic says otherwise.
    const SIGNED_ZEROS: bool = Self::__DECLARATION.unit.signed_zeros;

    #[doc(hidden)]
    fn __from_valid(valid: Valid<Self, Self::Repr>) -> Self;

    #[doc(hidden)]
    #[inline(always)]
    fn __compute(operator: Operator, a: Self::Repr, b: Self::Repr) -> Self::Repr {
        crate::arithmetic::compute::<_, Native>(operator, a, b)
    }

    /// The bare float.
    #[must_use]
    fn get(self) -> Self::Repr;

    /// Checks a bare float.
    ///
    /// # Errors
    ///
    /// `Validity`, `Overflow` or `Range` if the type does not hold it.
    #[inline]
    fn try_new(value: Self::Repr) -> Result<Self, ConstraintError> {
        checked::admit(value).ok_or_else(|| site!(Self, "construction").refuse_input(value.pack()))
    }

    /// The nearest value in the range.
    ///
    /// # Errors
    ///
    /// `Validity` for a NaN, and for an infinity, which is a fault and not a large number.
    #[inline]
    #[track_caller]
    fn try_saturating_new(value: Self::Repr) -> Result<Self, ConstraintError> {
        checked::saturating_from_float::<Self, Return>(value)
    }

    /// Converts any primitive integer, with one rounding to nearest.
    ///
    /// # Errors
    ///
    /// `Overflow` or `Range` if the type cannot hold the result.
    #[inline]
    #[track_caller]
    fn try_from_int(integer: impl Integer) -> Result<Self, ConstraintError> {
        checked::from_integer::<Self, Return>(integer)
    }

    /// Converts the fixed point number `count × small`, with one rounding to nearest.
    ///
    /// # Errors
    ///
    /// `Division` if the denominator of `small` is zero. `Overflow` or `Range` if the type cannot
    /// hold the result.
    #[inline(always)]
    #[track_caller]
    fn try_from_fixed(count: impl Into<i128>, small: Small) -> Result<Self, ConstraintError> {
        checked::from_fixed::<Self, Return>(count.into(), small)
    }

    /// Converts the exact ratio `numerator / denominator`, with one rounding to nearest.
    ///
    /// # Errors
    ///
    /// `Division` if `denominator` is zero. `Overflow` or `Range` if the type cannot hold the
    /// result.
    #[inline]
    #[track_caller]
    fn try_from_ratio(numerator: i128, denominator: i128) -> Result<Self, ConstraintError> {
        checked::from_fixed::<Self, Return>(numerator, Small::ratio(1, denominator))
    }

    /// Converts to another model float or a bare one (nearest, ties to even), or to a primitive
    /// integer (nearest, ties away from zero).
    ///
    /// # Errors
    ///
    /// `Overflow` or `Range` if `U` cannot hold the result.
    #[inline]
    #[track_caller]
    fn try_convert<U: ConversionTarget>(self) -> Result<U, ConstraintError> {
        checked::convert::<Self, U, Return>(self)
    }

    /// [`try_convert`](Self::try_convert), failing as `on_error` says.
    #[inline]
    #[must_use = "this gives a new value, and leaves the old one as it was"]
    #[track_caller]
    fn convert<U: ConversionTarget>(self) -> Outcome<Self, U> {
        checked::convert::<Self, U, Self::__OnError>(self)
    }

    plain_constructors! {
        saturating_new = try_saturating_new(value: Self::Repr) => saturating_from_float(value);
        from_int = try_from_int(integer: impl Integer) => from_integer(integer);
        from_fixed = try_from_fixed(count: impl Into<i128>, small: Small) => from_fixed(count.into(), small);
        from_ratio = try_from_ratio(numerator: i128, denominator: i128)
            => from_fixed(numerator, Small::ratio(1, denominator));
    }

    /// Whether a bare float lies in the range: Ada's membership test `X in T`.
    #[inline]
    #[must_use]
    fn contains(value: Self::Repr) -> bool {
        Self::__LIMITS.range.hold(value)
    }

    /// Whether the value lies in its range: Ada's `'Valid`. Only a value that was built without
    /// a check, by the module that defines a derived type or by a foreign derive, can fail it.
    #[inline]
    #[must_use]
    fn is_valid(self) -> bool {
        Self::contains(self.get())
    }

    /// The value as an intermediate, free of the range until it is converted back.
    #[inline(always)]
    #[track_caller]
    fn base(self) -> Base<Self> {
        Base::of_safe(checked::operand(self))
    }

    try_operators! {
        try_add: Add, "`self + other`.", "";
        try_sub: Sub, "`self - other`.", "";
        try_mul: Mul, "`self * other`.", "";
        try_div: Div, "`self / other`.", "`Division` if `other` is zero.";
    }

    /// `-self`.
    ///
    /// # Errors
    ///
    /// `Overflow` or `Range` if the type cannot hold the result.
    #[inline]
    #[track_caller]
    fn try_neg(self) -> Result<Self, ConstraintError> {
        checked::admit_result(site!(Self, "negation"), checked::neg::<Self>(checked::operand(self)))
    }

    /// The absolute value.
    ///
    /// # Errors
    ///
    /// `Overflow` or `Range` if the type cannot hold the result.
    #[inline]
    #[track_caller]
    fn try_abs(self) -> Result<Self, ConstraintError> {
        checked::admit_result(site!(Self, "abs"), checked::abs::<Self>(checked::operand(self)))
    }

    /// [`try_abs`](Self::try_abs), failing as `on_error` says.
    #[inline]
    #[must_use = "this gives a new value, and leaves the old one as it was"]
    #[track_caller]
    fn abs(self) -> Outcome<Self> {
        settle::<Self, Self>(self.try_abs())
    }

    /// Adds the terms to +0, from the left. Only the total must lie in the range. The plain form
    /// is [`Iterator::sum`].
    ///
    /// # Errors
    ///
    /// `Overflow` if a partial sum leaves the safe range, or `Range` for the total.
    #[inline]
    #[track_caller]
    fn try_sum(terms: impl IntoIterator<Item: Operand<Self>>) -> Result<Self, ConstraintError> {
        <Base<Self> as core::iter::Sum<_>>::sum(terms.into_iter())
            .try_convert_as(site!(Self, "sum"))
    }

    /// Multiplies 1 by the factors, from the left. Only the total must lie in the range. The
    /// plain form is [`Iterator::product`].
    ///
    /// # Errors
    ///
    /// `Overflow` if a partial product leaves the safe range, or `Range` for the total.
    #[inline]
    #[track_caller]
    fn try_product(
        factors: impl IntoIterator<Item: Operand<Self>>,
    ) -> Result<Self, ConstraintError> {
        <Base<Self> as core::iter::Product<_>>::product(factors.into_iter())
            .try_convert_as(site!(Self, "product"))
    }

    /// The k for which 2^(k − 1) ≤ |value| < 2^k, for subnormals too. Zero has exponent 0.
    #[inline]
    #[must_use]
    #[track_caller]
    fn exponent(self) -> i32 {
        value::exponent(checked::operand(self))
    }

    table::primitive!(on_type);
    table::selection!(try_on_type);
    #[cfg(feature = "libm")]
    table::elementary!(on_type);

    /// Tests the type's arithmetic against its model, as [`qualify`](crate::qualify) does.
    ///
    /// # Errors
    ///
    /// The first [`Violation`].
    fn qualify() -> Result<(), Violation> {
        crate::qualification::run_cases(Self::MODEL, Self::__compute)
    }
}

macro_rules! plain_constructors {
    ($($name:ident = $try_name:ident($($argument:ident: $type:ty),*) => $checked:ident $operands:tt;)*) => {$(
        #[doc = concat!("[`", stringify!($try_name), "`](Self::", stringify!($try_name), "), failing as `on_error` says.")]
        #[inline(always)]
        #[must_use]
        #[track_caller]
        fn $name($($argument: $type),*) -> Outcome<Self> {
            checked::$checked::<Self, Self::__OnError> $operands
        }
    )*};
}
use plain_constructors;

macro_rules! try_operators {
    ($($name:ident: $operator:ident, $summary:literal, $errors:literal;)*) => {$(
        #[doc = $summary]
        ///
        /// # Errors
        ///
        #[doc = $errors]
        /// `Validity` or `Overflow` if a bare operand is not in the safe range. `Overflow` or
        /// `Range` if the type cannot hold the result.
        #[inline(always)]
        #[track_caller]
        fn $name<R: Operand<Self>>(self, other: R) -> Result<R::Target, ConstraintError> {
            other.__checked::<Return>(self, Operator::$operator)
        }
    )*};
}
use try_operators;
