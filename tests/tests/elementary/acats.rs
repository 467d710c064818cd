//! The arguments and tolerances that Ada's conformity tests (ACATS) use for the forms with a cycle
//! and for the cotangent. Each test names its source.

use std::f64::consts::{FRAC_1_SQRT_2, PI, SQRT_2};

use model_float::Check::{Division, Domain};
use model_float::prelude::*;
use model_float_tests::reference::Float;
use model_float_tests::reference::forms::{Double, Returning, Single};
use model_float_tests::types::W;

use crate::cycles::call;
use crate::function::Function::{Atan2, Cos, Cot, Sin, Tan};

/// The suite's tolerance is relative, but absolute below 1.
#[track_caller]
fn assert_near<T: Returning>(outcome: Result<f64, Check>, expected: f64, epsilons: f64) {
    let tolerance = epsilons * T::MODEL_EPSILON.into() * expected.abs().max(1.0);
    assert!((outcome.unwrap() - expected).abs() <= tolerance, "{outcome:?} is not {expected}");
}

#[test]
fn cxg2004_sines_and_cosines_in_degrees() {
    fn run<T: Returning>() {
        let root = 3f64.sqrt() / 2.0;
        let first_quadrant =
            [(0, 0.0, 1.0), (30, 0.5, root), (45, FRAC_1_SQRT_2, FRAC_1_SQRT_2), (60, root, 0.5)];
        for (degrees, mut sine, mut cosine) in first_quadrant {
            let epsilons = if degrees == 0 { 0.0 } else { 2.0 };
            for angle in (degrees..=720).step_by(90).map(f64::from) {
                assert_near::<T>(call::<T>(Sin, angle, 0.0, 360.0), sine, epsilons);
                assert_near::<T>(call::<T>(Cos, angle, 0.0, 360.0), cosine, epsilons);
                (sine, cosine) = (cosine, -sine);
            }
        }
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn cxg2013_tangents_and_cotangents() {
    fn run<T: Returning>() {
        for (function, angles) in [(Tan, [180.0, 360.0, 720.0]), (Cot, [90.0, 270.0, 810.0])] {
            assert_eq!(angles.map(|x| call::<T>(function, x, 0.0, 360.0)), [Ok(0.0); 3]);
        }
        assert_eq!(call::<T>(Tan, 0.0, 0.0, 0.0), Err(Domain));
        assert_eq!(call::<T>(Cot, 1.0, 0.0, -3.0), Err(Domain));
        assert_eq!(call::<T>(Tan, 90.0, 0.0, 360.0), Err(Division));
        assert_eq!(call::<T>(Cot, 180.0, 0.0, 360.0), Err(Division));
        assert_eq!(Cot.on::<T>(0.0, 0.0), Err(Division));

        // The formula for a double angle, from 6π to 6¼π.
        for step in 1..=1001 {
            let x = (6.0 + f64::from(step) / 4004.0) * PI;
            let of_half = Base::<T>::new(T::Repr::narrow(x / 2.0)).cot();
            let doubled = (of_half.powi(2) - T::Repr::narrow(1.0)) / (of_half + of_half);
            let expected = doubled.try_convert::<W>().unwrap().get();
            assert_near::<T>(Cot.on::<T>(x, 0.0), expected, 4.0 * (1.0 + SQRT_2));
        }
    }
    run::<Single>();
    run::<Double>();
}

#[test]
fn cxg2016_inverse_tangents_in_degrees() {
    fn run<T: Returning>() {
        let root = 3f64.sqrt();
        for (y, x, degrees, epsilons) in [
            (root / 3.0, 1.0, 30.0, 5.75),
            (root, 1.0, 60.0, 5.25),
            (1.0, 1.0, 45.0, 5.0),
            (-1.0, 1.0, -45.0, 5.0),
            (1.0, 0.0, 90.0, 0.0),
            (-1.0, 0.0, -90.0, 0.0),
            (0.0, -1.0, 180.0, 0.0),
            (-0.0, -1.0, -180.0, 0.0),
        ] {
            assert_near::<T>(call::<T>(Atan2, y, x, 360.0), degrees, epsilons);
        }
        assert_eq!(call::<T>(Atan2, 0.0, 1.0, 27.0), Ok(0.0));
        assert_eq!([0.0, -1.0].map(|cycle| call::<T>(Atan2, 0.0, 1.0, cycle)), [Err(Domain); 2]);
    }
    run::<Single>();
    run::<Double>();
}
