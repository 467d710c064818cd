//! Signs, exponents and whole parts, taken from the bits of an `f32`.

pub(super) const SIGN: u32 = 1 << 31;
pub(super) const FRACTION_WIDTH: u32 = f32::MANTISSA_DIGITS - 1;
pub(super) const FRACTION: u32 = (1 << FRACTION_WIDTH) - 1;
const BIAS: i32 = 127;

/// Sizes are in the order of these bits. To compare them takes fewer instructions than to compare
/// floats, and never takes a subnormal for zero.
#[inline(always)]
pub(super) const fn size_bits(x: f32) -> u32 {
    x.to_bits() & !SIGN
}

/// Whether `x` lies in `least..=greatest`, where both are positive.
#[inline(always)]
pub(super) const fn is_between(x: f32, least: f32, greatest: f32) -> bool {
    x.to_bits().wrapping_sub(least.to_bits()) <= greatest.to_bits() - least.to_bits()
}

/// Whether the size of `x` is below `limit`, but is not zero.
#[inline(always)]
pub(super) const fn is_nonzero_below(x: f32, limit: f32) -> bool {
    size_bits(x).wrapping_sub(1) < limit.to_bits() - 1
}

/// −`x` if the top bit of `sign` is set, and else `x`.
#[inline(always)]
pub(super) const fn negated_by(x: f32, sign: u32) -> f32 {
    f32::from_bits(x.to_bits() ^ (sign & SIGN))
}

/// The 12 leading digits of `x`, and the rest. The product of two such parts is exact.
#[inline(always)]
pub(super) fn split(x: f32) -> (f32, f32) {
    let leading = f32::from_bits(x.to_bits() & !0xFFF);
    (leading, x - leading)
}

/// For a `power` from −126 to 127.
#[inline(always)]
pub(super) const fn two_to(power: i32) -> f32 {
    f32::from_bits(((power + BIAS) as u32) << FRACTION_WIDTH)
}

/// The size of `x`, which is not zero, as a number in `1.0..2.0` and a power of two.
pub(super) fn decompose(x: f32) -> (f32, i32) {
    let size = size_bits(x);
    // The bits of a subnormal count units of 2⁻¹⁴⁹.
    let (normal, scale) = if size > FRACTION { (size, 0) } else { ((size as f32).to_bits(), -149) };
    let significand = f32::from_bits(normal & FRACTION | 1f32.to_bits());
    (significand, (normal >> FRACTION_WIDTH) as i32 - BIAS + scale)
}

/// `x` times 2^`power`, for a zero or a size from 2⁻¹⁰⁰ to 2¹⁰⁰.
#[inline(never)]
pub(super) fn scaled(x: f32, power: i32) -> f32 {
    let power = power.clamp(-252, 252);
    x * two_to(power / 2) * two_to(power - power / 2)
}

/// A whole number below 2²² in size, both as a float and as an integer.
#[derive(Clone, Copy)]
pub(super) struct Whole(f32);

impl Whole {
    /// The last place of a sum with this is 1, so the addition rounds to a whole number.
    const OFFSET: f32 = 1.5 * two_to(FRACTION_WIDTH as i32);

    #[inline(always)]
    pub(super) fn nearest(x: f32) -> Self {
        Self(x + Self::OFFSET)
    }

    #[inline(always)]
    pub(super) fn float(self) -> f32 {
        self.0 - Self::OFFSET
    }

    #[inline(always)]
    pub(super) fn integer(self) -> i32 {
        self.0.to_bits().wrapping_sub(Self::OFFSET.to_bits()) as i32
    }

    /// The same as `integer` in the lowest 22 bits, and an instruction shorter.
    #[inline(always)]
    pub(super) fn low_bits(self) -> u32 {
        self.0.to_bits()
    }
}
