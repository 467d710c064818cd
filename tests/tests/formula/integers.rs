//! Counts and samples, which the proof follows as integers.

use core::num::{NonZeroI16, NonZeroU32};

use model_float::prelude::*;

use crate::{U, X};

declare! {
    struct Volts: digits = 6, range = 0.0..=3.31;
    struct Counts: digits = 6, range = 0.0..=4_095.0;
}

#[formula]
fn by_return(x: X, n: u32) -> X {
    if n == 0 {
        return 0.0;
    }
    x / n as f32
}

#[formula]
fn by_match(x: X, n: u32) -> X {
    match n {
        0 => 0.0,
        _ => x / n as f32,
    }
}

#[formula]
fn by_range(x: X, n: u32) -> X {
    match n {
        n @ (1..=9 | 100..) => x / n as f32,
        _ => 0.0,
    }
}

#[formula]
fn by_max(x: X, n: u32) -> X {
    x / n.max(1) as f32
}

#[formula]
fn by_float(x: X, n: u32) -> X {
    if n as f32 > 0.0 { x / n as f32 } else { 0.0 }
}

#[formula]
fn by_saturation(x: X, n: u32) -> X {
    x / n.saturating_add(1) as f32
}

#[formula]
fn by_type(x: X, n: NonZeroU32, m: NonZeroI16) -> X {
    x / n.get() as f32 / f32::from(m.get())
}

#[test]
fn a_count_that_is_not_zero_is_a_safe_divisor() {
    let means = [by_return, by_match, by_range, by_max, by_float, by_saturation];
    assert_eq!(means.map(|mean| mean(X::LAST, 4).get()), [2.5, 2.5, 2.5, 2.5, 2.5, 2.0]);
    assert_eq!(means.map(|mean| mean(X::LAST, 0).get()), [0.0, 0.0, 0.0, 10.0, 0.0, 10.0]);
    let (n, m) = (NonZeroU32::new(4).unwrap(), NonZeroI16::new(-2).unwrap());
    assert_eq!(by_type(X::LAST, n, m), -1.25);
}

const MASK: u16 = 0x0fff;

struct Converter {
    raw: u16,
    done: usize,
    total: usize,
}

impl Converter {
    #[formula]
    fn counts(&self) -> [Counts; 2] {
        [f32::from(self.raw & MASK), f32::from(self.raw % 4_096)]
    }

    #[formula]
    fn share(&mut self, x: X) -> X {
        self.done = self.done.saturating_add(1);
        x / self.done as f32 / self.total.max(1) as f32
    }

    #[formula]
    fn progress(&self) -> U {
        if self.done < self.total { self.done as f32 / self.total as f32 } else { 1.0 }
    }
}

#[formula]
fn sampled(raw: u16, high: u8, low: u8) -> (Volts, Counts, Counts) {
    let joined = (high as u32) << 4 | (low as u32) >> 4;
    ((raw & 0x0fff) as f32 * (3.3 / 4095.0), f32::from(raw >> 4), joined as f32)
}

#[test]
fn a_sample_has_the_bits_that_are_left_of_it() {
    let (volts, counts, joined) = sampled(0xffff, 0xff, 0xff);
    assert_eq!(
        (volts.get(), counts.get(), joined.get()),
        (4095.0 * (3.3 / 4095.0), 4_095.0, 4_095.0)
    );
    let mut converter = Converter { raw: 0xf123, done: 1, total: 4 };
    assert_eq!(converter.counts(), [291.0; 2]);
    assert_eq!(converter.progress(), 0.25);
    assert_eq!(converter.share(X::LAST), 1.25);
}
