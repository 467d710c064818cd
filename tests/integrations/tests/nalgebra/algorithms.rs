//! nalgebra's own algorithms, on a declared type beside the bare float.

use std::panic::catch_unwind;

use model_float_tests::random::seeded;
use nalgebra::{Complex, Matrix2, Matrix3, Normed};
use rand::RngExt;

use crate::routines::{Routine, algebraic, transcendental};
use crate::{Double, Single};

/// Asserts that each routine gives the bare float's numbers, or fails a check where one of those is
/// a NaN or an infinity.
fn assert_agreement(inputs: &[[f64; 16]]) {
    let have_same_bits = |a: f64, b: f64| a.to_bits() == b.to_bits();
    // The elementary functions come from two libraries, so the last bits may differ.
    let are_close = |a: f64, b: f64| (a - b).abs() <= 1e-12 * (1.0 + b.abs());
    for input in inputs {
        compare(algebraic(), algebraic(), input, have_same_bits);
        compare(transcendental(), transcendental(), input, are_close);
    }
}

fn compare(
    ours: Vec<Routine<Double>>,
    bare: Vec<Routine<f64>>,
    input: &[f64; 16],
    agree: fn(f64, f64) -> bool,
) {
    for ((name, ours), (_, bare)) in ours.into_iter().zip(bare) {
        let expected = bare(input);
        let outcome = catch_unwind(|| ours(&input.map(Double::new)))
            .map_err(|panic| *panic.downcast::<String>().unwrap());
        let is_right = match &outcome {
            Ok(found) => {
                found.len() == expected.len()
                    && found.iter().zip(&expected).all(|(a, &b)| agree(a.get(), b))
            }
            Err(message) => {
                message.contains("check failed in Double")
                    && expected.iter().any(|number| !number.is_finite())
            }
        };
        assert!(is_right, "{name} of {input:?} gives {outcome:?}, not {expected:?}");
    }
}

#[test]
fn ordinary_inputs_give_the_results_of_the_bare_float() {
    let mut random = seeded(1);
    assert_agreement(&[(); 20].map(|()| [(); 16].map(|()| random.random_range(-2.0..2.0))));
}

/// Zeros and ones make singular matrices, null vectors, repeated eigenvalues and null rotations.
#[test]
fn degenerate_inputs_fail_only_where_the_bare_float_meets_a_nan_or_an_infinity() {
    let mut random = seeded(2);
    let identity = std::array::from_fn(|index| f64::from(index % 5 == 0));
    assert_agreement(&[[0.0; 16], [1.0; 16], identity]);
    assert_agreement(
        &[(); 100]
            .map(|()| [(); 16].map(|()| [0.0, 0.0, 0.0, 1.0, -1.0][random.random_range(0..5)])),
    );
}

#[test]
fn a_strict_f32_type_has_the_bits_of_the_bare_float() {
    let bare = Matrix3::new(4.0_f32, 0.1, -0.7, 0.1, 3.0, 0.3, -0.7, 0.3, 5.0);
    let ours = bare.cast::<Single>();
    assert_eq!(ours.try_inverse().unwrap().cast::<f32>(), bare.try_inverse().unwrap());
    assert_eq!(ours.cholesky().unwrap().l().cast::<f32>(), bare.cholesky().unwrap().l());
    assert_eq!(ours.singular_values().cast::<f32>(), bare.singular_values());
}

#[test]
fn complex_matrices_work_too() {
    let complex = |re, im| Complex::new(Double::new(re), Double::new(im));
    let (zero, one, i) = (complex(0.0, 0.0), complex(1.0, 0.0), complex(0.0, 1.0));
    let matrix = Matrix2::new(i, one, zero, i);
    assert_eq!(matrix.try_inverse(), Some(Matrix2::new(-i, one, zero, -i)));
    assert_eq!(complex(3.0, -4.0).norm(), 5.0);
}
