//! Calls of nalgebra's algorithms, generic over the scalar.

use nalgebra::{
    DMatrix, Isometry3, Matrix2, Matrix3, Point3, Quaternion, RealField, Rotation2, Rotation3,
    UnitDualQuaternion, UnitQuaternion, Vector2, Vector3, convert,
};

/// A name, and a function from sixteen numbers to all those of its result, or to none for a `None`.
pub type Routine<T> = (&'static str, fn(&[T]) -> Vec<T>);

/// Those that need no function but the square root.
pub fn algebraic<T: RealField + Copy>() -> Vec<Routine<T>> {
    vec![
        ("norms", |x| vec![square(x).norm(), square(x).one_norm(), square(x).amax()]),
        ("normalize", |x| flat(&vector(x).normalize())),
        ("try_normalize", |x| flat(vector(x).try_normalize(T::zero()).iter().flatten())),
        ("cap_magnitude", |x| flat(&vector(x).cap_magnitude(T::one()))),
        ("variance", |x| vec![square(x).mean(), square(x).variance()]),
        ("inverse 3", |x| flat(Matrix3::from_row_slice(&x[..9]).try_inverse().iter().flatten())),
        ("inverse 4", |x| flat(square(x).try_inverse().iter().flatten())),
        ("determinant", |x| vec![square(x).determinant()]),
        ("lu", |x| flat(square(x).lu().solve(&symmetric(x)).iter().flatten())),
        ("full_piv_lu", |x| flat(square(x).full_piv_lu().try_inverse().iter().flatten())),
        ("cholesky", |x| {
            let gram = square(x) * square(x).transpose();
            gram.cholesky().map_or(vec![], |it| [flat(&it.l()), flat(&it.inverse())].concat())
        }),
        ("cholesky, indefinite", |x| symmetric(x).cholesky().map_or(vec![], |it| flat(&it.l()))),
        ("udu", |x| symmetric(x).udu().map_or(vec![], |it| flat(&it.u))),
        ("qr", |x| [flat(&square(x).qr().q()), flat(&square(x).qr().r())].concat()),
        ("col_piv_qr", |x| flat(&square(x).col_piv_qr().r())),
        ("hessenberg", |x| flat(&square(x).hessenberg().unpack_h())),
        ("svd 3", |x| flat(&Matrix3::from_row_slice(&x[..9]).svd(true, true).u.unwrap())),
        ("symmetric_eigen", |x| {
            let eigen = symmetric(x).symmetric_eigen();
            [flat(&eigen.eigenvalues), flat(&eigen.eigenvectors)].concat()
        }),
        ("schur", |x| {
            let Some(schur) = square(x).try_schur(convert(1e-15), 200) else { return vec![] };
            schur.complex_eigenvalues().iter().flat_map(|it| [it.re, it.im]).collect()
        }),
        ("quaternion inverse", |x| {
            quaternion(x).try_inverse().map_or(vec![], |it| flat(&it.coords))
        }),
        ("face_towards", |x| flat(Rotation3::face_towards(&vector(x), &vector(&x[3..])).matrix())),
    ]
}

/// Those that call elementary functions.
pub fn transcendental<T: RealField + Copy>() -> Vec<Routine<T>> {
    vec![
        ("lp_norm", |x| vec![square(x).lp_norm(3)]),
        ("angle", |x| vec![vector(x).angle(&vector(&x[3..]))]),
        ("svd 2", |x| flat(&Matrix2::from_row_slice(&x[..4]).svd(true, true).u.unwrap())),
        ("svd 4", |x| {
            let svd = square(x).svd(true, true);
            [flat(&svd.singular_values), flat(&svd.u.unwrap()), flat(&svd.v_t.unwrap())].concat()
        }),
        ("pseudo_inverse", |x| flat(&square(x).pseudo_inverse(convert(1e-9)).unwrap())),
        ("exp", |x| flat(&square(x).exp())),
        ("rotate", |x| flat(&(attitude(x) * attitude(&x[3..]).inverse() * vector(&x[6..])))),
        ("euler_angles", |x| <[T; 3]>::from(attitude(x).euler_angles()).to_vec()),
        ("scaled_axis", |x| flat(&UnitQuaternion::new(vector(x)).scaled_axis())),
        ("from_rotation_matrix", |x| {
            flat(&UnitQuaternion::from_rotation_matrix(&attitude(x).to_rotation_matrix()).coords)
        }),
        ("rotation angle", |x| vec![attitude(x).to_rotation_matrix().angle(), attitude(x).angle()]),
        ("rotation powf", |x| flat(attitude(x).to_rotation_matrix().powf(x[3]).matrix())),
        ("slerp", |x| flat(&attitude(x).slerp(&attitude(&x[3..]), convert(0.3)).coords)),
        ("rotation_between", |x| {
            let rotation = UnitQuaternion::rotation_between(&vector(x), &vector(&x[3..]));
            rotation.map_or(vec![], |it| flat(&it.coords))
        }),
        ("rotation_between 2", |x| {
            let (from, to) = (Vector2::new(x[0], x[1]), Vector2::new(x[2], x[3]));
            flat(Rotation2::rotation_between(&from, &to).matrix())
        }),
        ("quaternion exp", |x| flat(&quaternion(x).exp().coords)),
        ("quaternion ln", |x| flat(&quaternion(x).ln().coords)),
        ("quaternion powf", |x| flat(&attitude(x).powf(x[3]).coords)),
        ("isometry", |x| {
            flat(&(pose(x) * pose(&x[6..]).inverse() * Point3::from(vector(&x[12..]))).coords)
        }),
        ("lerp_slerp", |x| flat(&pose(x).lerp_slerp(&pose(&x[6..]), convert(0.3)).to_matrix())),
        ("sclerp", |x| {
            let [from, to] = [x, &x[6..]].map(|x| UnitDualQuaternion::from_isometry(&pose(x)));
            let between = from.try_sclerp(&to, convert(0.3), convert(1e-9));
            between.map_or(vec![], |it| flat(&it.to_homogeneous()))
        }),
    ]
}

fn flat<'a, T: Copy + 'a>(numbers: impl IntoIterator<Item = &'a T>) -> Vec<T> {
    numbers.into_iter().copied().collect()
}

fn square<T: RealField>(numbers: &[T]) -> DMatrix<T> {
    DMatrix::from_row_slice(4, 4, numbers)
}

fn symmetric<T: RealField>(numbers: &[T]) -> DMatrix<T> {
    square(numbers) + square(numbers).transpose()
}

fn vector<T: RealField>(numbers: &[T]) -> Vector3<T> {
    Vector3::from_row_slice(&numbers[..3])
}

fn quaternion<T: RealField + Copy>(numbers: &[T]) -> Quaternion<T> {
    Quaternion::new(numbers[0], numbers[1], numbers[2], numbers[3])
}

fn attitude<T: RealField + Copy>(angles: &[T]) -> UnitQuaternion<T> {
    UnitQuaternion::from_euler_angles(angles[0], angles[1], angles[2])
}

fn pose<T: RealField>(numbers: &[T]) -> Isometry3<T> {
    Isometry3::new(vector(numbers), vector(&numbers[3..]))
}
