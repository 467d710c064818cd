//! Builds and runs the Ada kernels.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use crate::kernels::Kernel;

pub struct AdaProgram(PathBuf);

impl AdaProgram {
    /// `None` if GNAT is not installed.
    pub fn build(folder: &Path, flags: &[&str]) -> Option<Self> {
        std::fs::create_dir_all(folder).unwrap();
        let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("ada/kernels.adb");
        let status = Command::new("gnatmake")
            .args(["-q", "-f", "-O3", "-gnatn", "-falign-loops=64"])
            .args(flags)
            .arg(source)
            .current_dir(folder)
            .status()
            .ok()?;
        assert!(status.success(), "gnatmake failed");
        Some(Self(folder.join("kernels")))
    }

    /// The time that the program measures for itself, and its checksum.
    pub fn run(&self, width: &str, kernel: Kernel, rounds: u64) -> (Duration, f64) {
        let output = Command::new(&self.0)
            .args([width, &format!("{kernel:?}"), &rounds.to_string()])
            .output()
            .unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        let numbers: Vec<f64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
        (Duration::from_secs_f64(numbers[0]), numbers[1])
    }
}
