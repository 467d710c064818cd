//! Ways to change a value that the proof must not miss.

#![expect(unsafe_code, reason = "raw pointers and unions are among them")]

use std::ops::Index;

use model_float::Check;
use model_float::prelude::*;

use crate::{T, X};

#[track_caller]
fn assert_caught(formula: fn(X, T) -> Result<f32, ConstraintError>) {
    assert_eq!(formula(X::LAST, T::LAST).map_err(|error| error.check()), Err(Check::Division));
}

#[test]
fn a_float_behind_any_pointer_is_an_operand() {
    #[formula]
    fn quotient(x: X, _: T) -> Result<f32, ConstraintError> {
        let zero: &_ = &0.0_f32;
        Ok(x / *zero)
    }
    assert_caught(quotient);
}

#[test]
fn the_guard_of_an_arm_may_change_what_the_next_binds() {
    #[formula]
    fn quotient(x: X, t: T) -> Result<f32, ConstraintError> {
        let mut divisor = t + 1.0;
        match divisor {
            _ if std::mem::take(&mut divisor) < 0.0 => Ok(0.0),
            bound => Ok(x / bound),
        }
    }
    assert_caught(quotient);
}

struct Clearing;

impl Index<&mut T> for Clearing {
    type Output = ();

    fn index(&self, t: &mut T) -> &() {
        *t = T::FIRST;
        &()
    }
}

#[test]
fn an_index_may_be_reborrowed() {
    #[formula]
    fn quotient(x: X, mut t: T) -> Result<f32, ConstraintError> {
        let lent = &mut t;
        *lent = 1.0;
        let () = Clearing[lent];
        Ok(x / *lent)
    }
    assert_caught(quotient);
}

#[test]
fn a_closure_may_write_through_a_raw_pointer() {
    #[formula]
    fn quotient(x: X, mut t: T) -> Result<f32, ConstraintError> {
        let pointer = &raw mut t;
        let clear = || unsafe { pointer.write(T::FIRST) };
        if t < 1.0 {
            return Ok(0.0);
        }
        clear();
        Ok(x / t)
    }
    assert_caught(quotient);
}

union Overlay {
    first: T,
    second: T,
}

#[test]
fn the_fields_of_a_union_change_together() {
    #[formula]
    fn quotient(x: X, t: T) -> Result<f32, ConstraintError> {
        let mut both = Overlay { first: t };
        both.first = 1.0;
        both.second = 0.0;
        Ok(unsafe { x / both.first })
    }
    assert_caught(quotient);
}

#[test]
fn a_macro_may_leave_a_loop() {
    macro_rules! leave_if {
        ($condition:expr) => {
            if $condition {
                break;
            }
        };
    }

    #[formula]
    fn quotient(x: X, t: T) -> Result<f32, ConstraintError> {
        let mut divisor = t + 1.0;
        for turn in 0..2 {
            divisor *= 0.0;
            let () = leave_if!(turn == 1);
            divisor = 1.0;
        }
        Ok(x / divisor)
    }
    assert_caught(quotient);
}

#[test]
fn no_copy_outlasts_a_method_behind_a_reference() {
    #[formula]
    fn value(mut t: T) -> f32 {
        let (lent, boxed) = (&mut t, Box::new(T::LAST));
        if *lent < 1.0 || *boxed < 1.0 {
            return -1.0;
        }
        (*lent).clone_from(&T::FIRST);
        // The divisor makes the proof take copies.
        *lent / *boxed
    }
    assert_eq!(value(T::LAST), 0.0);
}

#[test]
fn a_name_that_a_macro_binds_anew_is_not_read_from_the_copy_of_a_guard() {
    macro_rules! rebind {
        ($name:ident) => {
            let $name = std::rc::Rc::new((crate::T::new(4.0), ()));
        };
    }
    #[formula]
    fn twice(state: &std::rc::Rc<(crate::T, ())>) -> Result<f32, ConstraintError> {
        if state.0 > 0.1 {
            rebind!(state);
            return Ok(8.0 / state.0);
        }
        Ok(0.0)
    }
    assert_eq!(twice(&std::rc::Rc::new((crate::T::new(1.0), ()))), Ok(2.0));
}
