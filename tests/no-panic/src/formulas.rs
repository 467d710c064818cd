//! Both forms of `#[formula]`, with every kind of step, in each width and with `on`.

#![allow(
    clippy::cast_possible_truncation,
    clippy::cast_precision_loss,
    clippy::cast_sign_loss,
    reason = "a formula proves or checks its casts"
)]

use model_float::prelude::*;

use crate::types::ByReciprocal;

macro_rules! formulas {
    ($module:ident, $float:ident, digits = $digits:literal $(, arithmetic = $unit:ty, on = $on:ident)?) => {
        mod $module {
            use super::*;

            declare! {
                struct Any: digits = $digits $(, arithmetic = $unit)?;
                struct Half: digits = $digits, range = 0.125..=0.5;
            }

            #[formula($(on = $on)?)]
            fn proved(x: Half, taps: &[Half; 2], count: u16, mode: Option<u8>) -> (Half, u8, $float) {
                let mut sum = match mode {
                    Some(_) => count as $float / 65_536.0,
                    None => -x,
                };
                for i in 0..2 {
                    sum += taps[i] * x;
                }
                let guarded = if sum.abs() > 0.01 && !(x == 0.25) { 1.0 / sum } else { sum % x };
                let functions = x.sqrt() + x.powi(-3) + x.sin() + x.ln() + x.powf(x) + x.atan2(sum) + x.tan_cycle(4.0);
                (guarded.clamp(0.125, 0.5), (x * 500.0) as u8, functions)
            }

            macro_rules! checked {
                ($x:ident, $y:ident: $call:expr) => {{
                    #[formula($(on = $on)?)]
                    fn checked($x: Any, $y: $float) -> Result<(Half, i64), ConstraintError> {
                        Ok(($call, $y as i64))
                    }
                    probe!(($x, $y): (Any, $float) => checked($x, $y));
                }};
            }

            pub fn probe() {
                probe!((x, taps, count, mode): (Half, &[Half; 2], u16, Option<u8>) => proved(x, taps, count, mode));
                checked!(x, y: (x + y) * (x - y) / -y % x.abs());
                checked!(x, y: x.min(y).max(x).clamp(y, x).copysign(y).signum().recip().to_degrees().to_radians());
                checked!(x, y: x.floor() + x.ceil() + x.round() + x.round_ties_even() + x.trunc() + x.fract());
                checked!(x, y: x.rem_euclid(y).remainder(y).next_up().next_down().adjacent(y).model());
                checked!(x, y: x.fraction() + x.compose(3) + x.scaling(9) + x.leading_part(2) + x.powi(-7));
                checked!(x, y: x.sqrt().cbrt().hypot(y).mul_add(y, x).exp().exp2().exp_m1().powf(y));
                checked!(x, y: x.ln() + x.ln_1p() + x.log2() + x.log10() + x.log(y) + x.atan2(y));
                checked!(x, y: x.sin() + x.cos() + x.tan() + x.cot() + x.asin() + x.acos() + x.atan());
                checked!(x, y: x.sinh() + x.cosh() + x.tanh() + x.coth() + y.asinh().acosh().acoth().atanh());
                checked!(x, y: x.sin_cycle(y) + x.cos_cycle(y) + x.tan_cycle(y) + x.cot_cycle(y));
                checked!(x, y: x.asin_cycle(y) + x.acos_cycle(y) + x.atan2_cycle(y, y));
            }
        }
    };
}

formulas!(single, f32, digits = 6);
formulas!(double, f64, digits = 15);
formulas!(custom, f32, digits = 6, arithmetic = ByReciprocal, on = Any);

pub fn probe() {
    single::probe();
    double::probe();
    custom::probe();
}
