//! What becomes of a NaN or an infinity inside nalgebra.

use model_float_tests::arithmetics::TwoStepsOff;
use model_float_tests::outcomes::panic_message;
use nalgebra::{
    IsometryMatrix3, Matrix2, Matrix4, Point3, RealField, Rotation3, SimilarityMatrix3,
    UnitQuaternion, Vector2, Vector3,
};

use crate::Double;

fn vector(x: f64, y: f64) -> Vector2<Double> {
    Vector2::new(x, y).cast()
}

#[test]
fn the_error_names_the_operation() {
    for (message, start) in [
        (
            panic_message(|| vector(0.0, 0.0).normalize()),
            "division check failed in Double division",
        ),
        (
            panic_message(|| vector(1e200, 0.0).norm()),
            "overflow check failed in Double multiplication",
        ),
        (
            panic_message(|| vector(-1.0, 0.0).map(nalgebra::ComplexField::sqrt)),
            "domain check failed in Double sqrt",
        ),
        (
            panic_message(|| Matrix2::new(1e-310, 0.0, 0.0, 1.0).cast::<Double>().try_inverse()),
            "overflow check failed in Double division",
        ),
    ] {
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn routines_that_test_their_input_give_none() {
    let singular = Matrix2::new(1.0, 2.0, 2.0, 4.0).cast::<Double>();
    let indefinite = Matrix2::new(1.0, 2.0, 2.0, 1.0).cast::<Double>();
    assert_eq!(singular.try_inverse(), None);
    assert!(indefinite.cholesky().is_none());
    assert_eq!(vector(0.0, 0.0).try_normalize(Double::new(0.0)), None);
}

/// Each divides by the length of a null vector, and then throws the quotient away.
fn discard_a_nan<T: RealField + Copy>() -> [fn(Vector3<T>) -> bool; 9] {
    [
        |null| Rotation3::new(null) == Rotation3::identity(),
        |null| Rotation3::from_scaled_axis(null) == Rotation3::identity(),
        |null| IsometryMatrix3::new(null, null) == IsometryMatrix3::identity(),
        |null| IsometryMatrix3::rotation(null) == IsometryMatrix3::identity(),
        |null| SimilarityMatrix3::new(null, null, T::one()) == SimilarityMatrix3::identity(),
        |null| null.simd_cap_magnitude(T::one()) == null,
        |null| Matrix4::new_rotation(null) == Matrix4::identity(),
        |null| Matrix4::from_scaled_axis(null) == Matrix4::identity(),
        |null| Matrix4::new_rotation_wrt_point(null, Point3::origin()) == Matrix4::identity(),
    ]
}

#[test]
fn routines_that_discard_a_nan_fail_on_a_null_vector() {
    for (ours, bare) in discard_a_nan::<Double>().into_iter().zip(discard_a_nan::<f64>()) {
        assert!(panic_message(|| ours(Vector3::zeros())).starts_with("division check failed"));
        assert!(bare(Vector3::zeros()));
    }
    let (null, zero) = (Vector3::<Double>::zeros(), Double::new(0.0));
    assert!(panic_message(|| null.simd_try_normalize(zero)).starts_with("division"));
    assert!(panic_message(|| { null }.simd_try_normalize_mut(zero)).starts_with("division"));
    let by_way_of_a_quaternion = UnitQuaternion::<Double>::new(Vector3::zeros());
    assert_eq!(by_way_of_a_quaternion.to_rotation_matrix(), Rotation3::identity());
    let about_a_point =
        nalgebra::Isometry3::rotation_wrt_point(by_way_of_a_quaternion, Point3::origin());
    assert_eq!(by_way_of_a_quaternion.to_homogeneous(), Matrix4::identity());
    assert_eq!(about_a_point.to_homogeneous(), Matrix4::identity());
}

#[test]
fn strict_mode_catches_a_faulty_unit_inside_an_algorithm() {
    model_float::declare!(struct Faulty: digits = 6, arithmetic = TwoStepsOff, strict, with(nalgebra););

    let message = panic_message(|| Vector2::new(3.0, 4.0).cast::<Faulty>().norm());
    assert!(message.starts_with("strict mode: the arithmetic of Faulty"), "{message}");
}
