//! Conversions, beside bare code with the same checks written by hand.

use std::fmt::Display;
use std::hint::black_box;
use std::io::Write;

use benches::table::Table;
use benches::types::Element;
use benches::{calls, for_each_type};
use model_float::Small;
use model_float::prelude::*;

/// The step of a 12-bit converter with a reference of 3.3 V.
const STEP: Small = Small::ratio(33, 40_950);

/// A step that no float multiplies by exactly.
const FINE_STEP: Small = Small::ratio(1_000_000_007, 1_000_000_000_039);

/// The length of the text.
#[inline(always)]
fn printed(value: impl Display) -> i32 {
    let mut buffer = [0; 32];
    let mut rest = &mut buffer[..];
    write!(rest, "{value}").unwrap();
    32 - rest.len() as i32
}

/// Rounds a number that is not negative as bare code does, by adding a half.
macro_rules! cast {
    ($value:expr, $integer:ident) => {{
        let value = $value;
        assert!(value > -0.5 && value < $integer::MAX as F);
        (value + 0.5) as $integer
    }};
}

fn main() {
    let mut table = Table::new("Conversions, over bare code with its check");
    for_each_type!(table, {
        type OtherFloat = <Other as Element>::Bare;
        fn wrapped(value: F) -> F {
            let (first, last) = (T::FIRST.get(), T::LAST.get());
            held((value - first).rem_euclid(last - first) + first)
        }
        calls! { table, F => T, x in -9.0..9.0;
            T::new(x) => held(x);
            T::try_from(x).unwrap() => held(x);
            T::saturating_new(x * 20.0) => { assert!((x * 20.0).is_finite()); (x * 20.0).clamp(T::FIRST.get(), T::LAST.get()) };
            T::wrapping_new(x * 40.0) => wrapped(x * 40.0);
            black_box("12.375").parse().unwrap() => held(black_box("12.375").parse().unwrap());
        }
        calls! { table, u16 => T, count in 0.0..4096.0;
            T::from_fixed(count, STEP) => held(F::from(count) * (33.0 / 40_950.0));
            T::from_fixed(count, FINE_STEP) => held(F::from(count) * (1.000_000_007e-3_f64 as F));
        }
        calls! { table, i32 => T, n in -40.0..90.0, d in 1.0..1000.0;
            T::from_int(n) => held(n as F);
            (Base::<T>::from_int(n) * 0.5).convert() => held(n as F * 0.5);
            T::from_fixed(n, Small::ratio(1, 256)) => held(n as F / 256.0);
            T::from_ratio(n.into(), d.into()) => held(n as F / d as F);
        }
        calls! { table, i64 => T, long in -40.0..90.0;
            T::from_int(long) => held(long as F);
        }
        calls! { table, T => u16, v in 0.0..60.0;
            (v.base() * 1e3).convert::<u16>() => cast!(v * 1e3, u16);
            (v.base() * 2e3).saturating_convert::<u16>() => { assert!((v * 2e3).is_finite()); (v * 2e3 + 0.5) as u16 };
        }
        calls! { table, T => u16, v in 0.0..3.0;
            v.to_fixed::<u16>(STEP) => cast!(v * (40_950.0 / 33.0), u16);
            v.to_fixed::<u16>(Small::ratio(1, 256)) => cast!(v * 256.0, u16);
        }
        calls! { table, T => F, v in -9.0..9.0;
            (v.base() * 3.0).convert::<F>() => { assert!((v * 3.0).is_finite()); v * 3.0 };
        }
        calls! { table, T => i32, v in 0.0..60.0;
            v.convert::<i32>() => cast!(v, i32);
            printed(v) => printed(v);
        }
        calls! { table, T => i64, v in 0.0..60.0;
            v.convert::<i64>() => cast!(v, i64);
        }
        calls! { table, T => Other, v in -9.0..9.0;
            v.convert::<Other>() => held(v) as OtherFloat;
        }
        calls! { table, T => T, v in -9.0..9.0;
            (v.base() * 40.0).wrapping_convert::<T>() => wrapped(v * 40.0);
            (v.base() * 20.0).saturating_convert::<T>() => { assert!((v * 20.0).is_finite()); (v * 20.0).clamp(T::FIRST.get(), T::LAST.get()) };
        }
    });
    table.print();
}
