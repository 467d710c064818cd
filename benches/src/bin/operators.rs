//! Operators and comparisons, beside bare code with the same checks written by hand.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use benches::table::Table;
use benches::{calls, for_each_type};
use model_float::ModelFloat;

/// Hashes `value`. The twins may feed the hasher differently, so the result is only hidden.
#[inline(always)]
fn hashed(value: impl std::hash::Hash) -> i32 {
    std::hint::black_box(BuildHasherDefault::<DefaultHasher>::new().hash_one(value));
    0
}

fn main() {
    let mut table = Table::new("Operators, over bare code with its check");
    for_each_type!(table, {
        calls! { table, T => T, x in 4.0..9.0, y in 1.0..3.0;
            x + y => held(x + y);
            x - y => held(x - y);
            x * y => held(x * y);
            x / y => held(x / y);
            x * 1.5 => held(x * 1.5);
            x / y.get() => { assert!(y.is_finite()); held(x / y) };
            1.5 / x => held(1.5 / x);
            x.try_add(y).unwrap() => held(x + y);
            x.try_div(y).unwrap() => held(x / y);
            (x.base() * y + x - 1.5).convert() => held(x * y + x - 1.5);
            (x.base() / (y.base() + x)).convert() => { assert!((y + x).is_finite()); held(x / (y + x)) };
            (-x.base() + 9.0).convert() => held(-x + 9.0);
            (x.base() * y.base().rebase()).convert() => held(x * y);
            [x, y, x].into_iter().sum() => held(x + y + x);
            [x, y, y].into_iter().product() => held(x * y * y);
        }
        calls! { table, T => T, x in -9.0..9.0, y in -9.0..9.0;
            x.abs() => held(x.abs());
            -(x * 0.0) => held(-held(x * 0.0));
            x.min(y) => held(x.min(y));
            x.max(1.0) => held(x.max(1.0));
            x.clamp(1.0, 2.0) => held(x.clamp(1.0, 2.0));
            x.base().min(y).max(0.5).convert() => held(x.min(y).max(0.5));
            (x.base() * y).clamp(1.0, 2.0).convert() => { assert!((x * y).is_finite()); (x * y).clamp(1.0, 2.0) };
        }
        calls! { table, T => i32, x in -9.0..9.0, y in -9.0..9.0;
            (x < y).into() => (x < y).into();
            (x == y).into() => (x == y).into();
            (x < 1.5).into() => (x < 1.5).into();
            x.cmp(&y) as i32 => x.partial_cmp(&y).unwrap() as i32;
            (x.base() * y).try_cmp(y).unwrap() as i32 => { assert!((x * y).is_finite()); (x * y).partial_cmp(&y).unwrap() as i32 };
            T::contains(x.get() * 20.0).into() => (T::FIRST.get()..=T::LAST.get()).contains(&(x * 20.0)).into();
            hashed(x) => hashed((x + 0.0).to_bits());
        }
    });
    table.print();
}
