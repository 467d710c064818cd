//! Ordinary Rust round the arithmetic, in formulas that are proved.

#![allow(clippy::needless_pass_by_value, clippy::trivially_copy_pass_by_ref)]

use std::cell::{Cell, RefCell};
use std::ops::{Deref, DerefMut};
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use model_float::prelude::*;

use crate::{Position, Sine, T, U, X};

trait Controller {
    fn update(&mut self, measured: X) -> Option<Sine>;

    #[formula]
    fn halved(&self, x: X) -> X {
        x / 2.0
    }
}

struct Pid {
    set_point: Option<X>,
    last: Option<X>,
    gain: U,
    integral: Sine,
    ticks: u32,
}

impl Controller for Pid {
    #[formula]
    fn update(&mut self, measured: X) -> Option<Sine> {
        let error = self.set_point? - measured;
        let change = match self.last.replace(measured) {
            Some(last) => measured - last,
            None => 0.0,
        };
        self.ticks += 1;
        self.integral = (self.integral + self.gain * error).clamp(-1.0, 1.0);
        assert!(error.is_finite(), "{error}");
        Some((self.gain * error + self.integral - change).clamp(-1.0, 1.0))
    }
}

#[test]
fn a_trait_method_changes_its_state() {
    let (gain, integral) = (U::new(0.125), Sine::new(0.0));
    let mut pid = Pid { set_point: Some(X::new(2.0)), last: None, gain, integral, ticks: 0 };
    assert_eq!(pid.update(X::new(0.0)), Some(Sine::new(0.5)));
    assert_eq!(pid.update(X::new(1.0)), Some(Sine::new(-0.5)));
    pid.set_point = None;
    assert_eq!((pid.update(X::LAST), pid.ticks, pid.halved(X::LAST)), (None, 2, X::new(5.0)));
}

struct Filter {
    t: T,
    maybe: Option<T>,
    samples: Vec<X>,
    count: u32,
}

#[formula]
impl Filter {
    const fn new() -> Self {
        Self { t: T::new(4.0), maybe: Some(T::new(2.0)), samples: Vec::new(), count: 0 }
    }

    fn guarded(&mut self, x: X) -> f32 {
        if self.t > 0.1 {
            self.count += 1;
            self.samples.push(x);
            x / self.t
        } else {
            0.0
        }
    }

    fn stored(&mut self, u: U, x: X) -> f32 {
        self.t = u + 1.0;
        x / self.t
    }

    fn by_get(&mut self, x: X) -> f32 {
        if self.t.get() > 0.1 { x.get() / self.t.get() } else { 0.0 }
    }

    fn scale(&mut self, u: U) {
        for v in &mut self.samples {
            *v = *v * u;
            *v *= u;
        }
    }

    fn by_pattern(&self, x: X) -> f32 {
        let Some(t) = self.maybe else { return 0.0 };
        match t {
            t if t > 0.1 => x / t,
            _ => 0.0,
        }
    }

    fn by_index(&self, i: usize) -> f32 {
        if self.samples[i] > 0.1 { 1.0 / self.samples[i] } else { 0.0 }
    }

    #[formula(checked)]
    fn fill(&mut self, u: U) {
        self.t += u * 60.0;
    }
}

#[test]
fn the_attribute_on_a_block_covers_each_method() {
    let (mut filter, x) = (Filter::new(), X::new(8.0));
    assert_eq!([filter.guarded(x), filter.by_get(x), filter.by_pattern(x)], [2.0, 2.0, 4.0]);
    filter.scale(U::new(0.5));
    assert_eq!((filter.by_index(0), filter.stored(U::LAST, x), filter.count), (0.5, 4.0, 1));
    filter.fill(U::new(0.5));
    assert_eq!(filter.t, 32.0);
}

#[formula]
fn scaled(xs: &[X], u: U) -> (Vec<f32>, f32) {
    let twice = |x: X| x * 2.0;
    (xs.iter().map(|v| v * u).collect(), twice(xs[0]))
}

#[formula]
fn greatest(xs: &[X]) -> X {
    let mut greatest: X = -10.0;
    'all: for x in xs {
        if *x == 0.0 {
            continue 'all;
        }
        greatest = greatest.max(*x);
    }
    greatest
}

