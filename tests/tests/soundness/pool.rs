//! The types that random formulas take and give.

use model_float::__private::formula::Kind;
use model_float::ModelFloat;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    Single,
    Double,
}

impl Width {
    pub fn name(self) -> &'static str {
        if self == Self::Single { "f32" } else { "f64" }
    }

    pub fn round(self, value: f64) -> f64 {
        if self == Self::Single { (value as f32).into() } else { value }
    }

    pub fn least_normal(self) -> f64 {
        if self == Self::Single { f32::MIN_POSITIVE.into() } else { f64::MIN_POSITIVE }
    }

    pub fn greatest(self) -> f64 {
        if self == Self::Single { f32::MAX.into() } else { f64::MAX }
    }

    /// The float that is `steps` above `value`.
    pub fn stepped(self, value: f64, steps: i32) -> f64 {
        (0..steps.abs()).fold(self.round(value), |value, _| match (self, steps > 0) {
            (Self::Single, true) => (value as f32).next_up().into(),
            (Self::Single, false) => (value as f32).next_down().into(),
            (Self::Double, true) => value.next_up(),
            (Self::Double, false) => value.next_down(),
        })
    }
}

#[derive(Clone, Copy)]
pub struct Type {
    pub name: &'static str,
    pub kind: Kind,
    pub width: Width,
    pub first: f64,
    pub last: f64,
}

macro_rules! pool {
    ($function:ident, $source:ident, $width:ident, $digits:literal: $($name:ident [$($range:tt)*])*) => {
        model_float::declare! { $(struct $name: digits = $digits, range = $($range)*;)* }

        pub const $source: &str =
            stringify!(model_float::declare! { $(struct $name: digits = $digits, range = $($range)*;)* });

        fn $function() -> Vec<Type> {
            vec![$(Type {
                name: stringify!($name),
                kind: Kind::of::<$name>(),
                width: Width::$width,
                first: $name::FIRST.get().into(),
                last: $name::LAST.get().into(),
            }),*]
        }
    };
}

pool! {
    singles, SINGLES, Single, 6:
    Share [0.0..=1.0] Sine [-1.0..=1.0] Ten [-10.0..=10.0] Near [1.0..=1.001] Binade [1.0..2.0]
    Debt [-300.0..0.0] Gain [0.001..=60.0] Dust [-1e-37..=1e-36] Speck [1e-40..=1e-19]
    Vast [-1e19..=3e19] Any [-3.4e38..]
}

pool! {
    doubles, DOUBLES, Double, 15:
    WideShare [0.0..=1.0] WideSine [-1.0..=1.0] WideTen [-10.0..=10.0] WideNear [1.0..=1.001]
    WideBinade [1.0..2.0] WideDebt [-300.0..0.0] WideGain [0.001..=60.0] WideDust [-1e-307..=1e-306]
    WideSpeck [1e-310..=1e-154] WideVast [-1e154..=2e154] WideAny [-1.7e308..]
}

/// The plainest come first.
pub fn types(width: Width) -> Vec<Type> {
    if width == Width::Single { singles() } else { doubles() }
}

pub fn bare(width: Width) -> Type {
    let kind = if width == Width::Single { Kind::of::<f32>() } else { Kind::of::<f64>() };
    Type { name: width.name(), kind, width, first: -width.greatest(), last: width.greatest() }
}
