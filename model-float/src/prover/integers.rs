//! Integers, as intervals with whole bounds.
//!
//! A bound beyond 2⁵³ is rounded outward. An operation that may overflow either panics, which is
//! no business of the proof, or wraps, and so it may give any value of its type. No unit takes
//! part, so these rules hold for every width, mode and model.

use super::corners::outward;
use super::directed::{binade, truncated, two_to};
use super::interval::Interval;
use super::steps::IntegerOperator;
use crate::Relation;
use crate::error::IntegerRange;

/// Up to here an `f64` holds each integer and its neighbours.
const EXACT: f64 = two_to(52);

pub(super) const fn all_of(range: &IntegerRange) -> Interval {
    // Where the greatest integer is rounded, it is rounded up.
    Interval::new(range.least as f64, range.greatest as f64)
}

/// One more than the greatest value. It is a power of two, and so exact.
pub(super) const fn past(range: &IntegerRange) -> f64 {
    (range.greatest / 2 + 1) as f64 * 2.0
}

pub(super) const fn fits(x: &Interval, range: &IntegerRange) -> bool {
    range.least as f64 <= x.low && x.high < past(range)
}

/// What `as` or an overflow makes of these exact values.
pub(super) const fn wrapped(x: Interval, range: &IntegerRange) -> Interval {
    if fits(&x, range) { x } else { all_of(range) }
}

/// The integers in `x`.
pub(super) const fn among(x: &Interval) -> Interval {
    Interval::new(-floor(-x.low), floor(x.high)).at_least(-floor(-x.least))
}

const fn floor(x: f64) -> f64 {
    if truncated(x) > x { truncated(x) - 1.0 } else { truncated(x) }
}

pub(super) const fn operate(
    operator: IntegerOperator,
    a: &Interval,
    b: &Interval,
    range: &IntegerRange,
) -> Interval {
    use IntegerOperator as Is;
    let all = all_of(range);
    if !(a.is_finite() && b.is_finite()) {
        return all;
    }
    let are_natural = a.low >= 0.0 && b.low >= 0.0;
    let exact = match operator {
        Is::add | Is::saturating_add => outward::add(a, b),
        Is::sub | Is::saturating_sub => outward::sub(a, b),
        Is::mul => outward::mul(a, b),
        Is::shl => outward::mul(a, &powers_of_two(b, range)),
        // It panics.
        Is::div | Is::rem if size!(b) == 0.0 => all,
        Is::div => {
            let quotient = outward::div(a, &b.at_least(1.0));
            Interval::new(truncated(quotient.low), truncated(quotient.high))
        }
        Is::shr => {
            let quotient = outward::div(a, &powers_of_two(b, range));
            Interval::new(floor(quotient.low), floor(quotient.high))
        }
        // It has the sign of the dividend, is no greater, and is less than the divisor.
        Is::rem => {
            let most = below(size!(b));
            Interval::new(max!(min!(a.low, 0.0), -most), min!(max!(a.high, 0.0), most))
        }
        Is::min => a.min(b),
        Is::max => a.max(b),
        // It only clears bits of an operand that has no sign bit.
        Is::and if are_natural => Interval::new(0.0, min!(a.high, b.high)),
        Is::and if a.low >= 0.0 => Interval::new(0.0, a.high),
        Is::and if b.low >= 0.0 => Interval::new(0.0, b.high),
        // No bit is set above the highest of either.
        Is::or | Is::xor if are_natural => {
            let low = if matches!(operator, Is::or) { max!(a.low, b.low) } else { 0.0 };
            Interval::new(low, below(two_to(binade(max!(max!(a.high, b.high), 0.5)) + 1)))
        }
        Is::and | Is::or | Is::xor => all,
    };
    match operator {
        Is::add | Is::sub | Is::mul | Is::shl => wrapped(among(&exact), range),
        // The one quotient that overflows, of the least value by −1, may wrap.
        Is::div if b.low < 0.0 => wrapped(exact, range),
        _ => {
            let last = if all.high < EXACT { all.high } else { all.high * (1.0 - f64::EPSILON) };
            let low = min!(max!(exact.low, all.low), last);
            Interval::new(low, max!(min!(exact.high, all.high), all.low))
        }
    }
}

/// The factors of a shift by `places`, which is taken modulo the width if it does not panic.
const fn powers_of_two(places: &Interval, range: &IntegerRange) -> Interval {
    let last = binade(past(range)) - (range.least >= 0) as i32;
    if 0.0 <= places.low && places.high <= last as f64 {
        Interval::new(two_to(places.low as i32), two_to(places.high as i32))
    } else {
        Interval::new(1.0, two_to(last))
    }
}

/// A bound on the integers that are less than `bound`.
const fn below(bound: f64) -> f64 {
    if bound.abs() <= EXACT { -floor(-bound) - 1.0 } else { bound }
}

/// A set that holds each value of `x` for which `x relation other` can be true.
pub(super) const fn satisfying(x: &Interval, relation: Relation, other: &Interval) -> Interval {
    const UP: f64 = f64::INFINITY;
    match relation {
        Relation::Lt => Interval::new(-UP, below(other.high)),
        Relation::Le => Interval::new(-UP, other.high),
        Relation::Gt => Interval::new(-below(-other.low), UP),
        Relation::Ge => Interval::new(other.low, UP),
        Relation::Eq => *other,
        Relation::Ne if !other.is_point() => Interval::ENTIRE,
        Relation::Ne if other.low == 0.0 => Interval::ENTIRE.at_least(1.0),
        Relation::Ne if other.low == x.high => Interval::new(-UP, below(x.high)),
        Relation::Ne if other.low == x.low => Interval::new(-below(-x.low), UP),
        Relation::Ne => Interval::ENTIRE,
    }
}
