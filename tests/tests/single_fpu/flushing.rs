//! The functions on a unit that takes subnormal operands and results for zero.

use std::hint::black_box;

use model_float::prelude::*;
use model_float_tests::flushing::flushing;
use model_float_tests::random::{Random, hard_f32, seeded};

use crate::cases::{CASES, Function, outcome};

/// `x`, and what the unit may take it for.
fn readings(x: f32) -> [f32; 2] {
    [x, if x.is_subnormal() { 0f32.copysign(x) } else { x }]
}

fn check(name: &str, function: Function, arguments: fn(&mut Random) -> [f32; 3]) {
    let mut random = seeded(3);
    let samples = std::iter::repeat_with(|| arguments(&mut random));
    let samples: Vec<_> =
        samples.filter(|xs| xs.iter().all(|x| x.is_finite())).take(20_000).collect();
    let outcomes: Vec<_> =
        flushing(|| samples.iter().map(|&sample| outcome(function, black_box(sample))).collect());
    for (sample, flushed) in samples.into_iter().zip(outcomes) {
        let [x, y, z] = sample.map(readings);
        let is_explained = (0..8).any(|choice| {
            match (outcome(function, [x[choice & 1], y[choice >> 1 & 1], z[choice >> 2]]), flushed)
            {
                // A result that is rounded up to the least normal number is flushed too.
                (Ok(kept), Ok(flushed)) if kept.abs() <= f32::MIN_POSITIVE => {
                    [kept, 0f32.copysign(kept)].map(f32::to_bits).contains(&flushed.to_bits())
                }
                // `atan2` of `libm` reaches an axis by another way than it takes for a zero.
                (Ok(kept), Ok(flushed)) if sample.iter().any(|x| x.is_subnormal()) => {
                    kept.to_bits().abs_diff(flushed.to_bits()) <= 1
                }
                (kept, _) => kept.ok() == flushed.ok(),
            }
        });
        assert!(is_explained, "{name} of {sample:?} gave {flushed:?}");
    }
}

#[test]
fn flushing_changes_only_subnormal_arguments_and_results() {
    for case in CASES {
        check(case.name, case.function, case.arguments);
    }
    macro_rules! check {
        ($($name:ident)*) => {$(
            check(stringify!($name), |[x, ..]| x.$name(), |random| [hard_f32(random), 0.0, 0.0]);
        )*};
    }
    check!(try_sin try_cos try_tan try_cot try_asin try_acos try_atan);
    check!(try_sqrt try_cbrt try_exp try_exp2 try_exp_m1 try_ln try_ln_1p try_log2 try_log10);
    check!(try_sinh try_cosh try_tanh try_coth try_asinh try_acosh try_atanh try_acoth);
}
