//! What the feature `single-fpu` needs beyond the tests that every build gets.

mod cases;
#[cfg(target_arch = "x86_64")]
mod flushing;

use model_float::prelude::*;
use model_float_tests::random::{hard_f32, seeded};
use model_float_tests::singles::error;
use model_float_tests::types::S;

use cases::{CASES, Case};

/// Holds each function to its bound, and prints its largest error.
fn survey(count: usize) {
    for Case { name, arguments, function, reference, bound } in CASES {
        let (mut random, mut largest, mut normal) = (seeded(1), 0.0_f64, 0);
        let samples = std::iter::repeat_with(|| arguments(&mut random));
        for sample in samples.filter(|sample| sample.iter().all(|x| x.is_finite())).take(count) {
            let outcome = cases::outcome(*function, sample);
            let (truth, bound) = (reference(sample.map(f64::from)), bound(sample.map(f64::from)));
            let error = error(outcome, truth, bound);
            assert!(error <= bound, "{name} of {sample:?} gave {outcome:?}, not {truth:e}");
            largest = largest.max(error);
            normal += usize::from(outcome.is_ok_and(f32::is_normal));
        }
        assert!(normal > count / 4, "{name} gave {normal} normal results");
        println!("| `{name}` | {largest:.2} |");
    }
}

#[test]
fn each_function_of_several_arguments_meets_its_bound_on_hard_cases() {
    survey(100_000);
}

#[test]
#[ignore = "slow: measures a column of the table in docs/elementary.md"]
fn a_long_survey_prints_the_largest_errors() {
    survey(100_000_000);
}

#[test]
fn sin_cos_has_the_bits_of_sin_and_cos() {
    let mut random = seeded(2);
    for _ in 0..20_000 {
        let x = S::new(hard_f32(&mut random));
        let bits = |pair: (S, S)| (pair.0.get().to_bits(), pair.1.get().to_bits());
        assert_eq!(bits(x.sin_cos()), bits((x.sin(), x.cos())), "{x:e}");
    }
}

#[test]
fn a_cube_gives_its_root_exactly() {
    for root in 1..=256_u16 {
        for power in -49..=34 {
            let root = f64::from(root) * 2f64.powi(power);
            assert_eq!(S::new((root * root * root) as f32).cbrt(), root as f32);
        }
    }
}
