//! `#[formula]` as users write it. What must be refused is in `ui/formula`.

mod arithmetic;
mod assumptions;
mod checked;
mod functions;
mod language;
mod ports;
mod proofs;
mod reports;
mod structs;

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
