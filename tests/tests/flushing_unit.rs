//! Range checks on a unit that takes subnormal operands for zero, as firmware often sets it.

#![cfg(target_arch = "x86_64")]

use std::hint::black_box;

use model_float::{ModelFloat, Native, slice};
use model_float_tests::flushing::{DENORMALS_ARE_ZERO, FLUSH_TO_ZERO, flushing, in_mode};
use model_float_tests::types::P;

model_float::declare! {
    struct Negative: digits = 15, range = -1.0..0.0;
    struct NotPositive: digits = 6, range = -1.0..=0.0;
    struct Tiny: digits = 6, range = -1e-40..=1e-40;
    struct Positive: digits = 15, range = 5e-324..;
}

#[test]
fn only_the_default_mode_upholds_proofs() {
    let [down, up, toward_zero] = [0x2000, 0x4000, 0x6000];
    for bits in [0, FLUSH_TO_ZERO, DENORMALS_ARE_ZERO, down, up, toward_zero] {
        in_mode(bits, move || assert_eq!(Native::upholds_proofs(), bits == 0, "{bits:#x}"));
    }
}

#[test]
fn saturation_takes_the_near_bound() {
    flushing(|| {
        assert_eq!(P::saturating_new(black_box(-1e-40)), 0.0);
        assert_eq!(NotPositive::saturating_new(black_box(1e-40)), 0.0);
        assert_eq!(Positive::saturating_new(black_box(0.0)).get().to_bits(), 1);
    });
}

#[test]
fn wrapping_and_fixed_point_see_a_subnormal_number() {
    use model_float::{Small, prelude::FloatMethods};

    flushing(|| {
        assert_eq!(P::wrapping_new(black_box(-1e-40)), 100.0);
        assert_eq!(NotPositive::wrapping_new(black_box(1e-40)), -1.0);
        let (least, three) = (Small::power_of_two(-149), f32::from_bits(3));
        assert_eq!(P::new(black_box(three)).to_fixed::<u8>(least), 3);
        assert_eq!(P::from_fixed(black_box(3), least).get().to_bits(), 3);
    });
}

#[test]
fn slice_kernels_refuse_what_lies_just_outside_the_range() {
    fn assert_refused<T: ModelFloat>(outside: T::Repr) {
        let floats = black_box([outside; 256]);
        assert_eq!(slice::validate::<T>(&floats).unwrap_err().index(), Some(0));
        let error = slice::try_from_floats(&floats, &mut [T::FIRST; 256]).unwrap_err();
        assert_eq!(error.index(), Some(0));
    }
    flushing(|| {
        assert_refused::<P>(-1e-40);
        assert_refused::<Negative>(0.0);
        assert_refused::<NotPositive>(1e-40);
        assert_refused::<Tiny>(2e-40);
        assert_refused::<Positive>(-0.0);
    });
}
