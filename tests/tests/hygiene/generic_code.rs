//! The crate's private supertraits must not compete with the items of a user's trait.

use model_float::{Integer, MachineFloat, ModelFloat};
use model_float_tests::types::P;

/// The names that a numeric trait tends to have. Each answer tells that it was this trait's.
trait Mine: Sized {
    const ZERO: u8 = 1;
    const ONE: u8 = 1;
    const MIN: u8 = 1;
    const MAX: u8 = 1;
    const INFINITY: u8 = 1;

    fn abs(self) -> u8 {
        1
    }

    fn is_finite(&self) -> u8 {
        1
    }

    fn sqrt(self) -> u8 {
        1
    }
}

impl Mine for f32 {}
impl Mine for i32 {}

macro_rules! all_of_mine {
    ($type:ty, $x:ident) => {
        [
            <$type>::ZERO,
            <$type>::ONE,
            <$type>::MIN,
            <$type>::MAX,
            <$type>::INFINITY,
            <$type>::abs($x),
            $x.abs(),
            $x.is_finite(),
            $x.sqrt(),
        ]
    };
}

#[test]
fn a_users_trait_wins_beside_each_sealed_trait() {
    fn float<F: MachineFloat + Mine>(x: F) -> [u8; 9] {
        all_of_mine!(F, x)
    }
    fn repr<T: ModelFloat<Repr: Mine>>(x: T::Repr) -> [u8; 9] {
        all_of_mine!(T::Repr, x)
    }
    fn integer<I: Integer + Mine + Copy>(x: I) -> [u8; 9] {
        all_of_mine!(I, x)
    }
    assert_eq!([float(-2.0_f32), repr::<P>(-2.0), integer(-2)], [[1; 9]; 3]);
}

/// A bound is searched before the traits in scope, so this is where a supertrait could win.
#[test]
fn so_does_an_extension_trait() {
    trait Extension: Sized {
        const ZERO: u8 = 2;

        fn abs(self) -> u8 {
            2
        }
    }
    impl<F: MachineFloat> Extension for F {}

    fn float<F: MachineFloat>(x: F) -> (u8, u8) {
        (F::ZERO, x.abs())
    }
    assert_eq!(float(-1.0_f64), (2, 2));
}
