//! The results that RM A.5.1(37-47) and RM G.2.4(11) prescribe.

use model_float::Check;
use model_float_tests::random::seeded;
use model_float_tests::reference::forms::{Double, Returning, Single};
use model_float_tests::reference::{Exact, Float, Reference, exact};

use crate::function::Function::{self, Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh};
use crate::function::Function::{Cbrt, Exp2, ExpM1, Hypot, Ln1p, Log2, Log10};
use crate::function::Function::{Cos, Cosh, Exp, Ln, Log, Powf, Sin, Sinh, Sqrt, Tan, Tanh};
use crate::oracle::Oracle;

#[track_caller]
fn assert_gives<T: Returning>(function: Function, x: f64, y: f64, expected: f64) {
    let outcome: Result<u64, Check> = function.on::<T>(x, y).map(f64::to_bits);
    assert_eq!(outcome, Ok(expected.to_bits()), "{function:?}({x:e}, {y:e}) is not {expected:e}");
}

fn positive_values<F: Float>() -> Vec<f64> {
    let mut random = seeded(2);
    let hard = (0..300).map(|_| F::hard(&mut random).into().abs());
    let least = F::narrow(0.0).neighbours()[1].into();
    hard.chain([least, 0.5, 1.0, 2.0, 3.0, 10.0, F::GREATEST]).filter(|&size| size > 0.0).collect()
}

#[test]
fn results_at_zero_and_one_are_exact_and_odd_functions_keep_the_sign_of_zero() {
    fn run<T: Returning>() {
        for zero in [0.0, -0.0] {
            for function in
                [Sqrt, Sin, Tan, Asin, Atan, Sinh, Tanh, Asinh, Atanh, Cbrt, ExpM1, Ln1p]
            {
                assert_gives::<T>(function, zero, 0.0, zero);
            }
            for function in [Exp, Exp2, Cos, Cosh] {
                assert_gives::<T>(function, zero, 0.0, 1.0);
            }
        }
        for (function, expected) in
            [(Sqrt, 1.0), (Ln, 0.0), (Log2, 0.0), (Log10, 0.0), (Acos, 0.0), (Acosh, 0.0)]
        {
            assert_gives::<T>(function, 1.0, 0.0, expected);
        }
        for size in positive_values::<T::Repr>() {
            assert_gives::<T>(Hypot, -size, 0.0, size);
            assert_gives::<T>(Atan2, 0.0, size, 0.0);
            assert_gives::<T>(Atan2, -0.0, size, -0.0);
            if size != 1.0 {
                assert_gives::<T>(Log, 1.0, size, 0.0);
            }
        }
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn powers_with_a_zero_or_a_one_are_exact() {
    fn run<T: Returning>() {
        for size in positive_values::<T::Repr>() {
            assert_gives::<T>(Powf, size, 1.0, size);
            for sign in [1.0, -1.0] {
                assert_gives::<T>(Powf, size, sign * 0.0, 1.0);
                assert_gives::<T>(Powf, 1.0, sign * size, 1.0);
                assert_gives::<T>(Powf, sign * 0.0, size, 0.0);
            }
        }
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn an_angle_on_an_axis_is_in_the_model_interval_of_its_true_value() {
    fn run<T: Returning>() {
        let pi = Oracle::new().pi();
        let mut cases = vec![(Asin, 1.0, 0.0, 1), (Asin, -1.0, 0.0, -1), (Acos, -1.0, 0.0, 2)];
        for zero in [0.0, -0.0] {
            cases.push((Acos, zero, 0.0, 1));
            for size in positive_values::<T::Repr>() {
                cases.extend([(Atan2, size, zero, 1), (Atan2, -size, zero, -1)]);
                cases.push((Atan2, zero, -size, if zero.is_sign_negative() { -2 } else { 2 }));
            }
        }
        for (function, x, y, quarter_turns) in cases {
            let angle = &pi * Exact::from(quarter_turns) / Exact::from(2);
            let result = function.on::<T>(x, y).unwrap();
            let is_inside = Reference(T::MODEL).around([angle]).holds(&exact(result));
            assert!(is_inside, "{function:?}({x:e}, {y:e}) gave {result}");
        }
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn logarithms_to_base_two_and_ten_are_exact_at_the_powers_of_the_base() {
    fn run<T: Returning>(powers_of_ten: i64) {
        for power in T::Repr::EMIN - T::Repr::PRECISION..3 - T::Repr::EMIN {
            assert_gives::<T>(Log, (power as f64).exp2(), 2.0, power as f64);
            assert_gives::<T>(Log2, (power as f64).exp2(), 0.0, power as f64);
            assert_gives::<T>(Exp2, power as f64, 0.0, (power as f64).exp2());
        }
        for power in 0..=powers_of_ten {
            assert_gives::<T>(Log, 10u128.pow(power as u32) as f64, 10.0, power as f64);
            assert_gives::<T>(Log10, 10u128.pow(power as u32) as f64, 0.0, power as f64);
        }
    }
    // The greatest powers of ten that each format holds exactly.
    run::<Single>(10);
    run::<Double>(22);
}
