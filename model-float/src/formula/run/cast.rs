//! The casts that a formula can make with `as`.

use crate::engine::Packed;
use crate::machine::FloatOps;
use crate::{Check, Integer};

#[diagnostic::on_unimplemented(
    message = "a formula cannot cast `{Self}` to `{Target}`",
    note = "for a declared type, write `let name: Type = ...;`"
)]
pub trait Cast<Target>: Copy {
    /// The check that the cast fails, and the value to show.
    fn fault(self) -> Option<(Check, Packed)>;
}

macro_rules! casts {
    ($($float:ident)*) => {$(
        casts!($float: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
        casts!($float => f32 f64);
    )*};
    ($float:ident => $($target:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Cast<$target> for $float {
            #[inline(always)]
            fn fault(self) -> Option<(Check, Packed)> {
                let check = if self.is_finite() { Check::Overflow } else { Check::Validity };
                (!(self as $target).is_finite()).then_some((check, self.pack()))
            }
        }
    )*};
    ($float:ident: $($integer:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Cast<$float> for $integer {
            #[inline(always)]
            fn fault(self) -> Option<(Check, Packed)> {
                (!(self as $float).is_finite()).then(|| (Check::Overflow, (self as f64).pack()))
            }
        }

        #[diagnostic::do_not_recommend]
        impl Cast<$integer> for $float {
            #[inline(always)]
            fn fault(self) -> Option<(Check, Packed)> {
                // Both are zero or a power of two, and so exact. One less than the first may not be.
                const LEAST: $float = $integer::MIN as $float;
                const PAST: $float = ($integer::MAX / 2 + 1) as $float * 2.0;
                let is_above = if LEAST - 1.0 < LEAST { self > LEAST - 1.0 } else { self >= LEAST };
                let check = if self.is_finite() { Check::Range } else { Check::Validity };
                (!(is_above && self < PAST)).then_some((check, self.pack()))
            }
        }
    )*};
}

casts!(f32 f64);

#[diagnostic::do_not_recommend]
impl<I: Integer, Target: Integer> Cast<Target> for I {
    #[inline(always)]
    fn fault(self) -> Option<(Check, Packed)> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<Target> Cast<Target> for bool {
    #[inline(always)]
    fn fault(self) -> Option<(Check, Packed)> {
        None
    }
}
