//! Powers, rounding and the primitive functions, beside bare code with a range check. Where `std`
//! has no twin, that of the crate `libm` stands in.

use benches::table::Table;
use benches::{calls, for_each_type};
use libm::Libm;
use model_float::prelude::*;

fn main() {
    let mut table = Table::new("Primitive functions, over bare code with its check");
    for_each_type!(table, {
        calls! { table, T => T, x in -9.0..9.0, y in 1.0..3.0;
            x.floor() => held(x.floor());
            x.ceil() => held(x.ceil());
            x.round() => held(x.round());
            x.round_ties_even() => held(x.round_ties_even());
            x.trunc() => held(x.trunc());
            x.fract() => held(x.fract());
            x.signum() => held(x.signum());
            y.recip() => held(y.recip());
            x.to_radians() => held(x.to_radians());
            y.recip().to_degrees() => held(held(y.recip()).to_degrees());
            x.rem_euclid(y) => held(x.rem_euclid(y));
            (x.base() % y.base()).convert() => held(x % y);
            y.copysign(x) => held(y.copysign(x));
            x.next_up() => held(x.next_up());
            x.next_down() => held(x.next_down());
            x.adjacent(y) => held(Libm::<F>::nextafter(x, y));
            x.fraction() => held(Libm::<F>::frexp(x).0);
            x.compose(3) => held(Libm::<F>::frexp(x).0 * 8.0);
            x.scaling(y.get() as i32) => held(Libm::<F>::scalbn(x, y as i32));
            (x.base().remainder(y) + 2.0).convert() => held(Libm::<F>::remainder(x, y) + 2.0);
            x.leading_part(8) => held(F::from_bits(x.to_bits() & !0 << (F::MANTISSA_DIGITS - 8)));
            x.model() => held(if x.is_subnormal() { 0.0 } else { x });
            x.powi(2) => held(x.powi(2));
            y.powi(-3) => held(y.powi(-3));
            y.powi(y.get() as i32) => held(y.powi(y as i32));
        }
        calls! { table, T => i32, x in -9.0..9.0;
            x.exponent() => Libm::<F>::frexp(x).1;
        }
    });
    table.print();
}
