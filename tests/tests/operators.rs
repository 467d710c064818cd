//! The operators, in both error modes.

use std::ops::{Add, AddAssign};

use model_float::{Check, ConstraintError, ModelFloat};
use model_float_tests::outcomes::{bits, failed, panic_message};
use model_float_tests::types::{P, Q, S, W};
use static_assertions::assert_not_impl_any;

#[derive(ModelFloat)]
#[model_float(digits = 6, range = -10.0..=10.0, on_error = result)]
struct R(f32);

assert_not_impl_any!(R: AddAssign<R>);
assert_not_impl_any!(P: Add<Q>, Add<f64>, Add<i32>);

#[test]
#[expect(clippy::op_ref, reason = "the references are under test")]
fn operators_take_values_references_and_bare_floats() {
    let (a, b) = (P::new(12.0), P::new(4.0));
    assert_eq!([a + b, a - b, a * b, a / b], [16.0, 8.0, 48.0, 3.0]);
    assert_eq!(
        [&a - b, a - &b, &a - &b, a - 4.0, &a - 4.0, a - &4.0, 12.0 - b, 12.0 - &b],
        [8.0; 8]
    );
    assert_eq!([1.0 + b, 2.0 * b, 12.0 / b], [5.0, 8.0, 3.0]);
    assert_eq!([-W::new(2.0), -&W::new(-3.0), W::new(-4.0).abs()], [-2.0, 3.0, 4.0]);
    let mut x = a;
    x += b;
    x -= 1.0;
    x *= &b;
    x /= b.base() + 1.0;
    assert_eq!(x, 12.0);
}

#[test]
fn a_failed_assignment_leaves_its_target() {
    let mut x = P::new(90.0);
    assert!(panic_message(|| x += 20.0).starts_with("range check failed"));
    assert_eq!(x, 90.0);
}

#[test]
fn a_bare_operand_must_be_finite_but_need_not_be_in_range() {
    for bad in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        for x in [S::new(0.0), S::new(1.0)] {
            for result in [x.try_add(bad), x.try_sub(bad), x.try_mul(bad), x.try_div(bad)] {
                assert_eq!(failed(result), Some(Check::Validity), "{x} with {bad}");
            }
        }
        for x in [R::new(0.0), R::new(1.0)] {
            for result in [bad + x, bad - x, bad * x, bad / x] {
                assert_eq!(failed(result), Some(Check::Validity), "{bad} with {x}");
            }
        }
    }
    assert_eq!(failed(P::new(1.0).try_add(f32::NAN)), Some(Check::Validity));
    assert_eq!(failed(W::new(1.0).try_div(f64::INFINITY)), Some(Check::Validity));
    assert_eq!(P::new(50.0) / 1000.0, 0.05);
}

#[test]
fn a_zero_divisor_is_a_division_fault() {
    assert_eq!(failed(W::new(0.0).try_div(W::new(0.0))), Some(Check::Division));
    assert_eq!(failed(W::new(1.0).try_div(-0.0)), Some(Check::Division));
    assert_eq!(failed(1.0 / R::new(0.0)), Some(Check::Division));
    assert_eq!(failed(W::new(1.0).try_div(5e-324)), Some(Check::Overflow));
}

#[test]
fn overflow_is_an_error_and_underflow_is_not() {
    assert_eq!(failed(W::LAST.try_mul(2.0)), Some(Check::Overflow));
    assert_eq!(failed(W::FIRST.try_sub(W::LAST)), Some(Check::Overflow));
    assert_eq!(failed(P::LAST.try_mul(f32::MAX)), Some(Check::Overflow));
    assert_eq!(W::LAST + 1.0, W::LAST);
    assert_eq!(W::new(1e-200) * W::new(1e-200), 0.0);
}

#[test]
fn negation_and_abs_check_the_range() {
    #[derive(ModelFloat)]
    #[model_float(digits = 6, range = -2.0..=1.0)]
    struct Lopsided(f32);

    assert_eq!(failed(P::new(1.0).try_neg()), Some(Check::Range));
    assert_eq!(bits(P::new(0.0).try_neg()), Ok((-0f64).to_bits()));
    assert_eq!(failed(Lopsided::FIRST.try_abs()), Some(Check::Range));
}

