//! Types from `declare!`, for tests that use them from a second crate.

model_float::declare! {
    /// Seconds.
    pub struct Time(f32): digits = 6, range = 0.0..=60.0;
    /// Metres. The digits alone tell that it is an `f64`.
    pub struct Distance: digits = 9, range = 0.0..=1.0e6, on_error = result;
    /// A subtype.
    pub struct Step(f32): subtype_of = Time, range = 0.0..=1.0;
}
