//! What makes the proof forget a guard. Each body divides by zero, so a check must be left in it.

#![allow(
    clippy::all,
    clippy::pedantic,
    unused,
    unsafe_code,
    nonstandard_style,
    reason = "the bodies are contrived"
)]

use std::cell::Cell;
use std::ops::Index;

use model_float::prelude::*;

use crate::{T, U};

#[derive(Clone, Copy)]
struct State {
    t: T,
    ts: [T; 2],
}

impl State {
    fn reset(&mut self) {
        self.t = T::FIRST;
    }
}

fn clear(state: &mut State) {
    state.reset();
}

/// As an index it gives the first element, and then the second.
enum Slot {
    Next,
}

thread_local!(static TURN: Cell<usize> = const { Cell::new(0) });

impl Index<Slot> for [T; 2] {
    type Output = T;

    fn index(&self, _: Slot) -> &T {
        &self[TURN.replace(1)]
    }
}

type Exclusive<'a> = &'a mut State;

macro_rules! set {
    ($place:expr, $value:expr) => {
        $place = $value
    };
}

macro_rules! bind_zero {
    ($name:ident) => {
        let $name = 0.0f32;
    };
}

macro_rules! place {
    ($place:expr) => {
        $place
    };
}

macro_rules! leave {
    () => {
        break
    };
}

