//! Types from `declare!`, for tests that use them from a second crate.

model_float::declare! {
    /// Seconds.
    pub struct Time: digits = 6, range = 0.0..=60.0;
    /// Metres.
    pub struct Distance: digits = 9, range = 0.0..=1.0e6, on_error = result;
    /// A subtype.
    pub struct Step(f32): subtype_of = Time, range = 0.0..=1.0;
}

macro_rules! by_fragments {
    ($name:ident, $digits:literal, $bound:expr) => {
        model_float::declare! {
            /// Its options come as fragments.
            pub struct $name: digits = $digits, range = -$bound..=$bound;
        }
    };
}

by_fragments!(Narrow, 6, 9.9e37);
by_fragments!(Wide, 9, 1e300);

/// A name that a user may have too.
pub const LIMIT: f32 = 2.0;

/// Defines a formula that adds to this crate's limit.
#[macro_export]
macro_rules! beyond_limit {
    ($name:ident, $scale:ident, $($extra:tt)*) => {
        #[model_float::formula]
        fn $name(time: $crate::exported::Time) -> f32 {
            let scale = $crate::LIMIT;
            $scale(time) * scale + $($extra)*
        }
    };
}

model_float::declare! {
    /// Its unit is checked in the formulas of other crates.
    pub struct Span: digits = 6, range = 0.0..=60.0, unit = "min";
}
