//! Each listed method has the bits and the faults of the same call on `Base`.

use model_float::prelude::*;

use crate::Any;

const VALUES: [f32; 13] =
    [-3e38, -90.0, -2.5, -1.0, -0.3, -0.0, 0.0, 1e-40, 0.5, 1.0, 1.5, 360.0, 3e38];

fn outcome(result: Result<Any, ConstraintError>) -> Result<u32, Check> {
    result.map(|value| value.get().to_bits()).map_err(|error| error.check())
}

macro_rules! same_as_base {
    (|$x:ident, $y:ident, $z:ident| $($method:ident($($argument:expr),*))*) => {$(
        #[test]
        #[allow(unused_variables)]
        fn $method() {
            #[formula]
            fn typed($x: Any, $y: Any, $z: Any) -> Result<Any, ConstraintError> {
                Ok($x.$method($($argument),*))
            }

            let values = VALUES.map(Any::new);
            for ($x, $y, $z) in values.iter().flat_map(|&x| values.iter().flat_map(move |&y| values.map(|z| (x, y, z)))) {
                let on_base = $x.base().$method($($argument),*).try_convert();
                assert_eq!(outcome(typed($x, $y, $z)), outcome(on_base), "at {:?}", ($x, $y, $z));
            }
        }
    )*};
}

const POWER: i32 = 3;

same_as_base! {
    |x, y, z|
    abs() signum() floor() ceil() round() round_ties_even() trunc() fract() next_up() next_down()
    fraction() model() recip() to_degrees() to_radians() sqrt() cbrt() exp() exp2() exp_m1() ln() ln_1p()
    log2() log10() sin() cos() tan() cot() asin() acos() atan() sinh() cosh() tanh() coth() asinh()
    acosh() atanh() acoth() min(y) max(y) copysign(y) rem_euclid(y) remainder(y) adjacent(y) hypot(y)
    log(y) powf(y) atan2(y) sin_cycle(y) cos_cycle(y) tan_cycle(y) cot_cycle(y) asin_cycle(y)
    acos_cycle(y) clamp(y, z) mul_add(y, z) atan2_cycle(y, z) powi(-POWER) compose(POWER + 1)
    scaling(-130) leading_part(2)
}

#[formula]
fn both(x: Any) -> (crate::Sine, crate::Sine) {
    x.sin_cos()
}

#[test]
fn sin_cos() {
    for x in VALUES.map(Any::new) {
        let (sine, cosine) = both(x);
        assert_eq!((sine.get(), cosine.get()), (x.sin().get(), x.cos().get()));
    }
}
