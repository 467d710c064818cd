//! Bounds on a sum, a product or a quotient of two intervals.
//!
//! Each operator is monotonic in each operand, so its extremes lie at corners, which the signs pick
//! out. The rules are written once, and made both with rounding to nearest and outward.

use super::directed;
use super::interval::{Interval, Sign};

macro_rules! to_nearest {
    ($function:ident($x:expr, $operator:tt, $y:expr), $up:literal) => {
        $x $operator $y
    };
}

macro_rules! outward {
    ($function:ident($x:expr, $operator:tt, $y:expr), $up:literal) => {
        directed::$function($x, $y, $up)
    };
}

/// `gap` is evaluated only for bounds of both signs.
macro_rules! interval {
    ($low:ident, $high:ident, $gap:expr) => {
        Interval {
            low: $low,
            high: $high,
            least: if $low > 0.0 {
                $low
            } else if $high < 0.0 {
                -$high
            } else {
                $gap
            },
            sign: Sign::Unknown,
            may_be_nan: false,
        }
    };
}

macro_rules! rules {
    ($bound:ident) => {
        use super::*;

        pub(crate) const fn add(a: &Interval, b: &Interval) -> Interval {
            let low = $bound!(sum(a.low, +, b.low), false);
            let high = $bound!(sum(a.high, +, b.high), true);
            interval!(low, high, 0.0)
        }

        pub(crate) const fn sub(a: &Interval, b: &Interval) -> Interval {
            let low = $bound!(sum(a.low, +, -b.high), false);
            let high = $bound!(sum(a.high, +, -b.low), true);
            interval!(low, high, 0.0)
        }

        pub(crate) const fn mul(a: &Interval, b: &Interval) -> Interval {
            let (low, high);
            if a.low >= 0.0 {
                low = $bound!(product(if b.low >= 0.0 { a.low } else { a.high }, *, b.low), false);
                high = $bound!(product(if b.high >= 0.0 { a.high } else { a.low }, *, b.high), true);
            } else if a.high <= 0.0 {
                low = $bound!(product(if b.high >= 0.0 { a.low } else { a.high }, *, b.high), false);
                high = $bound!(product(if b.low >= 0.0 { a.high } else { a.low }, *, b.low), true);
            } else if b.low >= 0.0 || b.high <= 0.0 {
                return mul(b, a);
            } else {
                return mul_both_signs(a, b);
            }
            interval!(low, high, if a.least > 0.0 { gap_of_product(a, b) } else { 0.0 })
        }

        const fn mul_both_signs(a: &Interval, b: &Interval) -> Interval {
            let low = min!($bound!(product(a.low, *, b.high), false), $bound!(product(a.high, *, b.low), false));
            let high = max!($bound!(product(a.high, *, b.high), true), $bound!(product(a.low, *, b.low), true));
            interval!(low, high, gap_of_product(a, b))
        }

        const fn gap_of_product(a: &Interval, b: &Interval) -> f64 {
            $bound!(product(a.least, *, b.least), false)
        }

        /// `b` holds more than zero. Near zero it gives no bound.
        pub(crate) const fn div(a: &Interval, b: &Interval) -> Interval {
            // Bounds on the dividend, with the sign of the divisor moved into it.
            let (first, last, far);
            if b.low >= 0.0 {
                first = a.low;
                last = a.high;
                far = b.high;
            } else if b.high <= 0.0 {
                first = -a.high;
                last = -a.low;
                far = -b.low;
            } else {
                last = size!(a);
                first = -last;
                far = size!(b);
            }
            // Adding zero clears the sign of a zero.
            let near = b.least + 0.0;
            let low = $bound!(quotient(first, /, if first < 0.0 { near } else { far }), false);
            let high = $bound!(quotient(last, /, if last > 0.0 { near } else { far }), true);
            interval!(low, high, $bound!(quotient(a.least, /, far), false))
        }
    };
}

#[allow(clippy::wildcard_imports, reason = "it is the parent's code")]
pub(super) mod nearest {
    rules!(to_nearest);
}

#[allow(clippy::wildcard_imports, reason = "it is the parent's code")]
pub(super) mod outward {
    rules!(outward);
}
