//! Structs that a body takes apart, builds, copies and changes.

#![allow(clippy::match_bool, clippy::needless_pass_by_value, clippy::needless_update)]

use std::cell::RefCell;
use std::ops::Deref;

use model_float::prelude::*;

use crate::{U, X};

#[derive(Clone, Copy, Debug, PartialEq)]
struct State {
    a: U,
    b: U,
    history: [U; LENGTH],
}

const LENGTH: usize = 2;
const STATE: State = State { a: U::new(0.5), b: U::new(0.25), history: [U::new(0.0), U::new(1.0)] };

#[formula]
fn either(state: State, is_first: bool, u: U) -> (State, State) {
    let one = if is_first { State { a: u, ..state } } else { State { b: u, ..state } };
    let more = if is_first { State { a: u, b: u, ..state } } else { State { b: 0.0, ..state } };
    (one, State { history: [u, u], ..more })
}

#[test]
fn the_sides_of_a_branch_may_set_different_fields() {
    let (u, history) = (U::LAST, [U::LAST; 2]);
    assert_eq!(either(STATE, true, u), (State { a: u, ..STATE }, State { a: u, b: u, history }));
    assert_eq!(
        either(STATE, false, u),
        (State { b: u, ..STATE }, State { b: U::FIRST, history, ..STATE })
    );
}

impl State {
    #[formula(report = STEPPED)]
    fn stepped(&self, u: U) -> Self {
        let mut next = *self;
        next.a *= u;
        if u > 0.25 {
            next.history[0] = next.a;
        }
        next.history[1] = next.history[0] * next.b;
        next
    }
}

#[test]
fn the_parts_of_a_copy_can_be_assigned() {
    let expected = State { a: U::new(0.25), history: [U::new(0.25), U::new(0.0625)], ..STATE };
    assert_eq!(STATE.stepped(U::new(0.5)), expected);
    assert_eq!(STATE.stepped(U::new(0.0)), State { a: U::FIRST, history: [U::FIRST; 2], ..STATE });
    assert_eq!(State::STEPPED.range(0), (0.0, 1.0));
}

#[formula]
fn shifted(mut window: [U; 3], u: U, is_reset: bool) -> [U; 3] {
    window[1] = window[0];
    window[0] = u;
    if is_reset {
        window = [0.0; 3];
    }
    window
}

#[test]
fn a_copy_may_be_replaced_on_one_side() {
    let window = [0.25, 0.5, 0.75].map(U::new);
    assert_eq!(shifted(window, U::LAST, false), [1.0, 0.25, 0.75]);
    assert_eq!(shifted(window, U::LAST, true), [0.0; 3]);
}

#[derive(Debug, PartialEq)]
struct Owned {
    gain: U,
    name: String,
}

fn consume(owned: Owned) -> U {
    owned.gain
}

fn same(u: U) -> U {
    u
}

#[formula]
fn moved(first: Owned, second: Owned, unused: X) -> (Owned, U, U) {
    let _ = unused;
    let (gain, other) = (first.gain, second.gain);
    consume(second);
    (first, gain, same(other))
}

#[formula]
fn before_a_change(owned: &mut Owned) -> f32 {
    let before = owned.gain;
    owned.clear();
    same(before) * 2.0
}

impl Owned {
    fn new(gain: f32) -> Self {
        Self { gain: U::new(gain), name: "kept".into() }
    }

    fn clear(&mut self) {
        self.gain = U::FIRST;
    }
}

#[test]
fn a_let_copies_an_input_where_it_stands() {
    assert_eq!(
        moved(Owned::new(0.5), Owned::new(1.0), X::LAST),
        (Owned::new(0.5), U::new(0.5), U::LAST)
    );
    assert_eq!(before_a_change(&mut Owned::new(0.5)), 1.0);
}

#[formula]
fn smoothed(cell: &RefCell<U>, u: U) -> U {
    let previous = *cell.borrow();
    cell.replace(u);
    0.5 * (previous + u)
}

#[test]
fn a_guard_ends_with_its_statement() {
    assert_eq!(smoothed(&RefCell::new(U::new(0.5)), U::LAST), 0.75);
}

struct Outer {
    gain: U,
    inner: Owned,
}

impl Deref for Outer {
    type Target = Owned;

    fn deref(&self) -> &Owned {
        &self.inner
    }
}