#[test]
fn closures_and_loops_take_steps() {
    let xs = [-4.0, 0.0, -2.0].map(X::new);
    assert_eq!(scaled(&xs, U::new(0.5)), (vec![-2.0, 0.0, -1.0], -8.0));
    assert_eq!(greatest(&xs), -2.0);
}

struct Inner {
    t: T,
}

/// Gives the other value each time.
struct Fickle {
    both: [Inner; 2],
    turn: Cell<usize>,
}

impl Deref for Fickle {
    type Target = Inner;

    fn deref(&self) -> &Inner {
        &self.both[self.turn.replace(1 - self.turn.get())]
    }
}

impl DerefMut for Fickle {
    fn deref_mut(&mut self) -> &mut Inner {
        &mut self.both[0]
    }
}

#[formula]
fn through_deref(fickle: &Fickle, x: X) -> f32 {
    if fickle.t > 0.1 { x / fickle.t } else { 0.0 }
}

#[formula]
fn summed(fickle: &Fickle) -> f32 {
    fickle.t + fickle.t
}

#[formula]
fn by_another_path(mut fickle: Fickle) -> f32 {
    let before = fickle.both[0].t * 1.0;
    fickle.t = 7.0;
    before + fickle.both[0].t
}

#[test]
fn a_step_takes_the_value_that_its_guard_read_and_else_what_rust_reads() {
    let fickle = Fickle { both: [4.0, 0.0].map(|t| Inner { t: T::new(t) }), turn: Cell::new(0) };
    assert_eq!([through_deref(&fickle, X::new(8.0)), summed(&fickle)], [2.0, 4.0]);
    assert_eq!(by_another_path(fickle), 11.0);
}

struct Lock<'a>(&'a RefCell<Vec<&'static str>>);

impl<'a> Lock<'a> {
    fn new(log: &'a RefCell<Vec<&'static str>>) -> Self {
        log.borrow_mut().push("lock");
        Self(log)
    }
}

impl Drop for Lock<'_> {
    fn drop(&mut self) {
        self.0.borrow_mut().push("drop");
    }
}

fn size_of_own<V>(_: V) -> V
where
    V: From<u8>,
{
    V::from(size_of::<V>() as u8)
}

#[formula]
fn as_in_rust(log: &RefCell<Vec<&'static str>>, position: Position) -> f64 {
    #![allow(clippy::items_after_statements)]
    let mut sum = 0.0;
    for _ in 0..2 {
        let _guard = Lock::new(log);
        sum += position;
    }
    const OFFSET: f32 = 0.5;
    use std::convert::identity;
    fn own(n: u8) -> u8 {
        n * 2
    }
    let (k, zero): (f32, u8) = (size_of_own(0.1), Default::default());
    #[cfg(any())]
    let k = f32::NAN;
    #[cfg(test)]
    let n = own(identity(1));
    if k.is_finite() && k.abs() < 100.0 {
        sum + k + f32::from(zero) + OFFSET + n as f32
    } else {
        0.0
    }
}

#[test]
fn drops_inference_items_and_conditions_are_rusts() {
    let log = RefCell::default();
    assert_eq!(as_in_rust(&log, Position::new(10.0)), 26.5);
    assert_eq!(log.take(), ["lock", "drop", "lock", "drop"]);
}

#[formula]
fn rate(now: Duration, last: Duration, x: X) -> f32 {
    let dt = (now.max(last) - last).as_secs_f32();
    if dt > 1e-6 && dt < 1.0 { x / dt } else { 0.0 }
}

#[formula]
#[allow(clippy::diverging_sub_expression, reason = "the attribute has the compiler confirm it")]
fn asserted(t: T, x: X) -> f32 {
    if t <= 0.1 {
        unreachable!("{t}");
    }
    x / t
}

#[formula]
fn by_range(dt: f32, x: X) -> f32 {
    if !(1e-6..1.0).contains(&dt) {
        return 0.0;
    }
    x / dt
}

#[test]
fn a_range_that_contains_a_value_is_a_guard() {
    let results = [0.5, 1.0, 0.0, f32::NAN].map(|dt| by_range(dt, X::LAST));
    assert_eq!(results, [20.0, 0.0, 0.0, 0.0]);
}

