//! The four types that each call is timed on: both widths, with a bound at zero and without.

use model_float::ModelFloat;

/// What a timed loop reads or writes.
pub trait Element: Copy + 'static {
    /// What stands in its place in the bare code.
    type Bare: Element;

    fn of(value: f64) -> Self;
    fn wide(self) -> f64;
}

macro_rules! declared {
    ($($name:ident($float:ident): digits = $digits:literal, range = $range:expr;)*) => {$(
        #[derive(ModelFloat)]
        #[model_float(digits = $digits, range = $range)]
        pub struct $name($float);

        impl Element for $name {
            type Bare = $float;

            fn of(value: f64) -> Self {
                Self::new(value as $float)
            }

            fn wide(self) -> f64 {
                self.get().into()
            }
        }
    )*};
}

// No range is symmetric, which would save a comparison.
declared! {
    SingleFromZero(f32): digits = 6, range = 0.0..=100.0;
    SingleSigned(f32): digits = 6, range = -50.0..=100.0;
    DoubleFromZero(f64): digits = 15, range = 0.0..=100.0;
    DoubleSigned(f64): digits = 15, range = -50.0..=100.0;
}

macro_rules! primitive {
    ($($name:ident)*) => {$(
        impl Element for $name {
            type Bare = Self;

            fn of(value: f64) -> Self {
                value as Self
            }

            fn wide(self) -> f64 {
                self as f64
            }
        }
    )*};
}

primitive!(f32 f64 u16 i32 i64);

/// Compiles `body` once for each type `T`, with its float `F`, and the range check `held` as one
/// would write it by hand. `Other` has the range of `T` in the other width.
#[macro_export]
macro_rules! for_each_type {
    ($table:ident, $body:block) => {
        $crate::for_each_type!($table, $body, SingleFromZero, f32, DoubleFromZero);
        $crate::for_each_type!($table, $body, SingleSigned, f32, DoubleSigned);
        $crate::for_each_type!($table, $body, DoubleFromZero, f64, SingleFromZero);
        $crate::for_each_type!($table, $body, DoubleSigned, f64, SingleSigned);
    };
    ($table:ident, $body:block, $type:ident, $float:ident, $other:ident) => {
        #[allow(dead_code, reason = "not every group needs each name")]
        #[allow(clippy::unnecessary_cast, reason = "the other width needs it")]
        {
            type T = $crate::types::$type;
            type F = $float;
            type Other = $crate::types::$other;

            #[inline(always)]
            fn held(value: F) -> F {
                assert!((T::FIRST.get()..=T::LAST.get()).contains(&value));
                value
            }

            $table.start_column(T::FIRST.get().into());
            $body
        }
    };
}
