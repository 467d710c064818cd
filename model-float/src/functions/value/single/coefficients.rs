//! Printed by `coefficients.sollya`; do not edit. A polynomial P has its lowest power first.

/// π/2 as a sum.
pub(super) const QUARTER_TURN: [f32; 2] = [
    f32::from_bits(0x3FC9_0FDB),
    f32::from_bits(0xB33B_BD2E),
];

/// π/2 as a sum of parts of 12, 7, 12 and 24 digits.
pub(super) const SHORT_QUARTER_TURN: [f32; 4] = [
    f32::from_bits(0x3FC9_1000),
    f32::from_bits(0xB696_0000),
    f32::from_bits(0x3288_8000),
    f32::from_bits(0x2C34_611A),
];

/// 2/ln 2 as a sum of parts of 12 and 24 digits.
pub(super) const SHORT_TWO_OVER_LN_2: [f32; 2] = [
    f32::from_bits(0x4038_B000),
    f32::from_bits(0xB9B8_9AD4),
];

/// sin r is r + r³·P(r²) for |r| ≤ 0.79, to a relative 2^-27.
pub(super) const SINE: [f32; 3] = [
    f32::from_bits(0xBE2A_AAA2),
    f32::from_bits(0x3C08_836B),
    f32::from_bits(0xB94C_9231),
];

/// cos r is 1 − r²/2 + r⁴·P(r²) for |r| ≤ 0.79, to a relative 2^-32.
pub(super) const COSINE: [f32; 3] = [
    f32::from_bits(0x3D2A_AAA5),
    f32::from_bits(0xBAB6_060F),
    f32::from_bits(0x37CC_F19A),
];

/// asin x is x + x³·P(x²) for |x| ≤ 1/2, to a relative 2^-27.
pub(super) const ARCSINE: [f32; 5] = [
    f32::from_bits(0x3E2A_AAE4),
    f32::from_bits(0x3D99_8103),
    f32::from_bits(0x3D3A_3DB9),
    f32::from_bits(0x3CC6_20AD),
    f32::from_bits(0x3D2C_ACD5),
];

/// 2^r is 1 + r·P(r) for |r| ≤ 1/2, to a relative 2^-28.
pub(super) const POWER_OF_TWO: [f32; 6] = [
    f32::from_bits(0x3F31_7218),
    f32::from_bits(0x3E75_FDEC),
    f32::from_bits(0x3D63_57BB),
    f32::from_bits(0x3C1D_9850),
    f32::from_bits(0x3AAF_85C1),
    f32::from_bits(0x391F_D103),
];

/// log₂((1 + s)/(1 − s)) is s·2/ln 2 + s³·P(s²) for |s| ≤ 0.172, to a relative 2^-31.
pub(super) const LOGARITHM: [f32; 4] = [
    f32::from_bits(0x3F76_384E),
    f32::from_bits(0x3F13_BC4D),
    f32::from_bits(0x3ED2_7574),
    f32::from_bits(0x3EB5_61EF),
];

/// The binary digits of 2/π, from that of 2^31 to that of 2^-224.
pub(super) const QUARTERS_PER_RADIAN: [u32; 8] = [
    0x0000_0000,
    0xA2F9_836E,
    0x4E44_1529,
    0xFC27_57D1,
    0xF534_DDC0,
    0xDB62_9599,
    0x3C43_9041,
    0xFE51_63AB,
];

/// π/2 in units of 2^-31.
pub(super) const FIXED_QUARTER_TURN: u32 = 0xC90F_DAA2;
