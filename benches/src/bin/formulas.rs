//! The three forms of `#[formula]`, beside the same code on bare floats with no check.

use benches::table::Table;
use benches::{calls, for_each_type};
use model_float::prelude::*;

/// Defines each function as a formula on `T`, and in the module `bare` on the float.
macro_rules! twins {
    ($(fn $name:ident($($input:ident),+) -> $ours:ty, $bare:ty $body:block)*) => {
        $(
            #[formula]
            #[inline]
            fn $name($($input: T),+) -> $ours $body
        )*
        struct Bare;
        impl Bare {$(
            #[inline]
            fn $name($($input: F),+) -> $bare $body
        )*}
    };
}

fn main() {
    let mut table = Table::new("Formulas, over bare floats with no check");
    for_each_type!(table, {
        twins! {
            fn blend(x, y) -> T, F { 0.25 * x + 0.5 * y }
            fn polynomial(x) -> T, F { (((x * 1e-7 + 1e-5) * x + 1e-3) * x + 0.1) * x + 1.0 }
            fn limiter(x, y) -> T, F { (3.0 * x - y).clamp(0.0, 10.0) }
            fn dead_band(x, y) -> T, F { if (x - y).abs() > 1.0 { x } else { y } }
            fn ratio(x, y) -> T, F { x / (y * y + 2.0) }
            fn norm(x, y) -> T, F { 0.5 * (x * x + y * y).sqrt() }
            fn filter(state, x) -> Result<T, ConstraintError>, Result<F, ()> {
                Ok(state + 0.125 * (x - state))
            }
            fn newton(state, x) -> Result<T, ConstraintError>, Result<F, ()> {
                Ok(0.5 * (state + x / state))
            }
        }
        calls! { table, T => T, x in -9.0..9.0, y in -9.0..9.0;
            blend(x, y) => Bare::blend(x, y);
            polynomial(x) => Bare::polynomial(x);
            limiter(x, y) => Bare::limiter(x, y);
            dead_band(x, y) => Bare::dead_band(x, y);
            ratio(x, y) => Bare::ratio(x, y);
            norm(x, y) => Bare::norm(x, y);
        }

        /// A loop in which each step waits for the last.
        macro_rules! chain {
            ($step:path) => {
                |xs, starts, out| {
                    let mut state = starts[0];
                    for (&x, slot) in xs.iter().zip(out) {
                        state = $step(state, x).unwrap();
                        *slot = state;
                    }
                }
            };
        }
        let inputs = || [1.0..9.0, 1.0..9.0];
        table.compare::<T, T>("filter(state, x)?", inputs(), chain!(filter), chain!(Bare::filter));
        table.compare::<T, T>("newton(state, x)?", inputs(), chain!(newton), chain!(Bare::newton));
        calls! { table, T => T, x in 1.0..9.0, y in 1.0..9.0;
            newton(x, y).unwrap() => Bare::newton(x, y).unwrap();
        }

        /// Loops inside the function, with and without the attribute.
        macro_rules! loops {
            ($module:ident, $type:ty, $(#[$proved:meta] #[$checked:meta])?) => {
                struct $module;
                impl $module {
                    $(#[$proved])?
                    fn mix(xs: &[$type], ys: &[$type], out: &mut [$type]) {
                        for ((x, y), slot) in xs.iter().zip(ys).zip(out) {
                            *slot = 0.25 * x + 0.5 * y;
                        }
                    }

                    $(#[$proved])?
                    fn smooth(xs: &[$type], _: &[$type], out: &mut [$type]) {
                        let mut state = 0.0;
                        for (x, slot) in xs.iter().zip(out) {
                            state = 0.5 * state + 0.25 * x;
                            *slot = state;
                        }
                    }

                    $(#[$checked])?
                    fn control(targets: &[F], gains: &[F], out: &mut [F]) {
                        let (mut level, mut integral, mut last): (F, F, F) = (0.0, 0.0, 0.0);
                        for ((target, gain), slot) in targets.iter().zip(gains).zip(out) {
                            let error = target - level;
                            integral += 0.01 * error;
                            level += 0.05 * (gain * error + integral + 0.1 * (error - last));
                            last = error;
                            *slot = level;
                        }
                    }

                    $(#[$checked])?
                    fn newton(xs: &[F], _: &[F], out: &mut [F]) {
                        let mut state: F = 1.0;
                        for (x, slot) in xs.iter().zip(out) {
                            state = 0.5 * (state + x / state);
                            *slot = state;
                        }
                    }
                }
            };
        }
        loops!(Ours, T, #[formula] #[formula(checked)]);
        loops!(Theirs, F,);
        table.compare::<T, T>("a loop over slices", inputs(), Ours::mix, Theirs::mix);
        table.compare::<T, T>("a loop with a state", inputs(), Ours::smooth, Theirs::smooth);
        table.compare::<F, F>("checked control loop", inputs(), Ours::control, Theirs::control);
        table.compare::<F, F>("checked newton", inputs(), Ours::newton, Theirs::newton);
    });
    table.print();
}
