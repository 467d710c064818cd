//! Items, statics and macros in a body mean what they do without the attribute.

#![allow(
    clippy::all,
    clippy::pedantic,
    unused,
    non_upper_case_globals,
    reason = "the bodies are contrived"
)]

use std::cell::Cell;
use std::num::Wrapping;
use std::ops::Index;
use std::sync::LazyLock;

use model_float::prelude::*;
use model_float_tests::outcomes::panic_message;

use crate::U;

const K: f32 = 1.0;

macro_rules! bind_zero {
    ($name:ident) => {
        let $name = 0.0_f32;
    };
}

macro_rules! info {
    ($name:ident) => {
        const $name: f32 = 0.0;
    };
}

#[test]
fn a_macro_that_comes_as_a_fragment_may_bind_a_name() {
    macro_rules! define {
        ($divisor:ident, $statement:stmt, $expression:expr) => {
            define!(@ after_a_statement, $divisor, $statement);
            define!(@ after_an_expression, $divisor, $expression);
        };
        (@ $name:ident, $divisor:ident, $setup:tt) => {
            #[formula]
            fn $name(u: U) -> Result<f32, ConstraintError> {
                let $divisor = 1.0_f32;
                $setup;
                Ok(u / $divisor)
            }
        };
    }
    define!(d, bind_zero!(d), bind_zero!(d));
    assert_eq!(after_a_statement(U::LAST).unwrap_err().check(), Check::Division);
    assert_eq!(after_an_expression(U::LAST).unwrap_err().check(), Check::Division);
}

#[test]
fn a_fragment_keeps_its_meaning() {
    struct Hooked {
        divisor: f32,
        hook: fn(),
    }
    impl Hooked {
        fn hook(&mut self) {
            self.divisor = 0.0;
        }
    }
    macro_rules! run {
        ($statement:stmt) => {
            $statement
        };
    }
    macro_rules! define {
        ($state:ident, $hook:expr, $block:block, $statement:stmt) => {
            #[formula]
            fn divided(mut $state: Hooked) -> f32 {
                run!($statement);
                $state.divisor = 4.0;
                $hook();
                $block
                1.0 / $state.divisor
            }
        };
    }
    define!(state, state.hook, { state.divisor *= 0.5; }, let _ = 0);
    assert_eq!(divided(Hooked { divisor: 1.0, hook: || {} }), 0.5);
}

#[test]
fn a_macro_for_logging_may_hold_a_guard_or_be_a_statement() {
    thread_local!(static HAS_LEFT: Cell<bool> = const { Cell::new(false) });
    struct Guard;
    impl Drop for Guard {
        fn drop(&mut self) {
            HAS_LEFT.set(true);
        }
    }
    macro_rules! trace {
        () => {
            let _guard = Guard;
        };
    }
    macro_rules! debug {
        ($value:expr) => {
            #[cfg(debug_assertions)]
            assert!($value >= 0.0);
        };
    }
    #[formula]
    fn halved(u: U) -> (U, bool) {
        trace!();
        let half = u * 0.5;
        debug!(half);
        (half, HAS_LEFT.get())
    }
    assert_eq!(halved(U::LAST), (U::new(0.5), false));
}

#[test]
fn under_checked_a_macro_of_any_name_may_define_a_constant() {
    #[formula(checked)]
    fn divided(u: U) -> f32 {
        {
            info!(K);
            u / K
        }
    }
    assert!(panic_message(|| divided(U::LAST)).starts_with("division"));
}

#[test]
fn a_generic_proof_sees_every_kind_of_item() {
    mod limits {
        pub mod f32 {
            pub const MAX: f32 = 1.0;
        }
    }
    #[formula]
    fn scaled<const N: usize>(u: U) -> Result<U, ConstraintError> {
        let share = u.get();
        extern crate core as limits;
        Ok(share * limits::f32::MAX)
    }
    assert_eq!(scaled::<1>(U::LAST).unwrap_err().check(), Check::Range);

    #[formula]
    #[rustfmt::skip]
    fn turned<const N: usize>(u: U) -> Result<U, ConstraintError> {
        use {::core::f32::consts::PI as K};
        Ok(u * K)
    }
    assert_eq!(turned::<1>(U::LAST).unwrap_err().check(), Check::Range);
}

#[test]
fn the_first_items_see_the_later_ones_and_a_changed_parameter() {
    #[formula]
    fn scaled(u: U) -> f32 {
        const TWICE: f32 = K * 2.0;
        let scaled = u * TWICE;
        const K: f32 = 5.0;
        scaled
    }
    assert_eq!(scaled(U::LAST), 10.0);

    #[formula]
    fn halved(mut v: f32, u: U) -> Result<f32, ConstraintError> {
        macro_rules! current {
            () => {
                v
            };
        }
        v = u * 0.5;
        Ok(current!())
    }
    assert_eq!(halved(8.0, U::LAST), Ok(0.5));
}

#[test]
fn an_index_is_not_given_a_fault_that_waits_for_its_test() {
    struct Table(Cell<bool>);
    impl Index<f32> for Table {
        type Output = f32;

        fn index(&self, _: f32) -> &f32 {
            self.0.set(true);
            &1.0
        }
    }
    #[formula(checked)]
    fn looked_up(a: f32, b: f32, table: &Table) -> f32 {
        let quotient = a / b;
        table[quotient] + quotient
    }
    let table = Table(Cell::new(false));
    assert!(panic_message(|| looked_up(1.0, 0.0, &table)).contains("`a / b`"));
    assert!(!table.0.get());
}

#[test]
fn nor_is_a_generic_comparison() {
    struct Limit;
    impl PartialEq<f32> for Limit {
        fn eq(&self, other: &f32) -> bool {
            panic!("it saw {other}")
        }
    }
    #[formula(checked)]
    fn is_at<L: PartialEq<f32>>(limit: L, a: f32) -> (bool, f32) {
        let square = a * a;
        let is_at = limit == square;
        (is_at, square + 1.0)
    }
    assert!(panic_message(|| is_at(Limit, 1e30)).contains("`a * a`"));
}

#[test]
fn the_right_side_of_any_update_runs_before_its_index() {
    #[formula]
    fn count(period: &mut U, ticks: &mut [Wrapping<u32>; 1]) {
        if *period > 0.1 {
            ticks[{
                *period = 0.0;
                0
            }] |= (1.0 / *period) as u32;
        }
    }
    let mut ticks = [Wrapping(0)];
    count(&mut U::new(0.25), &mut ticks);
    assert_eq!(ticks, [Wrapping(4)]);
}

#[test]
#[allow(unsafe_code, reason = "a `static mut` needs it")]
fn checked_takes_statics_that_are_only_borrowed() {
    static NAME: String = String::new();
    static GAIN: LazyLock<f32> = LazyLock::new(|| 4.0);
    static mut PEAK: f32 = 0.0;

    #[formula(checked)]
    fn peak(v: f32, name: String) -> f32 {
        let scaled = if NAME == name { v * GAIN.sqrt() } else { v };
        // SAFETY: no other test names it.
        unsafe {
            if scaled > PEAK {
                PEAK = scaled;
            }
            PEAK
        }
    }
    assert_eq!([peak(3.0, String::new()), peak(5.0, "bare".to_owned())], [6.0; 2]);
}
