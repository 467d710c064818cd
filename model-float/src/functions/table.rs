//! Every function's name, arguments and documentation, listed once. A row reads:
//!
//! ```text
//! /// What it computes.
//! name, try_name(x, other operands; an integer) via method fails "when" because "reason";
//! ```
//!
//! The last three parts are optional. `via` names the method of `Base` that makes a fault stick
//! without a branch, for a function that costs less than one. `fails` documents the test of this
//! name in `domain`. `because` replaces the value in the message of a `Domain` error.
//!
//! No row may join a table of `ModelFloat`: a new method there is ambiguous with a user's own.

/// Of `ModelFloat`: exponentiation, and the primitive functions of RM A.5.3.
macro_rules! primitive {
    ($define:ident) => {
        $define! {
            /// The value to an integer power, by repeated multiplication. Any value to the power 0
            /// is 1.
            powi, try_powi(x; exponent) via speculate
                fails "`Division` for zero to a negative power. A negative power also fails with `Overflow` if the positive one would.";
            /// The greatest integer that is not above the value.
            floor, try_floor(x) via propagate;
            /// The least integer that is not below the value.
            #[doc(alias = "Ceiling")]
            ceil, try_ceil(x) via propagate;
            /// The nearest integer, with ties away from zero.
            #[doc(alias = "Rounding")]
            round, try_round(x) via propagate;
            /// The nearest integer, with ties to the even one.
            #[doc(alias = "Unbiased_Rounding", alias = "Machine_Rounding")]
            round_ties_even, try_round_ties_even(x) via propagate;
            /// The integer part.
            #[doc(alias = "Truncation")]
            trunc, try_trunc(x) via propagate;
            /// The size of the value with the sign of `sign`. The sign of a zero counts.
            #[doc(alias = "Copy_Sign")]
            copysign, try_copysign(x, sign) via speculate;
            /// The next machine number above the value.
            #[doc(alias = "Succ")]
            next_up, try_next_up(x);
            /// The next machine number below the value.
            #[doc(alias = "Pred")]
            next_down, try_next_down(x);
            /// The next machine number in the direction of `towards`, or the value itself if the
            /// two are equal.
            adjacent, try_adjacent(x, towards);
            /// The value scaled by a power of two to a size in `0.5..1.0`. Zero stays zero.
            ///
            /// This is the first half of C's `frexp`, not Rust's `fract`.
            fraction, try_fraction(x);
            /// The fraction of the value, times 2^`exponent`. A subnormal result is rounded to
            /// nearest.
            compose, try_compose(x; exponent);
            /// The value times 2^`adjustment`. A subnormal result is rounded to nearest.
            scaling, try_scaling(x; adjustment);
            /// The value less the nearest multiple of `divisor`, with ties to the even multiple.
            ///
            /// This is the remainder of IEEE 754, not Rust's `%`.
            remainder, try_remainder(x, divisor) fails "`Division` if `divisor` is zero.";
            /// The value cut off after its first `radix_digits` binary digits.
            leading_part, try_leading_part(x; radix_digits)
                fails "`Domain` unless `radix_digits` is positive.";
            /// The value if it is a model number, and else the next one toward zero.
            model, try_model(x);
        }
    };
}

/// Of `ModelFloat`, in their `try_` forms. `Ord` has the plain names, so those are inherent
/// methods of each type, which take precedence.
macro_rules! selection {
    ($define:ident) => {
        $define! {
            /// The lesser of two values; `self` if they are equal.
            min, try_min(x, other) via choose;
            /// The greater of two values; `self` if they are equal.
            max, try_max(x, other) via choose;
            /// The nearest value in `low..=high`.
            clamp, try_clamp(x, low, high) via choose fails "`Domain` if `low > high`."
                because "the low bound exceeds the high one";
        }
    };
}

/// Of `ModelFloat`: elementary functions of RM A.5.1.
#[cfg(feature = "libm")]
macro_rules! elementary {
    ($define:ident) => {
        $define! {
            /// The square root.
            sqrt, try_sqrt(x) via propagate fails "`Domain` for a negative value.";
            /// e to the power of the value.
            exp, try_exp(x);
            /// The natural logarithm.
            ln, try_ln(x) fails "`Domain` for a negative value, and `Division` for zero.";
            /// The logarithm to `base`.
            log, try_log(x, base)
                fails "`Domain` for a negative value, or a `base` that is 1 or not positive. `Division` for zero.";
            /// The value to a real power.
            powf, try_powf(x, exponent)
                fails "`Domain` for 0 to the power 0, and for a negative value even if `exponent` is an integer (use `powi`). `Division` for zero to a negative power.";
            /// The sine of an angle in radians.
            sin, try_sin(x);
            /// The cosine of an angle in radians.
            cos, try_cos(x);
            /// The tangent of an angle in radians.
            tan, try_tan(x);
            /// The inverse sine, in −π/2 to π/2.
            #[doc(alias = "Arcsin")]
            asin, try_asin(x) fails "`Domain` outside `-1.0..=1.0`.";
            /// The inverse cosine, in 0 to π.
            #[doc(alias = "Arccos")]
            acos, try_acos(x) fails "`Domain` outside `-1.0..=1.0`.";
            /// The inverse tangent, in −π/2 to π/2.
            #[doc(alias = "Arctan")]
            atan, try_atan(x);
            /// The angle of the point (`x`, `self`), in −π to π.
            atan2, try_atan2(y, x) fails "`Domain` if both are zero."
                because "both arguments are zero";
            /// The hyperbolic sine.
            sinh, try_sinh(x);
            /// The hyperbolic cosine.
            cosh, try_cosh(x);
            /// The hyperbolic tangent.
            tanh, try_tanh(x);
            /// The inverse hyperbolic sine.
            #[doc(alias = "Arcsinh")]
            asinh, try_asinh(x);
            /// The inverse hyperbolic cosine.
            #[doc(alias = "Arccosh")]
            acosh, try_acosh(x) fails "`Domain` below 1.";
            /// The inverse hyperbolic tangent.
            #[doc(alias = "Arctanh")]
            atanh, try_atanh(x) fails "`Domain` outside `-1.0..=1.0`, and `Division` at ±1.";
        }
    };
}

