//! Declarations inside a user's `macro_rules!`, whose fragments must keep their grouping.

use model_float::{Arithmetic, Model, ModelFloat, declare};

/// Evaluates the check for a type from the derive and for one from `declare!`, which must agree.
macro_rules! both {
    ([$($option:tt)*] |$type:ident| $check:expr) => {{
        let derived = {
            #[derive(ModelFloat)]
            #[model_float($($option)*)]
            struct $type(f32);
            $check
        };
        declare!(struct $type: $($option)*;);
        assert_eq!(derived, $check);
        derived
    }};
}

macro_rules! range_of {
    ($($range:tt)*) => {
        both!([digits = 6, range = $($range)*] |T| (T::FIRST.get(), T::LAST.get()))
    };
}

#[test]
fn a_bound_keeps_the_grouping_of_a_fragment() {
    const fn same(value: f32) -> f32 {
        value
    }
    macro_rules! double {
        ($value:expr) => {
            $value * 2.0
        };
    }
    macro_rules! forms {
        ($x:expr) => {
            [
                range_of!(-$x..=$x),
                range_of!(1.0 - $x..=$x * 2.0),
                range_of!(same(-$x)..={ 64.0 / $x }),
                range_of!([-$x][0]..=double!(-$x + 10.0)),
                range_of!($x as i32..=if -$x < -9.0 { 9.0 } else { 10.0 }),
            ]
        };
    }
    macro_rules! nested {
        ($x:expr) => {
            forms!(20.0 - $x)
        };
    }
    let expected = [(-8.0, 8.0), (-7.0, 16.0), (-8.0, 8.0), (-8.0, 4.0), (8.0, 10.0)];
    assert_eq!(forms!(10.0 - 2.0), expected);
    assert_eq!(nested!(14.0 - 2.0), expected);
}

#[test]
fn a_method_applies_to_the_whole_fragment() {
    macro_rules! magnitudes {
        ($literal:literal, $negation:expr) => {
            range_of!($literal.abs()..=$negation.abs())
        };
    }
    const FOUR: f32 = 4.0;
    assert_eq!(magnitudes!(-3.0_f32, -FOUR), (3.0, 4.0));
}

#[test]
fn fragments_that_are_not_expressions_stand_where_they_may() {
    macro_rules! others {
        ($type:ty, $path:path, $block:block) => { range_of!(<$type>::MIN..=$path + if true $block else { 0.0 }) };
    }
    const ONE: f32 = 1.0;
    assert_eq!(others!(i8, ONE, { 2.0 }), (-128.0, 3.0));
}

#[test]
fn every_other_option_keeps_the_grouping_too() {
    struct Offset<const N: i32, const SCALE: i32>;

    impl<const N: i32, const SCALE: i32> Arithmetic<f32> for Offset<N, SCALE> {
        // The type shows this, and so the arguments that its arithmetic was given.
        const MACHINE_ROUNDS: bool = N * SCALE != 10;
    }
    macro_rules! options {
        ($n:expr) => {
            both!(
                [digits = 3, default = 2 * $n, model = Model::new(3 * $n, -$n * 10), arithmetic = Offset<{ 2 * $n }, 1>]
                |T| (T::default().get(), T::MODEL, T::MACHINE_ROUNDS)
            )
        };
    }
    assert_eq!(options!(7 - 2), (10.0, Model::new(15, -50), false));
}

#[test]
fn the_derive_takes_computed_digits_and_large_integers_as_fragments() {
    macro_rules! declared {
        ($digits:expr, $first:expr) => {{
            #[derive(ModelFloat)]
            #[model_float(digits = 2 * $digits, range = $first..=-$first)]
            struct T(f64);
            (T::DIGITS, T::FIRST.get(), T::LAST.get())
        }};
    }
    assert_eq!(declared!(5 - 1, -5_000_000_000), (8, -5e9, 5e9));
}

#[test]
fn a_macro_in_a_bound_gets_a_literal_as_a_literal_and_a_sum_as_a_whole() {
    macro_rules! half {
        ($x:literal) => {
            $x / 2.0
        };
    }
    macro_rules! twice {
        ($($x:tt)*) => { $($x)* * 2.0 };
    }
    macro_rules! ranges {
        ($literal:literal, $negative:expr, $sum:expr) => {
            [
                range_of!(half!($literal)..=twice!($sum)),
                range_of!(half!($negative)..=twice!(-$literal)),
            ]
        };
    }
    assert_eq!(ranges!(-90.0, -3.0, 1.0 + 2.0), [(-45.0, 6.0), (-1.5, 180.0)]);
}

#[test]
fn a_negative_literal_may_be_a_generic_argument() {
    struct Biased<const N: i8>;

    impl<const N: i8> Arithmetic<f32> for Biased<N> {
        const MACHINE_ROUNDS: bool = N != -2;
    }
    const fn float<const N: i8>() -> f32 {
        N as f32
    }
    macro_rules! declared {
        ($literal:literal, $expression:expr) => {
            both!(
                [digits = 6, range = float::<$expression>()..=9.0, arithmetic = Biased<$literal>]
                |T| (T::FIRST.get(), T::MACHINE_ROUNDS)
            )
        };
    }
    assert_eq!(declared!(-2, -3), (-3.0, false));
}

#[test]
fn a_formula_keeps_the_sign_of_a_literal_with_it() {
    declare!(struct Unit: digits = 6, range = -100.0..=100.0;);
    declare!(struct Input: digits = 6, range = 0.0..=4.0;);
    macro_rules! law {
        ($k:literal) => {
            #[model_float::formula]
            fn law(x: Input) -> Unit {
                x * $k - $k + $k.abs() * -$k
            }
        };
    }
    law!(-3.0_f32);
    assert_eq!(law(Input::new(2.0)), 6.0);
}