#[test]
fn a_guard_makes_a_bare_float_an_operand() {
    assert_eq!(rate(Duration::from_millis(750), Duration::from_millis(250), X::LAST), 20.0);
    assert_eq!(asserted(T::new(2.0), X::LAST), 5.0);
}

#[formula]
fn midpoint<V: ModelFloat>(a: V, b: V) -> V {
    a * 0.5 + b * 0.5
}

struct Window<const N: usize>([X; N]);

impl<const N: usize> Window<N> {
    const HALF: f32 = 0.5;

    #[formula(generic)]
    fn mean_of_ends(&self) -> X {
        (self.0[0] + self.0[N - 1]) * Self::HALF / N as f32
    }
}

#[formula]
async fn later(x: X, u: impl Future<Output = U>) -> X {
    x * u.await
}

#[test]
fn generic_and_async_code_is_proved_for_its_types() {
    assert_eq!(midpoint(X::new(1.0), X::new(2.0)), 1.5);
    assert_eq!(midpoint(Position::new(0.1), Position::new(0.1)), 0.1);
    assert_eq!(Window([X::new(2.0), X::new(6.0)]).mean_of_ends(), 2.0);
    let polled =
        pin!(later(X::LAST, async { U::new(0.5) })).poll(&mut Context::from_waker(Waker::noop()));
    assert_eq!(polled, Poll::Ready(X::new(5.0)));
}

#[formula(own_widths)]
fn in_own_widths(u: U, position: Position) -> f64 {
    f64::from(u * 0.1) + position * 0.1
}

#[formula]
fn with_methods(u: U, n: i32, m: i32) -> (u32, i32, String) {
    let tenth = u * 0.1;
    (tenth.to_bits(), (n * m).abs().min(m), format!("{tenth}"))
}

#[test]
fn each_type_keeps_its_own_width_and_methods() {
    assert_eq!(in_own_widths(U::LAST, Position::new(1.0)), f64::from(0.1f32) + 0.1);
    assert_eq!(with_methods(U::LAST, -1, 3), (0.1f32.to_bits(), 3, "0.1".into()));
}

#[formula]
mod whole {
    use crate::{U, X};

    fn take(x: X, pair: (U, [X; 1])) -> f32 {
        x + pair.0 + pair.1[0]
    }

    pub fn passed(x: X, u: U) -> Result<X, &'static str> {
        let sum = take(x * u, (1.0 - u, [if u > 0.5 { x } else { 0.0 }]));
        if sum.abs() <= 10.0 { Ok(sum) } else { Err("too far") }
    }
}

#[test]
fn an_argument_becomes_the_type_that_is_expected() {
    assert_eq!(whole::passed(X::new(4.0), U::new(0.5)), Ok(X::new(2.5)));
    assert_eq!(whole::passed(X::new(6.0), U::LAST), Err("too far"));
}

#[formula(report = LISTED)]
fn listed(x: X, t: T, bare: f32, n: u8, pause: Duration) -> Result<X, ConstraintError> {
    std::thread::sleep(pause + pause);
    println!("{}", n);
    Ok(x / t + bare)
}

#[test]
fn a_report_lists_the_checks_and_what_is_not_covered() {
    assert_eq!(listed(X::LAST, T::new(5.0), 1.0, 0, Duration::ZERO), Ok(X::new(3.0)));
    let text = LISTED.to_string();
    let lines: Vec<_> = text.lines().filter(|line| line.contains(": ")).collect();
    let expected = [
        "checked: x / t",
        "checked: bare",
        "checked: x / t + bare",
        "checked: x / t + bare",
        "not covered: std::thread::sleep(pause + pause)",
        "not covered: println!(\"{}\", n)",
        "not covered: pause + pause",
    ];
    assert_eq!((LISTED.checks(), lines), (4, expected.to_vec()));
}

/// Clippy judges this one.
#[test]
#[deny(clippy::items_after_statements, clippy::diverging_sub_expression)]
fn items_and_panics_raise_no_lint_of_their_own() {
    #[formula]
    fn doubled(x: X) -> f32 {
        const TWO: f32 = 2.0;
        if x < -10.0 { unreachable!() } else { x * TWO }
    }
    assert_eq!(doubled(X::LAST), 20.0);
}
