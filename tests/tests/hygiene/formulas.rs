//! `#[formula]` among a user's macros, names and lints, on types from another crate.

use model_float::{ConstraintError, formula};
use model_float_tests::exported::{Distance, Time};

macro_rules! scaled {
    ($name:ident, $input:ident: $type:ty, $factor:expr, $extra:expr) => {
        #[formula]
        fn $name($input: $type) -> f32 {
            let t = 100.0;
            -$factor * $input + $extra * 2.0 + t
        }
    };
}

scaled!(with_fragments, t: Time, 10.0 - 2.0, t + 1.0);

#[test]
fn fragments_keep_their_grouping_and_their_names() {
    assert_eq!(with_fragments(Time::new(1.0)), -8.0 + 4.0 + 100.0);
}

macro_rules! after {
    ($input:ident, $($statement:stmt);* => $result:expr) => {
        #[formula]
        fn with_statements($input: Time) -> f32 {
            $($statement;)*
            $result
        }
    };
}

after!(t, let half: Time = t * 0.5; let mut sum = half; sum += 1.0 => sum);

#[test]
fn a_statement_may_be_a_fragment() {
    assert_eq!(with_statements(Time::new(3.0)), 2.5);
}

fn scale(time: Time) -> Time {
    time
}

macro_rules! with_own_limit {
    () => {
        model_float_tests::beyond_limit!(with_both_limits, scale, $crate::LIMIT);
    };
}

with_own_limit!();

#[test]
fn each_crate_keeps_its_own_names() {
    assert_eq!(with_both_limits(Time::new(1.0)), 102.0);
}

macro_rules! method {
    ($this:ident, $result:ty, $body:expr) => {
        #[formula(report = REPORT)]
        fn doubled(&$this) -> $result {
            $body
        }
    };
}

struct Lap {
    time: Time,
}

impl Lap {
    method!(self, Result<f32, ConstraintError>, Ok(self.time * 2.0));
}

#[test]
fn a_macro_can_write_a_method() {
    assert_eq!((Lap { time: Time::new(2.0) }.doubled(), Lap::REPORT.range(0).0), (Ok(4.0), 0.0));
}

#[no_implicit_prelude]
#[allow(non_camel_case_types, non_upper_case_globals, dead_code, clippy::builtin_type_shadow)]
#[allow(clippy::wrong_self_convention)]
mod hostile {
    use ::model_float_tests::exported::Time;

    pub struct Option;
    pub struct Some;
    pub struct f64;
    pub struct usize;
    pub const run: u8 = 0;
    pub const value: u8 = 0;
    pub const input: u8 = 0;

    pub trait Everywhere: ::core::marker::Sized {
        fn get(self) {}
        fn operate(self) {}
        fn validate(self) {}
        fn literal(self) {}
        fn sqrt(self) {}
        fn cast(self) {}
        fn step(self) {}
        fn is_wide(self) {}
        fn report(self) {}
    }

    impl<T> Everywhere for T {}

    const LIMIT: Time = Time::new(4.0);

    #[::model_float::formula(max_error = 1, report = ROOT)]
    pub fn root(
        times: [Time; 2],
        is_on: bool,
    ) -> ::core::result::Result<(Time, u8), ::model_float::ConstraintError> {
        ::core::result::Result::Ok((
            if is_on { (times[1] * LIMIT).sqrt() } else { 0.0 },
            times[0] as u8,
        ))
    }
}

#[test]
fn the_users_names_and_traits_change_nothing() {
    assert_eq!(hostile::root([Time::new(3.5), Time::new(4.0)], true), Ok((Time::new(4.0), 3)));
    assert!(hostile::ROOT.error(0) < 1.0);
}

/// Only the lints on this module's own style are excused.
#[deny(clippy::restriction, clippy::pedantic, clippy::nursery)]
#[deny(
    let_underscore_drop,
    trivial_casts,
    trivial_numeric_casts,
    unused,
    unused_qualifications,
    unused_results
)]
#[expect(clippy::blanket_clippy_restriction_lints, reason = "all of them are under test")]
#[allow(
    clippy::allow_attributes,
    clippy::arbitrary_source_item_ordering,
    clippy::implicit_return,
    clippy::indexing_slicing,
    clippy::single_call_fn,
    reason = "style"
)]
pub mod restricted {
    use super::{ConstraintError, Distance, Time, formula};

    /// A gain.
    const GAIN: f32 = 0.5;

    /// Two times.
    #[derive(Clone, Copy, Debug)]
    #[non_exhaustive]
    pub struct Pair {
        /// Which one counts.
        pub choice: Option<u8>,
        /// Both.
        pub times: [Time; 2],
    }

    impl Pair {
        /// In the proved form.
        #[formula(report = PICKED)]
        #[must_use]
        pub fn picked(&self, count: u16) -> (Self, f32) {
            let mut total = match self.choice {
                Some(_) => count as f32,
                None => 0.0,
            };
            for index in 0..2 {
                total += self.times[index] * GAIN;
            }
            (Self { choice: None, ..*self }, if total == 1.0 { -total } else { total.sqrt() })
        }
    }

    /// In the `Ok` form.
    ///
    /// # Errors
    ///
    /// If the time is zero.
    #[formula]
    pub fn speed(distance: Distance, pair: &Pair) -> Result<f64, ConstraintError> {
        Ok(distance / pair.picked(1).1)
    }
}
