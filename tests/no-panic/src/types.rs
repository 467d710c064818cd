//! Each kind of type in each width, with the probes of what a declaration generates.

use model_float::{Arithmetic, MachineFloat};

/// Any arithmetic but the native one takes a path with more checks.
pub struct ByReciprocal;

impl<F: MachineFloat + From<f32>> Arithmetic<F> for ByReciprocal {
    fn div(a: F, b: F) -> F {
        a * (F::from(1.0) / b)
    }
}

#[cfg(feature = "panicking-operator")]
model_float::declare! { pub struct Panicking: digits = 6; }

macro_rules! result_operators {
    ($left:ty, $right:ty) => {
        probe!((x, y): ($left, $right) => x + y, x - y, x * y, x / y);
    };
}

macro_rules! result_mode {
    ($float:ty: $($type:ty),*) => {$(
        crate::try_forms::<$type>();
        probe!(bare: $float => <$type>::try_new(bare));
        probe!(bare: f32 => <$type>::try_from(bare));
        probe!(bare: f64 => <$type>::try_from(bare));
        probe!(n: i64 => <$type>::from_int(n), <$type>::from_ratio(1, n.into()));
        probe!(x: $type => -x, x.abs(), x.convert::<i32>());
        probe!((x, y): ($type, $float) => x.min(y), x.max(y), x.clamp(y, x));
        probe!(xs: &[$type] => xs.iter().sum::<Outcome<$type>>(), xs.iter().product::<Outcome<$type>>());
        result_operators!($type, $type);
        result_operators!(&$type, &$type);
        result_operators!($type, $float);
        result_operators!($float, $type);
        result_operators!($float, Base<$type>);
        result_operators!(Outcome<$type>, $type);
        result_operators!($type, Outcome<$type>);
    )*};
}

macro_rules! width {
    ($module:ident, $float:ty, $digits:literal) => {
        pub mod $module {
            use model_float::{Base, ModelFloat, Outcome, declare};

            declare! {
                pub struct Ranged: digits = $digits, range = -500.0..=13_000.0, on_error = result;
                pub struct Unranged: digits = $digits, on_error = result;
                pub struct Portable: digits = $digits, model = portable, on_error = result;
            }
            declare! {
                pub struct Subtype: subtype_of = Ranged, range = 1.0..2.0, on_error = result;
                pub struct Custom: digits = $digits, arithmetic = super::ByReciprocal, on_error = result;
                pub struct PanicMode: digits = $digits, range = 0.0..=1.0;
            }

            pub fn probe() {
                result_mode!($float: Ranged, Unranged, Portable, Subtype, Custom);
                crate::try_forms::<PanicMode>();

                crate::operators::with_operand::<Ranged, Subtype>();
                crate::operators::with_operand::<Subtype, Ranged>();
                result_operators!(Ranged, Subtype);
                result_operators!(Subtype, Ranged);
                probe!(x: Subtype => Ranged::from(x));
                probe!(x: Ranged => Subtype::try_from(x));
            }
        }
    };
}

width!(single, f32, 6);
width!(double, f64, 15);

pub fn probe() {
    single::probe();
    double::probe();
}
