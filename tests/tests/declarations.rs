//! Declarations that must be accepted, and what they mean.

use std::f32::consts::PI;
use std::fmt;

use model_float::{Check, Model, ModelFloat, declare};
use model_float_tests::outcomes::failed;
use static_assertions::{assert_eq_size, assert_not_impl_any, assert_type_eq_all};

const LIMIT: f64 = 2.0 * 250.0;

fn range<T: ModelFloat>() -> (T::Repr, T::Repr) {
    (T::FIRST.get(), T::LAST.get())
}

/// The range that the derive gives an `f32`, once `declare!` is seen to give the same.
macro_rules! range_of {
    ($($range:tt)*) => {{
        #[derive(ModelFloat)]
        #[model_float(digits = 6, range = $($range)*)]
        struct Derived(f32);

        declare!(struct Declared: digits = 6, range = $($range)*;);
        assert_eq!(range::<Derived>(), range::<Declared>());
        range::<Derived>()
    }};
}

#[test]
fn bounds_are_any_constant_expressions() {
    assert_eq!(range_of!(-PI..=PI), (-PI, PI));
    assert_eq!(range_of!(0..=100), (0.0, 100.0));
    assert_eq!(range_of!(-1_000.0..=LIMIT * 2.0), (-1000.0, 1000.0));
    assert_eq!(range_of!(i16::MIN..=f64::max(1.0, 2.0)), (-32768.0, 2.0));
    assert_eq!(range_of!(1.0..=1.0), (1.0, 1.0));
}

#[test]
#[expect(clippy::excessive_precision, reason = "the last digits decide the rounding")]
fn a_bound_is_rounded_once() {
    // Each lies just above a tie between two `f32`s, and rounds to that tie as an `f64`.
    assert_eq!(range_of!(0.0..=1.000_000_059_604_644_775_390_625_001).1, 1f32.next_up());
    assert_eq!(range_of!(0..=(1u64 << 60) + (1 << 36) + 1).1, ((1u64 << 60) + (1 << 37)) as f32);
}

#[test]
fn the_derive_takes_integer_literals_of_any_size() {
    #[derive(ModelFloat)]
    #[model_float(digits = 15, range = -5_000_000_000..=0xFFFF_FFFF_FFFF, default = 4_000_000_000)]
    struct Large(f64);

    assert_eq!(range::<Large>(), (-5e9, 281_474_976_710_655.0));
    assert_eq!(Large::default(), 4e9);
}

#[test]
fn ranges_mean_what_they_mean_in_rust() {
    assert_eq!(range_of!(0.0..360.0), (0.0, 360f32.next_down()));
    assert_eq!(range_of!(1.0..), (1.0, f32::MAX));
    assert_eq!(range_of!(..=1.0), (f32::MIN, 1.0));
    assert_eq!(range_of!(..0.0), (f32::MIN, 0f32.next_down()));
    assert_eq!(range_of!(..), (f32::MIN, f32::MAX));

    declare!(struct Heading: digits = 6, range = 0.0..360.0;);
    assert_eq!(failed(Heading::try_new(360.0)), Some(Check::Range));
}

#[test]
fn the_field_may_be_named_and_its_type_spelt_in_any_way() {
    type Real = f64;

    #[derive(ModelFloat)]
    #[model_float(digits = 15)]
    #[model_float(range = 0.0..=1.0)]
    struct Aliased {
        value: Real,
    }

    #[derive(ModelFloat)]
    #[model_float(digits = 15)]
    struct Qualified(core::primitive::f64);

    assert_eq!((0.5 * Aliased::LAST).get(), (Qualified::new(1.0) / 2.0).get());
}

#[test]
fn a_macro_may_pass_on_every_part_as_a_fragment() {
    macro_rules! unit {
        ($name:ident, $float:ty, $digits:expr, $range:expr, $model:expr) => {
            #[derive(ModelFloat)]
            #[model_float(digits = $digits, range = $range, model = $model)]
            struct $name($float);
        };
    }
    unit!(Metres, f32, 2 + 2, -1..=1 + 1, portable);
    assert_eq!((range::<Metres>(), Metres::MODEL), ((-1.0, 2.0), Model::portable(4)));
}