#[test]
fn powi_squares_no_more_than_it_needs() {
    assert_eq!(W::new(1e200).powi(1), 1e200);
    assert_eq!(W::new(2.0).powi(1023), f64::from_bits(0x7fe << 52));
    assert_eq!(W::new(-3.0).powi(5), -243.0);
    assert_eq!(W::new(-2.0).powi(-3), -0.125);
    assert_eq!(
        [W::new(1.0).powi(i32::MIN), W::new(0.0).powi(0), W::new(-1.0).powi(i32::MAX)],
        [1.0, 1.0, -1.0]
    );
}

#[test]
fn powi_names_the_check_that_failed() {
    assert_eq!(failed(W::new(2.0).try_powi(1024)), Some(Check::Overflow));
    assert_eq!(failed(W::new(0.0).try_powi(-1)), Some(Check::Division));
    assert_eq!(failed(W::new(1e-200).try_powi(-2)), Some(Check::Overflow));
    assert_eq!(failed(W::new(1e200).try_powi(-2)), Some(Check::Overflow), "not a silent zero");
    assert_eq!(failed(P::new(11.0).try_powi(2)), Some(Check::Range));
    assert_eq!(P::new(20.0).powi(-2), 0.0025, "only the result meets the range");
}

#[test]
fn sums_and_products_check_the_range_of_the_total() {
    assert_eq!([P::FIRST; 0].into_iter().sum::<P>().to_string(), "0");
    assert_eq!(failed(Q::try_sum([Q::FIRST; 0])), Some(Check::Range));
    assert_eq!(failed(W::try_sum([W::LAST, W::LAST])), Some(Check::Overflow));
    assert_eq!(failed(W::try_sum([W::LAST, W::LAST, W::FIRST])), Some(Check::Overflow));
    assert_eq!(failed(W::try_product([1e200, 1e200, 0.0].map(W::new))), Some(Check::Overflow));
    assert_eq!([50.0, 4.0, 0.25].map(P::new).iter().product::<P>(), 50.0);
    assert!(panic_message(|| [P::LAST; 2].iter().sum::<P>()).contains("P sum: 200.0 is outside"));
}

#[test]
fn result_mode_returns_errors_and_chains() -> Result<(), ConstraintError> {
    let (a, b, c) = (R::new(2.0), R::new(3.0), R::new(4.0));
    assert_eq!((a * b + c)?, 10.0);
    assert_eq!((c - a * b)?, -2.0);
    assert_eq!((a * b / c - a)?, -0.5);
    assert_eq!(failed(c * b - c), Some(Check::Range), "the first fault is passed on");
    assert_eq!(failed(c / (c * b)), Some(Check::Range));
    assert_eq!(
        [(-a)?, a.powi(3)?, a.abs()?, a.max(b)?, R::from_int(1)?],
        [-2.0, 8.0, 2.0, 3.0, 1.0]
    );
    assert_eq!(failed(c.convert::<Q>()), Some(Check::Range));
    assert_eq!([a, b].iter().sum::<Result<R, _>>()?, 5.0);
    assert_eq!(failed([b, c].into_iter().product::<Result<R, _>>()), Some(Check::Range));
    Ok(())
}

#[test]
fn generic_code_sees_constants_and_try_forms() {
    fn nudged<T: ModelFloat>(x: T) -> Result<T, ConstraintError> {
        x.try_mul(x)?.try_add(T::MODEL_EPSILON)
    }
    assert_eq!(nudged(W::new(1.0)), Ok(W::new(1.0 + f64::EPSILON)));
    assert_eq!(failed(nudged(R::LAST)), Some(Check::Range));
}

#[test]
fn users_can_add_operators_between_their_types() {
    model_float::declare!(struct Load: digits = 6;);

    impl std::ops::Mul<P> for Load {
        type Output = f32;

        fn mul(self, percent: P) -> f32 {
            self.get() * percent.get() / 100.0
        }
    }
    assert_eq!(Load::new(8.0) * P::new(50.0), 4.0);
}
