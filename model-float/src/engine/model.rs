//! A model's attributes, and the numbers that they define.

use core::fmt;

use super::{Dyadic, Format, ModelInterval, Packed};

/// The most decimal digits that `f64` can promise.
pub(crate) const MAX_DIGITS: u32 = 15;

/// ⌈digits·log₂10⌉ + 1 (RM G.2.2(3)), for 1 to 19 digits.
pub(crate) const fn mantissa_for_digits(digits: u32) -> u32 {
    // No power of ten above 1 is a power of two, so the ceiling is one more than the floor.
    10u64.pow(digits).ilog2() + 2
}

/// What a floating point type promises about its arithmetic, in the terms of RM G.2.1.
///
/// Its *model numbers* are zero and ±0.1xxx₂ × 2^e, with [`mantissa`](Self::mantissa) binary
/// digits and e ≥ [`emin`](Self::emin). They go on without end; the *safe range* says how far
/// the arithmetic must follow them. Every method is `const` and works on integers alone.
///
/// ```
/// use model_float::{Model, Operation};
///
/// let third = Model::BINARY32.result_interval(Operation::Div(1.0, 3.0)).unwrap();
/// assert_eq!(third.lower().to_parts(), (5_592_405, -24));
/// assert_eq!(third.upper().to_parts(), (11_184_811, -25));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Model {
    safe_first_bits: u64,
    safe_last_bits: u64,
    emin: i16,
    mantissa: u8,
    machine_overflows: bool,
    reciprocal_division: bool,
}

impl Model {
    /// The best model of `f32`: 24 digits, a least exponent of −125, safe up to ±`f32::MAX`.
    pub const BINARY32: Self = Self::of_format(Format::Single);

    /// The best model of `f64`: 53 digits, a least exponent of −1021, safe up to ±`f64::MAX`.
    pub const BINARY64: Self = Self::of_format(Format::Double);

    pub(crate) const fn of_format(format: Format) -> Self {
        Self::new(format.mantissa(), format.emin())
    }

    /// A model with these attributes, `Machine_Overflows`, and true division.
    ///
    /// Its safe range is that of an IEEE format with the same `emin`: every model number below
    /// 2^(3 − emin) in size. So `Model::new(24, -125)` is [`BINARY32`](Self::BINARY32).
    ///
    /// # Panics
    ///
    /// Unless `mantissa` is in `1..=53` and `emin` in `-1021..=1`.
    #[must_use]
    #[track_caller]
    pub const fn new(mantissa: u32, emin: i32) -> Self {
        assert!(matches!(mantissa, 1..=53), "a model's mantissa must be in 1..=53");
        assert!(matches!(emin, -1021..=1), "a model's emin must be in -1021..=1");
        Self {
            safe_first_bits: 0,
            safe_last_bits: 0,
            emin: emin as i16,
            mantissa: mantissa as u8,
            machine_overflows: true,
            reciprocal_division: false,
        }
        .safe_below_power_of_two(3 - emin)
    }

    /// Only what a request for `digits` decimal digits guarantees, as in Ada 83.
    ///
    /// The mantissa is B = ⌈digits·log₂10⌉ + 1, the least exponent −4B, and the safe range
    /// ±2^(4B)·(1 − 2^−B).
    ///
    /// # Panics
    ///
    /// Unless `digits` is in `1..=15`.
    #[must_use]
    #[track_caller]
    pub const fn portable(digits: u32) -> Self {
        assert!(matches!(digits, 1..=MAX_DIGITS), "a portable model's digits must be in 1..=15");
        let mantissa = mantissa_for_digits(digits);
        let emax = 4 * mantissa as i32;
        Self::new(mantissa, -emax).safe_below_power_of_two(emax)
    }

    /// The same model with the safe range `first..=last`.
    ///
    /// A type accepts the model only if both bounds are model numbers (RM G.2.2(5-6)).
    ///
    /// # Panics
    ///
    /// Unless both bounds are finite and the range holds zero.
    #[must_use]
    #[track_caller]
    pub const fn with_safe_range(self, first: f64, last: f64) -> Self {
        match (Packed::double(first).value(), Packed::double(last).value()) {
            (Some(first), Some(last)) if first.le(Dyadic::ZERO) && Dyadic::ZERO.le(last) => {
                self.with_safe_bounds(first, last)
            }
            _ => panic!("a safe range must have finite bounds and hold zero"),
        }
    }

    /// The same model, with `Machine_Overflows` as given.
    ///
    /// Without it, an operation whose result interval leaves the safe range may deliver anything
    /// (RM G.2.1(13)).
    #[must_use]
    pub const fn with_machine_overflows(self, machine_overflows: bool) -> Self {
        Self { machine_overflows, ..self }
    }

