//! `#[formula]` as users write it. What must be refused is in `ui/formula`.

mod adoption;
mod arithmetic;
mod assumptions;
mod checked;
#[cfg(feature = "long")]
mod controllers;
#[cfg(feature = "long")]
mod forgetting;
mod functions;
#[cfg(feature = "long")]
mod integers;
mod language;
#[cfg(feature = "long")]
mod loops;
mod meaning;
mod packed;
mod panicking;
mod ports;
mod proofs;
#[cfg(feature = "long")]
mod relations;
#[cfg(feature = "long")]
mod reports;
mod rust;
mod scopes;
#[cfg(feature = "long")]
mod stateful;
mod structs;
#[cfg(feature = "long")]
mod traps;
mod units;

model_float::declare! {
    struct X: digits = 6, range = -10.0..=10.0;
    struct T: digits = 6, range = 0.0..=60.0;
    struct U: digits = 6, range = 0.0..=1.0;
    struct Sine: digits = 6, range = -1.0..=1.0;
    struct Any: digits = 6;
    struct Position: digits = 15, range = -1e6..=1e6;
}

const XS: [f32; 9] = [-10.0, -3.3, -1e-40, -0.0, 0.0, 1e-3, 0.1, 7.25, 10.0];
const TS: [f32; 8] = [-0.0, 0.0, 1e-40, 0.1, 0.100_000_01, 7.25, 7.251, 60.0];
const US: [f32; 7] = [-0.0, 0.0, 1e-40, 0.1, 0.5, 0.999_999_94, 1.0];

/// Every choice of an `X`, a `T` and a `U` from the lists above.
fn grid() -> impl Iterator<Item = (f32, f32, f32)> {
    XS.into_iter().flat_map(|x| TS.into_iter().flat_map(move |t| US.map(|u| (x, t, u))))
}

/// Every choice of a value from each range: its bounds, tiny and plain numbers, and close pairs.
#[cfg(feature = "long")]
fn samples<const N: usize>(ranges: [(f32, f32); N]) -> Vec<[f32; N]> {
    let sizes = [0.0, 1e-45, 4.6e-23, 1e-6, 0.1, 1.0, 1.000_000_1, 7.25, 7.260_001, 333.3];
    let mut points = vec![[0.0; N]];
    for (input, (first, last)) in ranges.into_iter().enumerate() {
        let values = sizes.into_iter().chain([-1e-45, -4.6e-23, -7.25, first, last]);
        let values = values.filter(|value| (first..=last).contains(value));
        let with = |value, mut point: [f32; N]| {
            point[input] = value;
            point
        };
        points =
            values.flat_map(|value| points.iter().map(move |point| with(value, *point))).collect();
    }
    points
}
