//! The slice kernels, beside bare loops that check nothing.

use benches::for_each_type;
use benches::table::{Loop, Table};
use model_float::{ModelFloat, slice};

/// Adds a row for each formula of `v` and a float `k` that the compiler does not know.
macro_rules! maps {
    ($table:ident, $v:ident, $k:ident: $($formula:expr;)*) => {$(
        $table.compare::<T, T>(
            concat!("try_map, ", stringify!($formula)),
            [0.0..9.0, 1.0..2.0],
            |xs, ks, out| {
                let $k = ks[0].get();
                slice::try_map(xs, out, |$v| $formula).unwrap();
            },
            |xs, ks, out| {
                let $k = ks[0];
                for (&$v, slot) in xs.iter().zip(out) {
                    *slot = $formula;
                }
            },
        );
    )*};
}

#[expect(clippy::manual_clamp, reason = "both spellings are timed")]
fn main() {
    let mut table = Table::new("Slice kernels, over bare loops with no check");
    for_each_type!(table, {
        maps! { table, v, k:
            v * k;
            v / (v + k);
            (v * v + k).sqrt();
            (v * 3.0 - k).max(0.0).min(1.0);
            (v - k).clamp(0.0, 1.0);
            (v - k).abs();
            (v * k).floor();
            (v * k).round();
            (v - k).powi(2);
            (v / k).sin() + 1.0;
        }
        let mut row = |name, ours: Loop<T, T>, bare: Loop<F, F>| {
            table.compare(name, [0.0..0.1, 0.0..1.0], ours, bare);
        };
        row(
            "try_zip_map, x * k + y",
            |xs, ys, out| {
                let k = ys[0];
                slice::try_zip_map(xs, ys, out, |x, y| x * k + y).unwrap();
            },
            |xs, ys, out| {
                let k = ys[0];
                for ((x, y), slot) in xs.iter().zip(ys).zip(out) {
                    *slot = x * k + y;
                }
            },
        );
        row(
            "try_update, v * k + 1.0",
            |_, ks, out| {
                let k = ks[0];
                slice::try_update(out, |v| v * k + 1.0).unwrap();
            },
            |_, ks, out| {
                let k = ks[0];
                out.iter_mut().for_each(|v| *v = *v * k + 1.0);
            },
        );
        row(
            "try_sum",
            |xs, _, out| out[0] = slice::try_sum(xs).unwrap(),
            |xs, _, out| out[0] = xs.iter().sum(),
        );
        row(
            "try_dot",
            |xs, ys, out| out[0] = slice::try_dot(xs, ys).unwrap(),
            |xs, ys, out| out[0] = xs.iter().zip(ys).map(|(x, y)| x * y).sum(),
        );
        // These two are nothing but a check, so their twins have one too.
        table.compare::<F, T>(
            "try_from_floats",
            [-9.0..9.0, 0.0..1.0],
            |xs, _, out| slice::try_from_floats(xs, out).unwrap(),
            benches::each!(x, y, held(x)),
        );
        table.compare::<F, T>(
            "validate",
            [-9.0..9.0, 0.0..1.0],
            |xs, _, _| slice::validate::<T>(xs).unwrap(),
            |xs, _, _| xs.iter().for_each(|&x| _ = held(x)),
        );
    });
    table.print();
}
