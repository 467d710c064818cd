//! The ways into and out of a type.

use model_float::{Base, ConversionTarget, Integer, ModelFloat, Small};

use crate::types::{double, single};

pub fn probe<T: ModelFloat>() {
    probe!(bare: T::Repr => T::try_new(bare), T::try_saturating_new(bare), Base::<T>::new(bare));
    probe!((count, small): (i128, Small) => T::try_from_fixed(count, small));
    probe!((n, d): (i128, i128) => T::try_from_ratio(n, d), T::try_from_fixed(1, Small::ratio(n, d)));
    probe!(x: Base<T> => x.rebase::<single::Portable>(), x.rebase::<double::Portable>());
    target::<T, T>();
    target::<T, single::Ranged>();
    target::<T, double::Ranged>();

    macro_rules! integers {
        ($($integer:ty)*) => { $(integer::<T, $integer>();)* };
    }
    integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

fn integer<T: ModelFloat, I: Integer + ConversionTarget>() {
    probe!(n: I => T::try_from_int(n));
    target::<T, I>();
}

fn target<T: ModelFloat, U: ConversionTarget>() {
    probe!(x: T => x.try_convert::<U>());
    probe!(x: Base<T> => x.try_convert::<U>(), x.try_saturating_convert::<U>());
}
