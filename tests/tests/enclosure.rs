//! `Enclosure`, on chosen cases.

use model_float::{Enclosure, Model, Relation, Truth};
use model_float_tests::types::{P, Q, S, W};

const MODEL: Model = Model::BINARY32;

fn bounds(enclosure: Enclosure) -> Option<(f64, f64)> {
    let interval = enclosure.interval()?;
    Some((interval.lower().to_f64()?, interval.upper().to_f64()?))
}

fn faults(enclosure: Enclosure) -> [bool; 3] {
    [enclosure.may_overflow(), enclosure.may_divide_by_zero(), enclosure.may_leave_range()]
}

#[test]
fn the_compiler_can_prove_that_a_formula_fits() {
    const SCALED: Enclosure =
        Enclosure::of::<P>().div(Enclosure::value(MODEL, 100.0)).add(Enclosure::value(MODEL, 1.0));
    const _: () = assert!(SCALED.fits::<Q>() && !SCALED.neg().fits::<P>());
    assert_eq!(bounds(SCALED), Some((1.0, 2.0)));
}

#[test]
fn each_operation_bounds_every_sign_of_its_operands() {
    let (a, b) = (Enclosure::between(MODEL, 3.0, -2.0), Enclosure::between(MODEL, -8.0, -4.0));
    let results = [
        a + b,
        a - b,
        a * b,
        a / b,
        -a,
        a.abs(),
        b.abs(),
        a.powi(2),
        a.powi(3),
        b.powi(-1),
        1.0 - a * 2.0,
    ];
    let expected = [
        (-10.0, -1.0),
        (2.0, 11.0),
        (-24.0, 16.0),
        (-0.75, 0.5),
        (-3.0, 2.0),
        (0.0, 3.0),
        (4.0, 8.0),
        (0.0, 9.0),
        (-8.0, 27.0),
        (-0.25, -0.125),
        (-5.0, 5.0),
    ];
    assert_eq!(results.map(bounds), expected.map(Some));
    assert!(results.iter().all(|result| !result.may_fail()));
}

#[test]
fn each_fault_is_told_apart_and_remembered() {
    let (percent, any) = (Enclosure::of::<P>(), Enclosure::of::<S>());
    assert_eq!(faults(any * 2.0 * 0.0), [true, false, false]);
    assert_eq!(faults(percent + Enclosure::of::<W>()), [true, false, false]);
    assert_eq!(faults(percent + f64::NAN), [true, false, false]);
    assert_eq!(faults(percent + 1.0 / percent), [true, true, false]);
    assert_eq!(faults(percent.powi(-1)), [true, true, false]);
    assert_eq!(faults(percent / percent.convert::<Q>()), [false, false, true]);
    assert_eq!(bounds((percent + 1.5).convert::<Q>()), Some((1.5, 2.0)));
    assert_eq!(bounds(1.0 / percent), None);
}

#[test]
fn rounding_can_spoil_a_proof_that_holds_for_real_numbers() {
    let thirds = Enclosure::of::<P>() / 3.0 * 3.0;
    assert!(!thirds.fits::<P>());
    assert!((Enclosure::of::<P>() / 4.0 * 4.0).fits::<P>());
}

#[test]
fn a_branch_that_rounding_decides_can_go_either_way() {
    let value = |x| Enclosure::value(MODEL, x);
    assert_eq!((value(0.1) + 0.2).relation(Relation::Eq, value(0.3)), Truth::Either);
    assert_eq!((value(0.25) + 0.5).relation(Relation::Eq, value(0.75)), Truth::True);
    assert_eq!(Enclosure::of::<Q>().relation(Relation::Gt, value(2.0)), Truth::False);
}

#[test]
fn an_overflow_that_is_not_checked_leaves_no_bound() {
    let overflow = |model| Enclosure::value(model, 2f64.powi(100)).powi(2);
    assert_eq!(bounds(overflow(MODEL)), Some((2f64.powi(200), 2f64.powi(200))));
    assert_eq!(overflow(MODEL.with_machine_overflows(false)).interval(), None);
    assert_eq!(overflow(MODEL).powi(i32::MAX).powi(i32::MAX).powi(i32::MAX).interval(), None);
}
