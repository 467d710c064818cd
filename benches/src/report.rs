//! The tables, in Markdown.

use crate::kernels::Kernel::{self, Axpy, Dot, Horner, Pid};
use crate::names::*;
use crate::timing::Timer;

fn cell(ratio: Option<f64>) -> String {
    ratio.map_or_else(|| "-".to_owned(), |ratio| format!("{ratio:.2}"))
}

pub fn print(timers: &[Timer; 2]) {
    println!(
        "\nTime as a multiple of bare floats (f32 / f64), simd {}:\n",
        if cfg!(feature = "simd") { "on" } else { "off" }
    );
    println!("| contender | PID | dot | Horner | axpy |\n|---|---|---|---|---|");
    for name in CONTENDERS {
        let both = |kernel| timers.each_ref().map(|timer| timer.ratio(kernel, name, BARE));
        if Kernel::ALL.iter().any(|&kernel| both(kernel)[0].is_some()) {
            println!(
                "| {name} | {} |",
                Kernel::ALL.map(|kernel| both(kernel).map(cell).join(" / ")).join(" | ")
            );
        }
    }

    println!("\n| ratio | f32 | f64 |\n|---|---|---|");
    let row = |title: &str, ratio: &dyn Fn(&Timer) -> Option<f64>| {
        let ratios = timers.each_ref().map(ratio);
        if ratios[0].is_some() {
            println!("| {title} | {} |", ratios.map(cell).join(" | "));
        }
    };
    row("operators without a range over the fastest peer, geometric mean", &|timer| {
        let mean = |peer| {
            Some(
                Kernel::ALL
                    .iter()
                    .map(|&kernel| timer.ratio(kernel, UNRANGED, peer))
                    .product::<Option<f64>>()?
                    .powf(0.25),
            )
        };
        PEERS.into_iter().filter_map(mean).reduce(f64::max)
    });
    for kernel in [Pid, Dot, Horner, Axpy] {
        row(&format!("GNAT -gnateF over our best path, {kernel:?}"), &|timer| {
            OURS.into_iter()
                .filter_map(|ours| timer.ratio(kernel, GNAT_CHECKED, ours))
                .reduce(f64::max)
        });
    }
    row("rustc_apfloat over strict mode, Dot", &|timer| timer.ratio(Dot, APFLOAT, STRICT));
    for kernel in [Dot, Horner, Axpy] {
        for (exponent, _) in LARGE_LENGTHS {
            row(&format!("fast path over bare at 10^{exponent} elements, {kernel:?}"), &|timer| {
                timer.ratio(kernel, &at_length(FAST_UNRANGED, exponent), &at_length(BARE, exponent))
            });
        }
    }
    println!(
        "\nAllocations in all kernels: {}",
        timers.iter().map(|timer| timer.allocations).sum::<usize>()
    );
}
