//! `with(approx)`

use approx::{abs_diff_eq, relative_eq, ulps_eq};

model_float::declare! {
    struct Level: digits = 6, range = 0.25..=100.0, with(approx);
    struct Coarse: digits = 2, model = portable, with(approx);
}

#[test]
fn tolerances_are_bare_floats_and_default_to_the_model() {
    let (one, near, far) = (Level::new(1.0), Level::new(1f32.next_up()), Level::new(1.001));
    assert!(abs_diff_eq!(one, near) && relative_eq!(one, near) && ulps_eq!(one, near));
    assert!(!abs_diff_eq!(one, far) && !relative_eq!(one, far) && !ulps_eq!(one, far));
    assert!(abs_diff_eq!(one, far, epsilon = 0.01) && relative_eq!(one, far, max_relative = 0.01));
    assert!(ulps_eq!(one, far, max_ulps = 10_000));
    assert!(relative_eq!(Coarse::new(1.0), Coarse::new(1.001)));
}
