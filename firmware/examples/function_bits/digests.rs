//! A digest of each function's outcomes on seeded arguments. The chip and the host both run this file.

use core::fmt::Arguments;

use model_float::prelude::*;

declare! { struct Real: digits = 6; }

const CALLS: u32 = 20_000;

type Function = fn(Real, Real, Real) -> Result<Real, ConstraintError>;

macro_rules! functions {
    ($y:ident, $z:ident: $($name:ident $arguments:tt)*) => {
        &[
            $((stringify!($name), |x, $y, $z| { _ = ($y, $z); x.$name $arguments }),)*
            ("try_sin_cos.0", |x, _, _| Ok(x.try_sin_cos()?.0)),
            ("try_sin_cos.1", |x, _, _| Ok(x.try_sin_cos()?.1)),
            ("try_powi", |x, y, _| x.try_powi(i32::from(y.get().to_bits().to_le_bytes()[0] % 16) - 8)),
        ]
    };
}

const FUNCTIONS: &[(&str, Function)] = functions! { y, z:
    try_sqrt() try_mul_add(y, z) try_cbrt() try_hypot(y) try_powf(y)
    try_exp() try_exp2() try_exp_m1() try_ln() try_ln_1p() try_log2() try_log10() try_log(y)
    try_sin() try_cos() try_tan() try_cot() try_asin() try_acos() try_atan() try_atan2(y)
    try_sin_cycle(z) try_cos_cycle(z) try_tan_cycle(z) try_cot_cycle(z)
    try_asin_cycle(z) try_acos_cycle(z) try_atan2_cycle(y, z)
    try_sinh() try_cosh() try_tanh() try_coth() try_asinh() try_acosh() try_atanh() try_acoth()
    try_recip() try_to_degrees() try_to_radians() try_fract() try_round() try_rem_euclid(y)
    try_remainder(y)
};

/// Prints a line for each function: its name, how many calls succeeded, and the digest.
pub fn print(mut print_line: impl FnMut(Arguments<'_>)) {
    for (name, function) in FUNCTIONS {
        let (mut random, mut digest, mut successes) = (Random(1), 0_u32, 0);
        for _ in 0..CALLS {
            let outcome = function(random.real(), random.real(), random.real());
            successes += u32::from(outcome.is_ok());
            let word = outcome.map_or_else(|error| error.check() as u32, |x| x.get().to_bits());
            digest = (digest.rotate_left(5) ^ word).wrapping_mul(0x9E37_79B1);
        }
        assert!(successes > CALLS / 10);
        print_line(format_args!("{name} {successes} {digest:08x}"));
    }
}

struct Random(u64);

impl Random {
    fn word(&mut self) -> u32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (self.0 >> 32) as u32
    }

    /// Of any size or of a usual one; with few digits, and so on an axis or at a pole; or subnormal.
    fn real(&mut self) -> Real {
        let (bits, choice) = (self.word(), self.word());
        let (exponent, digits) = match choice % 8 {
            0 | 1 => (choice / 8 % 255, !0),
            2 => (124 + choice / 8 % 8, 0x0060_0000),
            3 => (0, (1 << (choice / 8 % 24)) - 1),
            _ => (119 + choice / 8 % 16, !0),
        };
        let float = f32::from_bits(bits & (1 << 31 | digits & 0x007F_FFFF) | exponent << 23);
        Real::try_new(float).ok().unwrap()
    }
}
