//! True values, from `astro-float` at 192 bits.

use astro_float::{BigFloat, Consts, RoundingMode};
use dashu_int::UBig;
use model_float_tests::reference::{Exact, exact, exponent, two_to};

use crate::function::Function;

const BITS: usize = 192;

/// No correct rounding: the last of 192 bits does not matter, and settling it can take very long.
const MODE: RoundingMode = RoundingMode::None;

pub struct Oracle(Consts);

impl Oracle {
    pub fn new() -> Self {
        Self(Consts::new().unwrap())
    }

    pub fn pi(&mut self) -> Exact {
        rational(&self.0.pi(BITS, MODE))
    }

    /// The arguments must lie in the domain and off the poles.
    pub fn value(&mut self, function: Function, first: f64, second: f64) -> Exact {
        let (x, y, cache) = (big(first), big(second), &mut self.0);
        rational(&match function {
            Function::Sqrt => x.sqrt(BITS, MODE),
            Function::Exp => x.exp(BITS, MODE, cache),
            Function::Ln => x.ln(BITS, MODE, cache),
            Function::Log => x.ln(BITS, MODE, cache).div(&y.ln(BITS, MODE, cache), BITS, MODE),
            Function::Powf => x.ln(BITS, MODE, cache).mul(&y, BITS, MODE).exp(BITS, MODE, cache),
            Function::Sin => x.sin(BITS, MODE, cache),
            Function::Cos => x.cos(BITS, MODE, cache),
            Function::Tan => x.tan(BITS, MODE, cache),
            Function::Asin => x.asin(BITS, MODE, cache),
            Function::Acos => x.acos(BITS, MODE, cache),
            Function::Atan => x.atan(BITS, MODE, cache),
            Function::Atan2 => {
                let angle = x.div(&y, BITS, MODE).atan(BITS, MODE, cache);
                let half_turns = if second < 0.0 { 1f64.copysign(first) } else { 0.0 };
                angle.add(&cache.pi(BITS, MODE).mul(&big(half_turns), BITS, MODE), BITS, MODE)
            }
            Function::Sinh => x.sinh(BITS, MODE, cache),
            Function::Cosh => x.cosh(BITS, MODE, cache),
            Function::Tanh => x.tanh(BITS, MODE, cache),
            Function::Asinh => x.asinh(BITS, MODE, cache),
            Function::Acosh => x.acosh(BITS, MODE, cache),
            Function::Atanh => x.atanh(BITS, MODE, cache),
            Function::Cot => return Exact::ONE / self.value(Function::Tan, first, second),
            Function::Coth => return Exact::ONE / self.value(Function::Tanh, first, second),
            Function::Acoth => x.reciprocal(BITS, MODE).atanh(BITS, MODE, cache),
            Function::Cbrt => x.cbrt(BITS, MODE),
            Function::Hypot => {
                x.mul(&x, BITS, MODE).add(&y.mul(&y, BITS, MODE), BITS, MODE).sqrt(BITS, MODE)
            }
            Function::Exp2 => return self.value(Function::Powf, 2.0, first),
            // Both differ from a tiny argument by less than its square.
            Function::ExpM1 | Function::Ln1p if first.abs() < 1e-27 => x,
            Function::ExpM1 => return self.value(Function::Exp, first, second) - Exact::ONE,
            Function::Ln1p => x.add(&big(1.0), BITS, MODE).ln(BITS, MODE, cache),
            Function::Log2 => return self.value(Function::Log, first, 2.0),
            Function::Log10 => return self.value(Function::Log, first, 10.0),
        })
    }

    /// The sine and the cosine of `x`, of which `cycle` makes a turn.
    pub fn sin_cos(&mut self, x: f64, cycle: f64) -> (Exact, Exact) {
        // Less the nearest whole number of cycles, a float is still a float.
        let rest = exact(x) - Exact::from((exact(x) / exact(cycle)).round()) * exact(cycle);
        let half_turns =
            big(rest.to_f64().value()).div(&big(cycle), BITS, MODE).mul(&big(2.0), BITS, MODE);
        let angle = half_turns.mul(&self.0.pi(BITS, MODE), BITS, MODE);
        (
            rational(&angle.sin(BITS, MODE, &mut self.0)),
            rational(&angle.cos(BITS, MODE, &mut self.0)),
        )
    }
}

/// Goes by way of the fraction, so that a subnormal needs no care from the library.
fn big(value: f64) -> BigFloat {
    let value = Exact::try_from(value).unwrap();
    let power = exponent(&value);
    let mut big = BigFloat::from_f64((value / two_to(power)).to_f64().value(), BITS);
    big.set_exponent(power as i32);
    big
}

fn rational(value: &BigFloat) -> Exact {
    let (words, _, _, power, _) = value.as_raw_parts().expect("a finite value");
    let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
    let scale = i64::from(power) - 8 * bytes.len() as i64;
    let size = Exact::from(UBig::from_le_bytes(&bytes)) * two_to(scale);
    if value.is_negative() { -size } else { size }
}
