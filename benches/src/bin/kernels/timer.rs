//! The contenders of one width, by name and kernel.

use std::collections::BTreeMap;
use std::hint::black_box;

use benches::timing::{Contender, LENGTH, Race, Times};

use crate::gnat::AdaProgram;
use crate::kernels::{Data, Kernel, Run};
use crate::numbers::Number;

/// Each sample of an Ada kernel is a new process, so it must run long enough to warm the caches.
const ADA_ROUNDS: u32 = 200;

pub struct Timer {
    width: &'static str,
    race: Race,
    contenders: BTreeMap<(String, Kernel), Contender>,
    checksums: BTreeMap<(Kernel, usize), f64>,
}

pub struct Results {
    contenders: BTreeMap<(String, Kernel), Contender>,
    times: Times,
}

impl Timer {
    pub fn new(width: &'static str) -> Self {
        Self { width, race: Race::new(), contenders: BTreeMap::new(), checksums: BTreeMap::new() }
    }

    pub fn enter<N: Number>(&mut self, name: &str, kernel: Kernel, length: usize, run: Run<N>) {
        let mut data = Data::new(length);
        run(&mut data);
        self.compare(name, kernel, length, data.checksum());
        let contender = self.race.enter(move || black_box(run)(black_box(&mut data)));
        self.contenders.insert((name.to_owned(), kernel), contender);
    }

    pub fn enter_ada(&mut self, name: &str, kernel: Kernel, program: AdaProgram) {
        let width = self.width;
        self.compare(name, kernel, LENGTH, program.run(width, kernel, 1).1);
        let contender = self.race.enter_self_timed(move || {
            program.run(width, kernel, ADA_ROUNDS).0 / f64::from(ADA_ROUNDS)
        });
        self.contenders.insert((name.to_owned(), kernel), contender);
    }

    pub fn run(self) -> Results {
        Results { contenders: self.contenders, times: self.race.run() }
    }

    fn compare(&mut self, name: &str, kernel: Kernel, length: usize, checksum: f64) {
        let first = *self.checksums.entry((kernel, length)).or_insert(checksum);
        assert_eq!(checksum, first, "{name} computes another {kernel:?}");
    }
}

impl Results {
    /// The time of one contender over that of another, if both ran.
    pub fn ratio(&self, kernel: Kernel, name: &str, reference: &str) -> Option<f64> {
        let seconds =
            |name: &str| Some(self.times[*self.contenders.get(&(name.to_owned(), kernel))?]);
        Some(seconds(name)? / seconds(reference)?)
    }
}
