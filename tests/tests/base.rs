//! `Base<T>`, on chosen cases.

use std::cmp::Ordering;
use std::fmt::Display;

use model_float::{Base, Check, ModelFloat};
use model_float_tests::outcomes::{failed, panic_message};
use model_float_tests::types::{P, Q, S, W};
use static_assertions::assert_not_impl_any;

assert_not_impl_any!(Base<P>: PartialEq, PartialEq<f32>, PartialOrd, Into<f32>, Into<P>, Display);

#[test]
fn an_intermediate_may_leave_the_range() {
    let (a, b) = (P::new(90.0), P::new(80.0));
    assert_eq!(((a.base() + b) / 2.0).convert::<P>(), 85.0);
    assert_eq!((0.5 * (a + b.base())).try_convert(), Ok(85u8));
    assert_eq!((-a.base()).abs().powi(2).try_convert(), Ok(W::new(8100.0)));
    assert_eq!(failed((a.base() + b).try_convert::<P>()), Some(Check::Range));
    assert!(panic_message(|| a.base().convert::<Q>()).contains("Q conversion: 90.0 is outside"));
}

#[test]
fn no_operation_frees_a_stuck_value() {
    let huge = S::LAST.base();
    let one = S::new(1.0);
    for (stuck, check) in [
        (huge * huge, Check::Overflow),
        (huge / 0.0, Check::Division),
        (Base::new(0.0) / 0.0, Check::Division),
        (Base::new(0.0).powi(-1), Check::Division),
        (huge + f32::NAN, Check::Validity),
        (huge / f32::INFINITY, Check::Validity),
        ((-huge).sqrt(), Check::Domain),
    ] {
        for later in [
            stuck,
            1.0 / stuck,
            one / stuck,
            stuck * 0.0,
            stuck - stuck,
            stuck / stuck,
            -stuck.abs(),
            stuck.powi(0),
            stuck.powi(-1),
            stuck.min(0.0),
            one.base().min(stuck),
            one.base().max(-stuck),
            stuck.clamp(0.0, 1.0),
            one.base().copysign(stuck),
            one.base().remainder(stuck),
            one.base().powf(stuck),
            stuck.atan(),
            (-stuck).exp(),
            stuck.rebase::<W>().rebase(),
        ] {
            assert_eq!(failed(later.try_convert::<W>()), Some(check));
            assert_eq!(failed(later.try_convert::<u128>()), Some(check));
            assert_eq!(failed(later.try_saturating_convert::<P>()), Some(check));
            assert_eq!(failed(later.try_saturating_convert::<i8>()), Some(check));
            assert_eq!(failed(later.try_cmp(0.0)), Some(check));
            assert_eq!(failed(one.base().try_cmp(later)), Some(check));
            assert_eq!(failed(one.try_div(later)), Some(check));
            assert_eq!(failed(later.try_floor()), Some(check));
            assert_eq!(format!("{later:?}"), format!("Base({check:?})"));
        }
    }
}

#[test]
fn leaving_a_narrow_safe_range_sticks() {
    model_float::declare!(struct Narrow: digits = 1, model = portable;);
    let x = Narrow::new(1e5).base();
    assert_eq!(failed((x * 100.0 / 100.0).try_convert::<W>()), Some(Check::Overflow));
    assert_eq!(failed((x / 1e7).try_convert::<W>()), Some(Check::Overflow), "the bare operand");
    assert_eq!(
        failed(W::new(1e7).base().rebase::<Narrow>().try_convert::<W>()),
        Some(Check::Overflow)
    );
    assert_eq!((x * 10.0 / 10.0).convert::<W>(), 1e5);
}

#[test]
fn a_change_of_sign_can_leave_a_lopsided_safe_range() {
    model_float::declare!(struct Lopsided: digits = 1, range = -1e9..=1.0, model = portable;);
    let low = Lopsided::FIRST.base();
    assert_eq!(failed((-low).try_convert::<W>()), Some(Check::Overflow));
    assert_eq!(failed(low.abs().try_convert::<W>()), Some(Check::Overflow));
    assert_eq!((-(low / 1e4)).convert::<W>(), 1e5);
}

#[test]
fn saturation_takes_the_nearest_bound_of_the_target() {
    let saturated = |value| W::new(value).base().saturating_convert::<Q>();
    assert_eq!([-1e300, 0.0, 1.5, 2.5, 1e300].map(saturated), [1.0, 1.0, 1.5, 2.0, 2.0]);
    assert_eq!(
        [-1e300, -0.6, 7.5, 255.5].map(|value| W::new(value).base().saturating_convert::<u8>()),
        [0, 0, 8, 255]
    );
}

#[test]
fn intermediates_compare_through_a_result() {
    let sum = P::LAST.base() + P::LAST;
    assert_eq!(
        [199.0, 200.0, 201.0].map(|other| sum.try_cmp(other)),
        [Ordering::Greater, Ordering::Equal, Ordering::Less].map(Ok)
    );
    assert_eq!(format!("{sum:?}"), "Base(200.0)");
}

#[test]
fn an_intermediate_is_twice_the_size_of_its_float() {
    assert_eq!((size_of::<Base<S>>(), size_of::<Base<W>>()), (8, 16));
}