#[test]
fn the_portable_model_gives_only_what_the_digits_need() {
    declare!(struct Portable: digits = 6, model = portable;);
    let last = 2f32.powi(84) * (1.0 - 2f32.powi(-21));
    assert_eq!(
        (Portable::MODEL_MANTISSA, Portable::MODEL_EMIN, Portable::MACHINE_MANTISSA),
        (21, -84, 24)
    );
    assert_eq!((Portable::MODEL_EPSILON, Portable::MODEL_SMALL), (2f32.powi(-20), 2f32.powi(-85)));
    assert_eq!((range::<Portable>(), Portable::SAFE_LAST), ((-last, last), last));
    assert_eq!(failed(Portable::LAST.try_mul(2.0)), Some(Check::Overflow));
    assert_eq!(failed(Portable::new(0.0).try_mul(1e30)), Some(Check::Overflow), "the bare operand");
}

#[test]
fn a_portable_safe_range_widens_to_cover_the_range() {
    // The five-digit numbers around 10^7 are 19 and 20 times 2^19.
    declare!(struct Wide: digits = 1, model = portable, range = 0.0..=1e7;);
    assert_eq!((Wide::SAFE_FIRST, Wide::SAFE_LAST), (-31.0 * 32768.0, 20.0 * 524_288.0));
    assert_eq!(failed(Wide::LAST.try_add(4.0)), Some(Check::Range));
}

#[test]
fn a_constant_may_give_the_model() {
    const ODD: Model = Model::new(18, -60).with_safe_range(-64.0, 4096.0);

    #[derive(ModelFloat)]
    #[model_float(digits = 4, model = ODD, range = -1.0..)]
    struct Custom(f32);

    assert_eq!((Custom::MODEL, Custom::BASE_DIGITS, range::<Custom>()), (ODD, 5, (-1.0, 4096.0)));
    assert_eq!(failed(Custom::new(64.0).try_neg()), Some(Check::Range));
    assert_eq!(failed(Custom::new(65.0).try_neg()), Some(Check::Overflow));
}

#[test]
fn skip_leaves_a_trait_to_the_user() {
    #[derive(ModelFloat, Clone, Copy, Debug)]
    #[model_float(digits = 6, skip(Clone, Copy, Debug, Display, Hash, FromStr))]
    struct Metres(f32);

    impl fmt::Display for Metres {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{} m", self.get())
        }
    }
    declare!(struct Bare: digits = 6, skip(LowerExp, UpperExp, PartialEq, Eq, PartialOrd, Ord););

    assert_not_impl_any!(Metres: std::hash::Hash, std::str::FromStr);
    assert_not_impl_any!(Bare: fmt::LowerExp, fmt::UpperExp, PartialEq, PartialOrd);
    assert_eq!(format!("{} {}", Metres::new(2.0), Bare::new(3.0)), "2 m 3");
}

#[test]
fn declare_picks_the_narrowest_float_that_serves() {
    declare! {
        struct Six: digits = 6, range = 0.0..=1.0e35;
        pub(crate) struct Mass: digits = 7, range = 0.0..=1.0e35;
        struct Vast: range = 0.0..=1.0e39, digits = 6, default = 5.0e38,;
        struct Deep: digits = 6, range = -1.0e39..0.0;
        struct Child: subtype_of = Mass, digits = 3, range = 1..=2, on_error = result
    }
    assert_type_eq_all!(f32, <Six as ModelFloat>::Repr);
    assert_type_eq_all!(
        f64,
        <Mass as ModelFloat>::Repr,
        <Deep as ModelFloat>::Repr,
        <Child as ModelFloat>::Repr
    );
    assert_eq_size!(Six, f32);
    assert_eq!(Vast::default(), 5.0e38);
    assert_eq!(2.0 * Mass::new(2.0) + Child::LAST, 6.0);
    assert_eq!(failed(Child::LAST * 2.0), Some(Check::Range));
}

