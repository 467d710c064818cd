//! The elementary functions, beside those of `std` with a range check, which a NaN fails too.

use benches::table::Table;
use benches::{calls, for_each_type};
use model_float::prelude::*;

/// Adds a row for each call that `std` spells in the same way.
macro_rules! as_in_std {
    ($table:ident, $x:ident in $xs:expr, $y:ident in $ys:expr; $($call:expr;)*) => {
        calls! { $table, T => T, $x in $xs, $y in $ys; $($call => held($call);)* }
    };
}

fn main() {
    let mut table = Table::new("Elementary functions, over those of `std` with a check");
    for_each_type!(table, {
        as_in_std! { table, x in 1.1..4.0, y in 1.5..3.0;
            x.sqrt();
            x.exp();
            x.ln();
            x.log(y);
            x.powf(y);
            x.acosh();
            x.atan2(y);
            x.exp2();
            x.exp_m1();
            x.ln_1p();
            x.log2();
            x.log10();
            x.cbrt();
            x.hypot(y);
            x.mul_add(y, y);
        }
        as_in_std! { table, x in -1.5..1.5, y in -0.9..0.9;
            x.sin();
            x.cos();
            x.tan();
            y.asin();
            y.acos();
            x.atan();
            x.sinh();
            x.cosh();
            x.tanh();
            x.asinh();
            y.atanh();
        }
        calls! { table, T => T, x in 1.1..1.5, angle in 10.0..80.0;
            <[T; 2]>::from(x.sin_cos()).into_iter().sum() => { let (sin, cos) = x.sin_cos(); held(held(sin) + held(cos)) };
            x.cot() => held(1.0 / x.tan());
            x.coth() => held(1.0 / x.tanh());
            x.acoth() => held((1.0 / x).atanh());
            angle.sin_cycle(360.0) => held(angle.to_radians().sin());
            angle.cos_cycle(360.0) => held(angle.to_radians().cos());
            angle.tan_cycle(360.0) => held(angle.to_radians().tan());
            angle.cot_cycle(360.0) => held(1.0 / angle.to_radians().tan());
            angle.atan2_cycle(x, 360.0) => held(angle.atan2(x).to_degrees());
        }
        calls! { table, T => T, y in 0.0..0.9;
            y.asin_cycle(360.0) => held(y.asin().to_degrees());
            y.acos_cycle(360.0) => held(y.acos().to_degrees());
        }
    });
    table.print();
}
