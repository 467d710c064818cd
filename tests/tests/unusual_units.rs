//! The functions on a unit without subnormals, and on one without signed zeros (RM A.5.3, A.5.1).

use std::f32::consts::PI;

use model_float::Arithmetic;
use model_float::prelude::*;
use model_float_tests::arithmetics::FlushToZero;
use model_float_tests::types::S;

struct OneZero;

impl Arithmetic<f32> for OneZero {
    const SIGNED_ZEROS: bool = false;
}

declare! {
    struct Flushing: digits = 6, arithmetic = FlushToZero;
    struct FlushingChild: subtype_of = Flushing, range = -1.0..=1.0;
    struct Unsigned: digits = 6, arithmetic = OneZero;
}

const LEAST: f32 = f32::MIN_POSITIVE;

#[test]
fn without_denorm_the_neighbours_of_zero_are_normal() {
    for (x, below, above) in [
        (0.0, -LEAST, LEAST),
        (-0.0, -LEAST, LEAST),
        (LEAST, 0.0, LEAST.next_up()),
        (-LEAST, (-LEAST).next_down(), -0.0),
        (1e-40, 0.0, LEAST),
        (-1e-40, -LEAST, -0.0),
    ] {
        let x = Flushing::new(x);
        let steps = [x.next_down(), x.adjacent(-1.0), x.next_up(), x.adjacent(1.0)];
        let expected = [below, below, above, above].map(f32::to_bits);
        assert_eq!(steps.map(|step| step.get().to_bits()), expected, "{x}");
    }
    assert_eq!(FlushingChild::new(0.0).next_up(), LEAST);
}

#[test]
fn without_denorm_zero_stands_in_for_each_subnormal_result() {
    fn results<T: ModelFloat<Repr = f32>>() -> Vec<f32> {
        let of = Base::<T>::new;
        let (near, tiny) = (of(-1.25 * LEAST), of(-1e-40));
        let results = [
            of(1.0).scaling(-140),
            of(-1.0).compose(-140),
            tiny.leading_part(3),
            tiny.fract(),
            near.remainder(LEAST),
            near % LEAST,
            near.rem_euclid(LEAST),
            near.mul_add(1.0, LEAST),
            near.to_radians(),
            of(3e38).recip(),
            of(3e38).acoth(),
            of(-100.0).exp(),
            of(-140.0).exp2(),
            of(0.5).powf(140.0),
            near.atan2(8.0),
            near.sin_cycle(360.0),
            near.tan_cycle(360.0),
            near.asin_cycle(1.0),
            tiny.sin(),
        ];
        results.map(|result| result.try_convert::<S>().unwrap().get()).into()
    }
    for (gradual, flushed) in results::<S>().into_iter().zip(results::<Flushing>()) {
        assert!(gradual.is_subnormal());
        assert_eq!(flushed.to_bits(), 0f32.copysign(gradual).to_bits(), "{gradual:e}");
    }
    assert_eq!(Flushing::new(1.0).scaling(-126), LEAST);
}

#[test]
fn without_signed_zeros_the_sign_of_a_zero_decides_nothing() {
    fn results<T: ModelFloat<Repr = f32>>(zero: f32) -> [f32; 4] {
        let (zero, two) = (Base::<T>::new(zero), Base::<T>::new(2.0));
        [zero.atan2(-1.0), zero.atan2_cycle(-1.0, 360.0), zero.signum(), two.copysign(zero)]
            .map(|result| result.try_convert::<S>().unwrap().get())
    }
    assert_eq!(results::<Unsigned>(0.0), [PI, 180.0, 1.0, 2.0]);
    assert_eq!(results::<Unsigned>(-0.0), [PI, 180.0, 1.0, 2.0]);
    assert_eq!(results::<S>(-0.0), [-PI, -180.0, -1.0, -2.0]);
    assert_eq!(Unsigned::new(-1e-45).atan2(-1.0), -PI);
}
