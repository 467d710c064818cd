//! The contenders' names, which tie their times to the rows of the report.

pub const BARE: &str = "bare";
pub const BARE_WIDE: &str = "bare with the same instructions";
pub const UNRANGED: &str = "operators, no range";
pub const RANGED: &str = "operators, ranged";
pub const FAST_UNRANGED: &str = "Base or slice, no range";
pub const FAST_RANGED: &str = "Base or slice, ranged";
pub const STRICT: &str = "operators, strict mode";
pub const NOT_NAN: &str = "ordered-float NotNan";
pub const DECORUM: &str = "decorum R32 and R64";
pub const NOISY: &str = "noisy_float, always checking";
pub const APFLOAT: &str = "checked with rustc_apfloat";
pub const GNAT: &str = "GNAT -O3";
pub const GNAT_CHECKED: &str = "GNAT -O3 -gnateF";

pub const OURS: [&str; 4] = [UNRANGED, RANGED, FAST_UNRANGED, FAST_RANGED];
pub const PEERS: [&str; 3] = [NOT_NAN, DECORUM, NOISY];
pub const CONTENDERS: [&str; 12] = [
    BARE_WIDE,
    UNRANGED,
    RANGED,
    FAST_UNRANGED,
    FAST_RANGED,
    NOT_NAN,
    DECORUM,
    NOISY,
    GNAT,
    GNAT_CHECKED,
    STRICT,
    APFLOAT,
];

/// Powers of ten, and their values.
pub const LARGE_LENGTHS: [(u32, usize); 2] = [(5, 100_000), (6, 1_000_000)];

pub fn at_length(name: &str, exponent: u32) -> String {
    format!("{name} at 10^{exponent}")
}
