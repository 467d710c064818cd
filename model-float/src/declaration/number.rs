//! A bound or a default, as it was written.

use super::literal::{has_wrapping_integer, is_nonzero_literal};

/// What a bound or a default may be.
#[diagnostic::on_unimplemented(
    message = "a bound or a default must be a bare number, not `{Self}`; for a declared type, add `.get()`",
    label = "not a float or an integer"
)]
pub trait Primitive {}

macro_rules! primitives {
    ($($type:ty)*) => {$(impl Primitive for $type {})*};
}

primitives!(f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// The value itself. Where the value cannot be cast, this gives the error that says why.
pub const fn primitive<T: Primitive>(value: T) -> T {
    value
}

/// The number in an option.
#[derive(Clone, Copy)]
pub struct Number {
    text: &'static str,
    wide: f64,
    pub(super) rounded: f64,
}

impl Number {
    /// From its source text, its value as an `f64`, and its value rounded once to the type's float.
    #[must_use]
    pub const fn new(text: &'static str, wide: f64, rounded: f64) -> Self {
        Self { text, wide, rounded }
    }

    pub(super) const fn wraps(self) -> bool {
        has_wrapping_integer(self.text)
    }

    /// Whether only rounding made it zero. Below the range of an `f64`, only the text can tell.
    pub(super) const fn vanishes(self) -> bool {
        self.rounded == 0.0 && (self.wide != 0.0 || is_nonzero_literal(self.text))
    }
}
