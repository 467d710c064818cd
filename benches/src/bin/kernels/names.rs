//! The contenders' names, which tie their times to the rows of the report.

pub const BARE: &str = "bare";
pub const BARE_WIDE: &str = "bare with the same instructions";
pub const UNRANGED: &str = "operators, no range";
pub const RANGED: &str = "operators, ranged";
pub const FAST_UNRANGED: &str = "`Base` or slice, no range";
pub const FAST_RANGED: &str = "`Base` or slice, ranged";
pub const BARE_LARGE: &str = "bare, a million elements";
pub const FAST_LARGE: &str = "slice, no range, a million elements";
pub const STRICT: &str = "operators, strict mode";
pub const NOT_NAN: &str = "ordered-float NotNan";
pub const DECORUM: &str = "decorum R32 and R64";
pub const NOISY: &str = "noisy_float, always checking";
pub const APFLOAT: &str = "checked with rustc_apfloat";
pub const GNAT: &str = "GNAT -O3";
pub const GNAT_CHECKED: &str = "GNAT -O3 -gnateF";

pub const CONTENDERS: [&str; 13] = [
    BARE_WIDE,
    UNRANGED,
    RANGED,
    FAST_UNRANGED,
    FAST_RANGED,
    FAST_LARGE,
    NOT_NAN,
    DECORUM,
    NOISY,
    GNAT,
    GNAT_CHECKED,
    STRICT,
    APFLOAT,
];
