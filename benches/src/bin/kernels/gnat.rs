//! Builds and runs the Ada kernels.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::kernels::Kernel;

#[derive(Clone)]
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

    /// The seconds that the program measures for itself, and its checksum.
    pub fn run(&self, width: &str, kernel: Kernel, rounds: u32) -> (f64, f64) {
        let output = Command::new(&self.0)
            .args([width, &format!("{kernel:?}"), &rounds.to_string()])
            .output()
            .unwrap();
        let text = String::from_utf8(output.stdout).unwrap();
        let numbers: Vec<f64> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
        (numbers[0], numbers[1])
    }
}
