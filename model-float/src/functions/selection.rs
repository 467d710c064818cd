//! `min`, `max` and `clamp`. `Ord` has methods of these names, so a type's plain forms are
//! inherent methods, which take precedence.

use super::on_base;
use crate::checked::Refusal;
use crate::{Check, MachineFloat};

macro_rules! table {
    ($define:ident) => {
        $define! {
            /// The lesser of two values; `self` if they are equal.
            min, try_min(x, other) fails "`Validity` for a bare operand that is not finite."
                => Ok(lesser(x, other));
            /// The greater of two values; `self` if they are equal.
            max, try_max(x, other) fails "`Validity` for a bare operand that is not finite."
                => Ok(greater(x, other));
            /// The nearest value in `low..=high`.
            clamp, try_clamp(x, low, high)
                fails "`Domain` if `low > high`. `Validity` for a bare operand that is not finite."
                => Refusal::unless(low <= high, Check::Domain, low).map(|()| lesser(greater(x, low), high));
        }
    };
}
pub(crate) use table;

table!(on_base);

#[inline(always)]
fn lesser<F: MachineFloat>(a: F, b: F) -> F {
    if b < a { b } else { a }
}

#[inline(always)]
fn greater<F: MachineFloat>(a: F, b: F) -> F {
    if b > a { b } else { a }
}