    /// The same model, where a / b is held only to the interval of a × (1 / b) (RM G.2.1(16)).
    #[must_use]
    pub const fn with_reciprocal_division(self, reciprocal_division: bool) -> Self {
        Self { reciprocal_division, ..self }
    }

    /// `Model_Mantissa`: the number of binary digits in a model number.
    #[must_use]
    #[inline]
    pub const fn mantissa(self) -> u32 {
        self.mantissa as u32
    }

    /// `Model_Emin`: the least exponent of a model number.
    #[must_use]
    #[inline]
    pub const fn emin(self) -> i32 {
        self.emin as i32
    }

    /// `Safe_First`: the lower bound of the safe range.
    #[must_use]
    pub const fn safe_first(self) -> f64 {
        f64::from_bits(self.safe_first_bits)
    }

    /// `Safe_Last`: the upper bound of the safe range.
    #[must_use]
    pub const fn safe_last(self) -> f64 {
        f64::from_bits(self.safe_last_bits)
    }

    /// `Machine_Overflows`: whether a result beyond the safe range is either right or an error.
    #[must_use]
    pub const fn machine_overflows(self) -> bool {
        self.machine_overflows
    }

    /// Whether division may multiply by a reciprocal.
    #[must_use]
    #[inline]
    pub const fn reciprocal_division(self) -> bool {
        self.reciprocal_division
    }

    /// The smallest model interval that holds `value`, or `None` if it is not finite.
    ///
    /// ```
    /// use model_float::Model;
    ///
    /// let subnormal = Model::BINARY32.interval_of(1e-40).unwrap();
    /// assert_eq!(subnormal.lower().to_parts(), (0, 0));
    /// assert_eq!(subnormal.upper().to_parts(), (1, -126));
    /// ```
    #[must_use]
    pub const fn interval_of(self, value: f64) -> Option<ModelInterval> {
        // RM G.2.1(4)
        Some(self.widen(ModelInterval::point(some!(Packed::double(value).value()))))
    }

    /// The smallest model interval that holds `exact`.
    pub(crate) const fn widen(self, exact: ModelInterval) -> ModelInterval {
        ModelInterval {
            lower: self.round(exact.lower, exact.lower.negative),
            upper: self.round(exact.upper, !exact.upper.negative),
        }
    }

    /// The adjacent model number, away from zero or toward it (RM G.2.1(3)).
    #[inline]
    pub(crate) const fn round(self, value: Dyadic, away_from_zero: bool) -> Dyadic {
        if value.exponent < self.emin as i64 {
            let flushes = value.is_zero() || !away_from_zero;
            if flushes { Dyadic::ZERO } else { self.small().with_sign(value.negative) }
        } else if away_from_zero {
            value.away_from_zero(self.mantissa())
        } else {
            value.toward_zero(self.mantissa())
        }
    }

    #[inline]
    pub(crate) const fn has_number(self, value: Dyadic) -> bool {
        self.round(value, false).significand == value.significand
    }

    /// `Model_Small`
    #[inline]
    pub(crate) const fn small(self) -> Dyadic {
        Dyadic::power_of_two(self.emin as i64 - 1)
    }

    /// `Model_Epsilon`
    pub(crate) const fn epsilon(self) -> Dyadic {
        Dyadic::power_of_two(1 - self.mantissa as i64)
    }

    pub(crate) const fn safe_range(self) -> ModelInterval {
        ModelInterval::between(self.safe_first(), self.safe_last())
    }

    pub(crate) const fn with_safe_bounds(self, first: Dyadic, last: Dyadic) -> Self {
        Self {
            safe_first_bits: Format::Double.round(first).bits,
            safe_last_bits: Format::Double.round(last).bits,
            ..self
        }
    }

    pub(crate) const fn safe_below_power_of_two(self, emax: i32) -> Self {
        let last = Dyadic::new(false, u64::MAX, emax as i64 - 64).toward_zero(self.mantissa());
        self.with_safe_bounds(last.neg(), last)
    }
}

#[expect(clippy::missing_fields_in_debug, reason = "the bits are shown as floats")]
impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model")
            .field("mantissa", &self.mantissa)
            .field("emin", &self.emin)
            .field("safe_first", &self.safe_first())
            .field("safe_last", &self.safe_last())
            .field("machine_overflows", &self.machine_overflows)
            .field("reciprocal_division", &self.reciprocal_division)
            .finish()
    }
}
