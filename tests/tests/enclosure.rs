//! `Enclosure`, on chosen cases.

use model_float::{Enclosure, Model, Relation, Truth};
use model_float_tests::random::{hard_f64, seeded};
use model_float_tests::reference::{Interval, Reference, exact};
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

#[test]
fn a_selection_takes_each_bound_by_itself() {
    let between = |low, high| Enclosure::between(MODEL, low, high);
    let (a, b) = (between(-2.0, 3.0), between(-1.0, 1.0));
    let results = [a.min(b), a.max(b), a.clamp(between(-1.0, 0.0), between(0.0, 2.0))];
    assert_eq!(results.map(bounds), [(-2.0, 1.0), (-1.0, 3.0), (-1.0, 2.0)].map(Some));
    assert!(results.iter().all(|result| !result.may_fail()));

    let crossing = a.clamp(between(0.0, 1.0), between(0.5, 2.0));
    assert!(crossing.may_leave_domain() && crossing.may_fail() && !crossing.fits::<S>());
    assert!((a + crossing).may_leave_domain() && a.min(crossing).may_leave_domain());
}

#[test]
fn a_clamp_bounds_an_unbounded_value_but_keeps_its_faults() {
    let limit = |x| Enclosure::value(MODEL, x);
    let clamped = (1.0 / Enclosure::of::<P>()).clamp(limit(1.0), limit(2.0));
    assert_eq!((bounds(clamped), faults(clamped)), (Some((1.0, 2.0)), [true, true, false]));
}

#[test]
fn a_root_goes_on_with_the_values_in_its_domain() {
    let root = Enclosure::between(MODEL, -1e-45, 9.0).sqrt();
    assert_eq!((bounds(root), root.may_leave_domain()), (Some((0.0, 3.0)), true));
    const { assert!(Enclosure::of::<P>().sqrt().mul(Enclosure::value(MODEL, 10.0)).fits::<P>()) };
}

#[test]
fn the_enclosure_of_a_root_is_the_smallest_model_interval_around_it() {
    let mut random = seeded(1);
    for _ in 0..2000 {
        let x = hard_f64(&mut random).abs().max(f64::MIN_POSITIVE);
        let interval = Enclosure::value(Model::BINARY64, x).sqrt().interval().unwrap();
        let Interval { lower, upper } = interval.into();
        let (low, high) = (&lower * &lower, &upper * &upper);
        if lower == upper {
            assert_eq!(low, exact(x));
        } else {
            assert!(low < exact(x) && exact(x) < high, "{x:e}");
            assert_eq!(Reference(Model::BINARY64).below(&((&lower + upper) / exact(2.0))), lower);
        }
    }
}
