//! What an error says about an integer type that is the target of a conversion.

use crate::engine::Packed;
use crate::text::Message;

#[derive(PartialEq, Eq)]
pub(crate) struct IntegerRange {
    pub(crate) name: &'static str,
    pub(crate) least: i128,
    pub(crate) greatest: u128,
    pub(crate) text: &'static IntegerText,
}

/// The part that an error needs as it runs.
#[derive(PartialEq, Eq)]
pub(crate) struct IntegerText {
    pub(super) name: &'static str,
    /// " is outside 0..=255". As a finished text it spares a program the printing of integers.
    pub(super) outside: &'static str,
    /// The bits of the power of two after the greatest integer, as an `f32` and as an `f64`.
    next: (u32, u64),
}

impl IntegerText {
    pub(crate) const fn new(name: &'static str, greatest: u128, outside: &'static str) -> Self {
        let next = greatest as f64 + 1.0;
        Self { name, outside, next: ((next as f32).to_bits(), next.to_bits()) }
    }

    pub(crate) const fn outside<const LENGTH: usize>(
        least: i128,
        greatest: u128,
    ) -> Message<LENGTH> {
        let mut text = Message::new();
        text.text(" is outside ")
            .integer(least < 0, least.unsigned_abs())
            .text("..=")
            .integer(false, greatest);
        text
    }

    /// Whether a value outside the range is the power of two that follows it. The shortest digits of
    /// that may fall within the bounds. Those of any other cannot, since they stay nearer to it
    /// than to its neighbour.
    pub(super) const fn is_followed_by(&self, value: Packed) -> bool {
        value.bits == self.next.0 as u64 || value.bits == self.next.1
    }
}

/// The `&'static IntegerRange` of a primitive.
macro_rules! integer_range {
    ($integer:ident) => {{
        use $crate::error::{IntegerRange, IntegerText};
        const LEAST: i128 = $integer::MIN as i128;
        const GREATEST: u128 = $integer::MAX as u128;
        const LENGTH: usize = IntegerText::outside::<128>(LEAST, GREATEST).bytes().len();
        const OUTSIDE: &$crate::text::Message<LENGTH> = &IntegerText::outside(LEAST, GREATEST);
        const TEXT: &IntegerText =
            &IntegerText::new(stringify!($integer), GREATEST, OUTSIDE.as_str());
        &IntegerRange { name: stringify!($integer), least: LEAST, greatest: GREATEST, text: TEXT }
    }};
}
pub(crate) use integer_range;