#[test]
fn the_pick_turns_where_a_literal_no_longer_rounds_to_a_finite_f32() {
    macro_rules! size_with {
        ($($bound:expr),*) => {[$({
            declare!(struct Plain: digits = 6, range = -1.0..=$bound;);
            size_of::<Plain>()
        }),*]};
    }
    assert_eq!(size_with!(9.9e37, 3.402_823_5e38, 0.001e41, 99e36, 1e-3, 7, 0xFF, LIMIT), [4; 8]);
    assert_eq!(size_with!(3.402_823_6e38, 35e37, 0.004e41, 1E39), [8; 4]);
}

#[test]
fn a_constant_is_a_pattern_once_equality_is_derived() {
    #[derive(ModelFloat, PartialEq)]
    #[model_float(digits = 6, range = 0.0..=1.0, skip(PartialEq))]
    struct Derived(f32);

    declare! {
        #[derive(PartialEq, PartialOrd, Debug)]
        struct Declared: digits = 6, range = 0.0..=1.0, skip(PartialEq, PartialOrd, Ord, Debug);
    }
    let is_last =
        |x| (matches!(Derived::new(x), Derived::LAST), matches!(Declared::new(x), Declared::LAST));
    assert_eq!([is_last(1.0), is_last(0.5)], [(true, true), (false, false)]);
    assert!(Derived::FIRST < Derived::LAST && Declared::FIRST < Declared::LAST);
    assert_eq!(format!("{:?}", Declared::LAST), "Declared(1.0)");
}

#[test]
fn equality_with_a_bare_float_may_be_written_by_hand() {
    #[derive(ModelFloat, PartialEq)]
    #[model_float(digits = 6, skip(PartialEq))]
    struct Derived(f32);

    declare!(#[derive(PartialEq)] struct Declared: digits = 6, skip(PartialEq););

    macro_rules! by_hand {
        ($($type:ty),*) => {$(
            impl PartialEq<f32> for $type {
                fn eq(&self, other: &f32) -> bool {
                    (self.get() - other).abs() < 0.1
                }
            }
            assert!(<$type>::new(0.5) < 1.0 && <$type>::new(0.5) == 0.55);
        )*};
    }
    by_hand!(Derived, Declared);
}

#[test]
fn one_call_declares_fifty_types() {
    macro_rules! many {
        ($($name:ident)*) => {
            declare! {$(
                /// An angle.
                pub struct $name: digits = 6, range = -core::f32::consts::PI..=2.0 * core::f32::consts::PI,
                    arithmetic = model_float::Native, on_error = result, default = core::f32::consts::FRAC_PI_2,
                    model = portable, skip(Hash, FromStr), strict;
            )*}
            assert_eq!([$(range::<$name>()),*], [(-PI, 2.0 * PI); 50]);
        };
    }
    many!(T1 T2 T3 T4 T5 T6 T7 T8 T9 T10 T11 T12 T13 T14 T15 T16 T17 T18 T19 T20 T21 T22 T23 T24 T25 T26 T27 T28 T29 T30 T31 T32 T33 T34 T35 T36 T37 T38 T39 T40 T41 T42 T43 T44 T45 T46 T47 T48 T49 T50);
}

#[test]
fn the_bounds_of_another_type_are_bounds() {
    declare!(struct Other: digits = 6, range = -1.5..=2.5;);
    assert_eq!(range_of!(Other::FIRST.get()..=Other::LAST.get()), (-1.5, 2.5));
}

#[test]
fn declare_takes_the_float_that_a_declaration_names() {
    const VAST: f64 = 1e300;
    declare!(struct Narrow(f32): digits = 6; struct Wide(f64): digits = 3, range = 0.0..=VAST;);
    assert_eq!((range::<Narrow>(), range::<Wide>()), ((f32::MIN, f32::MAX), (0.0, VAST)));
}
