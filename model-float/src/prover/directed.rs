//! Bounds on the exact results of operations on `f64`s.
//!
//! Each function gives an upper bound if `up`, and else a lower one. An infinity stands for the
//! lack of a bound. A result that is plainly exact is not moved, so that 1 − 1·1 stays at zero.

use crate::engine::{Format, Packed};

/// The least positive `f64`.
pub(super) const TINY: f64 = f64::from_bits(1);

/// A little more than half the relative spacing of `f64`s. Adding this share of a number to it
/// gives its neighbour (Rump, Zimmermann, Boldo and Melquiond, 2009).
const HALF_STEP: f64 = f64::EPSILON / 2.0 * (1.0 + f64::EPSILON);

/// A bound on each real number whose nearest `f64` is `nearest`.
pub(super) const fn beyond(nearest: f64, up: bool) -> f64 {
    let (size, is_negative) = if nearest == 0.0 {
        (0.0, nearest.is_sign_negative())
    } else {
        (max!(nearest, -nearest), nearest < 0.0)
    };
    let moved = if up != is_negative {
        size + (size * HALF_STEP + TINY)
    } else if size > f64::MAX {
        f64::MAX
    } else {
        max!(size - (size * HALF_STEP + TINY), 0.0)
    };
    if is_negative { -moved } else { moved }
}

pub(super) const fn sum(a: f64, b: f64, up: bool) -> f64 {
    let nearest = a + b;
    // With the greater operand first, this is exactly what the sum lost (Dekker), or not finite.
    let lost = if max!(a, -a) >= max!(b, -b) { b - (nearest - a) } else { a - (nearest - b) };
    let is_bound = if up { lost <= 0.0 } else { lost >= 0.0 };
    if is_bound && -f64::MAX <= nearest && nearest <= f64::MAX {
        nearest
    } else {
        beyond(nearest, up)
    }
}

/// The product of two such numbers has at most 48 digits, and a modest exponent.
macro_rules! is_short {
    ($number:expr) => {
        $number as f32 as f64 == $number
    };
}

pub(super) const fn product(a: f64, b: f64, up: bool) -> f64 {
    if a == 0.0 || b == 0.0 {
        0.0
    } else if (is_short!(a) && is_short!(b)) || a == 1.0 || a == -1.0 || b == 1.0 || b == -1.0 {
        a * b
    } else {
        beyond(a * b, up)
    }
}

/// `b` is not negative, and is zero only if `a` is not.
pub(super) const fn quotient(a: f64, b: f64, up: bool) -> f64 {
    let nearest = a / b;
    if a == 0.0 || a == b || b == 1.0 || (is_short!(nearest) && is_short!(b) && nearest * b == a) {
        nearest
    } else {
        beyond(nearest, up)
    }
}

/// `x`·2^`power`
pub(super) const fn scaled(x: f64, power: i32, up: bool) -> f64 {
    // No finite number stays in the format past this, and each third of it is a normal number.
    let power = max!(min!(power, 2400), -2400);
    let third = power / 3;
    let result = x * two_to(third) * two_to(third) * two_to(power - 2 * third);
    let is_exact = x == 0.0 || (f64::MIN_POSITIVE < result.abs() && result.abs() <= f64::MAX);
    if is_exact { result } else { beyond(result, up) }
}

/// For a `power` in −1022..=1023.
pub(super) const fn two_to(power: i32) -> f64 {
    f64::from_bits(((power + 1023) as u64) << 52)
}

/// The k with 2^k ≤ |`x`| < 2^(k + 1), for a finite number that is not zero.
pub(super) const fn binade(x: f64) -> i32 {
    let field = (x.to_bits() >> 52) as i32 & 0x7ff;
    if field == 0 { binade(x * two_to(64)) - 64 } else { field - 1023 }
}

/// The greatest power of two that is not above `size`, or zero below the normal numbers.
pub(super) const fn leading_power(size: f64) -> f64 {
    if 1e-290 < size && size < 1e290 {
        // Faster here than the bits. Times 2⁵² + 1, the number has that power for its last place,
        // and the product with 1 − 2⁻⁵³ is the float just below it (Rump, 2009).
        let shifted = size * 4_503_599_627_370_497.0;
        shifted - shifted * 0.999_999_999_999_999_9
    } else {
        f64::from_bits(size.to_bits() & (0x7ff << 52))
    }
}

/// As `Packed::to_f64`, in a tenth of the compiler's time.
pub(super) const fn float(number: Packed) -> f64 {
    match number.format {
        Format::Single => f32::from_bits(number.bits as u32) as f64,
        Format::Double => f64::from_bits(number.bits),
    }
}

/// The adjacent number of `mantissa` digits, where none lies between zero and `small`.
pub(super) const fn on_grid(x: f64, mantissa: u32, small: f64, up: bool) -> f64 {
    let (size, grows) = if x < 0.0 { (-x, !up) } else { (x, up) };
    let moved = if size < small {
        if grows && size > 0.0 { small } else { 0.0 }
    } else {
        let surplus = (1 << (53 - mantissa)) - 1;
        f64::from_bits((size.to_bits() + if grows { surplus } else { 0 }) & !surplus)
    };
    if x < 0.0 { -moved } else { moved }
}

/// The integer part.
pub(super) const fn truncated(x: f64) -> f64 {
    if x.abs() < two_to(52) { x as i64 as f64 } else { x }
}

/// The square root of a number that is not negative, rounded down, to nearest, and up.
pub(super) const fn roots(x: f64) -> [f64; 3] {
    if x == 0.0 || x > f64::MAX {
        return [x; 3];
    }
    // x = radicand·4^scale, where the radicand is an integer whose root has 53 digits.
    let scale = (binade(x) >> 1) - 52;
    let radicand = x * two_to(-scale) * two_to(-scale);
    // Newton's steps square a relative error that starts below one half.
    let mut guess = 1.5 * two_to(52);
    let mut rounds = 0;
    while rounds < 5 {
        guess = 0.5 * (guess + radicand / guess);
        rounds += 1;
    }
    let (radicand, mut root) = (radicand as u128, guess as u128);
    while root * root > radicand {
        root -= 1;
    }
    while radicand - root * root > 2 * root {
        root += 1;
    }
    let (rest, unit) = (radicand - root * root, two_to(scale));
    let (below, above) = (root as f64 * unit, (root + 1) as f64 * unit);
    [below, if rest > root { above } else { below }, if rest > 0 { above } else { below }]
}
