//! The types that random formulas take and give.

use model_float::__private::formula::Kind;
use model_float::ModelFloat;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Width {
    Single,
    Double,
    Toy(Toy),
}

/// A small format with subnormals, which stands for `f64` if it `is_wide`, and else for `f32`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Toy {
    pub is_wide: bool,
    pub mantissa: u32,
    pub emin: i32,
    pub emax: i32,
}

fn two_to(power: i32) -> f64 {
    f64::from_bits(((power + 1023) as u64) << 52)
}

impl Toy {
    fn last_place(self, value: f64) -> f64 {
        let exponent = (value.abs().to_bits() >> 52) as i32 - 1022;
        two_to(exponent.clamp(self.emin, self.emax + 1) - self.mantissa as i32)
    }
}

impl Width {
    pub fn name(self) -> &'static str {
        if self.is_wide() { "f64" } else { "f32" }
    }

    pub fn is_wide(self) -> bool {
        matches!(self, Self::Double | Self::Toy(Toy { is_wide: true, .. }))
    }

    pub fn mantissa(self) -> u32 {
        match self {
            Self::Single => f32::MANTISSA_DIGITS,
            Self::Double => f64::MANTISSA_DIGITS,
            Self::Toy(toy) => toy.mantissa,
        }
    }

    pub fn round(self, value: f64) -> f64 {
        match self {
            Self::Single => (value as f32).into(),
            Self::Double => value,
            Self::Toy(toy) => {
                let rounded =
                    (value / toy.last_place(value)).round_ties_even() * toy.last_place(value);
                if rounded.abs() > self.greatest() { rounded * f64::INFINITY } else { rounded }
            }
        }
    }

    pub fn least_normal(self) -> f64 {
        match self {
            Self::Single => f32::MIN_POSITIVE.into(),
            Self::Double => f64::MIN_POSITIVE,
            Self::Toy(toy) => two_to(toy.emin - 1),
        }
    }

    pub fn greatest(self) -> f64 {
        match self {
            Self::Single => f32::MAX.into(),
            Self::Double => f64::MAX,
            Self::Toy(toy) => two_to(toy.emax) - two_to(toy.emax - toy.mantissa as i32),
        }
    }

    /// The float that is `steps` above `value`.
    pub fn stepped(self, value: f64, steps: i32) -> f64 {
        (0..steps.abs()).fold(self.round(value), |value, _| match (self, steps > 0) {
            (Self::Single, true) => (value as f32).next_up().into(),
            (Self::Single, false) => (value as f32).next_down().into(),
            (Self::Double, true) => value.next_up(),
            (Self::Double, false) => value.next_down(),
            (Self::Toy(toy), true) => self.round(value + toy.last_place(value.next_up())),
            (Self::Toy(toy), false) => self.round(value - toy.last_place(value.next_down())),
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sort {
    Declared,
    Bare,
    Integer,
    Bool,
}

#[derive(Clone, Copy)]
pub struct Type {
    pub name: &'static str,
    pub kind: Kind,
    pub sort: Sort,
    pub width: Width,
    pub first: f64,
    pub last: f64,
}

macro_rules! pool {
    (@source [] $($text:tt)*) => {};
    (@source [$source:ident] $($text:tt)*) => {
        pub const $source: &str = stringify!($($text)*);
    };
    ($function:ident, $($source:ident)?, $width:ident, $digits:literal: $($name:ident [$($range:tt)*])*) => {
        model_float::declare! { $(struct $name: digits = $digits, range = $($range)*;)* }

        pool!(@source [$($source)?] model_float::declare! { $(struct $name: digits = $digits, range = $($range)*;)* });

        fn $function() -> Vec<Type> {
            vec![$(Type {
                name: stringify!($name),
                kind: Kind::of::<$name>(),
                sort: Sort::Declared,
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

// Each bound is a number of every toy format.
pool! {
    toys, , Single, 6:
    ToyShare [0.0..=1.0] ToySine [-1.0..=1.0] ToyBinade [1.0..=2.0] ToyFew [-3.0..=6.0]
    ToyDust [-0.031_25..=0.031_25] ToySpeck [0.0..=0.125] ToyHalf [0.5..=1.0] ToyDebt [-12.0..=-0.25]
    ToyGain [0.25..=15.0] ToyVast [32.0..=240.0] ToyNatural [0.0..=240.0] ToyAny [-240.0..=240.0]
}

pool! {
    wide_toys, , Double, 15:
    WideToyBinade [1.0..=2.0] WideToyHalf [0.75..=1.25] WideToyDust [-0.001_953_125..=0.001_953_125]
    WideToyDebt [-3.0..=-1.0] WideToySpeck [0.0..=0.031_25] WideToyVast [192.0..=512.0]
}

/// The plainest come first.
pub fn types(width: Width) -> Vec<Type> {
    let types = match width {
        Width::Single => singles(),
        Width::Double => doubles(),
        _ if width.is_wide() => wide_toys(),
        Width::Toy(_) => toys(),
    };
    types.into_iter().map(|ty| Type { width, ..ty }).collect()
}

pub fn bare(width: Width) -> Type {
    let kind = if width.is_wide() { Kind::of::<f64>() } else { Kind::of::<f32>() };
    let (first, last) = (-width.greatest(), width.greatest());
    Type { name: width.name(), kind, sort: Sort::Bare, width, first, last }
}

/// Beside a toy format, only the small ones.
pub fn integers(width: Width) -> Vec<Type> {
    macro_rules! integers {
        ($($name:ident)*) => {
            vec![$(Type {
                name: stringify!($name),
                kind: Kind::of::<$name>(),
                sort: Sort::Integer,
                width,
                first: $name::MIN.into(),
                last: $name::MAX.into(),
            }),*]
        };
    }
    if let Width::Toy(_) = width { integers!(u8 i8) } else { integers!(u8 i8 u16 i32 u32) }
}

pub fn truth(width: Width) -> Type {
    Type { name: "bool", kind: Kind::of::<bool>(), sort: Sort::Bool, width, first: 0.0, last: 1.0 }
}
