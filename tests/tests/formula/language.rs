//! Each thing that a body may hold.

use std::cell::{Cell, RefCell};

use model_float::prelude::*;

use crate::{Any, Sine, T, U, X};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mode {
    Off,
    Low(u8),
    High,
}

#[derive(Debug, PartialEq)]
struct Label(String);

#[derive(Clone, Copy, Debug, PartialEq)]
struct Filter {
    taps: [U; 3],
    history: [X; 2],
    mode: Mode,
    note: Option<u8>,
}

const FILTER: Filter = Filter {
    taps: [U::new(0.5), U::new(0.25), U::new(0.125)],
    history: [X::new(4.0), X::new(8.0)],
    mode: Mode::Low(3),
    note: Some(1),
};
const LAST_TAP: usize = 2;
const WEIGHTS: [f64; 3] = [1.0, 10.0, 100.0];

impl Filter {
    const LIMIT: X = X::new(3.0);

    #[formula]
    fn step(&self, x: X) -> (Self, f32) {
        let mut sum = self.taps[0] * x;
        for i in 1..=2 {
            sum += self.taps[i] * self.history[i - 1];
        }
        (Self { history: [x, self.history[0]], note: None, ..*self }, sum)
    }

    #[formula]
    fn gain(self) -> X {
        match self.mode {
            Mode::Off | Mode::Low(0) => 0.0,
            Mode::Low(_) => self.taps[LAST_TAP],
            Mode::High => Self::LIMIT,
        }
    }

    #[formula]
    fn unless_small(&self, x: X) -> Self {
        let mode = if x.abs() > Self::LIMIT { Mode::High } else { self.mode };
        if x < 0.0 { *self } else { Self { mode, ..*self } }
    }

    #[formula]
    fn without_self(u: U) -> U {
        1.0 - u
    }
}

#[test]
fn a_method_reads_fields_elements_and_constants() {
    let (next, sum) = FILTER.step(X::new(2.0));
    assert_eq!(
        (next, sum),
        (Filter { history: [X::new(2.0), X::new(4.0)], note: None, ..FILTER }, 3.0)
    );
    let gains = [Mode::Off, Mode::Low(0), Mode::Low(1), Mode::High]
        .map(|mode| Filter { mode, ..FILTER }.gain());
    assert_eq!(gains, [0.0, 0.0, 0.125, 3.0]);
    let modes = [-5.0, 1.0, 5.0].map(|x| FILTER.unless_small(X::new(x)).mode);
    assert_eq!(modes, [Mode::Low(3), Mode::Low(3), Mode::High]);
    assert_eq!(Filter::without_self(U::new(0.25)), 0.75);
}

#[formula]
fn matrix(rows: &[[Sine; 2]; 2], [first, second]: [X; 2], (scale, _): (&U, Mode)) -> [f32; 2] {
    let (vector, mut product) = ([first, second], [0.0; 2]);
    for row in 0..2 {
        for column in (0..2).rev() {
            product[row] += rows[row][column] * vector[column];
        }
        if row > 0 {
            product[row] -= product[row - 1] * *scale + WEIGHTS[row + 1] * row as f32;
        }
    }
    product
}

#[test]
fn loops_are_unrolled_over_local_arrays() {
    let rows = [[0.5, -1.0], [0.25, 1.0]].map(|row| row.map(Sine::new));
    let product = matrix(&rows, [X::new(4.0), X::new(1.0)], (&U::new(0.5), Mode::Off));
    assert_eq!(product, [1.0, 2.0 - 0.5 - 100.0]);
}

#[formula]
fn shuffle(mut x: X, t: &T, is_swapped: bool) -> (f32, f32, bool) {
    let (mut a, mut b) = (x, t + 1.0);
    x = -x;
    let sign;
    if is_swapped {
        (a, b) = (b, a);
        sign = -1.0;
    } else {
        let a = 100.0;
        b *= a;
        sign = 1.0;
    }
    let a = {
        let b = a * sign;
        b + x
    };
    (a, b, a < b && !is_swapped)
}

#[test]
fn locals_are_scoped_and_assigned_as_in_rust() {
    assert_eq!(shuffle(X::new(2.0), &T::new(3.0), true), (-6.0, 2.0, false));
    assert_eq!(shuffle(X::new(2.0), &T::new(3.0), false), (0.0, 400.0, true));
}

#[formula]
fn passed(label: Label, bare: f32, count: &u64, u: U) -> (Label, f32, u64, Sine, &'static str, u8) {
    (label, bare, *count, u, "as it is", if u > 0.5 { 7 } else { 0 })
}

