//! Loops and integers that look safe and are not. Each must keep its check, and fail it.

use core::num::Wrapping;
use core::ops::BitAnd;

use model_float::prelude::*;

use crate::{U, X};

declare! {
    struct Three: digits = 6, range = 0.0..=3.0;
}

const N: usize = 4;
const STEPS: [f32; N] = [1.0, 2.0, 0.0, 4.0];
const ONES: [f32; N] = [1.0; N];

macro_rules! leave {
    ($jump:expr) => {
        $jump
    };
}

/// Its `&` sets bits.
#[derive(Clone, Copy)]
struct Odd(u32);

impl BitAnd<u32> for Odd {
    type Output = u32;

    fn bitand(self, _: u32) -> u32 {
        self.0
    }
}

/// With debug assertions a false proof would fail too, but as `Validity`.
macro_rules! faulty {
    (|$xs:ident, $n:ident| $($name:ident -> $result:ty, $check:ident $body:block)*) => {$(
        #[test]
        #[allow(unused_variables, clippy::never_loop, clippy::needless_range_loop)]
        fn $name() {
            #[formula]
            fn typed($xs: &[X], $n: u8) -> Result<$result, ConstraintError> $body

            let error = typed(&[X::LAST; 40], 255).unwrap_err();
            assert_eq!(error.check(), model_float::Check::$check, "{error}");
        }
    )*};
}

faulty! {
    |xs, n|
    a_product_overflows -> f32, Overflow {
        let mut product = 1.0;
        for x in xs {
            product *= x;
        }
        Ok(product)
    }
    a_later_turn_divides_by_zero -> f32, Division {
        let (mut d, mut s) = (3.0, 0.0);
        for x in xs {
            s = x / d;
            d -= 1.0;
        }
        Ok(s)
    }
    so_it_does_after_a_continue -> f32, Division {
        let (mut d, mut s) = (1.0, 0.0);
        for x in xs {
            s = x / d;
            d = 0.0;
            if n > 3 {
                continue;
            }
            d = 1.0;
        }
        Ok(s)
    }
    so_it_does_after_one_in_a_macro -> f32, Division {
        let (mut d, mut s) = (1.0, 0.0);
        for x in xs {
            s = x / d;
            d = 0.0;
            if n > 3 {
                leave!(continue);
            }
            d = 1.0;
        }
        Ok(s)
    }
    a_break_leaves_with_what_it_has -> f32, Division {
        let mut d = 1.0;
        'rows: for _ in xs {
            for _ in xs {
                d = 0.0;
                if n > 3 {
                    break 'rows;
                }
                d = 1.0;
            }
        }
        Ok(1.0 / d)
    }
    so_does_one_in_a_while -> U, Range {
        let mut w = 5.0;
        while w > 1.0 {
            if n > 3 {
                break;
            }
            w *= 0.5;
        }
        Ok(w)
    }
    a_loop_may_make_no_turn -> f32, Division {
        let mut d = 0.0;
        for _ in 255..n {
            d = 1.0;
        }
        Ok(1.0 / d)
    }
    values_are_handed_on_at_once -> f32, Division {
        let (mut a, mut b, mut c) = (1.0, 1.0, 0.0);
        for _ in 0..N - 2 {
            (a, b, c) = (b, c, a);
        }
        Ok(1.0 / a + b + c)
    }
    the_last_turn_counts -> Three, Range {
        let mut sum = 0.0;
        for one in ONES {
            sum += one;
        }
        Ok(sum)
    }
    so_does_the_end_of_a_closed_range -> Three, Range {
        let mut sum = 0.0;
        for i in 1..=N {
            sum += ONES[i - 1];
        }
        Ok(sum)
    }
    a_table_holds_a_zero -> f32, Division { Ok(1.0 / STEPS[usize::from(n) - 253]) }
    a_reversed_table_starts_from_its_end -> Three, Range {
        let mut first = 0.0;
        for (step, _) in STEPS.iter().rev().zip(&[0; 1]) {
            first = step + 0.0;
        }
        Ok(first)
    }
    a_guard_of_the_last_turn_ends_with_it -> f32, Division {
        let mut values = [X::LAST; 2];
        for _ in 0..N - 3 {
            if values[0] < 1.0 {
                return Ok(0.0);
            }
            values = [X::new(0.0); 2];
        }
        Ok(1.0 / values[0])
    }
    a_slice_may_be_shorter_than_its_table -> f32, Division {
        let (short, mut sum) = (&xs[..0], 0.0);
        for (one, _) in ONES.iter().zip(short) {
            sum += one;
        }
        Ok(1.0 / sum)
    }
    a_length_ends_with_its_slice -> f32, Division {
        let mut rest = xs;
        if rest.is_empty() {
            return Ok(0.0);
        }
        rest = &rest[..0];
        Ok(1.0 / rest.len() as f32)
    }
    a_count_wraps -> f32, Division { Ok(1.0 / f32::from(n.wrapping_add(1))) }
    a_cast_wraps -> f32, Division { Ok(1.0 / f32::from((n as u16 + 1) as u8)) }
    a_guard_is_stale -> f32, Division {
        let mut count = n;
        if count == 0 {
            return Ok(0.0);
        }
        count >>= 4;
        count /= 16;
        Ok(1.0 / f32::from(count))
    }
    a_range_may_end_at_zero -> f32, Division {
        let mut sum = 0.0;
        for i in (0..n).rev() {
            sum += 1.0 / f32::from(i);
        }
        Ok(sum)
    }
    an_arm_takes_the_rest -> f32, Division {
        match n {
            0..=254 => Ok(0.0),
            _ => Ok(1.0 / f32::from(n - 255)),
        }
    }
    an_operator_may_be_the_users -> Three, Range { Ok((Odd(n.into()) & 3) as f32) }
    a_wrapper_is_no_integer -> f32, Division { Ok(1.0 / f32::from((Wrapping(n) + Wrapping(1)).0)) }
}
