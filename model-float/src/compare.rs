//! The bodies of the standard traits. Order and equality are total, because no value is a NaN.

use core::cmp::Ordering;
use core::fmt;
use core::hash::Hasher;

use crate::checked::operand;
use crate::machine::FloatOps;
use crate::trusted::Valid;
use crate::{MachineFloat, ModelFloat};

/// The right side of a comparison: a declared type or a bare float.
pub trait Comparand: Copy {
    /// The float, which already is an `F` wherever a comparison is implemented.
    #[track_caller]
    fn float<F: MachineFloat>(self) -> F;
}

impl<T: ModelFloat> Comparand for T {
    #[inline(always)]
    fn float<F: MachineFloat>(self) -> F {
        operand(self).rounded_to()
    }
}

macro_rules! bare_comparand {
    ($($float:ident)*) => {$(
        impl Comparand for $float {
            #[inline(always)]
            fn float<F: MachineFloat>(self) -> F {
                self.rounded_to()
            }
        }
    )*};
}

bare_comparand!(f32 f64);

/// Whether two values are equal. Generated code calls this, so that no lint sees a float `==`.
#[inline(always)]
#[track_caller]
pub fn equal(a: impl ModelFloat, b: impl Comparand) -> bool {
    operand(a) == b.float()
}

/// The order of two values, or `None` beside a bare NaN.
#[inline(always)]
#[track_caller]
pub fn partial_order(a: impl ModelFloat, b: impl Comparand) -> Option<Ordering> {
    operand(a).partial_cmp(&b.float())
}

/// The order of two numbers.
#[inline(always)]
pub fn order<F: MachineFloat>(a: F, b: F) -> Ordering {
    a.partial_cmp(&b).unwrap_or(Ordering::Equal)
}

/// Hashes the bits, with −0 as +0.
#[inline]
pub fn hash(value: impl MachineFloat, state: &mut impl Hasher) {
    let packed = value.pack();
    state.write_u64(if packed.is_zero() { 0 } else { packed.bits });
}

/// Prints the value as `#[derive(Debug)]` prints a tuple struct.
///
/// # Errors
///
/// The formatter's.
#[inline]
pub fn debug<T: ModelFloat>(value: T, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    f.debug_tuple(const { T::__DECLARATION.name }).field(&value.get()).finish()
}

/// For `skip(Debug)` and `#[derive(Debug)]` in `declare!`.
impl<T: Copy, F: Copy + fmt::Debug> fmt::Debug for Valid<T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}