macro_rules! forgets {
    (|$s:ident, $u:ident| $($name:ident $body:block)*) => {$(
        #[test]
        fn $name() {
            #[formula(report = REPORT)]
            fn typed($s: Exclusive<'_>, $u: U) -> Result<f32, ConstraintError> $body

            let mut state = State { t: T::new(1.0), ts: [T::new(1.0), T::FIRST] };
            assert_eq!(typed(&mut state, U::FIRST).map_err(|error| error.check()), Err(Check::Division));
            assert!(REPORT.checks() > 0);
        }
    )*};
}

forgets! {
    |s, u|
    a_method { if s.t > 0.1 { s.reset(); Ok(1.0 / s.t) } else { Ok(0.0) } }
    a_call { if s.t > 0.1 { clear(s); Ok(1.0 / s.t) } else { Ok(0.0) } }
    an_alias { if s.t > 0.1 { let alias = &mut s.t; *alias = 0.0; Ok(1.0 / s.t) } else { Ok(0.0) } }
    a_pattern { if s.t > 0.1 { let State { t, .. } = s; *t = 0.0; Ok(1.0 / s.t) } else { Ok(0.0) } }
    a_macro { if s.t > 0.1 { set!(s.t, T::FIRST); Ok(1.0 / s.t) } else { Ok(0.0) } }
    a_whole_store { if s.t > 0.1 { *s = State { t: 0.0, ..*s }; Ok(1.0 / s.t) } else { Ok(0.0) } }
    another_index {
        let mut i = s.ts.len() - 2;
        if s.ts[i] > 0.1 { i += 1; Ok(1.0 / s.ts[i]) } else { Ok(0.0) }
    }
    a_store_at_any_index {
        let i = s.ts.len() - 2;
        if s.ts[0] > 0.1 { s.ts[i] = 0.0; Ok(1.0 / s.ts[0]) } else { Ok(0.0) }
    }
    a_swap { let mut d = u + 1.0; core::mem::swap(&mut d, &mut 0.0); Ok(1.0 / d) }
    a_method_of_a_local { let mut d = u + 1.0; d.clone_from(&0.0); Ok(1.0 / d) }
    a_closure { let mut d = u + 1.0; let mut set = || d = 0.0; set(); Ok(1.0 / d) }
    a_macro_on_a_local { let mut d = u + 1.0; set!(d, 0.0); Ok(1.0 / d) }
    a_local_macro {
        let mut d = u + 1.0;
        macro_rules! zero { () => { d = 0.0 }; }
        d = 1.0;
        zero!();
        Ok(1.0 / d)
    }
    a_ref_mut { let mut d = u + 1.0; let ref mut r = d; *r = 0.0; Ok(1.0 / d) }
    a_new_binding { let d = u + 1.0; bind_zero!(d); Ok(1.0 / d) }
    an_inner_constant { let d = u + 1.0; { const d: f32 = 0.0; Ok(1.0 / d) } }
    a_second_turn {
        let (mut d, mut sum) = (1.0, 0.0);
        loop { sum = 1.0 / d; d -= 1.0; if d < 0.0 { break } }
        Ok(sum)
    }
    a_continue {
        let (mut d, mut turns) = (1.0, [0, 1].into_iter());
        'outer: while let Some(turn) = turns.next() {
            if turn == 0 { d = 0.0; continue 'outer; }
            return Ok(1.0 / d);
        }
        Ok(0.0)
    }
    a_hidden_break { let mut d = 0.0; for _ in 0..2 { leave!(); d = 1.0; } Ok(1.0 / d) }
    a_removed_statement { let mut d = u + 0.0; #[cfg(any())] { d = 1.0; } Ok(1.0 / d) }
    a_reborrowed_argument {
        fn put(state: &mut State, t: T) { state.t = t; }
        put(s, if s.t > 0.5 { 0.0 } else { return Ok(0.0) });
        Ok(1.0 / s.t)
    }
    the_guard_of_an_earlier_arm { let mut d = u + 1.0; match d { _ if { d = 0.0; false } => Ok(0.0), e => Ok(1.0 / e) } }
    a_raw_name { s.t = 1.0; s.r#t = 0.0; Ok(1.0 / s.t) }
    a_raw_condition { let mut d = u + 0.0; #[r#cfg(any())] { d = 1.0; } Ok(1.0 / d) }
    a_reference_that_is_assigned { let (one, zero) = (1.0f32, 0.0f32); let mut r = &one; r = &zero; Ok(1.0 / *r) }
    a_raw_label { let mut d = 1.0; 'r#out: loop { loop { d = 0.0; break 'out; } d = 1.0; break; } Ok(1.0 / d) }
    a_read_at_a_variant { if s.ts[Slot::Next] > 0.1 { Ok(1.0 / s.ts[Slot::Next]) } else { Ok(0.0) } }
    a_reference_of_an_open_type { let zero: &_ = &0.0f32; Ok(*(&1.0f32 as &f32) / zero) }
    a_macro_as_a_target { if s.t > 0.1 { place!(s.t) = T::FIRST; Ok(1.0 / s.t) } else { Ok(0.0) } }
    a_macro_among_targets { let (mut d, n); d = 1.0_f32; (place!(d), n) = (0.0, 1); Ok(1.0 / d) }
    a_macro_as_an_argument {
        fn put(state: &mut State, t: T) { state.t = t; }
        put(place!(s), if s.t > 0.5 { 0.0 } else { return Ok(0.0) });
        Ok(1.0 / s.t)
    }
    a_macro_as_a_receiver {
        place!(s.t).clone_from(if s.t > 0.5 { &T::FIRST } else { return Ok(0.0) });
        Ok(1.0 / s.t)
    }
    a_constant_under_a_later_macro {
        macro_rules! place { ($other:expr) => { 0.0_f32 }; }
        Ok(1.0 / const { place!(1.0_f32) })
    }
    a_binding_after_a_guard { match s { _ if s.t < 0.5 => Ok(0.0), State { t, .. } => { *t = 0.0; Ok(1.0 / s.t) } } }
    a_macro_as_a_pattern {
        macro_rules! borrowed { ($name:ident) => { ref mut $name }; }
        let (mut d, r) = (u + 1.0, ());
        match d { _ if d < 0.5 => Ok(0.0), borrowed!(r) => { *r = 0.0; Ok(1.0 / d) } }
    }
    a_ref_mut_after_a_guard { let mut d = u + 1.0; match d { _ if d < 0.5 => Ok(0.0), ref mut r => { *r = 0.0; Ok(1.0 / d) } } }
    a_macro_under_an_index {
        let r = &mut place!(s.ts)[if s.ts[0] > 0.5 { 0 } else { return Ok(0.0) }];
        *r = T::FIRST;
        Ok(1.0 / s.ts[0])
    }
    a_macro_and_a_pointer {
        let mut d = 1.0_f32;
        let p = &raw mut place!(d);
        unsafe { d = 1.0; set!(*p, 0.0); Ok(1.0 / d) }
    }
    an_update_of_a_static {
        static mut TOTALS: ([f32; 1], u8) = ([1.0], 0);
        unsafe { TOTALS.1 += 1; TOTALS.0[0] /= u * 0.5; }
        Ok(0.0)
    }
    an_update_of_an_unchecked_element { unsafe { *s.ts.get_unchecked_mut(0) /= u * 0.5; } Ok(0.0) }
    a_function_with_a_capital {
        unsafe fn Clear(d: *mut f32) { unsafe { *d = 0.0 } }
        let mut d = [1.0_f32];
        let p = d.as_mut_ptr();
        unsafe { if d[0] > 0.5 && d[0] < 2.0 { Clear(p); Ok(1.0 / d[0]) } else { Ok(0.0) } }
    }
    an_unsafe_closure {
        let mut d = 1.0_f32;
        let p: *mut f32 = &mut d;
        let clear = || unsafe { *p = 0.0 };
        if d > 0.5 && d < 2.0 { clear(); Ok(1.0 / d) } else { Ok(0.0) }
    }
    a_float_without_a_point { const ZERO: f32 = 0.0; Ok((1f32 / (1f32 / ZERO)) as f32) }
    unsafe_code_in_a_macro {
        let mut d = [1.0_f32];
        let p = d.as_mut_ptr();
        if d[0] > 0.5 && d[0] < 2.0 { assert!(unsafe { p.replace(0.0) } > 0.0); Ok(1.0 / d[0]) } else { Ok(0.0) }
    }
    unsafe_code_in_an_iterator {
        let mut d = 1.0_f32;
        let p: *mut f32 = &mut d;
        let writes = (0..1).map(|_| unsafe { *p = 0.0 });
        if d > 0.5 && d < 2.0 { for () in writes {} Ok(1.0 / d) } else { Ok(0.0) }
    }
    a_raw_method { Ok(u.get().r#recip()) }
    a_macro_in_unsafe_code {
        macro_rules! later { ($write:expr) => { || $write }; }
        let mut d = 1.0_f32;
        let p: *mut f32 = &mut d;
        let clear = unsafe { later!(*p = 0.0) };
        if d > 0.5 && d < 2.0 { clear(); Ok(1.0 / d) } else { Ok(0.0) }
    }
    unsafe_code_in_a_guard {
        let mut n = s.ts.len();
        let p = &raw mut n;
        let clear = || unsafe { p.replace(0) == 0 };
        match n { 0 => Ok(0.0), _ if clear() => Ok(0.0), k => Ok(1.0 / k as f32) }
    }
    a_destructuring { let (mut d, mut e) = (1.0, 0.0); (d, e) = (e, d); Ok(1.0 / d) }
}
