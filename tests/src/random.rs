//! Seeded operands, weighted toward the places where floating point goes wrong.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// A generator whose sequence is the same on every platform.
pub type Random = Xoshiro256PlusPlus;

/// A generator with a fixed seed.
pub fn seeded(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// One of the choices.
pub fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.random_range(0..choices.len())]
}

/// The field widths of a float, so that one generator serves both.
#[derive(Clone, Copy)]
struct Layout {
    exponent_bits: u32,
    fraction_bits: u32,
}

const SINGLE: Layout = Layout { exponent_bits: 8, fraction_bits: 23 };
const DOUBLE: Layout = Layout { exponent_bits: 11, fraction_bits: 52 };

impl Layout {
    fn top_exponent(self) -> i64 {
        (1 << self.exponent_bits) - 2
    }

    fn with_exponent(self, random: &mut Random, exponent: i64) -> u64 {
        let all = (1u64 << self.fraction_bits) - 1;
        let (noise, places) = (random.random::<u64>(), random.random_range(0..self.fraction_bits));
        let fraction = pick(
            random,
            &[noise, noise, noise, 0, 1, all, all >> places, noise << places, 1 << places],
        );
        let sign = u64::from(random.random::<bool>()) << self.exponent_bits;
        (sign | exponent.clamp(0, self.top_exponent()) as u64) << self.fraction_bits
            | fraction & all
    }

    fn hard(self, random: &mut Random) -> u64 {
        let top = self.top_exponent();
        let (anywhere, offset) = (random.random_range(0..=top), random.random_range(-4..=4));
        let centre =
            pick(random, &[0, top / 4, top / 2, top / 2, top * 3 / 4, top, anywhere, anywhere]);
        self.with_exponent(random, centre + offset)
    }

    fn hard_pair(self, random: &mut Random) -> (u64, u64) {
        let a = self.hard(random);
        let top = self.top_exponent();
        let exponent = (a >> self.fraction_bits) as i64 & (top + 1);
        let offset = random.random_range(-3..=3);
        let b = match random.random_range(0..8) {
            // Cancellation.
            0 => a ^ random.random_range(0..16),
            1 => self.with_exponent(random, exponent + offset),
            // Around the last place of the other operand.
            2 => self.with_exponent(random, exponent - i64::from(self.fraction_bits) + offset),
            // A product at the edge of underflow or of overflow.
            3 => self.with_exponent(random, top / 2 - exponent + offset),
            4 => self.with_exponent(random, top * 3 / 2 - exponent + offset),
            _ => self.hard(random),
        };
        if random.random() { (a, b) } else { (b, a) }
    }
}

/// A finite `f32`: often subnormal, near 1, or near overflow, and with long runs of equal bits.
pub fn hard_f32(random: &mut Random) -> f32 {
    f32::from_bits(SINGLE.hard(random) as u32)
}

/// As [`hard_f32`].
pub fn hard_f64(random: &mut Random) -> f64 {
    f64::from_bits(DOUBLE.hard(random))
}

/// Two finite `f32`s that often cancel, lie far apart, or multiply to the edge of the format.
pub fn hard_pair_f32(random: &mut Random) -> (f32, f32) {
    let (a, b) = SINGLE.hard_pair(random);
    (f32::from_bits(a as u32), f32::from_bits(b as u32))
}

/// As [`hard_pair_f32`].
pub fn hard_pair_f64(random: &mut Random) -> (f64, f64) {
    let (a, b) = DOUBLE.hard_pair(random);
    (f64::from_bits(a), f64::from_bits(b))
}
