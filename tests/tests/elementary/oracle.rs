//! True values, from `astro-float` at 192 bits.

use astro_float::{BigFloat, Consts, RoundingMode};
use dashu_int::UBig;
use model_float_tests::reference::{Exact, exponent, two_to};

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
        })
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
