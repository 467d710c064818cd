//! What only the text of a number tells.

/// Whether the text of an expression holds an integer literal beyond `i32`, without a suffix.
///
/// The compiler takes such a literal for an `i32`. Only a lint tells when it does not fit, and that
/// lint is silent in a dependency, and in another crate's macro.
pub(super) const fn has_wrapping_integer(expression: &str) -> bool {
    let mut rest = expression.as_bytes();
    let mut limit = i32::MAX as u64;
    while let [b'(', tail @ ..] = rest {
        rest = tail;
    }
    if let [b'-', tail @ ..] = rest {
        (rest, limit) = (tail, limit + 1);
    }
    while !rest.is_empty() {
        // With its point, a float is one word, and no integer.
        let mut length = 0;
        while length < rest.len()
            && (rest[length].is_ascii_alphanumeric() || matches!(rest[length], b'_' | b'.' | 128..))
        {
            length += 1;
        }
        if length > 0 {
            if matches!(integer(rest.split_at(length).0), Some(value) if value > limit) {
                return true;
            }
            limit = i32::MAX as u64;
        }
        rest = rest.split_at(if length > 0 { length } else { 1 }).1;
    }
    false
}

/// Whether the text is one decimal literal, with any signs and parentheses, that is not zero.
pub(super) const fn is_nonzero_literal(expression: &str) -> bool {
    let mut rest = expression.as_bytes();
    while let [b'-' | b'(' | b' ', tail @ ..] = rest {
        rest = tail;
    }
    let mut is_nonzero = false;
    while let [digit @ (b'0'..=b'9' | b'_' | b'.'), tail @ ..] = rest {
        is_nonzero |= matches!(digit, b'1'..=b'9');
        rest = tail;
    }
    if let [b'e' | b'E', b'-', tail @ ..] = rest {
        rest = tail;
    }
    // The exponent, a suffix, and the closing parentheses.
    while let [b'0'..=b'9' | b'_' | b'f' | b')', tail @ ..] = rest {
        rest = tail;
    }
    is_nonzero && rest.is_empty()
}

/// The value, up to `u64::MAX`, if the word is an integer without a suffix.
const fn integer(word: &[u8]) -> Option<u64> {
    let (radix, mut digits) = match word {
        [b'0', b'x', digits @ ..] => (16, digits),
        [b'0', b'o', digits @ ..] => (8, digits),
        [b'0', b'b', digits @ ..] => (2, digits),
        [b'0'..=b'9', ..] => (10, word),
        _ => return None,
    };
    let mut value = 0u64;
    while let [digit, tail @ ..] = digits {
        if *digit != b'_' {
            let digit = some!((*digit as char).to_digit(radix));
            value = value.saturating_mul(radix as u64).saturating_add(digit as u64);
        }
        digits = tail;
    }
    Some(value)
}

#[cfg(test)]
mod tests {
    use super::{has_wrapping_integer, is_nonzero_literal};

    #[test]
    fn only_a_lone_literal_counts_as_nonzero() {
        let nonzero = ["1e-400", "- 0.000_1E-60_f32", "-(-2.5e-999f64)", "7"];
        let others =
            ["0.0", "0e-5", "0.0_f32", "1.0 - 1.0", "1e-9-1e-9", "1-1", "0.5_f64.floor()", "X1"];
        assert_eq!(nonzero.map(is_nonzero_literal), [true; 4]);
        assert_eq!(others.map(is_nonzero_literal), [false; 8]);
    }

    #[test]
    fn only_an_integer_beyond_i32_without_a_suffix_wraps() {
        let wrapping = [
            "2147483648",
            "-2_147_483_649",
            "-1 - 2147483648",
            "(5_000_000_000/2)",
            "0x8000_0000",
            "0o20000000000",
            "99999999999999999999999",
        ];
        let sound = [
            "2147483647",
            "-2147483648",
            "- 2147483648",
            "5_000_000_000_i64",
            "0xFFFF_FFFFu32",
            "5000000000.",
            "0.5000000000",
            "5000000000e-3",
            "LIMIT_5000000000 * 2",
        ];
        assert_eq!(wrapping.map(has_wrapping_integer), [true; 7]);
        assert_eq!(sound.map(has_wrapping_integer), [false; 9]);
    }
}
