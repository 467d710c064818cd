//! Times contenders against each other.
//!
//! Criterion and its kin finish one contender before they start the next, so on a shared machine a
//! busy second skews a ratio. Here all take short turns, and each keeps its fastest sample, since
//! other work can only add time.

use std::alloc::System;
use std::ops::Index;
use std::time::{Duration, Instant};

use stats_alloc::{INSTRUMENTED_SYSTEM, Region, StatsAlloc};

#[global_allocator]
static ALLOCATOR: &StatsAlloc<System> = &INSTRUMENTED_SYSTEM;

/// The inputs and the output fit the first-level cache together.
pub const LENGTH: usize = 1024;

/// Long beside a reading of the clock, and short beside the gap between two interrupts.
const SAMPLE_SECONDS: f64 = 20e-6;

/// The first sample of a turn warms the caches for the others.
const SAMPLES_PER_TURN: usize = 3;

const TURNS: usize = 150;

/// Takes one turn, and gives the seconds of a run.
type Turn = Box<dyn FnMut() -> f64>;

pub struct Race(Vec<Turn>);

#[derive(Clone, Copy)]
pub struct Contender(usize);

/// The seconds that one run of each contender takes.
pub struct Times(Vec<f64>);

impl Race {
    /// Ends the program if this build would give misleading times.
    #[expect(clippy::new_without_default, reason = "it may end the program")]
    pub fn new() -> Self {
        let flaw = if model_float::STRICT {
            "the `strict` feature makes every type strict, so relaxed code cannot be timed; build without it"
        } else if cfg!(debug_assertions) {
            "this is a debug build; add `--release`"
        } else {
            return Self(Vec::new());
        };
        eprintln!("error: {flaw}");
        std::process::exit(1)
    }

    /// Enters code that must not allocate.
    pub fn enter(&mut self, mut run: impl FnMut() + 'static) -> Contender {
        let region = Region::new(&INSTRUMENTED_SYSTEM);
        run();
        assert_eq!(region.change().allocations, 0, "a contender allocates");
        let rounds = (SAMPLE_SECONDS / fastest(1, &mut run)).ceil() as u32;
        self.enter_self_timed(move || fastest(rounds, &mut run))
    }

    /// Enters code that measures its own seconds for a run.
    pub fn enter_self_timed(&mut self, turn: impl FnMut() -> f64 + 'static) -> Contender {
        self.0.push(Box::new(turn));
        Contender(self.0.len() - 1)
    }

    pub fn run(mut self) -> Times {
        let mut times = vec![f64::INFINITY; self.0.len()];
        for _ in 0..TURNS {
            for (time, turn) in times.iter_mut().zip(&mut self.0) {
                *time = time.min(turn());
            }
        }
        Times(times)
    }
}

impl Index<Contender> for Times {
    type Output = f64;

    fn index(&self, contender: Contender) -> &f64 {
        &self.0[contender.0]
    }
}

fn fastest(rounds: u32, run: &mut impl FnMut()) -> f64 {
    let mut best = Duration::MAX;
    for _ in 0..SAMPLES_PER_TURN {
        let start = Instant::now();
        (0..rounds).for_each(|_| run());
        best = best.min(start.elapsed());
    }
    best.as_secs_f64() / f64::from(rounds)
}