#[formula]
fn both_gains(outer: Outer) -> f32 {
    outer.gain + 10.0 * (*outer).gain
}

#[test]
fn an_explicit_dereference_is_kept() {
    assert_eq!(both_gains(Outer { gain: U::new(0.5), inner: Owned::new(1.0) }), 10.5);
}

#[derive(Debug, PartialEq)]
enum Command {
    Move { speed: U },
}

#[formula]
fn commanded(State { a, .. }: State) -> Option<Command> {
    let speed: U = a * a;
    Some(Command::Move { speed })
}

#[test]
fn a_variant_takes_typed_values() {
    assert_eq!(commanded(STATE), Some(Command::Move { speed: U::new(0.25) }));
}

#[formula(report = SCHEDULED)]
fn scheduled(u: U) -> (f32, f32, f32, f32) {
    let state: State = if u + 1.0 > 1.0 { STATE } else { IDLE };
    let is_on: bool = u + 1.0 > 1.0;
    let exact: State = if u > 0.0 { STATE } else { IDLE };
    let by_truth = match is_on {
        true => 10.0,
        false => 0.0,
    };
    let by_count = match (u + 1.0 - 1e-9) as u8 {
        0 => 0.0,
        _ => 10.0,
    };
    (state.a, by_truth, by_count, exact.a)
}

const IDLE: State = State { a: U::new(0.0), ..STATE };

#[test]
fn rounding_may_pick_another_struct_or_another_arm() {
    // Exact arithmetic gives 0.5 and 10 for the first two at 1e-9, and 0 for the third at zero.
    assert_eq!(scheduled(U::new(1e-9)), (0.0, 0.0, 10.0, 0.5));
    assert_eq!([0, 1, 2, 3].map(|index| SCHEDULED.error(index)), [1.0, 10.0, 10.0, 0.0]);
}

#[formula(report = WRAPPED)]
fn wrapped(u: U, mut pair: [U; 2]) -> (f32, [U; 2]) {
    let is_on: bool = u + 1.0 > 1.0;
    pair[1] = 0.25;
    pair[0] = 0.75;
    let level = match Some(is_on) {
        Some(true) => 1.0,
        _ => 0.0,
    };
    (level, pair)
}

#[test]
fn so_it_may_through_a_constructor() {
    assert_eq!(wrapped(U::new(1e-9), [U::LAST; 2]), (0.0, [U::new(0.75), U::new(0.25)]));
    assert_eq!((WRAPPED.error(0), WRAPPED.range(1)), (1.0, (0.75, 0.75)));
}

#[test]
fn a_single_field_of_a_struct_that_is_returned_later_leaves_the_width_open() {
    struct Both {
        single: f32,
        double: f64,
    }
    #[formula]
    fn scaled(x: X, position: crate::Position, is_moving: bool) -> (Both, bool) {
        let both = if is_moving {
            Both { single: x * 0.1, double: position * 0.1 }
        } else {
            Both { single: x * 0.2, double: 0.0 }
        };
        (both, is_moving)
    }
    let (both, _) = scaled(X::new(9.0), crate::Position::new(3.0), true);
    assert_eq!((both.single, both.double), ((9.0_f64 * 0.1) as f32, 3.0 * 0.1));
}

#[test]
fn so_does_one_that_fills_in_the_rest_of_a_result() {
    struct Both {
        single: f32,
        double: f64,
    }
    #[formula]
    fn scaled(x: X, position: crate::Position) -> Both {
        let rest = Both { single: x * 0.1, double: 0.0 };
        Both { double: position * 0.1, ..rest }
    }
    let both = scaled(X::new(9.0), crate::Position::new(3.0));
    assert_eq!((both.single, both.double), ((9.0_f64 * 0.1) as f32, 3.0 * 0.1));
}

#[test]
fn the_base_of_an_associated_type_is_read() {
    struct Level(u8, f32);
    impl std::ops::Neg for Level {
        type Output = Self;

        #[formula(checked)]
        #[allow(clippy::init_numbered_fields, reason = "only that form takes a base")]
        fn neg(self) -> Self {
            Self::Output { 0: self.0, ..Self(0, -1.0 / self.1) }
        }
    }
    let message = model_float_tests::outcomes::panic_message(|| (-Level(1, 0.0)).1);
    assert!(message.starts_with("division"), "{message}");
}
