//! A product of powers of symbols.

use crate::text::Message;

const MOST_SYMBOLS: usize = 8;
const GREATEST_EXPONENT: i64 = 99;
/// Exponents count in parts of this size, which leaves room for three square and three cube roots.
const WHOLE: i64 = 216;

/// The constants above, in words.
pub(crate) const LIMITS: &str = "a unit holds up to 8 symbols once SI's are in base units, with exponents from -99 to 99, \
     under up to three square and three cube roots";

/// The bytes of a symbol, from the top. So symbols compare in one step, and in the order of the alphabet.
pub(super) type Symbol = u128;

/// `text` has at most 16 bytes.
pub(super) const fn symbol(text: &str) -> Symbol {
    let (mut bytes, mut index) = ([0; 16], 0);
    while index < text.len() {
        bytes[index] = text.as_bytes()[index];
        index += 1;
    }
    Symbol::from_be_bytes(bytes)
}

/// Its symbols ascend, and no exponent is zero. So equal units have equal lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Dimension {
    symbols: [Symbol; MOST_SYMBOLS],
    exponents: [i16; MOST_SYMBOLS],
    length: usize,
}

impl Dimension {
    /// That of a pure number.
    pub(crate) const ONE: Self =
        Self { symbols: [0; MOST_SYMBOLS], exponents: [0; MOST_SYMBOLS], length: 0 };
    pub(crate) const DEGREE: Self = Self::of(symbol("deg"));

    pub(super) const fn of(symbol: Symbol) -> Self {
        let mut dimension = Self { length: 1, ..Self::ONE };
        (dimension.symbols[0], dimension.exponents[0]) = (symbol, WHOLE as i16);
        dimension
    }

    pub(crate) const fn is_one(&self) -> bool {
        self.length == 0
    }

    pub(crate) const fn is(&self, other: &Self) -> bool {
        let mut index = 0;
        while index < self.length
            && self.symbols[index] == other.symbols[index]
            && self.exponents[index] == other.exponents[index]
        {
            index += 1;
        }
        index == self.length && index == other.length
    }

    /// `self * other^power`, unless that is past the limits.
    pub(crate) const fn times(&self, other: &Self, power: i32) -> Option<Self> {
        let (mut product, mut left, mut right) = (Self::ONE, 0, 0);
        while left < self.length || right < other.length {
            // No text has these bytes.
            let a = if left < self.length { self.symbols[left] } else { Symbol::MAX };
            let b = if right < other.length { other.symbols[right] } else { Symbol::MAX };
            let mut exponent = 0;
            if a <= b {
                exponent += self.exponents[left] as i64;
                left += 1;
            }
            if b <= a {
                exponent += other.exponents[right] as i64 * power as i64;
                right += 1;
            }
            if exponent == 0 {
                continue;
            }
            if product.length == MOST_SYMBOLS || exponent.abs() > GREATEST_EXPONENT * WHOLE {
                return None;
            }
            product.symbols[product.length] = if a <= b { a } else { b };
            product.exponents[product.length] = exponent as i16;
            product.length += 1;
        }
        Some(product)
    }

    /// The root of this degree, unless that is past the limits.
    pub(crate) const fn root(&self, degree: i16) -> Option<Self> {
        let (mut root, mut index) = (*self, 0);
        while index < self.length {
            if self.exponents[index] % degree != 0 {
                return None;
            }
            root.exponents[index] /= degree;
            index += 1;
        }
        Some(root)
    }

    /// What makes it a rate: its power of the second if that is negative, and else 1.
    pub(crate) const fn rate(&self) -> Self {
        const SECOND: Symbol = symbol("s");
        let (mut rate, mut index) = (Self::ONE, 0);
        while index < self.length {
            if self.symbols[index] == SECOND && self.exponents[index] < 0 {
                rate = Self::of(SECOND);
                rate.exponents[0] = self.exponents[index];
            }
            index += 1;
        }
        rate
    }

    /// Writes it as in `kg*m^2/A/s^3`.
    pub(crate) const fn spell<const N: usize>(&self, text: &mut Message<N>) {
        let (mut is_first, mut index) = (true, 0);
        while index < self.length {
            if self.exponents[index] > 0 {
                self.spell_power(index, text.text(if is_first { "" } else { "*" }));
                is_first = false;
            }
            index += 1;
        }
        text.text(if is_first { "1" } else { "" });
        index = 0;
        while index < self.length {
            if self.exponents[index] < 0 {
                self.spell_power(index, text.text("/"));
            }
            index += 1;
        }
    }

    const fn spell_power<const N: usize>(&self, index: usize, text: &mut Message<N>) {
        let mut rest = self.symbols[index];
        while rest != 0 {
            text.byte(rest.to_be_bytes()[0]);
            rest <<= 8;
        }
        let (size, whole) = (self.exponents[index].unsigned_abs() as u128, WHOLE as u128);
        let mut denominator = 1;
        while size * denominator % whole != 0 {
            denominator += 1;
        }
        let numerator = size * denominator / whole;
        if denominator > 1 {
            text.text("^(").integer(false, numerator).text("/");
            text.integer(false, denominator).text(")");
        } else if numerator > 1 {
            text.text("^").integer(false, numerator);
        }
    }
}
