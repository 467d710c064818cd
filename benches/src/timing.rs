//! Runs contenders through criterion, and keeps their times.

use std::collections::BTreeMap;
use std::hint::black_box;
use std::path::PathBuf;
use std::time::Duration;

use criterion::{Bencher, Criterion, SamplingMode};
use stats_alloc::{INSTRUMENTED_SYSTEM, Region};

use crate::gnat::AdaProgram;
use crate::kernels::{Data, Kernel, Run};
use crate::numbers::Number;

/// The inputs and the output fit the first-level cache together.
pub const LENGTH: usize = 1024;

/// Each sample of an Ada kernel is a new process, so it must run long enough to warm the caches.
const ADA_ROUNDS: u64 = 500;

pub struct Timer {
    criterion: Criterion,
    folder: PathBuf,
    pub width: &'static str,
    seconds: BTreeMap<(String, Kernel), f64>,
    checksums: BTreeMap<(Kernel, usize), f64>,
    pub allocations: usize,
}

impl Timer {
    pub fn new(folder: PathBuf, width: &'static str) -> Self {
        let criterion = Criterion::default()
            .output_directory(&folder)
            .without_plots()
            .warm_up_time(Duration::from_millis(1))
            .measurement_time(Duration::from_millis(3))
            .sample_size(10)
            .nresamples(1001);
        Self {
            criterion,
            folder,
            width,
            seconds: BTreeMap::new(),
            checksums: BTreeMap::new(),
            allocations: 0,
        }
    }

    pub fn time<N: Number>(&mut self, name: &str, kernel: Kernel, length: usize, run: Run<N>) {
        let mut data = Data::new(length);
        let region = Region::new(&INSTRUMENTED_SYSTEM);
        run(&mut data);
        self.allocations += region.change().allocations;
        self.compare(name, kernel, length, data.checksum());
        self.sample(name, kernel, |bencher| bencher.iter(|| black_box(run)(black_box(&mut data))));
    }

    pub fn time_ada(&mut self, name: &str, kernel: Kernel, program: &AdaProgram) {
        let width = self.width;
        self.compare(name, kernel, LENGTH, program.run(width, kernel, 1).1);
        self.sample(name, kernel, |bencher| {
            bencher.iter_custom(|rounds| {
                program.run(width, kernel, ADA_ROUNDS).0.mul_f64(rounds as f64 / ADA_ROUNDS as f64)
            })
        });
    }

    /// The time of one contender over that of another, if both ran.
    pub fn ratio(&self, kernel: Kernel, name: &str, reference: &str) -> Option<f64> {
        let seconds = |name: &str| self.seconds.get(&(name.to_owned(), kernel));
        Some(seconds(name)? / seconds(reference)?)
    }

    fn compare(&mut self, name: &str, kernel: Kernel, length: usize, checksum: f64) {
        let first = *self.checksums.entry((kernel, length)).or_insert(checksum);
        assert_eq!(checksum, first, "{name} computes another {kernel:?}");
    }

    /// Keeps the fastest sample, since other work on the machine can only add time.
    fn sample(&mut self, name: &str, kernel: Kernel, routine: impl FnMut(&mut Bencher<'_>)) {
        let (group_name, id) =
            (self.width, format!("{kernel:?} {name}").to_lowercase().replace([' ', '^'], "_"));
        let mut group = self.criterion.benchmark_group(group_name);
        group.sampling_mode(SamplingMode::Flat).bench_function(&id, routine);
        group.finish();

        let file =
            std::fs::read(self.folder.join(group_name).join(id).join("new/sample.json")).unwrap();
        let samples: serde_json::Value = serde_json::from_slice(&file).unwrap();
        let column = |key: &str| {
            samples[key].as_array().unwrap().iter().map(|number| number.as_f64().unwrap())
        };
        let fastest = column("times")
            .zip(column("iters"))
            .map(|(time, rounds)| time / rounds)
            .fold(f64::MAX, f64::min);
        let best = self.seconds.entry((name.to_owned(), kernel)).or_insert(f64::MAX);
        *best = best.min(fastest / 1e9);
    }
}
