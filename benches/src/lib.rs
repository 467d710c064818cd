//! What the groups of benchmarks in `src/bin` share.

pub mod aligned;
pub mod table;
pub mod timing;
pub mod types;

/// How the feature `simd` stands, for the title of a table.
pub const FEATURES: &str = if cfg!(feature = "simd") { "with `simd`" } else { "default features" };
