//! SI's units with special names (SI Brochure, section 2.3.4), but for the degree Celsius, which has an offset.

use super::dimension::{Dimension, Symbol, symbol};

const BASE: [Symbol; 6] =
    [symbol("kg"), symbol("m"), symbol("s"), symbol("A"), symbol("mol"), symbol("cd")];

/// Each with its powers of the base units.
#[rustfmt::skip]
const NAMED: &[(Symbol, [i32; 6])] = &[
    //                kg   m   s   A mol  cd
    (symbol("rad"), [  0,  0,  0,  0,  0,  0]),
    (symbol("sr"),  [  0,  0,  0,  0,  0,  0]),
    (symbol("Hz"),  [  0,  0, -1,  0,  0,  0]),
    (symbol("N"),   [  1,  1, -2,  0,  0,  0]),
    (symbol("Pa"),  [  1, -1, -2,  0,  0,  0]),
    (symbol("J"),   [  1,  2, -2,  0,  0,  0]),
    (symbol("W"),   [  1,  2, -3,  0,  0,  0]),
    (symbol("C"),   [  0,  0,  1,  1,  0,  0]),
    (symbol("V"),   [  1,  2, -3, -1,  0,  0]),
    (symbol("F"),   [ -1, -2,  4,  2,  0,  0]),
    (symbol("ohm"), [  1,  2, -3, -2,  0,  0]),
    (symbol("S"),   [ -1, -2,  3,  2,  0,  0]),
    (symbol("Wb"),  [  1,  2, -2, -1,  0,  0]),
    (symbol("T"),   [  1,  0, -2, -1,  0,  0]),
    (symbol("H"),   [  1,  2, -2, -2,  0,  0]),
    (symbol("lm"),  [  0,  0,  0,  0,  0,  1]),
    (symbol("lx"),  [  0, -2,  0,  0,  0,  1]),
    (symbol("Bq"),  [  0,  0, -1,  0,  0,  0]),
    (symbol("Gy"),  [  0,  2, -2,  0,  0,  0]),
    (symbol("Sv"),  [  0,  2, -2,  0,  0,  0]),
    (symbol("kat"), [  0,  0, -1,  0,  1,  0]),
];

/// What a symbol stands for. One that has no row is a unit of its own.
pub(super) const fn meaning(symbol: Symbol) -> Dimension {
    let mut rows = NAMED;
    while let [(name, powers), rest @ ..] = rows {
        if *name == symbol {
            return in_base_units(powers);
        }
        rows = rest;
    }
    Dimension::of(symbol)
}

const fn in_base_units(powers: &[i32; 6]) -> Dimension {
    let (mut product, mut index) = (Dimension::ONE, 0);
    while index < BASE.len() {
        if powers[index] != 0 {
            let factor = &Dimension::of(BASE[index]);
            product = product.times(factor, powers[index]).expect("a row is within the limits");
        }
        index += 1;
    }
    product
}
