//! Simulated `f32` units: some unusual but within the model, and some faulty.

use model_float::Arithmetic;

macro_rules! four_operators {
    (|$a:ident, $b:ident, $operator:ident| $body:expr) => {
        four_operators!(add: Add, sub: Sub, mul: Mul, div: Div => |$a, $b, $operator| $body);
    };
    ($($method:ident: $trait:ident),* => |$a:ident, $b:ident, $operator:ident| $body:expr) => {$(
        fn $method($a: f32, $b: f32) -> f32 {
            // Rounding to `f64` first never changes the nearest `f32` of one of these operations.
            let $operator = |a: f32, b: f32| std::ops::$trait::$method(f64::from(a), f64::from(b));
            $body
        }
    )*};
}

/// Conforms: takes subnormal operands and results for zero.
pub struct FlushToZero;

fn flushed(value: f32) -> f32 {
    if value.is_subnormal() { 0f32.copysign(value) } else { value }
}

impl Arithmetic<f32> for FlushToZero {
    const DENORM: bool = false;

    four_operators!(|a, b, wide| flushed(wide(flushed(a), flushed(b)) as f32));
}

/// Conforms: rounds toward zero, and so gives the largest number in place of an infinity.
pub struct Truncating;

/// Truncates `wide + tail`, where `tail` is far below the last place of `wide`.
fn truncated(wide: f64, tail: f64) -> f32 {
    let nearest = wide as f32;
    let excess = (f64::from(nearest) - wide - tail) * wide.signum();
    if excess > 0.0 { f32::from_bits(nearest.to_bits() - 1) } else { nearest }
}

impl Arithmetic<f32> for Truncating {
    const MACHINE_ROUNDS: bool = false;

    fn add(a: f32, b: f32) -> f32 {
        let (large, small) = if a.abs() < b.abs() { (b, a) } else { (a, b) };
        let sum = f64::from(large) + f64::from(small);
        truncated(sum, f64::from(small) - (sum - f64::from(large)))
    }

    fn sub(a: f32, b: f32) -> f32 {
        Self::add(a, -b)
    }

    four_operators!(mul: Mul, div: Div => |a, b, wide| truncated(wide(a, b), 0.0));
}

/// Conforms only to a model with reciprocal division.
pub struct ByReciprocal;

impl Arithmetic<f32> for ByReciprocal {
    fn div(a: f32, b: f32) -> f32 {
        a * (1.0 / b)
    }
}

/// Faulty: drops the digits of the smaller operand that lie below the larger one's last place.
pub struct NoGuardDigit;

impl Arithmetic<f32> for NoGuardDigit {
    fn add(a: f32, b: f32) -> f32 {
        let (large, small) = if a.abs() < b.abs() { (b, a) } else { (a, b) };
        let binade =
            f32::from_bits(large.to_bits() & f32::INFINITY.to_bits()).max(f32::MIN_POSITIVE);
        let last_place = f64::from(binade) * f64::from(f32::EPSILON);
        large + ((f64::from(small) / last_place).trunc() * last_place) as f32
    }

    fn sub(a: f32, b: f32) -> f32 {
        Self::add(a, -b)
    }
}

/// Faulty: every product is two steps too high.
pub struct TwoStepsOff;

impl Arithmetic<f32> for TwoStepsOff {
    fn mul(a: f32, b: f32) -> f32 {
        (a * b).next_up().next_up()
    }
}

/// Faulty: overflows above 2^100.
pub struct EarlyOverflow;

impl EarlyOverflow {
    /// The largest result that it delivers.
    pub const LIMIT: f32 = (1u128 << 100) as f32;
}

impl Arithmetic<f32> for EarlyOverflow {
    four_operators!(|a, b, wide| {
        let result = wide(a, b) as f32;
        if result.abs() > Self::LIMIT { result * f32::INFINITY } else { result }
    });
}

/// Faulty: flushes results below 2^−100 to zero.
pub struct EarlyUnderflow;

impl Arithmetic<f32> for EarlyUnderflow {
    four_operators!(|a, b, wide| {
        let result = wide(a, b) as f32;
        if result.abs() < EarlyOverflow::LIMIT.recip() { 0.0 } else { result }
    });
}

/// Conforms only without `Machine_Overflows`: a product that overflows comes out as 1.
pub struct SilentOverflow;

impl Arithmetic<f32> for SilentOverflow {
    fn mul(a: f32, b: f32) -> f32 {
        if (a * b).is_finite() { a * b } else { 1.0 }
    }
}
