//! The table, in Markdown.

use benches::FEATURES;

use crate::kernels::Kernel;
use crate::names::{BARE, BARE_LARGE, CONTENDERS, FAST_LARGE};
use crate::timer::Results;

pub fn print(widths: &[Results; 2]) {
    println!("\nKernels, over bare floats (`f32` / `f64`), {FEATURES}:\n");
    println!("| contender | PID | dot | Horner | axpy |\n|---|--:|--:|--:|--:|");
    for name in CONTENDERS {
        let reference = if name == FAST_LARGE { BARE_LARGE } else { BARE };
        let cells = Kernel::ALL.map(|kernel| {
            match widths.each_ref().map(|results| results.ratio(kernel, name, reference)) {
                [Some(single), Some(double)] => format!("{single:.2} / {double:.2}"),
                _ => String::new(),
            }
        });
        if cells.iter().any(|cell| !cell.is_empty()) {
            println!("| {name} | {} |", cells.join(" | "));
        }
    }
}
