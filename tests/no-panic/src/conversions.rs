//! The ways into and out of a type.

use model_float::prelude::*;
use model_float::{ConversionTarget, Integer, Small};

use crate::types::{double, single};

// No 64-bit integers hold both bounds, so it wraps in the general way.
declare! { struct Lopsided: digits = 6, range = 1e-30..360.0; }

pub fn probe<T: ModelFloat>() {
    probe!(bare: T::Repr => T::try_new(bare), T::try_saturating_new(bare), Base::<T>::new(bare));
    probe!((count, small): (i128, Small) => T::try_from_fixed(count, small));
    probe!((n, d): (i128, i128) => T::try_from_ratio(n, d), T::try_from_fixed(1, Small::ratio(n, d)));
    probe!(x: Base<T> => x.rebase::<single::Portable>(), x.rebase::<double::Portable>());
    target::<T, T>();
    target::<T, single::Ranged>();
    target::<T, double::Ranged>();
    target::<T, f32>();
    target::<T, f64>();

    probe!(bare: T::Repr => T::try_wrapping_new(bare));
    probe!(x: T => x.try_wrapping_convert::<single::Ranged>(), x.try_wrapping_convert::<Lopsided>());
    probe!(x: Base<T> => x.try_wrapping_convert::<double::Subtype>());

    macro_rules! integers {
        ($($integer:ty)*) => { $(integer::<T, $integer>();)* };
    }
    integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

fn integer<T: ModelFloat, I: Integer + ConversionTarget>() {
    probe!(n: I => T::try_from_int(n), Base::<T>::from_int(n), Base::<T>::try_from_int(n));
    probe!((x, small): (T, Small) => x.try_to_fixed::<I>(small));
    probe!((x, small): (Base<T>, Small) => x.try_to_fixed::<I>(small));
    target::<T, I>();
}

fn target<T: ModelFloat, U: ConversionTarget>() {
    probe!(x: T => x.try_convert::<U>(), x.try_saturating_convert::<U>());
    probe!(x: Base<T> => x.try_convert::<U>(), x.try_saturating_convert::<U>());
}
