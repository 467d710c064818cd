//! Arguments inside each function's domain, weighted to where accuracy is hard to keep.

use std::f64::consts::{FRAC_PI_2, LN_2};

use model_float_tests::random::{Random, pick};
use model_float_tests::reference::Float;
use rand::RngExt;

use crate::function::Function;

pub fn signed(random: &mut Random, size: f64) -> f64 {
    if random.random() { size } else { -size }
}

/// A size from anywhere in the format, from near 1, or from the few binades around 1.
pub fn any_size<F: Float>(random: &mut Random) -> f64 {
    match random.random_range(0..4) {
        0 => F::hard(random).into().abs(),
        1 => {
            1.0 + random.random_range(-1.0..1.0)
                * 0.5f64.powi(random.random_range(0..F::PRECISION as i32))
        }
        2 => random.random_range(0.0..2.0),
        _ => random.random_range(-12.0..12.0f64).exp2(),
    }
}

/// A power of e, up to a little past overflow and past the least subnormal.
fn power_of_e<F: Float>(random: &mut Random) -> f64 {
    let (overflow, underflow) = (F::GREATEST.ln(), (F::EMIN - F::PRECISION) as f64 * LN_2);
    match random.random_range(0..4) {
        0 => pick(random, &[overflow, -overflow, underflow]) + random.random_range(-1.5..1.5),
        1 => random.random_range(underflow..overflow),
        _ => {
            let size = any_size::<F>(random) % overflow;
            signed(random, size)
        }
    }
}

fn candidate<F: Float>(random: &mut Random, function: Function) -> (f64, f64) {
    use Function::{
        Acos, Acosh, Acoth, Asin, Asinh, Atan, Atan2, Atanh, Cbrt, Cos, Cosh, Cot, Coth, Exp, Exp2,
        ExpM1, Hypot, Ln, Ln1p, Log, Log2, Log10, Powf, Sin, Sinh, Sqrt, Tan, Tanh,
    };
    let (size, other) = (any_size::<F>(random), any_size::<F>(random));
    match function {
        Sqrt | Ln | Log2 | Log10 | Acosh => (size, 0.0),
        Log => (size, pick(random, &[2.0, 10.0, other, other, other])),
        Powf => {
            // Close to 1, even an enormous exponent gives a result in range.
            let steps = random.random::<i32>() >> random.random_range(0..31);
            let steps = pick(random, &[steps, steps % 16]);
            let near_one = 1.0 + f64::from(steps) * 0.5f64.powi(F::PRECISION as i32);
            let base: f64 = F::narrow(pick(random, &[size, near_one.abs()])).into();
            (base, power_of_e::<F>(random) / base.ln())
        }
        Exp | ExpM1 | Sinh | Cosh | Tanh | Coth => (power_of_e::<F>(random), 0.0),
        Exp2 => (power_of_e::<F>(random) / LN_2, 0.0),
        Sin | Cos | Tan | Cot if random.random_ratio(1, 3) => {
            let quarter_turns = random.random::<i32>() >> random.random_range(0..31);
            (f64::from(quarter_turns) * FRAC_PI_2, 0.0)
        }
        Sin | Cos | Tan | Cot | Asin | Acos | Atan | Asinh | Atanh | Acoth | Cbrt | Ln1p => {
            (signed(random, size), 0.0)
        }
        Hypot if random.random() => (signed(random, size), size * random.random_range(-2.0..2.0)),
        Atan2 | Hypot => (signed(random, size), signed(random, other)),
    }
}

/// Two values of `F`. Zero and the other arguments with prescribed results are tested elsewhere.
pub fn arguments<F: Float>(random: &mut Random, function: Function) -> (f64, f64) {
    loop {
        let (x, y) = candidate::<F>(random, function);
        let (x, y): (f64, f64) = (F::narrow(x).into(), F::narrow(y).into());
        let is_inside = match function {
            Function::Ln | Function::Log2 | Function::Log10 => x != 1.0,
            Function::Ln1p => x > -1.0,
            Function::Acoth => x.abs() > 1.0,
            Function::Log => x != 1.0 && y != 1.0 && y != 0.0,
            Function::Asin | Function::Acos | Function::Atanh => x.abs() < 1.0,
            Function::Acosh => x > 1.0,
            Function::Atan2 => y != 0.0,
            _ => true,
        };
        if is_inside && x != 0.0 && x.is_finite() && y.is_finite() {
            return (x, y);
        }
    }
}
