//! The operands of the qualification. They are placed by the attributes of the model under test.

use crate::engine::{Dyadic, Format};
use crate::{Model, Violation};

type Outcome = Result<(), Violation>;
type Test<'a> = &'a mut dyn FnMut(Dyadic, Dyadic) -> Outcome;

/// Calls `test` on each pair of operands, until it fails.
pub(crate) fn for_each_pair(model: Model, format: Format, test: Test<'_>) -> Outcome {
    patterns(model, test)?;
    landmarks(model, test)?;
    exact_quotients(test)?;
    scattered(model, format, test)
}

/// Significands with long carries, borrows and ties, at exponents that make them meet the last
/// place, the threshold of underflow and the end of the safe range.
fn patterns(model: Model, test: Test<'_>) -> Outcome {
    const ONE: u64 = 1 << 63;
    const ROOT_TWO: u64 = 0xB504_F333_F9DE_6484;
    let bits = model.mantissa();
    let last_place = ONE >> (bits - 1);
    let significands = [
        ONE,
        ONE | last_place,
        ONE | last_place | last_place << 1,
        ONE | ONE >> (bits / 2),
        ONE | ONE >> 1,
        ONE | u64::MAX << (64 - bits.div_ceil(2)),
        ONE | !last_place,
        u64::MAX,
        0xAAAA_AAAA_AAAA_AAAA,
        ROOT_TWO,
    ];
    let (p, emin, emax) = (i64::from(bits), i64::from(model.emin()), greatest_exponent(model));
    let alignments = [
        (1, 1),
        (1, 0),
        (0, 1),
        (1, -1),
        (1, 1 - p / 2),
        (1, 2 - p),
        (1, 1 - p),
        (1, -p),
        (-p - 3, 1),
    ];
    let underflows = [
        (emin, emin),
        (emin + 1, emin),
        (emin + p, emin + p),
        (emin, 0),
        (emin, 1),
        (emin, 2),
        (emin / 2, emin - emin / 2 + 1),
        (emin - 2, 4),
        (1, emin),
        (emin, emin - 1),
    ];
    let overflows = [
        (emax, emax),
        (emax - 1, emax - 1),
        (emax, emax - p),
        (emax, 0),
        (emax, 1),
        (emax / 2, emax - emax / 2),
        (1, emax),
        (emax, emin),
    ];
    // An odd count of pairs at each placement lets every pair meet every choice of signs.
    let mut signs = 0u32;
    for (a_exponent, b_exponent) in alignments.into_iter().chain(underflows).chain(overflows) {
        for a in significands {
            for b in significands {
                let a = Dyadic::new(signs & 1 != 0, a, a_exponent - 64).toward_zero(bits);
                let b = Dyadic::new(signs & 2 != 0, b, b_exponent - 64).toward_zero(bits);
                test(a, b)?;
                signs += 1;
            }
        }
        signs += 1;
    }
    Ok(())
}

/// Pairs whose results fall exactly on zero, `Model_Small` and the safe bounds.
fn landmarks(model: Model, test: Test<'_>) -> Outcome {
    let safe = model.safe_range();
    let values = [
        Dyadic::ZERO,
        Dyadic::ONE,
        Dyadic::ONE.neg(),
        Dyadic::power_of_two(1),
        Dyadic::power_of_two(-1),
        model.small(),
        model.small().neg(),
        model.small().scaled(1),
        safe.lower,
        safe.upper,
        safe.lower.scaled(-1),
        safe.upper.scaled(-1),
    ];
    values.iter().try_for_each(|&a| values.iter().try_for_each(|&b| test(a, b)))
}

/// Quotients that are integers, which an approximate division misses.
fn exact_quotients(test: Test<'_>) -> Outcome {
    for divisor in (3..128).step_by(2) {
        for quotient in [1, 3, 7, 13] {
            test(Dyadic::new(false, quotient * divisor, -4), Dyadic::new(false, divisor, -4))?;
        }
    }
    Ok(())
}

/// Irregular operands from all over the safe range: model numbers, and every fourth pair with all
/// the digits of the machine.
fn scattered(model: Model, format: Format, test: Test<'_>) -> Outcome {
    // Marsaglia's xorshift generator, with a fixed seed.
    let mut state = 0x9E37_79B9_7F4A_7C15_u64;
    let mut next = || {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        state
    };
    let emin = i64::from(model.emin());
    let span = (greatest_exponent(model) - emin).max(1) as u32;
    for index in 0..1536 {
        let bits = if index % 4 == 0 { format.mantissa() } else { model.mantissa() };
        let a_exponent = emin + i64::from(next() as u32 % span);
        // Near the other operand for sums, or near 1 for products.
        let b_exponent =
            if index % 3 == 0 { 0 } else { a_exponent } + i64::from(next() as u32 % 16) - 8;
        let [a, b] = [a_exponent, b_exponent].map(|exponent| {
            let random = next();
            Dyadic::new(random & 1 != 0, random | 1 << 63, exponent - 64).toward_zero(bits)
        });
        test(a, b)?;
    }
    Ok(())
}

fn greatest_exponent(model: Model) -> i64 {
    model.safe_range().abs().upper.exponent.max(model.emin().into())
}