#[test]
fn an_input_of_any_type_passes_through() {
    let (label, bare, count, sine, text, number) =
        passed(Label("a".into()), f32::NAN, &u64::MAX, U::LAST);
    assert_eq!(
        (label, count, sine.get(), text, number),
        (Label("a".into()), u64::MAX, 1.0, "as it is", 7)
    );
    assert!(bare.is_nan());
}

#[derive(Default)]
struct Sensor {
    log: RefCell<Vec<&'static str>>,
    readings: Cell<u8>,
}

impl Sensor {
    fn read(&self, name: &'static str) -> T {
        self.log.borrow_mut().push(name);
        self.readings.set(self.readings.get() + 1);
        T::from_int(self.readings.get())
    }

    fn filter(&self) -> Filter {
        self.read("filter");
        FILTER
    }
}

fn later(_: T, second: T) -> T {
    second
}

#[formula]
fn calls(sensor: &Sensor, is_on: bool) -> f32 {
    let first = sensor.read("first");
    sensor.read("unused");
    let guarded = if is_on && sensor.read("test") > 0.0 {
        sensor.read("taken")
    } else {
        sensor.read("other")
    };
    let nested = later(sensor.read("left"), {
        let right: T = sensor.read("right") * 0.5;
        right
    });
    let filter = sensor.filter();
    first * first + guarded + nested + filter.taps[0] + filter.history[1]
}

#[test]
fn a_call_is_made_once_where_it_stands() {
    let sensor = Sensor::default();
    assert_eq!(calls(&sensor, true), 1.0 + 4.0 + 3.0 + 8.5);
    assert_eq!(sensor.log.take(), ["first", "unused", "test", "taken", "left", "right", "filter"]);
    calls(&sensor, false);
    assert_eq!(sensor.log.take(), ["first", "unused", "other", "left", "right", "filter"]);
}

fn first_of(sensor: &Sensor) -> fn([T; 1]) -> T {
    sensor.read("callee");
    |[only]| only
}

#[formula]
fn called_twice(sensor: &Sensor) -> T {
    first_of(sensor)([sensor.read("argument")])
}

#[test]
fn so_is_one_that_gives_the_function_to_call() {
    let sensor = Sensor::default();
    assert_eq!((called_twice(&sensor).get(), sensor.log.take()), (2.0, vec!["callee", "argument"]));
}

#[formula]
fn half(x: X) -> X {
    x / 2.0
}

#[formula]
fn composed(u: U, is_negated: bool) -> Any {
    let mut scaled: X = u * 10.0;
    if is_negated {
        scaled = -scaled;
    }
    half(half(scaled)) + Filter::without_self(u)
}

#[test]
fn a_typed_let_can_be_an_argument() {
    assert_eq!(
        [false, true].map(|is_negated| composed(U::new(0.5), is_negated).get()),
        [1.75, -0.75]
    );
}

#[formula]
fn longest(u: U) -> f32 {
    let mut sum = 0.0;
    for _ in 0..740 {
        sum = sum * 0.5 + u;
    }
    sum
}

#[test]
fn a_formula_may_be_as_long_as_the_docs_say() {
    assert_eq!(longest(U::LAST), 2.0);
}

#[formula(report = INTEGERS)]
fn integers(is_fast: bool, digit: u8) -> (T, f32, u8) {
    let hertz = if is_fast { 3 * 1_000_000_000u64 } else { 2 * 1_000_000_000u64 };
    let mut last = 0;
    for i in 0..4 {
        last = i * 64;
    }
    (hertz as f32 * 1e-8, digit as f32 - b'0' as f32, last)
}

#[test]
fn an_integer_keeps_its_type_and_its_value() {
    assert_eq!(integers(true, 0), (T::new(3e9 * 1e-8), -48.0, 192));
    assert_eq!(INTEGERS.range(1), (-48.0, 207.0));
}

struct Counter(T);

impl Counter {
    fn advance(&mut self) -> T {
        self.0 += 1.0;
        self.0
    }
}

fn earliest(first: T, _: T, _: T) -> T {
    first
}

struct Guard<'a> {
    sensor: &'a Sensor,
}

impl Drop for Guard<'_> {
    fn drop(&mut self) {
        self.sensor.read("dropped");
    }
}

#[formula]
fn in_order(sensor: &Sensor, counter: &mut Counter) -> T {
    let _guard = Guard { sensor };
    let _ = sensor.log.borrow_mut();
    earliest(counter.0, counter.advance(), {
        let last: T = sensor.read("last") * 0.5;
        last
    })
}

#[test]
fn arguments_and_guards_keep_their_order() {
    let sensor = Sensor::default();
    assert_eq!(in_order(&sensor, &mut Counter(T::new(5.0))), 5.0);
    assert_eq!(sensor.log.take(), ["last", "dropped"]);
}
