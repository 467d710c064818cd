//! Domains, poles, overflow and ranges (RM A.5.1(19-36)).

use model_float::Check::{self, Division, Domain, Overflow, Range, Validity};
use model_float::ModelFloat;
use model_float_tests::outcomes::{failed, panic_message};
use model_float_tests::reference::Float;
use model_float_tests::reference::forms::{Double, Narrow, Returning, Single};
use model_float_tests::types::{P, Q, S};

use crate::function::Function::{self, Acos, Acosh, Asin, Atan2, Atanh};
use crate::function::Function::{Acoth, Cot, Coth, Exp2, ExpM1, Hypot, Ln1p, Log2, Log10};
use crate::function::Function::{Cosh, Exp, Ln, Log, Powf, Sinh, Sqrt};

/// The check that the arguments alone must fail. A domain comes before a pole.
fn refusal(function: Function, x: f64, y: f64) -> Option<Check> {
    let (is_outside, is_pole) = match function {
        Sqrt => (x < 0.0, false),
        Ln | Log2 | Log10 => (x < 0.0, x == 0.0),
        Ln1p => (x < -1.0, x == -1.0),
        Cot | Coth => (false, x == 0.0),
        Acoth => (x.abs() < 1.0, x.abs() == 1.0),
        Log => (x < 0.0 || y <= 0.0 || y == 1.0, x == 0.0),
        Powf => (x < 0.0 || (x == 0.0 && y == 0.0), x == 0.0 && y < 0.0),
        Asin | Acos => (x.abs() > 1.0, false),
        Atan2 => (x == 0.0 && y == 0.0, false),
        Acosh => (x < 1.0, false),
        Atanh => (x.abs() > 1.0, x.abs() == 1.0),
        _ => (false, false),
    };
    is_outside.then_some(Domain).or(is_pole.then_some(Division))
}

#[test]
fn domains_and_poles_are_exact_to_the_last_bit() {
    fn run<T: Returning>() {
        let [below_one, above_one] = T::Repr::narrow(1.0).neighbours().map(Into::into);
        let least = T::Repr::narrow(0.0).neighbours()[1].into();
        let sizes = [0.0, least, 0.5, below_one, 1.0, above_one, 2.0, 10.0, T::SAFE_LAST.into()];
        let values: Vec<f64> = sizes.into_iter().flat_map(|size| [size, -size]).collect();
        for &function in Function::ALL {
            for (x, y) in values.iter().flat_map(|&x| values.iter().map(move |&y| (x, y))) {
                let may_overflow =
                    [Exp, Exp2, ExpM1, Powf, Sinh, Cosh, Cot, Coth, Hypot].contains(&function);
                let check = function.on::<T>(x, y).err();
                let check = check.filter(|&check| !(may_overflow && check == Overflow));
                assert_eq!(check, refusal(function, x, y), "{function:?}({x:e}, {y:e})");
            }
        }
    }
    run::<Single>();
    run::<Double>();
    run::<Narrow>();
}

#[test]
fn a_result_beyond_the_safe_range_is_an_overflow() {
    fn run<T: Returning>() {
        let last = T::SAFE_LAST.into();
        let (edge, halved_edge) = (last.ln(), last.ln() + 2f64.ln());
        for (function, x, y) in [
            (Exp, edge, 0.0),
            (ExpM1, edge, 0.0),
            (Exp2, last.log2(), 0.0),
            (Hypot, last * 0.8, last * 0.6),
            (Cosh, -halved_edge, 0.0),
            (Sinh, halved_edge, 0.0),
            (Sinh, -halved_edge, 0.0),
            (Powf, last.sqrt(), 2.0),
        ] {
            assert_eq!(function.on::<T>(x * 0.9999, y).err(), None, "{function:?}");
            assert_eq!(function.on::<T>(x * 1.0001, y), Err(Overflow), "{function:?}");
            assert_eq!(function.on::<T>(last.copysign(x), y), Err(Overflow), "{function:?}");
        }
        assert_eq!(Exp.on::<T>(-last, 0.0), Ok(0.0));
    }
    run::<Single>();
    run::<Double>();
    run::<Narrow>();
}

#[test]
fn an_argument_outside_the_safe_range_fails_every_function() {
    for &function in Function::ALL {
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            assert_eq!(function.on::<Double>(bad, 2.0), Err(Validity), "{function:?}");
        }
        assert_eq!(function.on::<Narrow>(1e30, 2.0), Err(Overflow), "{function:?}");
    }
    for function in [Log, Powf, Atan2, Hypot] {
        assert_eq!(function.on::<Single>(1.0, f64::NAN), Err(Validity), "{function:?}");
        assert_eq!(function.on::<Single>(1.0, f64::INFINITY), Err(Validity), "{function:?}");
        assert_eq!(function.on::<Narrow>(1.0, 1e30), Err(Overflow), "{function:?}");
    }
}

#[test]
fn the_range_binds_the_result_of_a_function_but_not_an_intermediate() {
    assert_eq!(failed(P::new(5.0).try_exp()), Some(Range));
    assert_eq!(failed(P::new(0.5).try_ln()), Some(Range));
    assert_eq!(failed(P::new(100.0).try_exp()), Some(Overflow));
    assert_eq!(P::new(80.0).base().powf(2.0).sqrt().try_convert(), Ok(P::new(80.0)));
    assert_eq!(Q::new(2.0).try_log(Q::new(2.0)), Ok(Q::new(1.0)));
}

#[test]
fn a_fault_of_a_function_sticks_through_all_that_would_hide_it() {
    let of = |value| S::new(value).base();
    for (stuck, check) in
        [(of(-1.0).sqrt(), Domain), (of(0.0).ln(), Division), (of(100.0).exp(), Overflow)]
    {
        let hidden = [
            stuck.atan(),
            stuck.tanh(),
            (-stuck).exp(),
            stuck.powf(0.0),
            of(1.0).powf(stuck),
            of(1.0).atan2(stuck),
            of(2.0).log(stuck),
            1.0 / stuck,
            stuck * 0.0,
        ];
        assert_eq!(hidden.map(|value| failed(value.try_convert::<S>())), [Some(check); 9]);
        assert_eq!(failed(stuck.try_cos()), Some(check));
        assert_eq!(failed(S::new(1.0).try_powf(stuck)), Some(check));
    }
}

#[test]
fn the_plain_form_of_an_elementary_function_panics_with_the_error_of_its_try_form() {
    assert_eq!(P::new(81.0).sqrt(), 9.0);
    for (message, error) in [
        (panic_message(|| P::LAST.asin()), P::LAST.try_asin().unwrap_err()),
        (panic_message(|| P::FIRST.ln()), P::FIRST.try_ln().unwrap_err()),
        (panic_message(|| Q::LAST.exp()), Q::LAST.try_exp().unwrap_err()),
    ] {
        assert!(message.contains(&error.to_string()), "{message}");
    }
}
