//! The functions under test.

use model_float::prelude::*;
use model_float_tests::every_form;
use model_float_tests::reference::Float;
use model_float_tests::reference::forms::Returning;

macro_rules! functions {
    ($($variant:ident: $name:ident, $try_name:ident($($second:ident)?);)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Function {
            $($variant),*
        }

        impl Function {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($name)),*
                }
            }

            pub fn in_formula(self) -> model_float::__private::formula::Function {
                match self {
                    $(Self::$variant => model_float::__private::formula::Function::$name),*
                }
            }

            /// The outcome on `Base<T>`, once every other form is seen to agree. A function of
            /// one argument ignores `second`.
            #[track_caller]
            pub fn on<T: Returning>(self, first: f64, second: f64) -> Result<f64, Check> {
                let (first, second) = (T::Repr::narrow(first), T::Repr::narrow(second));
                match self {
                    $(Self::$variant => {
                        $(let $second = second;)?
                        every_form!(T, first, $name, $try_name($($second)?))
                    })*
                }
            }
        }
    };
}

functions! {
    Sqrt: sqrt, try_sqrt();
    Exp: exp, try_exp();
    Ln: ln, try_ln();
    Log: log, try_log(base);
    Powf: powf, try_powf(exponent);
    Sin: sin, try_sin();
    Cos: cos, try_cos();
    Tan: tan, try_tan();
    Asin: asin, try_asin();
    Acos: acos, try_acos();
    Atan: atan, try_atan();
    Atan2: atan2, try_atan2(x);
    Sinh: sinh, try_sinh();
    Cosh: cosh, try_cosh();
    Tanh: tanh, try_tanh();
    Asinh: asinh, try_asinh();
    Acosh: acosh, try_acosh();
    Atanh: atanh, try_atanh();
    Cot: cot, try_cot();
    Coth: coth, try_coth();
    Acoth: acoth, try_acoth();
    Cbrt: cbrt, try_cbrt();
    Hypot: hypot, try_hypot(y);
    Exp2: exp2, try_exp2();
    ExpM1: exp_m1, try_exp_m1();
    Ln1p: ln_1p, try_ln_1p();
    Log2: log2, try_log2();
    Log10: log10, try_log10();
}
