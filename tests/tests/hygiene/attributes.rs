//! The user's attributes on a declaration. The crate denies `deprecated`, so these compile only if
//! no declaration warns.

use model_float::{ModelFloat, declare};
use static_assertions::{assert_impl_all, assert_not_impl_any};

#[derive(ModelFloat)]
#[model_float(digits = 6, range = 1.0..=2.0, default = 1)]
#[deprecated = "use another"]
struct Derived(f32);

#[derive(ModelFloat)]
#[model_float(digits = 6)]
struct OldField {
    #[deprecated]
    value: f32,
}

#[derive(ModelFloat)]
#[model_float(subtype_of = Derived)]
#[allow(deprecated, reason = "it names its parent")]
struct Child(f32);

declare! {
    /// A comment
    /// of
    /// more
    /// lines
    /// than
    /// are
    /// read
    /// in
    /// one step.
    #[must_use]
    #[deprecated(since = "0.1.0", note = "use another")]
    struct Declared: digits = 6, range = 1.0..=2.0;
    #[cfg_attr(all(test, not(any())), deprecated)]
    struct Conditional: digits = 6;
    #[allow(deprecated, reason = "it names its parent")]
    struct DeclaredChild: subtype_of = Declared;
    #[cfg_attr(test, must_use = "a reason", rustfmt::skip, deprecated(note = "use another"),)]
    struct Listed: digits = 6;
    #[cfg_attr(test, doc = "Text.", cfg_attr(test, must_use, deprecated))]
    struct Nested: digits = 6;
}

/// Declares a type whose comment is doubled once for each `+`, and passed on as fragments.
macro_rules! commented {
    ($(#[$line:meta])* + $($rest:tt)*) => { commented!($(#[$line])* $(#[$line])* $($rest)*); };
    ($(#[$line:meta])* $name:ident $($attribute:tt)*) => {
        declare!($(#[$line])* $($attribute)* $(#[$line])* struct $name: digits = 6;);
    };
}

commented!(#[doc = "512 lines."] + + + + + + + + Long);
commented!(#[doc = "1"] After1 #[deprecated]);
commented!(#[doc = "1"] + After2 #[deprecated]);
commented!(#[doc = "1"] + After3 #[must_use] #[deprecated]);
commented!(#[doc = "1"] + + After4 #[deprecated]);
commented!(#[doc = "1"] + + After5 #[must_use] #[deprecated]);
commented!(#[doc = "1"] #[doc = "2"] #[doc = "3"] + After6 #[deprecated]);
commented!(#[doc = "1"] #[doc = "2"] #[doc = "3"] + After7 #[must_use] #[deprecated]);
commented!(#[doc = "1"] + + + After8 #[deprecated]);

#[test]
#[expect(deprecated, reason = "the uses still warn")]
fn a_long_comment_hides_no_attribute() {
    let digits = [After1::DIGITS, After2::DIGITS, After3::DIGITS, After4::DIGITS, After5::DIGITS];
    assert_eq!(digits, [Long::DIGITS; 5]);
    assert_eq!([After6::DIGITS, After7::DIGITS, After8::DIGITS], [6; 3]);
}

#[test]
#[expect(deprecated, reason = "the uses still warn")]
fn a_deprecated_type_warns_only_at_its_uses() {
    assert_eq!(Derived::from(Child::LAST), Declared::from(DeclaredChild::LAST).get());
    assert_eq!(Conditional::new(1.0), OldField::new(1.0).get());
    assert_eq!(Listed::new(1.0), Nested::new(1.0).get());
}

#[test]
fn a_cfg_on_a_struct_covers_its_impls() {
    declare! {
        #[cfg(not(test))]
        struct Gain: digits = 6;
        #[cfg(test)]
        struct Gain: digits = 9;
    }
    assert_eq!(Gain::DIGITS, 9);
}

#[test]
#[expect(clippy::duplicated_attributes, reason = "the repeat is under test")]
fn lists_merge_and_may_have_conditions() {
    #[derive(ModelFloat)]
    #[model_float(digits = 6, skip(Hash), with())]
    #[cfg_attr(test, model_float(skip(Display, Hash), with()))]
    #[cfg_attr(not(test), model_float(skip(Debug), with(serde)))]
    struct Derived(f32);

    declare! {
        struct Declared: digits = 6, skip(Hash), with(), #[cfg(test)] skip(Display, Hash),
            #[cfg(not(test))] skip(Debug), #[cfg(not(test))] with(serde), range = 0..=1;
        struct Next: digits = 6;
    }
    assert_not_impl_any!(Derived: std::hash::Hash, std::fmt::Display);
    assert_not_impl_any!(Declared: std::hash::Hash, std::fmt::Display);
    assert_impl_all!(Next: std::hash::Hash);
    assert_eq!(
        format!("{:?}", (Derived::new(1.0), Declared::LAST)),
        "(Derived(1.0), Declared(1.0))"
    );
}

#[test]
fn a_sound_default_draws_no_warning() {
    #[derive(ModelFloat, Default)]
    #[model_float(digits = 6, range = -1.0..=1.0)]
    struct HoldsZero(f32);

    #[derive(ModelFloat)]
    #[model_float(digits = 6, range = 1.0..=2.0, skip(Default))]
    struct ByHand(f32);

    impl Default for ByHand {
        fn default() -> Self {
            Self::LAST
        }
    }
    assert_eq!((HoldsZero::default().get(), ByHand::default().get()), (0.0, 2.0));
}

#[test]
fn a_bound_that_is_zero_or_subnormal_as_written_draws_no_warning() {
    declare! {
        struct Zero: digits = 6, range = -0.0e-60..=1.0 - 1.0, default = 0;
        struct Subnormal: digits = 6, range = 1e-45..=1.0;
        struct Double: digits = 7, range = 1e-50..=1.0;
    }
    assert_eq!(
        (Zero::LAST.get(), Subnormal::FIRST.get().to_bits(), Double::FIRST.get()),
        (0.0, 1, 1e-50)
    );
}

#[test]
#[expect(deprecated, reason = "the warning is under test")]
fn a_bound_that_rounds_to_zero_still_admits_zero() {
    #[derive(ModelFloat)]
    #[model_float(digits = 6, range = 1e-50..=1.0)]
    struct Tiny(f32);

    assert!(Tiny::try_new(0.0).is_ok());
}