/// Of `FloatMethods`: those that need no `libm`.
macro_rules! everyday {
    ($define:ident) => {
        $define! {
            /// 1 with the sign of the value. The sign of a zero counts, so the result is never 0.
            signum, try_signum(x) via speculate;
            /// The value less its integer part, exactly.
            fract, try_fract(x) via propagate;
            /// 1 divided by the value, in the type's arithmetic.
            recip, try_recip(x) via speculate fails "`Division` for zero.";
            /// The least remainder by `divisor` that is not negative.
            ///
            /// As in `std`, rounding can make it equal to the size of `divisor`.
            rem_euclid, try_rem_euclid(x, divisor) fails "`Division` if `divisor` is zero.";
            /// An angle in radians, times 180/π in the type's arithmetic.
            to_degrees, try_to_degrees(x) via speculate;
            /// An angle in degrees, times π/180 in the type's arithmetic.
            to_radians, try_to_radians(x) via speculate;
        }
    };
}

/// Of `FloatMethods`: the other functions of `std` and of RM A.5.1.
#[cfg(feature = "libm")]
macro_rules! further {
    ($define:ident) => {
        $define! {
            /// `self * factor + addend`, with one rounding.
            mul_add, try_mul_add(x, factor, addend);
            /// The distance of the point (`self`, `y`) from the origin. The squares cannot overflow.
            hypot, try_hypot(x, y);
            /// The cube root.
            cbrt, try_cbrt(x);
            /// 2 to the power of the value.
            exp2, try_exp2(x);
            /// e to the power of the value, less 1. It stays accurate near zero.
            exp_m1, try_exp_m1(x);
            /// The natural logarithm of 1 plus the value. It stays accurate near zero.
            ln_1p, try_ln_1p(x) fails "`Domain` below −1, and `Division` at −1.";
            /// The logarithm to base 2.
            log2, try_log2(x) fails "`Domain` for a negative value, and `Division` for zero.";
            /// The logarithm to base 10.
            log10, try_log10(x) fails "`Domain` for a negative value, and `Division` for zero.";
            /// The cotangent of an angle in radians.
            cot, try_cot(x) fails "`Division` for zero.";
            /// The hyperbolic cotangent.
            coth, try_coth(x) fails "`Division` for zero.";
            /// The inverse hyperbolic cotangent.
            #[doc(alias = "Arccoth")]
            acoth, try_acoth(x) fails "`Domain` between −1 and 1, and `Division` at ±1.";
            /// The sine of an angle of which `cycle` makes a full turn, such as 360 for degrees.
            ///
            /// It is exact at each quarter turn, and loses nothing for a huge angle.
            sin_cycle, try_sin_cycle(x, cycle) fails "`Domain` unless `cycle` is positive."
                because "the cycle is not positive";
            /// The cosine of an angle of which `cycle` makes a full turn.
            ///
            /// It is exact at each quarter turn, and loses nothing for a huge angle.
            cos_cycle, try_cos_cycle(x, cycle) fails "`Domain` unless `cycle` is positive."
                because "the cycle is not positive";
            /// The tangent of an angle of which `cycle` makes a full turn.
            tan_cycle, try_tan_cycle(x, cycle)
                fails "`Domain` unless `cycle` is positive. `Division` at an odd number of quarter turns."
                because "the cycle is not positive";
            /// The cotangent of an angle of which `cycle` makes a full turn.
            cot_cycle, try_cot_cycle(x, cycle)
                fails "`Domain` unless `cycle` is positive. `Division` at a whole number of half turns."
                because "the cycle is not positive";
            /// The inverse sine, in −`cycle`/4 to `cycle`/4.
            asin_cycle, try_asin_cycle(x, cycle)
                fails "`Domain` outside `-1.0..=1.0`, or unless `cycle` is positive.";
            /// The inverse cosine, in 0 to `cycle`/2.
            acos_cycle, try_acos_cycle(x, cycle)
                fails "`Domain` outside `-1.0..=1.0`, or unless `cycle` is positive.";
            /// The angle of the point (`x`, `self`), in −`cycle`/2 to `cycle`/2.
            atan2_cycle, try_atan2_cycle(y, x, cycle)
                fails "`Domain` if both coordinates are zero, or unless `cycle` is positive."
                because "both coordinates are zero, or the cycle is not positive";
        }
    };
}

#[cfg(feature = "libm")]
pub(crate) use {elementary, further};
pub(crate) use {everyday, primitive, selection};
